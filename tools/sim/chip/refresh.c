// SPDX-License-Identifier: GPL-2.0-or-later
/* From RAM to glass. The outcome is worked out at the start and shown at the end. */
#include "internal.h"

#define CDI_N2OCP BIT(3)

/* What stays the same for all pixels of a refresh */
struct pass {
	struct sim_waveform waveform;
	struct sim_rect origin;
	bool three_inks, mirrored, upside_down, uses_plane_1;
	int polarity;
	enum sim_old_ram old_ram;
	u8 unwritten[2];
};

static u8 mirror(u8 bits)
{
	bits = bits >> 4 | bits << 4;
	bits = (bits & 0xcc) >> 2 | (bits & 0x33) << 2;
	return (bits & 0xaa) >> 1 | (bits & 0x55) << 1;
}

static struct sim_rect clip(struct sim_rect r, int width, int height)
{
	r.w = sim_min(r.x + r.w, width) - r.x;
	r.h = sim_min(r.y + r.h, height) - r.y;
	return r.w > 0 && r.h > 0 ? r : (struct sim_rect){ 0 };
}

/* Sorts eight pixels by the waveform that each gets. */
static void choose_luts(const struct pass *pass, u8 plane_1, u8 plane_2, u8 *pixels)
{
	u8 invert = pass->polarity & 1 ? 0 : 0xff;
	u8 was_white = plane_1 ^ invert, white = plane_2 ^ invert;

	if (pass->three_inks) {
		u8 red = pass->polarity & 2 ? ~plane_2 : plane_2;

		pixels[LUT_WW] = 0;
		pixels[LUT_RED] = red;
		pixels[LUT_WHITE] = ~red & was_white;
		pixels[LUT_BLACK] = ~red & ~was_white;
		return;
	}
	if (!pass->uses_plane_1)
		was_white = ~white;
	pixels[LUT_KW] = ~was_white & white;
	pixels[LUT_WK] = was_white & ~white;
	pixels[LUT_WW] = pass->waveform.no_flash ? 0 : was_white & white;
	pixels[LUT_KK] = pass->waveform.no_flash ? 0 : ~was_white & ~white;
}

static void count_ghosts(struct sim_chip *chip, int at, u8 pixels, bool no_flash)
{
	u16 *ghost = &chip->ghost[at * 8];

	for (; pixels; pixels <<= 1, ghost++) {
		if (!(pixels & 0x80))
			continue;
		*ghost = no_flash ? sim_min(*ghost + 1, 0xffff) : 0;
		chip->count.ghost_max = sim_max(chip->count.ghost_max, *ghost);
	}
}

static void drive(struct sim_chip *chip, const struct pass *pass, int at, u8 pixels, int lut)
{
	const struct sim_octet *before = &chip->glass[at];
	struct sim_octet *after = &chip->next_glass[at];
	int ink;

	for (ink = 0; ink < SIM_INKS; ink++) {
		u8 these = before->ink[ink] & pixels;

		after->ink[ink] &= ~these;
		after->ink[pass->waveform.outcome[lut][ink]] |= these;
	}
	if (pass->waveform.no_flash || chip->count.ghost_max)
		count_ghosts(chip, at, pixels, pass->waveform.no_flash);
}

static void settle_plane(u8 *old, u8 *new, u8 mask, enum sim_old_ram old_ram)
{
	u8 differing = (*old ^ *new) & mask;

	if (old_ram != SIM_OLD_KEEP)
		*old ^= differing;
	if (old_ram == SIM_OLD_SWAP)
		*new ^= differing;
}

static void refresh_octet(struct sim_chip *chip, struct pass *pass, int octet, int y, u8 mask)
{
	int stride = chip->model->width / 8, at = y * stride + octet, lut;
	u8 pixels[TRANSITIONS];

	pass->unwritten[0] |= mask & ~chip->ram_written[0][at];
	pass->unwritten[1] |= mask & ~chip->ram_written[1][at];
	choose_luts(pass, chip->ram[0][at], chip->ram[1][at], pixels);
	settle_plane(&chip->ram[0][at], &chip->ram[1][at], mask, pass->old_ram);
	settle_plane(&chip->ram_written[0][at], &chip->ram_written[1][at], mask, pass->old_ram);

	octet = pass->origin.x / 8 + (pass->mirrored ? pass->origin.w / 8 - 1 - octet : octet);
	y = pass->origin.y + (pass->upside_down ? pass->origin.h - 1 - y : y);
	if (octet >= stride || y >= chip->model->height)
		return;
	for (lut = 0; lut < TRANSITIONS; lut++) {
		u8 these = pixels[lut] & mask;

		if (these)
			drive(chip, pass, y * stride + octet,
			      pass->mirrored ? mirror(these) : these, lut);
	}
}

static enum sim_old_ram old_ram_afterwards(const struct sim_chip *chip)
{
	if (sim_three_ink_mode(chip))
		return SIM_OLD_KEEP;
	if (sim_is(chip, UC8179) && chip->regs.value[CDI][0] & CDI_N2OCP)
		return SIM_OLD_COPY;
	if (chip->knobs.old_ram != SIM_OLD_AUTO)
		return chip->knobs.old_ram;
	return sim_is(chip, UC8179) ? SIM_OLD_KEEP : SIM_OLD_COPY;
}

