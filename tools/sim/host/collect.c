// SPDX-License-Identifier: GPL-2.0-or-later
/* Turns the memory that the emulated board left behind into files. */
#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "../chip/results.h"
#include "files.h"

enum { FINE, VIOLATIONS, NO_RESULTS };

static const char *join(char *path, const char *folder, const char *name)
{
	if (snprintf(path, PATH_MAX, "%s/%s", folder, name) >= PATH_MAX)
		errx(EXIT_TROUBLE, "the path %s is too long", folder);
	return path;
}

static void make_folder(const char *path)
{
	if (mkdir(path, 0777) && errno != EEXIST)
		err(EXIT_TROUBLE, "cannot make %s", path);
}

static void save_text(const char *folder, const char *name, const char *text, size_t size)
{
	char path[PATH_MAX];

	write_file(join(path, folder, name), text, strnlen(text, size));
}

static int save_slot(const struct sim_slot *slot, const char *folder)
{
	static u8 ppm[LARGEST_PPM];
	char path[PATH_MAX];

	make_folder(folder);
	save_text(folder, "wire.trace", slot->trace, sizeof(slot->trace));
	if (slot->state != SIM_SLOT_FINISHED ||
	    (u64)slot->width * slot->height > sizeof(slot->glass)) {
		warnx("the board never finished; %s has only the trace", folder);
		return NO_RESULTS;
	}
	save_text(folder, "report.txt", slot->report, sizeof(slot->report));
	save_text(folder, "violations.txt", slot->log, sizeof(slot->log));
	write_png(join(path, folder, "glass.png"), ppm,
		  sim_inks_to_ppm(slot->glass, slot->width, slot->height, ppm));
	return slot->violations ? VIOLATIONS : FINE;
}

static int collect(const char *memory, const char *out)
{
	size_t size;
	const struct sim_slot *slots = map_file(memory, &size);
	char name[16], folder[PATH_MAX];
	int panel, worst = -1;

	if (size < SIM_PANELS * sizeof(*slots))
		errx(NO_RESULTS, "%s is too small to be the board's memory", memory);
	make_folder(out);
	for (panel = 0; panel < SIM_PANELS; panel++) {
		const struct sim_slot *slot = &slots[panel];

		if (slot->state != SIM_SLOT_STARTED && slot->state != SIM_SLOT_FINISHED)
			continue;
		snprintf(name, sizeof(name), "panel%d", panel);
		worst = sim_max(worst, save_slot(slot, panel ? join(folder, out, name) : out));
	}
	if (worst < 0)
		errx(NO_RESULTS, "%s holds no results: the board was never loaded", memory);
	return worst;
}

int main(int argc, char **argv)
{
	if (argc == 4 && !strcmp(argv[1], "--png")) {
		size_t size;
		const unsigned char *ppm = map_file(argv[2], &size);

		write_png(argv[3], ppm, size);
		return FINE;
	}
	if (argc == 3 && argv[1][0] != '-')
		return collect(argv[1], argv[2]);
	fputs("usage: collect MEMFILE OUTDIR\n       collect --png IN.ppm OUT.png\n", stderr);
	return EXIT_TROUBLE;
}
