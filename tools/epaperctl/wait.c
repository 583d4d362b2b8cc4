// SPDX-License-Identifier: GPL-2.0-or-later
/* Waiting for the driver's state to become idle. */
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"

#define BAR_WIDTH 24
#define PROGRESS_STEP_MS 200
/* Long enough for the driver's first retries, which mend a passing fault. */
#define ERROR_PATIENCE_S 5

/* The panel tells only when it has finished, so the bar goes by its typical time. */
static void draw_progress(const char *state, double in_state, double typical)
{
	char bar[BAR_WIDTH + 1] = "";

	if (strcmp(state, "refreshing") != 0) {
		fprintf(stderr, "\r\033[K%s %.0f s",
			strcmp(state, "error") ? "Waiting for the panel" : "Retrying", in_state);
		return;
	}
	memset(bar, '#', MIN(BAR_WIDTH - 1, BAR_WIDTH * in_state / MAX(typical, 0.1)));
	fprintf(stderr, "\r\033[KRefreshing [%-*s] %.0f s of about %.0f", BAR_WIDTH, bar, in_state,
		typical);
}

/* Reading through the same descriptor is what arms poll() for the next change. */
static void read_state(int fd, char *state, size_t size)
{
	ssize_t length = pread(fd, state, size - 1, 0);

	state[MAX(length, 0)] = '\0';
	state[strcspn(state, "\n")] = '\0';
}

static _Noreturn void report_fault(const struct device *device)
{
	char reason[MAX_SENTENCE];

	read_value(device->controls, "last_error", reason, sizeof(reason));
	fatal(STATUS_PANEL_FAULT, "%s: %s\nThe driver keeps trying; see 'epaperctl doctor'.",
	      device->name, reason);
}

bool explain_standstill(const struct device *device, char note[MAX_SENTENCE])
{
	char held[32];
	long seconds;

	if (value_is(device->controls, "blanked", "1")) {
		snprintf(note, MAX_SENTENCE, "%s",
			 "the display is blanked, so the glass keeps an old picture. Turn blanking off: for the console, 'setterm --blank 0' and 'setterm --blank poke' on it, and consoleblank=0 in cmdline.txt; for X, 'xset s off -dpms'");
		return true;
	}
	if (read_value(device->controls, "held_ms", held, sizeof(held)))
		return false;
	seconds = (strtol(held, NULL, 10) + 999) / 1000;
	snprintf(note, MAX_SENTENCE,
		 "a frame is held for %ld s more by flash_interval_ms or min_interval_ms; %s",
		 seconds, "'epaperctl refresh' shows it now");
	return seconds;
}

void wait_until_shown(const struct device *device, double timeout, bool progress)
{
	double typical = read_number(device, "refresh_time_ms") / 1000.0;
	double start = seconds_now(), changed = start, first_error = 0;
	struct pollfd watch = { .events = POLLPRI };
	char path[PATH_MAX], state[32] = "", before[32];

	watch.fd = open(make_path(path, "%s/state", device->controls), O_RDONLY | O_CLOEXEC);
	if (watch.fd < 0)
		fatal_errno("open", path);
	progress = progress && isatty(STDERR_FILENO);

	for (;;) {
		double now = seconds_now();
		bool failing;

		memcpy(before, state, sizeof(before));
		read_state(watch.fd, state, sizeof(state));
		if (strcmp(state, before) != 0)
			changed = now;
		failing = !strcmp(state, "error");
		if (failing && !first_error)
			first_error = now;
		if (!*state || !strcmp(state, "idle") || (timeout && now - start >= timeout) ||
		    (failing && now - first_error >= ERROR_PATIENCE_S))
			break;
		if (progress)
			draw_progress(state, now - changed, typical);
		poll(&watch, 1, progress || timeout || failing ? PROGRESS_STEP_MS : -1);
	}
	close(watch.fd);
	if (progress)
		fputs("\r\033[K", stderr);

	if (!*state)
		fatal(STATUS_NO_PANEL, "%s: the panel has gone", device->name);
	if (!strcmp(state, "error"))
		report_fault(device);
	if (strcmp(state, "idle") != 0)
		fatal(STATUS_TIMEOUT, "%s: still %s after %g s", device->name, state, timeout);
}
