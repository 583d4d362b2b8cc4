// SPDX-License-Identifier: GPL-2.0-or-later
/* The register LUTs, in each controller's layout, played on one pixel. */
#include "ultrachip.h"

/* Bounds the work on a nonsense table; no real one has a tenth as many. */
#define MOST_PHASES 8192

/* Reads one LUT as runs of frames at one level. */
struct player {
	const u8 *lut;
	int transition;		/* or -1 for VCOM */
	int position, phase, repeats, pair_repeats;
	int level, frames;
};

static bool next_uc8173_frame(struct player *p)
{
	bool from_white = p->transition == LUT_WW || p->transition == LUT_WK;
	bool to_white = p->transition == LUT_WW || p->transition == LUT_KW;

	if (p->position == 128)
		return false;
	if (p->transition < 0)
		p->level = p->lut[p->position / 4] >> (6 - p->position % 4 * 2) & 3;
	else
		p->level = p->lut[p->position * 4 + from_white * 3] >> (to_white ? 0 : 6) & 3;
	if (p->level == SIM_THIRD_LEVEL)
		return false;
	p->position++;
	p->frames = 1;
	return true;
}

/* A group is a byte of four levels, their four frame counts and a repeat count. */
static bool next_phase(struct player *p, int groups)
{
	while (p->position < groups) {
		const u8 *group = &p->lut[p->position * 6L];

		if (!group[5] || !(group[1] | group[2] | group[3] | group[4]))
			return false;
		p->level = group[0] >> (6 - 2 * p->phase) & 3;
		p->frames = group[1 + p->phase];
		p->phase = (p->phase + 1) % 4;
		if (!p->phase && ++p->repeats == group[5]) {
			p->repeats = 0;
			p->position++;
		}
		if (p->frames)
			return true;
	}
	return false;
}

/* A group is two bytes of level and frames, and a repeat count. */
static bool next_il0376f_phase(struct player *p)
{
	while (p->position < 5 && !p->frames) {
		const u8 *group = &p->lut[p->position * 3L];

		p->level = group[p->phase] >> 6;
		p->frames = group[2] ? group[p->phase] & 63 : 0;
		p->phase = !p->phase;
		if (!p->phase && ++p->repeats >= group[2]) {
			p->repeats = 0;
			p->position++;
		}
	}
	return p->frames;
}

/* A group is a repeat count, four bytes of level and frames, and a repeat count for each pair. */
static bool next_uc8253_phase(struct player *p)
{
	while (p->position < 8 && !p->frames) {
		const u8 *group = &p->lut[p->position * 7L];
		int pairs = group[5 + p->phase / 2];
		bool silent = !pairs || !((group[1 + p->phase] | group[1 + (p->phase ^ 1)]) & 63);

		p->level = group[1 + p->phase] >> 6;
		p->frames = group[0] && pairs ? group[1 + p->phase] & 63 : 0;
		if (++p->phase % 2)
			continue;
		if (group[0] && !silent && ++p->pair_repeats < pairs) {
			p->phase -= 2;
			continue;
		}
		p->pair_repeats = 0;
		p->phase %= 4;
		if (!p->phase && ++p->repeats >= group[0]) {
			p->repeats = 0;
			p->position++;
		}
	}
	return p->frames;
}

static int group_count(const struct sim_die *die)
{
	if (sim_is(die, UC8151D | UC8179) && uc_three_ink_mode(die))
		return 10;
	return sim_is(die, UC8151D) ? 6 : 7;
}

static bool advance(const struct sim_die *die, struct player *p)
{
	switch (die->model->controller) {
	case UC8173:
		return next_uc8173_frame(p);
	case IL0376F:
		return next_il0376f_phase(p);
	case UC8253:
		return next_uc8253_phase(p);
	default:
		return next_phase(p, group_count(die));
	}
}

/* Makes sure that the player has frames left, unless its LUT has ended. */
static bool playing(const struct sim_die *die, struct player *p)
{
	if (p->frames || advance(die, p))
		return true;
	p->level = SIM_GROUND;
	return false;
}

