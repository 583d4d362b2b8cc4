// SPDX-License-Identifier: GPL-2.0-or-later
/* Time, power states, the reset pin and the BUSY pin. */
#include "internal.h"

#define SHORTEST_RESET (50 * SIM_US)
#define START_UP_TIME SIM_MS
#define BOOSTER_IDLE_LIMIT (5000 * SIM_MS)
#define RST_POWER_HOLD (5 * SIM_MS)
#define BROWN_OUT_DIP (3 * SIM_MS)

u8 sim_noise(struct sim_chip *chip)
{
	chip->noise = chip->noise * 1664525 + 1013904223;
	return chip->noise >> 24;
}

void sim_init(struct sim_chip *chip, const struct sim_model *model, u64 now)
{
	int i;

	chip->model = model;
	chip->now = now;
	chip->supplied = true;
	chip->knobs.speed = 1;
	chip->knobs.busy_in_sleep = SIM_HIGH;
	chip->knobs.temperature = 23000;
	chip->knobs.vcom_mv = -1500;
	chip->knobs.max_transfer = 65532;
	chip->serial.selected_afresh = true;
	chip->refresh.waveform = "none";
	chip->refresh.border = SIM_FLOATING;
	chip->border_ink = SIM_WHITE;
	sim_text_init(&chip->log, chip->log_buffer, sizeof(chip->log_buffer));
	sim_default_registers(chip);
	sim_lose_ram(chip);
	for (i = 0; i < model->width / 8 * model->height; i++) {
		chip->glass[i].ink[SIM_WHITE] = 0xff;
		chip->next_glass[i] = chip->glass[i];
	}
}

u64 sim_scaled(const struct sim_chip *chip, u64 duration)
{
	duration /= chip->knobs.speed;
	return duration > SIM_MS ? duration : SIM_MS;
}

void sim_begin(struct sim_chip *chip, enum sim_stage stage, u64 duration)
{
	u64 late = stage == SIM_RESET ? 0 : chip->knobs.busy_late_us * SIM_US;

	chip->op = (struct sim_operation){
		.stage = stage,
		.start = chip->now,
		.line_falls = chip->now + late,
		.end = chip->now + late + duration,
		.stuck = chip->knobs.stuck == (int)stage,
	};
}

static void release_busy(struct sim_chip *chip)
{
	if (chip->op.stage != SIM_IDLE && chip->op.stage != SIM_RESET)
		chip->count.busy_ns += chip->now - chip->op.start;
	chip->op = (struct sim_operation){ .stage = SIM_IDLE };
	chip->count.last_activity = chip->now;
}

static void booster_off(struct sim_chip *chip)
{
	chip->booster = false;
	chip->regs.bandgap = false;
}

void sim_fall_asleep(struct sim_chip *chip, bool keep_ram)
{
	booster_off(chip);
	sim_default_registers(chip);
	if (!keep_ram)
		sim_lose_ram(chip);
	chip->asleep = true;
}

/* The running operation takes effect now. */
void sim_end_early(struct sim_chip *chip)
{
	struct sim_operation op = chip->op;

	release_busy(chip);
	if (op.stage == SIM_REFRESH)
		sim_end_refresh(chip);
	if (op.stage == SIM_MEASURE_VCOM)
		chip->regs.vcom_measured = true;
	if (op.stage == SIM_POWER_OFF || op.then_power_off)
		booster_off(chip);
	if (op.then_sleep)
		sim_fall_asleep(chip, false);
	if (op.stage != SIM_BRIEF)
		chip->booster_idle_since = chip->now;
}

void sim_unstick(struct sim_chip *chip)
{
	if (!chip->op.stuck)
		return;
	chip->op.stuck = false;
	if (chip->op.end < chip->now)
		chip->op.end = chip->now;
}

static void watch_booster(struct sim_chip *chip)
{
	u64 idle = chip->now - chip->booster_idle_since;

	if (!chip->booster || (chip->op.stage != SIM_IDLE && chip->op.stage != SIM_BRIEF))
		return;
	if (idle > chip->count.booster_idle_max)
		chip->count.booster_idle_max = idle;
	if (idle > BOOSTER_IDLE_LIMIT && !chip->booster_reported) {
		chip->booster_reported = true;
		sim_violate(chip, SIM_V_BOOSTER, "on for over 5 s without a refresh");
	}
}

