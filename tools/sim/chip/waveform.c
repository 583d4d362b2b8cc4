// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * What a waveform does to the ink. Register LUTs are played on a pixel of each ink: every
 * frame of source voltage against VCOM moves it a fifth of its remaining way to black or
 * white. That rate makes every field driver's tables come out as their authors say,
 * GxEPD2_4G's two greys included, whose net drive is the same and only their order differs.
 */
#include "internal.h"

#define FULL_WHITE 0xffff
#define SATURATING_STEPS 48
#define COLOUR_FRAMES 8
#define TRAILING_FRAMES 2
#define GROUP_SIZE 6

enum { GROUND, POSITIVE, NEGATIVE, THIRD_LEVEL };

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
	if (p->level == THIRD_LEVEL)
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

static int group_count(const struct sim_chip *chip)
{
	if (sim_is(chip, UC8151D | UC8179) && sim_three_ink_mode(chip))
		return 10;
	return sim_is(chip, UC8151D) ? 6 : 7;
}

/* Makes sure that the player has frames left, unless its LUT has ended. */
static bool playing(const struct sim_chip *chip, struct player *p)
{
	if (p->frames ||
	    (sim_is(chip, UC8173) ? next_uc8173_frame(p) : next_phase(p, group_count(chip))))
		return true;
	p->level = GROUND;
	return false;
}

static int volts(int level)
{
	return (level == POSITIVE) - (level == NEGATIVE);
}

struct journey {
	int darkest, lightest, frames;
	enum sim_ink end;
};

static int source_register(const struct sim_chip *chip, int transition)
{
	return sim_is(chip, UC8173) ? LUTC + 2 : LUTC + 1 + transition;
}

static struct journey play(const struct sim_chip *chip, int transition, enum sim_ink ink)
{
	struct player vcom = { .lut = chip->regs.lut[0], .transition = -1 };
	struct player source = { .lut = chip->regs.lut[source_register(chip, transition) - LUTC],
				 .transition = transition };
	int shade = ink == SIM_COLOUR ? FULL_WHITE / 3 : (int)ink * (FULL_WHITE / 3);
	int colour_frames = ink == SIM_COLOUR ? COLOUR_FRAMES : 0;
	struct journey journey = { .darkest = shade, .lightest = shade };

	while (playing(chip, &source)) {
		int run = source.frames, drive, steps;

		if (playing(chip, &vcom)) {
			run = sim_min(run, vcom.frames);
			vcom.frames -= run;
		}
		source.frames -= run;
		journey.frames += run;
		if (source.level == THIRD_LEVEL) {
			colour_frames += run;
			continue;
		}
		drive = volts(source.level) - volts(vcom.level);
		if (drive)
			colour_frames = 0;
		steps = sim_min(run * (drive < 0 ? -drive : drive), SATURATING_STEPS);
		while (steps--)
			shade += ((drive < 0 ? FULL_WHITE : 0) - shade) / 5;
		journey.darkest = sim_min(journey.darkest, shade);
		journey.lightest = sim_max(journey.lightest, shade);
	}
	if (chip->model->colour && colour_frames >= COLOUR_FRAMES)
		journey.end = SIM_COLOUR;
	else
		journey.end = (shade * 3 + FULL_WHITE / 2) / FULL_WHITE;
	return journey;
}

static u64 frame_time(const struct sim_chip *chip)
{
	static const u8 uc8179_hz[] = { 5, 10, 15, 20, 30, 40, 50, 60,
					70, 80, 90, 100, 110, 130, 150, 200 };
	u8 pll = chip->regs.value[PLL][0];

	if (sim_is(chip, UC8173))
		return (pll + 1) * SIM_US * (chip->model->height + 20);
	if (sim_is(chip, UC8179))
		return 1000 * SIM_MS / uc8179_hz[pll & 15];
	/* The datasheets' table is 200 Hz x M / 7 / N, rounded. */
	return 35 * SIM_MS * sim_max(pll & 7, 1) / sim_max(pll >> 3 & 7, 1);
}

static void need_lut(struct sim_chip *chip, int code)
{
	if (!chip->regs.written[code])
		sim_violate(chip, SIM_V_UNWRITTEN_LUT, "refresh from registers without %02x", code);
}

/* True if a pixel that stays as it is neither flashes nor is driven afresh. */
static bool spares_unchanged_pixels(const struct sim_chip *chip)
{
	return play(chip, LUT_WW, SIM_WHITE).darkest > FULL_WHITE / 2 &&
	       play(chip, LUT_KK, SIM_BLACK).lightest < FULL_WHITE / 2 &&
	       play(chip, LUT_WW, SIM_BLACK).end != SIM_WHITE &&
	       play(chip, LUT_KK, SIM_WHITE).end != SIM_BLACK;
}

static void from_registers(struct sim_chip *chip, struct sim_waveform *waveform)
{
	bool three_inks = sim_three_ink_mode(chip);
	int transition, ink, frames = 0;

	need_lut(chip, LUTC);
	for (transition = three_inks ? LUT_RED : LUT_WW; transition < TRANSITIONS; transition++) {
		need_lut(chip, source_register(chip, transition));
		for (ink = 0; ink < SIM_INKS; ink++) {
			struct journey journey = play(chip, transition, ink);

			waveform->outcome[transition][ink] = journey.end;
			frames = sim_max(frames, journey.frames);
		}
	}
	waveform->duration = (frames + TRAILING_FRAMES) * frame_time(chip);
	waveform->no_flash = !three_inks && spares_unchanged_pixels(chip);
	ink = waveform->outcome[LUT_KW][SIM_BLACK];
	if (waveform->no_flash)
		waveform->name = "register-noflash";
	else if (ink == SIM_DARK || ink == SIM_LIGHT)
		waveform->name = "register-grey";
	else
		waveform->name = "register";
}

static void from_otp(struct sim_chip *chip, struct sim_waveform *waveform)
{
	const struct sim_model *model = chip->model;
	int mode = sim_temperature_forced(chip) ? chip->regs.value[TSSET][0] : 0;
	u8 target[] = { SIM_WHITE, SIM_WHITE, SIM_BLACK, SIM_BLACK };
	bool three_inks = sim_three_ink_mode(chip);
	int transition, ink, ms = model->full_ms;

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
		target[LUT_RED] = model->colour ? SIM_COLOUR : SIM_BLACK;
		target[LUT_WHITE] = SIM_WHITE;
	}
	if (three_inks != !!model->colour && !waveform->no_flash)
		sim_violate(chip, SIM_V_INK_MODE, "the OTP has no waveform for %s inks",
			    three_inks ? "three" : "two");

	waveform->duration = ms * SIM_MS;
	for (transition = 0; transition < TRANSITIONS; transition++)
		for (ink = 0; ink < SIM_INKS; ink++)
			waveform->outcome[transition][ink] = target[transition];
}

void sim_choose_waveform(struct sim_chip *chip, struct sim_waveform *waveform)
{
	const u8 *psr = chip->regs.value[PSR];

	*waveform = (struct sim_waveform){ 0 };
	if (sim_is(chip, UC8173) ? psr[1] & BIT(7) : psr[0] & PSR_REG)
		from_registers(chip, waveform);
	else
		from_otp(chip, waveform);

	/* A short black-and-white drive only muddies the third ink. */
	if (waveform->no_flash) {
		waveform->outcome[LUT_KW][SIM_COLOUR] = SIM_DARK;
		waveform->outcome[LUT_WK][SIM_COLOUR] = SIM_DARK;
	}
}
