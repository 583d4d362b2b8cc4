// SPDX-License-Identifier: GPL-2.0-or-later
/* What a command does once its bytes have arrived. */
#include "ultrachip.h"

#define CHECK_CODE 0xa5
#define CHECK_CODE_AND_SLEEP 0xa7
#define AMV_ENABLE BIT(0)
#define PDRF_DFV_EN BIT(7)

/* What follows the refresh of an automatic sequence */
#define THEN_POWER_OFF BIT(0)
#define THEN_SLEEP BIT(1)

bool uc_hears(struct sim_die *die, const struct sim_command *command)
{
	enum sim_stage stage = die->op.stage;

	if (stage != SIM_RESET && command->flags & NEEDS_BANDGAP && !die->booster &&
	    !uc_state(die)->bandgap) {
		sim_blame(die, SIM_V_NO_POWER, "%02x before 04 or 05", command->code);
		return false;
	}
	if (stage == SIM_REFRESH && command->action == DO_POWER_OFF) {
		sim_blame(die, SIM_V_INTERRUPTED, "02 during a refresh");
		return false;
	}
	/* Nothing says that a UC8173 ever signals the end of power-off. */
	if (stage == SIM_POWER_OFF && sim_is(die, UC8173))
		return !die->op.stuck;
	return stage == SIM_IDLE || sim_too_early(die, command->code);
}

void uc_ended(struct sim_die *die, const struct sim_operation *op)
{
	struct uc_state *state = uc_state(die);

	if (op->stage == SIM_REFRESH) {
		/* Waveshare's 3.52" driver exchanges the two tables after every refresh. */
		state->crossed = sim_is(die, UC8253) && !uc_three_ink_mode(die) && !state->crossed;
		state->plane_complete[0] = false;
		state->plane_complete[1] = false;
	}
	if (op->stage == SIM_MEASURE_VCOM)
		state->vcom_measured = true;
	if (op->stage == SIM_POWER_OFF || op->remaining & THEN_POWER_OFF) {
		die->booster = false;
		state->bandgap = false;
	}
	if (op->remaining & THEN_SLEEP)
		sim_fall_asleep(die, false);
}

static void start_booster(struct sim_die *die)
{
	sim_start_booster(die);
	die->booster = die->regs.value[PSR][0] & PSR_SHD_N;
	uc_sense_temperature(die);
}

static void panel_setting(struct sim_die *die, u8 psr)
{
	if (!(psr & PSR_RST_N))
		sim_default_registers(die);
	if (!(psr & PSR_RST_N) || !(psr & PSR_SHD_N))
		die->booster = false;
}

static void refresh(struct sim_die *die, struct sim_rect window, bool changed_only)
{
	sim_make_way(die);
	uc_start_refresh(die, window, changed_only);
}

static void refresh_window(struct sim_die *die, const u8 *bytes)
{
	const u8 *window = bytes + sim_is(die, UC8173);

	uc_check_window(die, window);
	refresh(die, uc_parse_window(die, window),
		sim_is(die, FITIPOWER) && bytes[0] & PDRF_DFV_EN && !uc_three_ink_mode(die));
}

static void auto_sequence(struct sim_die *die, u8 code)
{
	const struct sim_model *model = die->model;

	if (code != CHECK_CODE && code != CHECK_CODE_AND_SLEEP)
		return;
	sim_make_way(die);
	start_booster(die);
	if (!uc_start_refresh(die, uc_active_window(die), false))
		return;
	die->op.end += sim_scaled(die, (model->power_on_ms + model->power_off_ms) * SIM_MS);
	die->op.going_off = true;
	die->op.remaining = THEN_POWER_OFF | (code == CHECK_CODE_AND_SLEEP ? THEN_SLEEP : 0);
}

static void measure_vcom(struct sim_die *die, u8 amv)
{
	static const int ms[] = { 3000, 5000, 8000, 10000 };

	if (!(amv & AMV_ENABLE))
		return;
	if (die->booster)
		sim_occupy(die, SIM_MEASURE_VCOM, ms[amv >> 4 & 3]);
	else
		sim_blame(die, SIM_V_NO_POWER, "VCOM measurement before 04");
}

static void open_image(struct sim_die *die, const struct sim_command *command, const u8 *bytes)
{
	if (!command->least) {
		uc_open_image(die, uc_active_window(die));
		return;
	}
	uc_check_window(die, bytes);
	uc_open_image(die, uc_parse_window(die, bytes));
}

void uc_execute(struct sim_die *die, const struct sim_command *command)
{
	const u8 *bytes = die->regs.value[command->code];
	u8 code = command->code;

	if (die->booster && (code == PSR || code == PWR || code == BTST || code == TRES))
		sim_allow(die, SIM_SETUP_AFTER_POWER_ON);
	if (command->flags & PULLS_BUSY)
		sim_occupy(die, SIM_BRIEF, 1);

	switch (command->action) {
	case DO_PANEL_SETTING:
		panel_setting(die, bytes[0]);
		break;
	case DO_POWER_ON:
		sim_occupy(die, SIM_POWER_ON, die->model->power_on_ms);
		start_booster(die);
		break;
	case DO_POWER_OFF:
		sim_occupy(die, SIM_POWER_OFF, die->model->power_off_ms);
		die->busy_held = sim_is(die, UC8173) && die->chip->knobs.pof_holds_busy;
		break;
	case DO_BANDGAP:
		uc_state(die)->bandgap = true;
		break;
	case DO_DEEP_SLEEP:
	case DO_SLEEP:
		if (bytes[0] == CHECK_CODE)
			sim_go_to_sleep(die, command->action == DO_SLEEP);
		break;
	case READ_DATA_STOP:
		if (uc_state(die)->plane_complete[0] && uc_state(die)->plane_complete[1])
			refresh(die, uc_active_window(die), false);
		break;
	case DO_REFRESH:
		refresh(die, uc_active_window(die), false);
		break;
	case DO_REFRESH_WINDOW:
		refresh_window(die, bytes);
		break;
	case DO_AUTO:
		auto_sequence(die, bytes[0]);
		break;
	case DO_WINDOW:
		uc_check_window(die, bytes);
		break;
	case DO_PARTIAL_IN:
		uc_state(die)->partial = true;
		break;
	case DO_PARTIAL_OUT:
		if (!uc_state(die)->partial)
			sim_allow(die, SIM_STRAY_92);
		uc_state(die)->partial = false;
		break;
	case DO_MEASURE_VCOM:
		measure_vcom(die, bytes[0]);
		break;
	case DO_PLANE_1:
	case DO_PLANE_2:
		open_image(die, command, bytes);
		break;
	case READ_TEMPERATURE:
		uc_sense_temperature(die);
		break;
	default:
		break;
	}
}
