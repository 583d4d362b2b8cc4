// SPDX-License-Identifier: GPL-2.0-or-later
/* Which waveform a refresh gets: one of the OTP, or the register LUTs played on each ink. */
#include "ultrachip.h"

#define TRAILING_FRAMES 2
#define GROUP_SIZE 6

/* Reads one LUT as runs of frames at one level. */
struct player {
	const u8 *lut;
	int transition;		/* or -1 for VCOM */
	int position, phase, repeats;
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

static bool next_phase(struct player *p, int groups)
{
	while (p->position < groups) {
		const u8 *group = &p->lut[p->position * GROUP_SIZE];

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

static int group_count(const struct sim_die *die)
{
	if (sim_is(die, UC8151D | UC8179) && uc_three_ink_mode(die))
		return 10;
	return sim_is(die, UC8151D) ? 6 : 7;
}

/* Makes sure that the player has frames left, unless its LUT has ended. */
static bool playing(const struct sim_die *die, struct player *p)
{
	if (p->frames ||
	    (sim_is(die, UC8173) ? next_uc8173_frame(p) : next_phase(p, group_count(die))))
		return true;
	p->level = SIM_GROUND;
	return false;
}

static int source_register(const struct sim_die *die, int transition)
{
	return sim_is(die, UC8173) ? LUTC + 2 : LUTC + 1 + transition;
}

static struct sim_journey play(const struct sim_die *die, int transition, enum sim_ink ink)
{
	struct player vcom = { .lut = die->regs.lut[0], .transition = -1 };
	struct player source = { .lut = die->regs.lut[source_register(die, transition) - LUTC],
				 .transition = transition };
	struct sim_journey journey = sim_set_out(ink);

	while (playing(die, &source)) {
		int run = source.frames;

		if (playing(die, &vcom)) {
			run = sim_min(run, vcom.frames);
			vcom.frames -= run;
		}
		source.frames -= run;
		sim_travel(&journey, source.level, vcom.level, run);
	}
	return journey;
}

static u64 frame_time(const struct sim_die *die)
{
	static const u8 uc8179_hz[] = { 5, 10, 15, 20, 30, 40, 50, 60,
					70, 80, 90, 100, 110, 130, 150, 200 };
	u8 pll = die->regs.value[PLL][0];

	if (sim_is(die, UC8173))
		return (pll + 1) * SIM_US * (die->area.h + 20);
	if (sim_is(die, UC8179))
		return sim_div(1000 * SIM_MS, uc8179_hz[pll & 15]);
	/* The datasheets' table is 200 Hz x M / 7 / N, rounded. */
	return sim_div(35 * SIM_MS * sim_max(pll & 7, 1), sim_max(pll >> 3 & 7, 1));
}

static void need_lut(struct sim_die *die, int code)
{
	if (!die->regs.written[code])
		sim_blame(die, SIM_V_UNWRITTEN_LUT, "refresh from registers without %02x", code);
}

/* True if a pixel that stays as it is neither flashes nor is driven afresh. */
static bool spares_unchanged_pixels(const struct sim_die *die,
				    const struct sim_waveform *waveform)
{
	return play(die, LUT_WW, SIM_WHITE).darkest > SIM_FULL_WHITE / 2 &&
	       play(die, LUT_KK, SIM_BLACK).lightest < SIM_FULL_WHITE / 2 &&
	       waveform->outcome[LUT_WW][SIM_BLACK] != SIM_WHITE &&
	       waveform->outcome[LUT_KK][SIM_WHITE] != SIM_BLACK;
}

static void from_registers(struct sim_die *die, struct sim_waveform *waveform)
{
	bool three_inks = uc_three_ink_mode(die);
	int transition, ink, frames = 0;

	need_lut(die, LUTC);
	transition = three_inks ? LUT_RED : LUT_WW;
	for (; transition < SIM_TRANSITIONS; transition++) {
		need_lut(die, source_register(die, transition));
		for (ink = 0; ink < SIM_INKS; ink++) {
			struct sim_journey journey;

			if (!sim_has_ink(die->model, ink))
				continue;
			journey = play(die, transition, ink);
			waveform->outcome[transition][ink] = sim_arrival(die->model, &journey);
			frames = sim_max(frames, journey.frames);
		}
	}
	waveform->duration = (frames + TRAILING_FRAMES) * frame_time(die);
	waveform->no_flash = !three_inks && spares_unchanged_pixels(die, waveform);
	ink = waveform->outcome[LUT_KW][SIM_BLACK];
	if (waveform->no_flash)
		waveform->name = "register-noflash";
	else if (ink == SIM_DARK || ink == SIM_LIGHT)
		waveform->name = "register-grey";
	else
		waveform->name = "register";
}

static void from_otp(struct sim_die *die, struct sim_waveform *waveform)
{
	const struct sim_model *model = die->model;
	int mode = uc_temperature_forced(die) ? die->regs.value[TSSET][0] : 0;
	u8 target[] = { SIM_WHITE, SIM_WHITE, SIM_BLACK, SIM_BLACK };
	bool three_inks = uc_three_ink_mode(die);
	int ms = model->full_ms;

	waveform->name = "otp";
	if (mode == 0x5a && model->quick_ms) {
		waveform->name = "otp-quick";
		ms = model->quick_ms;
	} else if (mode == 0x6e && model->no_flash_ms && !three_inks) {
		waveform->name = "otp-noflash";
		waveform->no_flash = true;
		ms = model->no_flash_ms;
	} else if (mode == 0x5f && model->grey_ms) {
		waveform->name = "otp-grey";
		target[LUT_KW] = SIM_LIGHT;
		target[LUT_WK] = SIM_DARK;
		ms = model->grey_ms;
	}
	if (three_inks) {
		target[LUT_RED] = sim_third_ink(model);
		target[LUT_WHITE] = SIM_WHITE;
	}
	if (three_inks != !!model->inks && !waveform->no_flash)
		sim_blame(die, SIM_V_INK_MODE, "the OTP has no waveform for %s inks",
			  three_inks ? "three" : "two");

	waveform->duration = ms * SIM_MS;
	sim_ideal_waveform(waveform, target);
}

void uc_choose_waveform(struct sim_die *die, struct sim_waveform *waveform)
{
	const u8 *psr = die->regs.value[PSR];

	*waveform = (struct sim_waveform){ 0 };
	if (sim_is(die, UC8173) ? psr[1] & BIT(7) : psr[0] & PSR_REG)
		from_registers(die, waveform);
	else
		from_otp(die, waveform);
}
