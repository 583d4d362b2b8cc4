// SPDX-License-Identifier: GPL-2.0-or-later
/* The witness's statement: violations and counters. */
#include "family.h"

#define LINE_SIZE 160

static const char *const kinds[] = {
	[SIM_V_BUSY] = "busy",
	[SIM_V_ASLEEP] = "asleep",
	[SIM_V_UNPOWERED] = "unpowered",
	[SIM_V_RESET_TIMING] = "reset-timing",
	[SIM_V_NO_POWER] = "no-power",
	[SIM_V_UNWRITTEN_RAM] = "unwritten-ram",
	[SIM_V_UNWRITTEN_LUT] = "unwritten-lut",
	[SIM_V_BYTE_COUNT] = "byte-count",
	[SIM_V_WINDOW] = "window",
	[SIM_V_RESOLUTION] = "resolution",
	[SIM_V_SET_UP] = "set-up",
	[SIM_V_INK_MODE] = "ink-mode",
	[SIM_V_INTERRUPTED] = "interrupted",
	[SIM_V_BOOSTER] = "booster",
	[SIM_V_UNKNOWN_COMMAND] = "unknown-command",
	[SIM_V_RANGE] = "range",
	[SIM_V_OTP_PROGRAM] = "otp-program",
	[SIM_V_CLOCK] = "clock",
	[SIM_V_READ] = "read",
	[SIM_V_BUS] = "bus",
};

/* A line that repeats the one before counts once: one bad transfer is one violation. */
static __printf(4, 0) void note(struct sim_chip *chip, enum sim_violation kind, const char *who,
				const char *format, __builtin_va_list args)
{
	struct sim_text line, *log = &chip->log;
	char buffer[LINE_SIZE];

	if (chip->excused && kind < SIM_V_UNKNOWN_COMMAND)
		return;
	if (chip->knobs.unplugged && kind != SIM_V_OTP_PROGRAM && kind != SIM_V_BUS)
		return;
	sim_text_init(&line, buffer, sizeof(buffer));
	sim_print(&line, "%s: %s", kinds[kind], who);
	sim_vprint(&line, format, args);
	sim_print(&line, "\n");
	if (log->length && sim_same(log->start + chip->last_log_line, buffer))
		return;

	chip->count.violations++;
	if (sim_text_room(log) > LINE_SIZE) {
		chip->last_log_line = log->length;
		sim_print(log, "%s", buffer);
	}
}

void sim_violate(struct sim_chip *chip, enum sim_violation kind, const char *format, ...)
{
	__builtin_va_list args;

	__builtin_va_start(args, format);
	note(chip, kind, "", format, args);
	__builtin_va_end(args);
}

void sim_blame(struct sim_die *die, enum sim_violation kind, const char *format, ...)
{
	__builtin_va_list args;

	__builtin_va_start(args, format);
	note(die->chip, kind, sim_is_second(die) ? "second chip: " : "", format, args);
	__builtin_va_end(args);
}

void sim_clear_violations(struct sim_chip *chip)
{
	chip->count.violations = 0;
	sim_text_cut(&chip->log, 0);
}

const char *sim_liberty_name(enum sim_liberty liberty)
{
	static const char *const names[] = {
		[SIM_STRAY_92] = "92 outside partial mode",
		[SIM_POLL_WHILE_BUSY] = "a status command while busy",
		[SIM_SETUP_AFTER_POWER_ON] = "panel or power settings written after power-on",
		[SIM_NO_WAIT_AFTER_RESET] = "a command before BUSY has fallen after a reset",
		[SIM_COUNTER_WHILE_BUSY] = "an address counter set while busy",
		[SIM_SIBLINGS_COMMAND] = "a command or table of another Solomon chip",
		[SIM_LONG_LUT] = "the voltages sent along with the LUT",
		[SIM_SPARE_GATES] = "more gates scanned than the glass has",
		[SIM_DEFAULT_SEQUENCE] = "20 without 22",
		[SIM_ABSENT_SENSOR] = "a temperature read without choosing the internal sensor",
		[SIM_UNLISTED_VOLTAGE] = "a VSH1 for yellow glass that the datasheet does not list",
		[SIM_NO_WAIT_AFTER_POWER_OFF] = "a command before power-off has ended",
		[SIM_BARE_POWER_OFF] = "02 without its data byte",
		[SIM_BARE_WINDOW_REFRESH] = "16 without a window",
		[SIM_EMPTY_LOAD] = "a load from an OTP without mode 2, over the host's LUT",
	};

	return names[liberty];
}

static const char *power_state(const struct sim_chip *chip)
{
	const struct sim_die *first = chip->die, *last = &chip->die[chip->dies - 1];

	if (!chip->supplied || chip->knobs.unplugged)
		return "unpowered";
	if (first->asleep && last->asleep)
		return "deep-sleep";
	return first->booster || last->booster ? "on" : "standby";
}

static void number(struct sim_text *out, const char *key, unsigned long long value)
{
	sim_print(out, "%s=%llu\n", key, value);
}

const char *sim_border_name(const struct sim_model *model, enum sim_ink ink)
{
	static const char *const names[] = {
		"black", "dark", "light", "white", "red", "yellow", "green", "blue", "orange",
		"floating",
	};

	return ink != SIM_BLACK && ink == sim_third_ink(model) ? "colour" : names[ink];
}

void sim_report(const struct sim_chip *chip, struct sim_text *out)
{
	const struct sim_counters *count = &chip->count;
	const struct sim_refresh *last = &chip->refresh;

	sim_print(out, "model=%s\n", chip->model->id);
	number(out, "refreshes_full", count->full);
	number(out, "refreshes_fast", count->fast);
	number(out, "refreshes_windowed", count->windowed);
	number(out, "refreshes_aborted", count->aborted);
	number(out, "spi_bytes", count->spi_bytes);
	number(out, "spi_transfers", count->spi_transfers);
	number(out, "violations", count->violations);
	number(out, "resets", count->resets);
	sim_print(out, "power=%s\n", power_state(chip));
	number(out, "busy", sim_working(chip));
	number(out, "refreshing", sim_in_stage(chip, SIM_REFRESH));
	sim_print(out, "border=%s\n", sim_border_name(chip->model, last->border));
	sim_print(out, "border_ink=%s\n", sim_border_name(chip->model, chip->border_ink));
	sim_print(out, "waveform=%s\n", last->waveform);
	if (last->forced)
		sim_print(out, "forced_temperature=%d\n", last->forced_temperature);
	else
		sim_print(out, "forced_temperature=none\n");
	sim_print(out, "last_window=%d,%d,%d,%d\n",
		  last->window.x, last->window.y, last->window.w, last->window.h);
	number(out, "ghost_max", count->ghost_max);
	number(out, "ghost_peak", count->ghost_peak);
	number(out, "busy_ns", count->busy_ns);
	number(out, "wire_ns", count->wire_ns);
	number(out, "last_refresh_end_ns", count->last_refresh_end);
	number(out, "last_activity_ns", count->last_activity);
	number(out, "now_ns", chip->now);
	number(out, "booster_idle_max_ms", sim_div(count->booster_idle_max, SIM_MS));
	number(out, "largest_transfer", count->largest_transfer);
	number(out, "max_hz", count->max_hz);
	number(out, "trace_truncated", chip->recorder.full);
	number(out, "last_refresh_start_ns", count->last_refresh_start);
}
