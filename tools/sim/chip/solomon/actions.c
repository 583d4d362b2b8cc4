// SPDX-License-Identifier: GPL-2.0-or-later
/* What a command does once its bytes have arrived. */
#include "solomon.h"

/* The bits of 22, in the order in which 20 runs them */
#define CLOCK_ON BIT(7)
#define ANALOG_ON BIT(6)
#define SENSE BIT(5)
#define LOAD_LUT BIT(4)
#define MODE_2 BIT(3)
#define DISPLAY BIT(2)
#define ANALOG_OFF BIT(1)
#define CLOCK_OFF BIT(0)

#define STATUS_LOW_SUPPLY BIT(4)
#define SOFT_RESET_MS 2
#define SENSE_MS 4
#define PATTERN_MS 4
#define SSD1608_LUT_SIZE 30

bool ssd_hears(struct sim_die *die, const struct sim_command *command)
{
	const struct sim_operation *op = &die->op;
	bool displaying = op->stage == SIM_REFRESH || op->remaining & DISPLAY;

	if (op->stage == SIM_RESET && !op->stuck) {
		sim_allow(die, SIM_NO_WAIT_AFTER_RESET);
		sim_make_way(die);
	} else if (op->stage == SIM_BRIEF && command->action == DO_COUNTER) {
		sim_allow(die, SIM_COUNTER_WHILE_BUSY);
	} else if (op->stage != SIM_IDLE && (!sim_too_early(die, command->code) || displaying)) {
		return false;
	}
	if (command->flags & NEEDS_CLOCK && !ssd_state(die)->clock)
		sim_blame(die, SIM_V_NO_POWER, "%02x with the clock off", command->code);
	else if (command->flags & NEEDS_ANALOG && !die->booster)
		sim_blame(die, SIM_V_NO_POWER, "%02x with the booster off", command->code);
	else
		return true;
	return false;
}

/* The OTP's waveform comes with its voltages, and replaces the host's. */
static void load_from_otp(struct sim_die *die, bool mode_2)
{
	static const u8 replaced[] = { GATE_VOLTAGE, SOURCE_VOLTAGE, VCOM, LUT, END_OPTION };
	struct ssd_state *state = ssd_state(die);
	struct sim_registers *regs = &die->regs;
	unsigned int i;

	/* GxEPD2 powers its DEPG glass on with such a load, after sending its own LUT. */
	if (mode_2 && !die->model->no_flash_ms && state->lut == HOST_LUT) {
		sim_allow(die, SIM_EMPTY_LOAD);
		return;
	}
	if (!regs->written[TEMPERATURE] && !state->temperature_sensed)
		sim_blame(die, SIM_V_SET_UP, "a waveform is loaded before any temperature");
	for (i = 0; i < ARRAY_SIZE(replaced); i++) {
		regs->written[replaced[i]] = false;
		regs->length[replaced[i]] = 0;
	}
	state->lut = mode_2 ? OTP_MODE_2 : OTP_MODE_1;
	state->lut_forced = regs->written[TEMPERATURE];
	state->lut_celsius = (regs->value[TEMPERATURE][0] ^ 0x80) - 0x80;
	state->voltages_from_otp = true;
	state->vcom_sensed = false;
}

static void leave_for_later(struct sim_die *die, u8 steps)
{
	die->op.remaining = steps;
	die->op.going_off |= !!(steps & ANALOG_OFF);
}

/* Runs steps until one takes time; ssd_ended() comes back with the rest. */
static void run_steps(struct sim_die *die, u8 steps)
{
	struct ssd_state *state = ssd_state(die);
	/* On the oldest chips that bit asks for an extra flash. */
	bool mode_2 = steps & MODE_2 && !sim_is(die, ONE_RAM);

	state->clock |= !!(steps & CLOCK_ON);
	if (!state->clock && steps & (ANALOG_ON | SENSE | LOAD_LUT | DISPLAY)) {
		sim_blame(die, SIM_V_NO_POWER, "sequence %02x with the clock off", steps);
		return;
	}
	if (steps & ANALOG_ON && !die->booster) {
		sim_start_booster(die);
		sim_occupy(die, SIM_POWER_ON, die->model->power_on_ms);
		leave_for_later(die, steps & ~(CLOCK_ON | ANALOG_ON));
		return;
	}
	if (steps & SENSE)
		ssd_sense_temperature(die);
	if (steps & LOAD_LUT)
		load_from_otp(die, mode_2);
	if (steps & DISPLAY && ssd_start_refresh(die, mode_2)) {
		leave_for_later(die, steps & (ANALOG_OFF | CLOCK_OFF));
	} else if (steps & ANALOG_OFF && die->booster) {
		sim_occupy(die, SIM_POWER_OFF, die->model->power_off_ms);
		leave_for_later(die, steps & CLOCK_OFF);
	} else if (steps & CLOCK_OFF) {
		state->clock = false;
	}
}

void ssd_ended(struct sim_die *die, const struct sim_operation *op)
{
	if (op->stage == SIM_MEASURE_VCOM) {
		die->regs.value[VCOM][0] = -die->chip->knobs.vcom_mv / 25;
		ssd_state(die)->vcom_sensed = true;
	}
	run_steps(die, op->remaining);
}

