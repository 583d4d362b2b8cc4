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

static struct census take_census(const struct sim_die *die, int plane, struct sim_rect area)
{
	struct census census = { .digest = FNV_START };
	const u8 *glass = die->chip->glass + die->area.x;
	bool paired = sim_ram_name(die, 1);
	int x, y;

	for (y = area.y; y < area.y + area.h; y++) {
		for (x = area.x; x < area.x + area.w; x++) {
			int value = sim_ram_pixel(die, plane, x, y);
			int other = paired ? sim_ram_pixel(die, !plane, x, y) : -1;
			int white = glass[y * die->model->width + x] == SIM_WHITE;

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

static const char *suffix(const struct sim_die *die)
{
	return die == die->chip->die ? "" : ".1";
}

static void describe_ram(const struct states *states, const struct sim_die *die, const char *key,
			 int plane, struct sim_rect area)
{
	struct census census = take_census(die, plane, area);
	FILE *file = states->file;

	if (!census.pixels)
		return;
	fprintf(file, "%d %s %s%s %016" PRIx64, states->refreshes, key, sim_ram_name(die, plane),
		suffix(die), census.digest);
	if (census.unwritten)
		fputs(census.unwritten == census.pixels ? " unwritten" : " partly-unwritten", file);
	if (census.like_first == census.pixels)
		fprintf(file, " all-%d", census.first);
	if (census.like_other == census.pixels)
		fprintf(file, " same-as-%s", sim_ram_name(die, !plane));
	if (census.unlike_other == census.pixels)
		fprintf(file, " inverse-of-%s", sim_ram_name(die, !plane));
	if (census.like_glass == census.pixels)
		fputs(" same-as-glass", file);
	if (census.unlike_glass == census.pixels)
		fputs(" inverse-of-glass", file);
	fputc('\n', file);
}

/* The second die's lines have a suffix on the register's number, or else on the key. */
static void write_line(const struct states *states, const struct sim_die *die, const char *line)
{
	int name = strcspn(line, " ");

	if (!strncmp(line, "register ", name + 1) || !strncmp(line, "default ", name + 1))
		name += strlen(" XX");
	fprintf(states->file, "%d %.*s%s%s\n", states->refreshes, name, line, suffix(die),
		line + name);
}

static void describe(const struct sim_die *die, bool first, void *observer)
{
	struct sim_rect all = { .w = die->area.w, .h = die->area.h };
	struct sim_rect window = die->refresh.on_glass;
	struct states *states = observer;
	static char buffer[1 << 16];
	struct sim_text text;
	char *line, *rest;
	int plane;

	states->refreshes += first;
	if (!states->file)
		return;
	sim_text_init(&text, buffer, sizeof(buffer));
	sim_describe(die, &text);
	for (line = strtok_r(buffer, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		write_line(states, die, line);
	for (plane = 0; sim_ram_name(die, plane); plane++) {
		describe_ram(states, die, "ram", plane, all);
		if (window.w != all.w || window.h != all.h)
			describe_ram(states, die, "ram-in-window", plane, window);
	}
}

static void save_frame(const struct sim_chip *chip, void *observer)
{
	const struct states *states = observer;
	static u8 ppm[LARGEST_PPM];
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
