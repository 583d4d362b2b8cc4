// SPDX-License-Identifier: GPL-2.0-or-later
/* What a command does once its bytes have arrived, and what the UC8159 answers. */
#include "colour.h"

#define CHECK_CODE 0xa5
#define CCSET_TSFIX BIT(1)
#define AMV_ENABLE BIT(0)
#define LOAD_MS 20

/* The SPI flash behind a UC8159 */
#define FLASH_WAKE 0xab
#define FLASH_SLEEP 0xb9

/* After 65=01 the host talks to the flash that holds the waveforms. */
bool colour_bypasses(struct sim_die *die, u8 code)
{
	if (!sim_is(die, UC8159) || !(die->regs.value[DAM][0] & 1) || code == DAM)
		return false;
	if (code == FLASH_WAKE || code == FLASH_SLEEP)
		die->flash_asleep = code == FLASH_SLEEP;
	else
		sim_blame(die, SIM_V_OTP_PROGRAM, "%02x goes to the waveform flash", code);
	return true;
}

/* Their drivers cannot wait for the end of power-off, since BUSY_N may never show it. */
static bool may_rest_low(const struct sim_die *die)
{
	return sim_is(die, EL133) || (sim_is(die, UC8159) && die->model->inks == SIM_SEVEN_INKS);
}

bool colour_hears(struct sim_die *die, const struct sim_command *command)
{
	enum sim_stage stage = die->op.stage;

	if (stage == SIM_REFRESH && command->action == DO_POWER_OFF) {
		sim_blame(die, SIM_V_INTERRUPTED, "02 during a refresh");
		die->locked = sim_is(die, EL133);
		return false;
	}
	if (stage == SIM_POWER_OFF && (may_rest_low(die) || command->action == DO_DEEP_SLEEP)) {
		sim_allow(die, SIM_NO_WAIT_AFTER_POWER_OFF);
		return !die->op.stuck;
	}
	return stage == SIM_IDLE || sim_too_early(die, command->code);
}

void colour_ended(struct sim_die *die, const struct sim_operation *op)
{
	struct colour_state *state = colour_state(die);

	if (op->stage == SIM_MEASURE_VCOM)
		state->vcom_measured = true;
	if (op->stage != SIM_POWER_OFF)
		return;
	state->unrested = false;
	if (die->chip->knobs.forgets_setup && sim_is(die, JD7966X))
		sim_default_registers(die);
}

static void measure_vcom(struct sim_die *die, u8 amv)
{
	static const int ms[] = { 3000, 5000, 8000, 10000 };

	if (amv & AMV_ENABLE && !die->booster)
		sim_blame(die, SIM_V_NO_POWER, "VCOM measurement before 04");
	else if (amv & AMV_ENABLE)
		sim_occupy(die, SIM_MEASURE_VCOM, ms[amv >> 4 & 3]);
}

void colour_execute(struct sim_die *die, const struct sim_command *command)
{
	const struct sim_registers *regs = &die->regs;
	u8 byte = regs->value[command->code][0];

	if (command->flags & PULLS_BUSY)
		sim_occupy(die, SIM_BRIEF, 1);

	switch (command->action) {
	case DO_PANEL_SETTING:
		if (!(byte & PSR_RST_N))
			sim_default_registers(die);
		if (~byte & (PSR_RST_N | PSR_SHD_N))
			die->booster = false;
		break;
	case DO_WINDOW:
		colour_check_window(die);
		break;
	case DO_PARTIAL_IN:
	case DO_PARTIAL_OUT:
		colour_state(die)->partial = command->action == DO_PARTIAL_IN;
		break;
	case DO_PLANE_1:
		colour_open_image(die);
		break;
	case DO_POWER_ON:
		sim_occupy(die, SIM_POWER_ON, die->model->power_on_ms);
		if (regs->value[PSR][0] & PSR_SHD_N)
			sim_start_booster(die);
		break;
	case DO_POWER_OFF:
		sim_occupy(die, SIM_POWER_OFF, die->model->power_off_ms);
		die->busy_held = die->chip->knobs.pof_holds_busy && may_rest_low(die);
		break;
	case DO_DEEP_SLEEP:
		if (byte == CHECK_CODE)
			sim_go_to_sleep(die, false);
		break;
	case DO_LOAD_WAVEFORM:
		sim_occupy(die, SIM_BRIEF, LOAD_MS);
		colour_state(die)->forced = regs->value[CCSET][0] & CCSET_TSFIX;
		colour_state(die)->forced_temperature = regs->value[TSSET][0];
		break;
	case DO_MEASURE_VCOM:
		measure_vcom(die, byte);
		break;
	case DO_REFRESH:
		sim_make_way(die);
		colour_start_refresh(die);
		break;
	default:
		break;
	}
}

u8 colour_answer(const struct sim_die *die, int index)
{
	const struct sim_knobs *knobs = &die->chip->knobs;
	int half_degrees = (knobs->temperature + 100000) / 500 - 200;

	switch (die->decoder.command->action) {
	case READ_TEMPERATURE:
		return half_degrees * 128 >> (index ? 0 : 8);
	case READ_LOW_POWER:
		return !knobs->low_voltage;
	case READ_FLAGS:
		return BIT(4) | die->booster << 2 | !die->booster << 1 |
		       (die->op.stage == SIM_IDLE);
	case READ_VCOM:
		return colour_state(die)->vcom_measured ? -knobs->vcom_mv / 50 : 0;
	default:
		/* No real revision is known. This pattern shows any shift. */
		return 0xa0 + index;
	}
}
