// SPDX-License-Identifier: GPL-2.0-or-later
/* The host's LUT, in each controller's layout, played on a pixel of each ink. */
#include "solomon.h"

#define PHASES 4
/* Bounds the work on a nonsense table; no real one has a tenth as many. */
#define MOST_PHASES 4096
/* Shades that differ by this much are different greys. */
#define GREY_STEP (SIM_FULL_WHITE / 16)

/* Phases A and B run @pairs[0] times, then C and D @pairs[1] times, and all that @runs times. */
struct group {
	u8 level[PHASES], frames[PHASES];
	int pairs[2], runs;
};

struct player {
	const struct sim_die *die;
	bool mode_2;
	int lut, next_group, phase, pair, run;
	struct group group;
	int level, frames;
};

static int group_count(const struct sim_die *die, bool mode_2)
{
	if (sim_is(die, SSD1683))
		return mode_2 ? 6 : 8;
	if (sim_is(die, SSD1680 | SSD1681))
		return 12;
	if (sim_is(die, SEVEN_GROUPS))
		return 7;
	return sim_is(die, SSD1673) ? 5 : 10;
}

/* A byte of levels for each phase, with the four LUTs in it. There is none for VCOM. */
static struct group one_ram_group(const struct sim_die *die, int lut, long n)
{
	const u8 *table = die->regs.lut[0], *times = table + 16 + 2 * n;
	struct group group = { .pairs = { 1, 1 }, .runs = 1 };
	int i;

	for (i = 0; i < 2; i++) {
		group.level[i] = table[2 * n + i] >> 2 * lut & 3;
		group.frames[i] = sim_is(die, SSD1673) ? times[i] & 31 :
							 table[20 + n] >> 4 * i & 15;
	}
	if (sim_is(die, SSD1673))
		group.runs += times[0] >> 5 | times[1] >> 5 << 3;
	return group;
}

/* Each LUT has its own timing, and VCOM's comes first. */
static struct group ssd1683_group(const struct sim_die *die, bool mode_2, int lut, long n)
{
	static const u8 places[2][LUT_VCOM + 1] = { { 3, 2, 1, 1, 0 }, { 4, 3, 2, 1, 0 } };
	const u8 *bytes = die->regs.lut[0] +
			  7 * (n + (long)places[mode_2][lut] * group_count(die, mode_2));
	struct group group = { .pairs = { bytes[5], bytes[6] }, .runs = bytes[0] };
	int i;

	for (i = 0; i < PHASES; i++) {
		group.level[i] = bytes[1 + i] >> 6;
		group.frames[i] = bytes[1 + i] & 63;
	}
	return group;
}

/* The levels of all five LUTs, then the timing that they share */
static struct group shared_group(const struct sim_die *die, int lut, long n)
{
	bool paired = sim_is(die, SSD1680 | SSD1681);
	long groups = group_count(die, false);
	const u8 *table = die->regs.lut[0], *times = table + 5 * groups + (paired ? 7 : 5) * n;
	struct group group = { .pairs = { 1, 1 }, .runs = 1 + times[paired ? 6 : 4] };
	int i;

	for (i = 0; i < PHASES; i++) {
		group.level[i] = table[lut * groups + n] >> (6 - 2 * i) & 3;
		group.frames[i] = times[paired ? i + i / 2 : i];
	}
	if (paired) {
		group.pairs[0] += times[2];
		group.pairs[1] += times[5];
	}
	return group;
}

static struct group read_group(const struct sim_die *die, bool mode_2, int lut, int n)
{
	if (sim_is(die, ONE_RAM))
		return one_ram_group(die, lut, n);
	if (sim_is(die, SSD1683))
		return ssd1683_group(die, mode_2, lut, n);
	return shared_group(die, lut, n);
}

static u32 frames_of(const struct group *group)
{
	return group->runs * (group->pairs[0] * (group->frames[0] + group->frames[1]) +
			      group->pairs[1] * (group->frames[2] + group->frames[3]));
}

static void next_phase(struct player *p)
{
	const struct group *group = &p->group;
	int half = p->phase / 2;

	p->level = group->level[p->phase];
	p->frames = group->pairs[half] ? group->frames[p->phase] : 0;
	if (++p->phase % 2)
		return;
	if (p->frames + group->frames[2L * half] && ++p->pair < group->pairs[half]) {
		p->phase -= 2;
		return;
	}
	p->pair = 0;
	p->phase %= PHASES;
	p->run += half;
}

/* Makes sure that the player has frames left, unless its LUT has ended. */
static bool playing(struct player *p)
{
	while (!p->frames) {
		if (p->run < p->group.runs && frames_of(&p->group)) {
			next_phase(p);
		} else if (p->next_group < group_count(p->die, p->mode_2)) {
			p->group = read_group(p->die, p->mode_2, p->lut, p->next_group++);
			p->run = 0;
		} else {
			p->level = SIM_GROUND;
			return false;
		}
	}
	return true;
}

static struct sim_journey play(const struct sim_die *die, bool mode_2, int lut, enum sim_ink ink)
{
	struct player source = { .die = die, .mode_2 = mode_2, .lut = lut };
	struct player vcom = { .die = die, .mode_2 = mode_2, .lut = LUT_VCOM };
	struct sim_journey journey = sim_set_out(ink);
	int phases;

	for (phases = 0; phases < MOST_PHASES && playing(&source); phases++) {
		int run = source.frames;

		if (playing(&vcom)) {
			run = sim_min(run, vcom.frames);
			vcom.frames -= run;
		}
		source.frames -= run;
		sim_travel(&journey, source.level, vcom.level, run);
	}
	return journey;
}

