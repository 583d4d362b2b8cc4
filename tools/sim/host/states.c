// SPDX-License-Identifier: GPL-2.0-or-later
/* The chip's state at the start of each refresh, as lines that are easy to compare. */
#include <err.h>
#include <inttypes.h>
#include <limits.h>
#include <string.h>

#include "files.h"
#include "states.h"

#define FNV_START 0xcbf29ce484222325
#define FNV_PRIME 0x100000001b3

/* Each count is of the pixels of which that is true. */
struct census {
	u64 digest;
	int pixels, unwritten, like_first, like_other, unlike_other, like_glass, unlike_glass;
	int first;
};

static struct census take_census(const struct sim_chip *chip, int plane, struct sim_rect area)
{
	struct census census = { .digest = FNV_START };
	bool paired = sim_ram_name(chip, 1);
	int x, y;

	for (y = area.y; y < area.y + area.h; y++) {
		for (x = area.x; x < area.x + area.w; x++) {
			int value = sim_ram_pixel(chip, plane, x, y);
			int other = paired ? sim_ram_pixel(chip, !plane, x, y) : -1;
			int white = sim_glass_ink(chip, x, y) == SIM_WHITE;

			if (!census.pixels++)
				census.first = value;
			census.digest = (census.digest ^ (u8)value) * FNV_PRIME;
			if (value < 0) {
				census.unwritten++;
				continue;
			}
			census.like_first += value == census.first;
			census.like_other += value == other;
			census.unlike_other += other >= 0 && value != other;
			census.like_glass += paired && value == white;
			census.unlike_glass += paired && value != white;
		}
	}
	return census;
}

static void describe_ram(const struct states *states, const struct sim_chip *chip, const char *key,
			 int plane, struct sim_rect area)
{
	struct census census = take_census(chip, plane, area);
	FILE *file = states->file;

	if (!census.pixels)
		return;
	fprintf(file, "%d %s %s %016" PRIx64, states->refreshes, key, sim_ram_name(chip, plane),
		census.digest);
	if (census.unwritten)
		fputs(census.unwritten == census.pixels ? " unwritten" : " partly-unwritten", file);
	if (census.like_first == census.pixels)
		fprintf(file, " all-%d", census.first);
	if (census.like_other == census.pixels)
		fprintf(file, " same-as-%s", sim_ram_name(chip, !plane));
	if (census.unlike_other == census.pixels)
		fprintf(file, " inverse-of-%s", sim_ram_name(chip, !plane));
	if (census.like_glass == census.pixels)
		fputs(" same-as-glass", file);
	if (census.unlike_glass == census.pixels)
		fputs(" inverse-of-glass", file);
	fputc('\n', file);
}

static void describe(const struct sim_chip *chip, void *observer)
{
	struct sim_rect all = { .w = chip->model->width, .h = chip->model->height };
	struct sim_rect window = chip->refresh.on_glass;
	struct states *states = observer;
	static char buffer[1 << 16];
	const char *line, *end;
	struct sim_text text;
	int plane;

	states->refreshes++;
	if (!states->file)
		return;
	sim_text_init(&text, buffer, sizeof(buffer));
	sim_describe_refresh(chip, &text);
	sim_describe_registers(chip, &text);
	for (line = buffer; (end = strchr(line, '\n')); line = end + 1)
		fprintf(states->file, "%d %.*s\n", states->refreshes, (int)(end - line), line);
	for (plane = 0; sim_ram_name(chip, plane); plane++) {
		describe_ram(states, chip, "ram", plane, all);
		if (window.w != all.w || window.h != all.h)
			describe_ram(states, chip, "ram-in-window", plane, window);
	}
}

static void save_frame(const struct sim_chip *chip, void *observer)
{
	const struct states *states = observer;
	static u8 ppm[SIM_PPM_SIZE];
	char path[PATH_MAX];

	if (snprintf(path, sizeof(path), "%s%d.ppm", states->frames, states->refreshes) >= PATH_MAX)
		errx(EXIT_TROUBLE, "the path %s is too long", states->frames);
	write_file(path, ppm, sim_glass_ppm(chip, ppm));
}

void states_open(struct states *states, struct sim_chip *chip)
{
	if (states->path) {
		states->file = fopen(states->path, "w");
		if (!states->file)
			err(EXIT_TROUBLE, "cannot write %s", states->path);
	}
	chip->before_refresh = describe;
	chip->after_refresh = states->frames ? save_frame : NULL;
	chip->observer = states;
}

void states_close(struct states *states)
{
	if (states->file && (ferror(states->file) || fclose(states->file)))
		err(EXIT_TROUBLE, "cannot write %s", states->path);
}