static void check_resolution(struct sim_chip *chip, const struct sim_rect *r)
{
	const struct sim_model *model = chip->model;

	if (!chip->regs.written[TRES] && !model->size_in_otp)
		sim_violate(chip, SIM_V_RESOLUTION, "no 61, which this panel's drivers all send");
	if (r->x || r->y || r->w != model->width || r->h != model->height)
		sim_violate(chip, SIM_V_RESOLUTION, "%dx%d at %d,%d on glass of %dx%d",
			    r->w, r->h, r->x, r->y, model->width, model->height);
}

static void recount_ghosts(struct sim_chip *chip)
{
	int i;

	chip->count.ghost_max = 0;
	for (i = 0; i < chip->model->width * chip->model->height; i++)
		chip->count.ghost_max = sim_max(chip->count.ghost_max, chip->ghost[i]);
}

static void run_pass(struct sim_chip *chip, struct pass *pass, const struct sim_rect *window)
{
	int octet, y;

	for (y = window->y; y < window->y + window->h; y++)
		for (octet = window->x / 8; octet * 8 < window->x + window->w; octet++)
			refresh_octet(chip, pass, octet, y, sim_columns(window, octet));

	if (pass->unwritten[0] && pass->uses_plane_1)
		sim_violate(chip, SIM_V_UNWRITTEN_RAM, "the %s plane is not all written",
			    pass->three_inks ? "black" : "old");
	if (pass->unwritten[1])
		sim_violate(chip, SIM_V_UNWRITTEN_RAM, "the %s plane is not all written",
			    pass->three_inks ? "colour" : "new");
	if (!pass->waveform.no_flash && chip->count.ghost_max)
		recount_ghosts(chip);
	chip->count.ghost_peak = sim_max(chip->count.ghost_peak, chip->count.ghost_max);
}

static struct sim_rect on_glass(const struct sim_chip *chip, const struct pass *pass,
				struct sim_rect r)
{
	r.x = pass->origin.x + (pass->mirrored ? pass->origin.w - r.x - r.w : r.x);
	r.y = pass->origin.y + (pass->upside_down ? pass->origin.h - r.y - r.h : r.y);
	return clip(r, chip->model->width, chip->model->height);
}

bool sim_start_refresh(struct sim_chip *chip, struct sim_rect window, bool changed_only)
{
	const struct sim_knobs *knobs = &chip->knobs;
	u8 psr = chip->regs.value[PSR][0];
	struct pass pass = {
		.origin = sim_origin(chip),
		.three_inks = sim_three_ink_mode(chip),
		.mirrored = !(psr & PSR_SHL),
		.upside_down = !(psr & PSR_UD) && !sim_is(chip, UC8173),
		.polarity = sim_polarity(chip),
		.old_ram = old_ram_afterwards(chip),
	};

	if (!chip->booster) {
		sim_violate(chip, SIM_V_NO_POWER, "refresh with the booster off");
		return false;
	}
	check_resolution(chip, &pass.origin);
	sim_choose_waveform(chip, &pass.waveform);
	if (changed_only) {
		pass.waveform.name = "otp-changed";
		pass.waveform.no_flash = true;
	}
	pass.uses_plane_1 = pass.three_inks || !(pass.polarity & 2);
	window = clip(clip(window, pass.origin.w, pass.origin.h),
		      chip->model->width, chip->model->height);
	chip->refresh = (struct sim_refresh){
		.waveform = pass.waveform.name,
		.window = window,
		.on_glass = on_glass(chip, &pass, window),
		.no_flash = pass.waveform.no_flash,
		.forced = sim_temperature_forced(chip),
		.forced_temperature = (signed char)chip->regs.value[TSSET][0],
		.border = sim_border(chip),
	};
	if (chip->before_refresh)
		chip->before_refresh(chip, chip->observer);
	run_pass(chip, &pass, &window);
	sim_begin(chip, SIM_REFRESH, knobs->refresh_ms ? knobs->refresh_ms * SIM_MS :
		  sim_scaled(chip, pass.waveform.duration));
	if (knobs->stuck_every && ++chip->count.started % knobs->stuck_every == 0)
		chip->op.stuck = true;
	return true;
}

void sim_end_refresh(struct sim_chip *chip)
{
	const struct sim_refresh *refresh = &chip->refresh;

	sim_show_next_glass(chip, &refresh->on_glass);
	if (refresh->border != SIM_FLOATING)
		chip->border_ink = refresh->border;
	if (refresh->no_flash)
		chip->count.fast++;
	else
		chip->count.full++;
	if (refresh->window.w != chip->model->width || refresh->window.h != chip->model->height)
		chip->count.windowed++;
	chip->count.last_refresh_end = chip->now;
	chip->regs.plane_complete[0] = false;
	chip->regs.plane_complete[1] = false;
	if (chip->after_refresh)
		chip->after_refresh(chip, chip->observer);
}