/* Only the SSD1683's datasheet explains the rate; its table fits the SSD1680's logged times. */
static u32 frame_us(const struct sim_die *die, int n)
{
	static const u8 one_ram_lines[] = { 30, 34, 38, 40, 44, 46, 52, 56,
					    62, 68, 78, 88, 104, 125, 156, 208 };
	/* Worked back from the SSD1675B's table of frame rates */
	static const u8 other_lines[] = { 12, 14, 16, 19, 22, 26, 30, 36,
					  42, 50, 58, 68, 88, 118, 158, 208 };
	const struct sim_registers *regs = &die->regs;
	const u8 *lines = sim_is(die, ONE_RAM) ? one_ram_lines : other_lines;
	int rate;

	if (sim_is(die, LINE_TIMED))
		return lines[regs->value[LINE_WIDTH][0] & 15] *
		       (ssd_gates(die) + regs->value[DUMMY_LINES][0]);
	if (sim_is(die, SSD1683))
		rate = regs->lut[0][224];
	else
		rate = regs->lut[0][(sim_is(die, SSD1677) ? 100 : 144) + n / 2] >> (n % 2 ? 0 : 4);
	return 80000 / sim_max(2 * (rate & 7) + (rate >> 3 & 1), 1);
}

static u64 duration(const struct sim_die *die, bool mode_2)
{
	u64 longest = 0;
	int lut, n;

	for (lut = 0; lut < SIM_TRANSITIONS; lut++) {
		u64 us = 0;

		for (n = 0; n < group_count(die, mode_2); n++) {
			struct group group = read_group(die, mode_2, lut, n);

			us += (u64)frames_of(&group) * frame_us(die, n);
		}
		longest = us > longest ? us : longest;
	}
	return longest * SIM_US;
}

/* The datasheets give VCOM no third level, yet Pimoroni's table for yellow glass uses one. */
static bool beyond_the_datasheet(const struct sim_die *die, bool mode_2)
{
	int n, i;

	for (n = 0; n < group_count(die, mode_2); n++) {
		struct group group = read_group(die, mode_2, LUT_VCOM, n);

		for (i = 0; i < PHASES; i++)
			if (group.frames[i] && group.level[i] == SIM_THIRD_LEVEL)
				return true;
	}
	return false;
}

/* Greys are tuned to each glass, so four shades that are clearly apart count by their order. */
static bool rank_greys(const struct sim_journey *from_white, u8 *greys)
{
	int lut, other;

	for (lut = 0; lut < SIM_TRANSITIONS; lut++) {
		greys[lut] = SIM_BLACK;
		for (other = 0; other < SIM_TRANSITIONS; other++) {
			int lighter = from_white[lut].shade - from_white[other].shade;

			if (other != lut && lighter > -GREY_STEP && lighter < GREY_STEP)
				return false;
			greys[lut] += lighter > 0;
		}
	}
	return true;
}

/* A no-flash drive is cut as short as the eye allows: three quarters of the way will do. */
static enum sim_ink no_flash_arrival(const struct sim_model *model,
				     const struct sim_journey *journey)
{
	if (journey->shade < SIM_FULL_WHITE / 4)
		return SIM_BLACK;
	return journey->shade > SIM_FULL_WHITE / 4 * 3 ? SIM_WHITE : sim_arrival(model, journey);
}

/* @driven gets a bit for each LUT that can change a pixel. */
void ssd_play_lut(const struct sim_die *die, bool mode_2, struct sim_waveform *waveform,
		  u8 *driven)
{
	const struct sim_model *model = die->model;
	struct sim_journey from_white[SIM_TRANSITIONS];
	u8 targets[SIM_TRANSITIONS] = { SIM_BLACK, SIM_WHITE, SIM_DARK, sim_third_ink(model) };
	int lut, ink;

	waveform->name = "register";
	waveform->duration = duration(die, mode_2);
	if (model->inks == SIM_KWY && beyond_the_datasheet(die, mode_2)) {
		sim_ideal_waveform(waveform, targets);
		return;
	}
	for (lut = 0; lut < SIM_TRANSITIONS; lut++)
		from_white[lut] = play(die, mode_2, lut, SIM_WHITE);
	waveform->no_flash = from_white[LUT_WW].darkest > SIM_FULL_WHITE / 2 &&
			     play(die, mode_2, LUT_KK, SIM_BLACK).lightest < SIM_FULL_WHITE / 2;
	if (!waveform->no_flash && !model->inks && rank_greys(from_white, targets)) {
		waveform->name = "register-grey";
		sim_ideal_waveform(waveform, targets);
		return;
	}
	for (lut = 0; lut < SIM_TRANSITIONS; lut++) {
		for (ink = 0; ink < SIM_INKS; ink++) {
			struct sim_journey journey;

			if (!sim_has_ink(model, ink))
				continue;
			journey = play(die, mode_2, lut, ink);
			waveform->outcome[lut][ink] = waveform->no_flash ?
				no_flash_arrival(model, &journey) : sim_arrival(model, &journey);
		}
	}
	if (!waveform->no_flash)
		return;
	waveform->name = "register-noflash";
	if (waveform->outcome[LUT_WW][SIM_BLACK] != SIM_WHITE)
		*driven &= ~BIT(LUT_WW);
	if (waveform->outcome[LUT_KK][SIM_WHITE] != SIM_BLACK)
		*driven &= ~BIT(LUT_KK);
}
