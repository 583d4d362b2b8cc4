// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * What a waveform does to the ink. Every frame of source voltage against VCOM moves a pixel a
 * fifth of its remaining way to black or white. That rate makes every field driver's tables
 * come out as their authors say, GxEPD2_4G's two greys included, whose net drive is the same
 * and only their order differs.
 */
#include "family.h"

#define SATURATING_STEPS 48
#define COLOUR_FRAMES 8

struct sim_journey sim_set_out(enum sim_ink ink)
{
	bool colour = ink > SIM_WHITE;
	int shade = (colour ? SIM_DARK : (int)ink) * (SIM_FULL_WHITE / 3);

	return (struct sim_journey){ shade, shade, shade, 0, colour ? COLOUR_FRAMES : 0 };
}

static int volts(enum sim_voltage level)
{
	return (level == SIM_POSITIVE) - (level == SIM_NEGATIVE);
}

void sim_travel(struct sim_journey *journey, enum sim_voltage source, enum sim_voltage vcom,
		int frames)
{
	int drive = volts(source) - volts(vcom), steps;

	journey->frames += frames;
	if (source == SIM_THIRD_LEVEL) {
		journey->colour_frames += frames;
		return;
	}
	if (drive)
		journey->colour_frames = 0;
	steps = sim_min(frames * (drive < 0 ? -drive : drive), SATURATING_STEPS);
	while (steps--)
		journey->shade += ((drive < 0 ? SIM_FULL_WHITE : 0) - journey->shade) / 5;
	journey->darkest = sim_min(journey->darkest, journey->shade);
	journey->lightest = sim_max(journey->lightest, journey->shade);
}

enum sim_ink sim_arrival(const struct sim_model *model, const struct sim_journey *journey)
{
	if (model->inks && journey->colour_frames >= COLOUR_FRAMES)
		return sim_third_ink(model);
	return (journey->shade * 3 + SIM_FULL_WHITE / 2) / SIM_FULL_WHITE;
}

/* Each transition reaches its target, whatever was there. */
void sim_ideal_waveform(struct sim_waveform *waveform, const u8 *targets)
{
	int transition;

	for (transition = 0; transition < SIM_TRANSITIONS; transition++)
		__builtin_memset(waveform->outcome[transition], targets[transition], SIM_INKS);
}

/* The last step in working out a waveform */
void sim_settle_waveform(const struct sim_model *model, struct sim_waveform *waveform)
{
	int transition, ink;

	waveform->uniform = BIT(SIM_TRANSITIONS) - 1;
	for (transition = 0; transition < SIM_TRANSITIONS; transition++) {
		u8 *outcome = waveform->outcome[transition];

		/* A short black-and-white drive only muddies the third ink. */
		if (waveform->no_flash && model->inks)
			outcome[sim_third_ink(model)] = SIM_DARK;
		for (ink = 1; ink < SIM_INKS; ink++)
			if (sim_has_ink(model, ink) && outcome[ink] != outcome[0])
				waveform->uniform &= ~BIT(transition);
	}
}