static void activate(struct sim_die *die, u8 steps)
{
	sim_make_way(die);
	run_steps(die, steps);
	if (die->op.stage == SIM_IDLE)
		sim_occupy(die, SIM_BRIEF, steps & SENSE ? SENSE_MS : 1);
}

static u8 chosen_steps(struct sim_die *die)
{
	if (die->regs.written[SEQUENCE])
		return die->regs.value[SEQUENCE][0];
	/* The datasheets' default is FF, but drivers that rely on it get a full refresh. */
	sim_allow(die, SIM_DEFAULT_SEQUENCE);
	return die->regs.value[SEQUENCE][0] & ~MODE_2;
}

static void deep_sleep(struct sim_die *die, u8 value)
{
	int mode = value & (sim_is(die, ONE_RAM) ? 1 : 3);
	bool keeps = !sim_is(die, SSD1608 | SSD1677);

	if (die->chip->knobs.sleep_ram != SIM_SLEEP_AUTO)
		keeps = die->chip->knobs.sleep_ram == SIM_SLEEP_KEEP;
	if (mode == 2)
		sim_blame(die, SIM_V_RANGE, "byte 1 of 10 is %02x: there is no such sleep", value);
	else if (mode)
		sim_go_to_sleep(die, keeps && mode == 1);
}

static void soft_reset(struct sim_die *die)
{
	sim_occupy(die, SIM_BRIEF, SOFT_RESET_MS);
	sim_default_registers(die);
	die->booster = false;
}

void ssd_execute(struct sim_die *die, const struct sim_command *command)
{
	u8 code = command->code, *bytes = die->regs.value[code];

	if (command->flags & SIBLINGS)
		sim_allow(die, SIM_SIBLINGS_COMMAND);

	switch (command->action) {
	case DO_SOURCE_VOLTAGE:
		ssd_check_source_voltages(die);
		break;
	case DO_TEMPERATURE:
		bytes[1] = 0;
		break;
	case DO_LUT:
		ssd_state(die)->lut = NO_LUT;
		break;
	case DO_COUNTER:
		ssd_set_counter(die, code);
		break;
	case DO_PLANE_1:
	case DO_PLANE_2:
		ssd_open_ram(die, command->action == DO_PLANE_2 ? NEW_PLANE : OLD_PLANE);
		break;
	case READ_RAM:
		ssd_open_ram(die, die->regs.value[READ_OPTION][0] & 1 ? OLD_PLANE : NEW_PLANE);
		break;
	case DO_SLEEP:
		deep_sleep(die, bytes[0]);
		break;
	case DO_SOFT_RESET:
		soft_reset(die);
		break;
	case DO_ACTIVATE:
		activate(die, chosen_steps(die));
		break;
	case DO_STEP:
		activate(die, sim_is(die, SSD1608) ? SENSE : LOAD_LUT);
		break;
	case DO_DETECT:
		if (code == 0x15)
			ssd_state(die)->status = die->chip->knobs.low_voltage * STATUS_LOW_SUPPLY;
		sim_occupy(die, SIM_BRIEF, 1);
		break;
	case DO_SENSE_VCOM:
		sim_occupy(die, SIM_MEASURE_VCOM,
			   1000 * (1 + (die->regs.value[SENSE_DURATION][0] & 15)));
		break;
	case DO_PATTERN:
		sim_occupy(die, SIM_BRIEF, PATTERN_MS);
		ssd_fill_pattern(die, code == 0x46 ? OLD_PLANE : NEW_PLANE, bytes[0]);
		break;
	case DO_BRIEFLY:
		sim_occupy(die, SIM_BRIEF, 1);
		break;
	default:
		break;
	}
}

static void close_lut(struct sim_die *die, const struct sim_command *command)
{
	int count = die->decoder.count, size = ssd_lut_size(die);

	if (count >= size)
		ssd_state(die)->lut = HOST_LUT;
	if (count == size || count > command->most || die->decoder.torn || !count)
		return;
	/* Waveshare sends the first, and Pimoroni the second, which no refresh then plays. */
	if (count == command->most)
		sim_allow(die, sim_is(die, SSD1673) ? SIM_SIBLINGS_COMMAND : SIM_LONG_LUT);
	else if (count == SSD1608_LUT_SIZE && sim_is(die, SSD1680))
		sim_allow(die, SIM_SIBLINGS_COMMAND);
	else
		sim_blame(die, SIM_V_BYTE_COUNT, "32 had %d bytes, not %d", count, size);
}

/* An image may end anywhere in its window, but must not come round again. */
int ssd_close(struct sim_die *die, const struct sim_command *command)
{
	if (command->action == DO_LUT)
		close_lut(die, command);
	if (command->action == READ_RAM)
		ssd_skip_ram(die, sim_min(die->decoder.count, command->most) - 1);
	if (command->action == DO_PLANE_1 || command->action == DO_PLANE_2)
		return sim_min(die->decoder.count, ssd_window_size(die));
	return 0;
}
