// SPDX-License-Identifier: GPL-2.0-or-later
/* What a command does once its bytes have arrived. */
#include "internal.h"

#define CHECK_CODE 0xa5
#define CHECK_CODE_AND_SLEEP 0xa7
#define AMV_ENABLE BIT(0)
#define PDRF_DFV_EN BIT(7)

/* A command that was sent too early, and heard all the same, cuts the last one short. */
static void make_way(struct sim_chip *chip)
{
	if (chip->op.stage != SIM_IDLE)
		sim_end_early(chip);
}

static void occupy(struct sim_chip *chip, enum sim_stage stage, int ms)
{
	make_way(chip);
	sim_begin(chip, stage, sim_scaled(chip, ms * SIM_MS));
}

static void start_booster(struct sim_chip *chip)
{
	chip->booster = chip->regs.value[PSR][0] & PSR_SHD_N;
	chip->booster_reported = false;
	chip->booster_idle_since = chip->now;
	sim_sense_temperature(chip);
}

static void panel_setting(struct sim_chip *chip, u8 psr)
{
	if (!(psr & PSR_RST_N))
		sim_default_registers(chip);
	if (!(psr & PSR_RST_N) || !(psr & PSR_SHD_N))
		chip->booster = false;
}

static void go_to_sleep(struct sim_chip *chip, bool keep_ram)
{
	occupy(chip, SIM_BRIEF, 1);
	if (chip->booster)
		sim_violate(chip, SIM_V_BOOSTER, "sleep without power-off");
	sim_fall_asleep(chip, keep_ram);
}

static void refresh(struct sim_chip *chip, struct sim_rect window, bool changed_only)
{
	make_way(chip);
	sim_start_refresh(chip, window, changed_only);
}

static void refresh_window(struct sim_chip *chip, const u8 *bytes)
{
	const u8 *window = bytes + sim_is(chip, UC8173);

	sim_check_window(chip, window);
	refresh(chip, sim_parse_window(chip, window),
		sim_is(chip, JD79686) && bytes[0] & PDRF_DFV_EN && !sim_three_ink_mode(chip));
}

static void auto_sequence(struct sim_chip *chip, u8 code)
{
	const struct sim_model *model = chip->model;

	if (code != CHECK_CODE && code != CHECK_CODE_AND_SLEEP)
		return;
	make_way(chip);
	start_booster(chip);
	if (!sim_start_refresh(chip, sim_active_window(chip), false))
		return;
	chip->op.end += sim_scaled(chip, (model->power_on_ms + model->power_off_ms) * SIM_MS);
	chip->op.then_power_off = true;
	chip->op.then_sleep = code == CHECK_CODE_AND_SLEEP;
}

static void measure_vcom(struct sim_chip *chip, u8 amv)
{
	static const int ms[] = { 3000, 5000, 8000, 10000 };

	if (!(amv & AMV_ENABLE))
		return;
	if (chip->booster)
		occupy(chip, SIM_MEASURE_VCOM, ms[amv >> 4 & 3]);
	else
		sim_violate(chip, SIM_V_NO_POWER, "VCOM measurement before 04");
}

static void open_image(struct sim_chip *chip, const struct sim_command *command, const u8 *bytes)
{
	if (!command->least) {
		sim_open_image(chip, sim_active_window(chip));
		return;
	}
	sim_check_window(chip, bytes);
	sim_open_image(chip, sim_parse_window(chip, bytes));
}

void sim_execute(struct sim_chip *chip, const struct sim_command *command)
{
	const u8 *bytes = chip->regs.value[command->code];
	u8 code = command->code;

	if (chip->booster && (code == PSR || code == PWR || code == BTST || code == TRES))
		chip->liberties |= BIT(SIM_SETUP_AFTER_POWER_ON);
	if (command->flags & PULLS_BUSY)
		occupy(chip, SIM_BRIEF, 1);

	switch (command->action) {
	case DO_PANEL_SETTING:
		panel_setting(chip, bytes[0]);
		break;
	case DO_POWER_ON:
		occupy(chip, SIM_POWER_ON, chip->model->power_on_ms);
		start_booster(chip);
		break;
	case DO_POWER_OFF:
		occupy(chip, SIM_POWER_OFF, chip->model->power_off_ms);
		chip->busy_held = sim_is(chip, UC8173) && chip->knobs.pof_holds_busy;
		break;
	case DO_BANDGAP:
		chip->regs.bandgap = true;
		break;
	case DO_DEEP_SLEEP:
	case DO_SLEEP:
		if (bytes[0] == CHECK_CODE)
			go_to_sleep(chip, command->action == DO_SLEEP);
		break;
	case READ_DATA_STOP:
		if (chip->regs.plane_complete[0] && chip->regs.plane_complete[1])
			refresh(chip, sim_active_window(chip), false);
		break;
	case DO_REFRESH:
		refresh(chip, sim_active_window(chip), false);
		break;
	case DO_REFRESH_WINDOW:
		refresh_window(chip, bytes);
		break;
	case DO_AUTO:
		auto_sequence(chip, bytes[0]);
		break;
	case DO_WINDOW:
		sim_check_window(chip, bytes);
		break;
	case DO_PARTIAL_IN:
		chip->regs.partial = true;
		break;
	case DO_PARTIAL_OUT:
		if (!chip->regs.partial)
			chip->liberties |= BIT(SIM_STRAY_92);
		chip->regs.partial = false;
		break;
	case DO_MEASURE_VCOM:
		measure_vcom(chip, bytes[0]);
		break;
	case DO_PLANE_1:
	case DO_PLANE_2:
		open_image(chip, command, bytes);
		break;
	case READ_TEMPERATURE:
		sim_sense_temperature(chip);
		break;
	default:
		break;
	}
}