int uc_source_register(const struct sim_die *die, int transition)
{
	bool to_white = transition == LUT_WW || transition == LUT_KW;

	if (sim_is(die, UC8173))
		return LUTC + 2;
	if (sim_is(die, UC8175))
		return to_white ? LUTC + 3 : LUTC + 4;
	if (sim_is(die, IL0376F) && uc_three_ink_mode(die))
		return transition == LUT_BLACK ? LUTC + 2 : LUTC + 1;
	if (sim_is(die, IL0376F))
		return to_white ? LUTC + 1 : LUTC + 2;
	if (uc_state(die)->crossed && (transition == LUT_KW || transition == LUT_WK))
		return LUTC + 1 + LUT_KW + LUT_WK - transition;
	return LUTC + 1 + transition;
}

/* In a @colour_stage, the positive level is the low voltage that draws the third ink. */
static void play_stage(const struct sim_die *die, struct player source, struct player vcom,
		       bool colour_stage, struct sim_journey *journey)
{
	int phases;

	for (phases = 0; phases < MOST_PHASES && playing(die, &source); phases++) {
		bool colour = colour_stage && source.level == SIM_POSITIVE;
		int run = source.frames;

		if (playing(die, &vcom)) {
			run = sim_min(run, vcom.frames);
			vcom.frames -= run;
		}
		source.frames -= run;
		sim_travel(journey, colour ? SIM_THIRD_LEVEL : source.level, vcom.level, run);
	}
}

static struct player player(const struct sim_die *die, int code, int transition)
{
	/* The IL91874's table for VCOM begins with two bytes of options. */
	int start = code == LUTC && sim_is(die, IL91874) ? 2 : 0;
	const u8 *lut = die->regs.lut[code - LUTC];

	return (struct player){ .lut = lut + start, .transition = transition };
}

struct sim_journey uc_play(const struct sim_die *die, int transition, enum sim_ink ink)
{
	struct sim_journey journey = sim_set_out(ink);

	play_stage(die, player(die, uc_source_register(die, transition), transition),
		   player(die, LUTC, -1), false, &journey);
	if (sim_is(die, IL0376F) && uc_three_ink_mode(die))
		play_stage(die, player(die, transition == LUT_RED ? LUTR0 : LUTR1, transition),
			   player(die, LUTC2, -1), true, &journey);
	return journey;
}

/* The datasheet's table steps by 2.757 Hz from 156.25, and the top two bits halve it. */
static u64 il91874_frame_time(u8 osc)
{
	int steps = osc & 32 ? -1 - (osc & 31) : osc & 31;

	return sim_div(1000000 * SIM_MS << (osc >> 6), 156250 + 2757 * steps);
}

u64 uc_frame_time(const struct sim_die *die)
{
	static const u8 uc8179_hz[] = { 5, 10, 15, 20, 30, 40, 50, 60,
					70, 80, 90, 100, 110, 130, 150, 200 };
	u8 pll = die->regs.value[PLL][0];
	int m = sim_max(pll >> 3 & 7, 1), n = sim_max(pll & 7, 1);

	switch (die->model->controller) {
	case UC8173:
		return (pll + 1) * SIM_US * (die->area.h + 20);
	case UC8175:
		return sim_div(400 * SIM_MS, sim_min(pll & 63, 0x27) + 1);
	case UC8179:
		return sim_div(1000 * SIM_MS, uc8179_hz[pll & 15]);
	case UC8253:
		/* No source has its table. This puts Waveshare's 09 at 50 Hz. */
		return sim_div(200 * SIM_MS, (pll & 31) + 1);
	case IL91874:
		return il91874_frame_time(pll);
	case IL0376F:
		return sim_div(51200 * SIM_US * n, m);
	default:
		/* The datasheets' table is 200 Hz x M / 7 / N, rounded. */
		return sim_div(35 * SIM_MS * n, m);
	}
}