/* Whatever was going on stops, and the registers return to their defaults. */
static void stop_everything(struct sim_chip *chip, const char *cause)
{
	sim_close_command(chip);
	if (chip->op.stage == SIM_REFRESH) {
		if (cause && !chip->op.stuck)
			sim_violate(chip, SIM_V_INTERRUPTED, "%s during a refresh", cause);
		sim_smear(chip, &chip->refresh.on_glass);
		chip->count.aborted++;
	}
	release_busy(chip);
	booster_off(chip);
	sim_default_registers(chip);
	chip->asleep = false;
	chip->busy_held = false;
}

static void switch_supply(struct sim_chip *chip, bool on)
{
	if (on == chip->supplied)
		return;
	chip->supplied = on;
	if (!on) {
		stop_everything(chip, "supply cut");
		sim_lose_ram(chip);
	} else if (!chip->in_reset) {
		sim_begin(chip, SIM_RESET, START_UP_TIME);
	}
}

void sim_set_supply(struct sim_chip *chip, bool on)
{
	if (on != chip->supplied)
		sim_record_event(chip, "supply", on ? "1" : "0");
	switch_supply(chip, on);
}

void sim_brown_out(struct sim_chip *chip, bool dip)
{
	chip->excused = true;
	stop_everything(chip, NULL);
	sim_lose_ram(chip);
	if (dip && chip->supplied && !chip->in_reset)
		sim_begin(chip, SIM_BRIEF, BROWN_OUT_DIP);
}

void sim_advance(struct sim_chip *chip, u64 now)
{
	if (now < chip->now)
		return;
	if (chip->op.stage != SIM_IDLE && !chip->op.stuck && chip->op.end <= now) {
		chip->now = chip->op.end;
		if (chip->op.stage != SIM_RESET)
			sim_record_wait(chip);
		sim_end_early(chip);
	}
	chip->now = now;
	if (chip->rst_cuts_power && chip->in_reset && now - chip->reset_fell > RST_POWER_HOLD)
		sim_set_supply(chip, false);
	watch_booster(chip);
}

/* When the BUSY pin will next change by itself. */
u64 sim_next_event(const struct sim_chip *chip)
{
	if (chip->op.stage == SIM_IDLE)
		return SIM_NEVER;
	if (chip->now < chip->op.line_falls)
		return chip->op.line_falls;
	return chip->op.stuck ? SIM_NEVER : chip->op.end;
}

void sim_wait(struct sim_chip *chip)
{
	if (chip->op.stage != SIM_IDLE)
		sim_advance(chip, chip->op.end);
}

void sim_set_reset(struct sim_chip *chip, bool level)
{
	if (level == !chip->in_reset)
		return;
	if (level && chip->rst_cuts_power)
		sim_set_supply(chip, true);
	sim_record_reset(chip, level);
	chip->in_reset = !level;
	chip->count.last_activity = chip->now;
	if (!level) {
		chip->reset_fell = chip->now;
		chip->count.resets++;
		stop_everything(chip, "reset");
		chip->excused = chip->knobs.unplugged;
		return;
	}
	if (!chip->supplied)
		return;
	if (chip->now - chip->reset_fell < SHORTEST_RESET)
		sim_violate(chip, SIM_V_RESET_TIMING, "RST_N low for %d us, less than 50",
			    (int)((chip->now - chip->reset_fell) / SIM_US));
	sim_begin(chip, SIM_RESET, START_UP_TIME);
}

enum sim_level sim_busy_pin(const struct sim_chip *chip)
{
	bool low = !chip->supplied || chip->in_reset || chip->busy_held ||
		   (chip->asleep && chip->knobs.busy_in_sleep == SIM_LOW) ||
		   (chip->op.stage != SIM_IDLE && chip->now >= chip->op.line_falls);

	if (chip->knobs.unplugged)
		return SIM_OPEN;
	if (chip->knobs.busy_line == SIM_BUSY_NEVER)
		return SIM_HIGH;
	if (chip->knobs.busy_line == SIM_BUSY_INVERTED)
		low = !low;
	return low ? SIM_LOW : SIM_HIGH;
}

/* The checks that only the end of a run can make. */
void sim_finish(struct sim_chip *chip)
{
	bool going_off = !chip->op.stuck &&
			 (chip->op.stage == SIM_POWER_OFF || chip->op.then_power_off);

	sim_close_command(chip);
	if (chip->booster && !going_off && !chip->booster_reported) {
		chip->booster_reported = true;
		sim_violate(chip, SIM_V_BOOSTER, "still on at the end");
	}
}
