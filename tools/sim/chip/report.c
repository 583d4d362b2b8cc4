// SPDX-License-Identifier: GPL-2.0-or-later
/* The witness's statement: violations and counters. */
#include "internal.h"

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
void sim_violate(struct sim_chip *chip, enum sim_violation kind, const char *format, ...)
{
	struct sim_text line, *log = &chip->log;
	__builtin_va_list args;
	char buffer[LINE_SIZE];

	if (chip->excused && kind < SIM_V_UNKNOWN_COMMAND)
		return;
	if (chip->knobs.unplugged && kind != SIM_V_OTP_PROGRAM && kind != SIM_V_BUS)
		return;
	sim_text_init(&line, buffer, sizeof(buffer));
	sim_print(&line, "%s: ", kinds[kind]);
	__builtin_va_start(args, format);
	sim_vprint(&line, format, args);
	__builtin_va_end(args);
	sim_print(&line, "\n");
	if (log->length && sim_same(log->start + chip->last_log_line, buffer))
		return;

	chip->count.violations++;
	if (sim_text_room(log) > LINE_SIZE) {
		chip->last_log_line = log->length;
		sim_print(log, "%s", buffer);
	}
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
	};

	return names[liberty];
}

static const char *power_state(const struct sim_chip *chip)
{
	if (!chip->supplied || chip->knobs.unplugged)
		return "unpowered";
	if (chip->asleep)
		return "deep-sleep";
	return chip->booster ? "on" : "standby";
}

static void number(struct sim_text *out, const char *key, unsigned long long value)
{
	sim_print(out, "%s=%llu\n", key, value);
}

static const char *const borders[] = {
	[SIM_BLACK] = "black",
	[SIM_WHITE] = "white",
	[SIM_COLOUR] = "colour",
	[SIM_FLOATING] = "floating",
};

void sim_describe_refresh(const struct sim_chip *chip, struct sim_text *out)
{
	const struct sim_refresh *last = &chip->refresh;

	sim_print(out, "waveform %s\nborder %s\n", last->waveform, borders[last->border]);
	if (last->forced)
		sim_print(out, "forced-temperature %d\n", last->forced_temperature);
	else
		sim_print(out, "forced-temperature none\n");
	sim_print(out, "window %d,%d,%d,%d\n",
		  last->window.x, last->window.y, last->window.w, last->window.h);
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
	number(out, "busy", chip->op.stage != SIM_IDLE);
	number(out, "refreshing", chip->op.stage == SIM_REFRESH);
	sim_print(out, "border=%s\n", borders[last->border]);
	sim_print(out, "border_ink=%s\n", borders[chip->border_ink]);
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
	number(out, "booster_idle_max_ms", count->booster_idle_max / SIM_MS);
	number(out, "largest_transfer", count->largest_transfer);
	number(out, "max_hz", count->max_hz);
	number(out, "trace_truncated", chip->recorder.full);
}
