// SPDX-License-Identifier: GPL-2.0-or-later
/* What all refreshes share. The outcome is worked out at the start and shown at the end. */
#include "family.h"

#define EVERY_BYTE 0x0101010101010101ULL

static struct sim_rect enclose(struct sim_rect a, struct sim_rect b)
{
	int x = sim_min(a.x, b.x), y = sim_min(a.y, b.y);

	return (struct sim_rect){ x, y, sim_max(a.x + a.w, b.x + b.w) - x,
				  sim_max(a.y + a.h, b.y + b.h) - y };
}

/* A family calls this before it touches RAM or glass. Two dies at once make one refresh. */
void sim_begin_refresh(struct sim_die *die, const struct sim_refresh *refresh, u64 duration)
{
	struct sim_chip *chip = die->chip;
	const struct sim_knobs *knobs = &chip->knobs;
	bool first = !sim_in_stage(chip, SIM_REFRESH);
	struct sim_rect window = refresh->window;

	window.x += die->area.x;
	if (first) {
		chip->refresh = *refresh;
		chip->count.last_refresh_start = chip->now;
	}
	chip->refresh.window = first ? window : enclose(chip->refresh.window, window);
	die->refresh = *refresh;
	if (chip->before_refresh)
		chip->before_refresh(die, first, chip->observer);

	sim_begin(die, SIM_REFRESH,
		  knobs->refresh_ms ? knobs->refresh_ms * SIM_MS : sim_scaled(die, duration));
	chip->count.started += first;
	if (first && knobs->stuck_every && (u32)chip->count.started % knobs->stuck_every == 0)
		die->op.stuck = true;
}

/* A byte of ones for each pixel whose bit is set, in the order of the glass */
static u64 spread(u8 pixels)
{
	static const union {
		u8 bytes[8];
		u64 word;
	} bits = { { 0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01 } };
	u64 set = (pixels * EVERY_BYTE & bits.word) + 0x7f * EVERY_BYTE;

	return (set >> 7 & EVERY_BYTE) * 0xff;
}

static void paint(u8 *glass, u8 pixels, u8 ink)
{
	u64 word;

	__builtin_memcpy(&word, glass, sizeof(word));
	word ^= (word ^ ink * EVERY_BYTE) & spread(pixels);
	__builtin_memcpy(glass, &word, sizeof(word));
}

static void move(struct sim_chip *chip, long at, u8 pixels, const u8 *outcome)
{
	const u8 *before = chip->glass + at;
	u8 *after = chip->next_glass + at;

	for (; pixels; pixels <<= 1, before++, after++)
		if (pixels & 0x80)
			*after = outcome[*before];
}

static void wear(struct sim_chip *chip, long at, u8 pixels, bool no_flash)
{
	u16 *ghost = chip->ghost + at;

	if (!no_flash && pixels == 0xff) {
		__builtin_memset(ghost, 0, 8 * sizeof(*ghost));
		return;
	}
	for (; pixels; pixels <<= 1, ghost++) {
		if (!(pixels & 0x80))
			continue;
		*ghost = no_flash ? sim_min(*ghost + 1, 0xffff) : 0;
		chip->count.ghost_max = sim_max(chip->count.ghost_max, *ghost);
	}
}

/* Of the eight pixels from x, y on, @pixels has those that get each transition. */
void sim_drive(struct sim_die *die, const struct sim_waveform *waveform, int x, int y,
	       const u8 *pixels)
{
	struct sim_chip *chip = die->chip;
	long at = (long)y * die->model->width + die->area.x + x;
	u8 driven = 0;
	int i;

	for (i = 0; i < SIM_TRANSITIONS; i++) {
		if (!pixels[i])
			continue;
		driven |= pixels[i];
		if (waveform->uniform & BIT(i))
			paint(chip->next_glass + at, pixels[i], waveform->outcome[i][0]);
		else
			move(chip, at, pixels[i], waveform->outcome[i]);
	}
	if (waveform->no_flash || chip->count.ghost_max)
		wear(chip, at, driven, waveform->no_flash);
}

/* After the last sim_drive() of a refresh */
void sim_count_ghosts(struct sim_die *die)
{
	struct sim_counters *count = &die->chip->count;
	const struct sim_rect *drawn = &die->refresh.on_glass;
	int pixels = die->model->width * die->model->height, most = 0, i;

	if (!die->refresh.no_flash && count->ghost_max) {
		for (i = drawn->w * drawn->h == pixels ? pixels : 0; i < pixels; i++)
			most = sim_max(most, die->chip->ghost[i]);
		count->ghost_max = most;
	}
	count->ghost_peak = sim_max(count->ghost_peak, count->ghost_max);
}

void sim_end_refresh(struct sim_die *die)
{
	struct sim_chip *chip = die->chip;
	const struct sim_refresh *refresh = &chip->refresh;

	sim_show_next_glass(die, &die->refresh.on_glass);
	if (sim_in_stage(chip, SIM_REFRESH))
		return;
	if (refresh->border != SIM_FLOATING)
		chip->border_ink = refresh->border;
	if (refresh->no_flash)
		chip->count.fast++;
	else
		chip->count.full++;
	if (refresh->window.w != chip->model->width || refresh->window.h != chip->model->height)
		chip->count.windowed++;
	chip->count.last_refresh_end = chip->now;
	if (chip->after_refresh)
		chip->after_refresh(chip, chip->observer);
}
