// SPDX-License-Identifier: GPL-2.0-or-later
/* From RAM to glass, which is always driven as a whole. */
#include "solomon.h"

#define SCAN_TB BIT(0)
#define SCAN_SM BIT(1)
#define SCAN_GD BIT(2)
#define SOURCES_FROM_S8 BIT(7)
#define INNER_SOURCES 160
#define PING_PONG_ON BIT(6)
#define BORDER_FOLLOWS_RED BIT(2)
#define ALL_LUTS (BIT(SIM_TRANSITIONS) - 1)

/* The false temperatures at which some OTPs keep other waveforms */
#define COOLEST_QUICK 0x5a
#define HOTTEST_QUICK 0x6e
#define OTP_GREYS 0x5a

/* What stays the same for all pixels of a refresh */
struct pass {
	struct sim_waveform waveform;
	u8 driven;		/* a bit for each LUT that can change a pixel */
	u8 keep[2], invert[2];	/* what 21 does to each plane's bytes */
	u8 unwritten[2], old_ones;
};

int ssd_gates(const struct sim_die *die)
{
	const u8 *bytes = die->regs.value[DRIVER_OUTPUT];

	return 1 + (sim_is(die, SSD1673) ? bytes[0] : ssd_ten_bits(bytes));
}

static u8 scan_bits(const struct sim_die *die)
{
	return die->regs.value[DRIVER_OUTPUT][sim_is(die, SSD1673) ? 1 : 2];
}

static bool inner_sources_only(const struct sim_die *die)
{
	return sim_is(die, SSD1680) && die->regs.value[RAM_OPTIONS][1] & SOURCES_FROM_S8;
}

/* The first RAM byte behind a row of the glass, or -1 if that row is not scanned */
static int row_start(const struct sim_die *die, int y)
{
	struct sim_rect size = ssd_ram_size(die->model);
	u32 traits = die->model->traits;
	int gates = ssd_gates(die);

	if (traits & GATES_REVERSED)
		y = die->area.h - 1 - y;
	if (y >= gates)
		return -1;
	if (scan_bits(die) & SCAN_TB)
		y = gates - 1 - y;
	return y < size.h ? y * size.w + (traits & FROM_S8 && !inner_sources_only(die)) : -1;
}

/* The sources of a cascaded pair count inwards from both edges. */
static bool mirrored(const struct sim_die *die)
{
	return die->area.x;
}

int ssd_ram_pixel(const struct sim_die *die, int plane, int x, int y)
{
	int at = row_start(die, y);

	if (mirrored(die))
		x = die->area.w - 1 - x;
	if (at < 0 || !die->ram_written[plane][at + x / 8])
		return -1;
	return die->ram[plane][at + x / 8] >> (7 - x % 8) & 1;
}

static void check_geometry(struct sim_die *die)
{
	u8 order = die->model->traits & GATES_REVERSED ? SCAN_SM : 0;
	int gates = ssd_gates(die);

	if (gates < die->area.h)
		sim_blame(die, SIM_V_RESOLUTION, "%d gates on glass of %d", gates, die->area.h);
	else if (gates > die->area.h)
		sim_allow(die, SIM_SPARE_GATES);
	if ((scan_bits(die) & (SCAN_SM | SCAN_GD)) != order)
		sim_blame(die, SIM_V_RESOLUTION, "GD and SM are not as this glass is wired");
	if (inner_sources_only(die) && die->area.w > INNER_SOURCES)
		sim_blame(die, SIM_V_RESOLUTION, "160 sources on glass of %d", die->area.w);
}

static void read_ram_options(const struct sim_die *die, struct pass *pass)
{
	u8 options = die->regs.value[RAM_OPTIONS][0];
	int plane;

	for (plane = OLD_PLANE; plane <= NEW_PLANE; plane++) {
		bool bypass = options & 0x40 >> 4 * plane, invert = options & 0x80 >> 4 * plane;

		if (sim_is(die, SSD1608)) {
			bypass = plane == OLD_PLANE && options & BIT(7);
			invert = bypass && options & BIT(4);
		} else if (sim_is(die, SSD1673)) {
			bypass = options & BIT(7 - plane);
			invert = options & BIT((bypass ? 5 : 3) - plane);
		}
		pass->keep[plane] = bypass ? 0 : 0xff;
		pass->invert[plane] = invert ? 0xff : 0;
	}
}

static bool otp_mode_2(struct sim_die *die, struct pass *pass)
{
	static const u8 targets[] = { SIM_BLACK, SIM_WHITE, SIM_BLACK, SIM_WHITE };

	pass->waveform.name = "otp-noflash";
	pass->waveform.no_flash = true;
	pass->waveform.duration = die->model->no_flash_ms * SIM_MS;
	pass->driven = BIT(LUT_KW) | BIT(LUT_WK);
	sim_ideal_waveform(&pass->waveform, targets);
	return die->model->no_flash_ms;
}

static bool otp_mode_1(struct sim_die *die, struct pass *pass)
{
	static const u8 greys[] = { SIM_WHITE, SIM_LIGHT, SIM_DARK, SIM_BLACK };
	const struct sim_model *model = die->model;
	const struct ssd_state *state = ssd_state(die);
	int celsius = state->lut_forced ? state->lut_celsius : 0, ms = model->full_ms;
	int switching_ms = model->power_on_ms + model->power_off_ms;
	u8 targets[] = { SIM_BLACK, SIM_WHITE, SIM_BLACK, SIM_WHITE };

	/* On the SSD1683 this is the three-ink mode, whatever the glass. */
	if (model->inks || sim_is(die, SSD1683)) {
		targets[LUT_WK] = model->inks ? sim_third_ink(model) : SIM_DARK;
		targets[LUT_WW] = targets[LUT_WK];
	}
	pass->waveform.name = "otp";
	sim_ideal_waveform(&pass->waveform, targets);
	if (celsius == OTP_GREYS && model->grey_ms) {
		pass->waveform.name = "otp-grey";
		sim_ideal_waveform(&pass->waveform, greys);
		ms = model->grey_ms;
	} else if (celsius >= COOLEST_QUICK && celsius <= HOTTEST_QUICK && model->quick_ms) {
		pass->waveform.name = "otp-quick";
		ms = model->quick_ms;
	}
	pass->waveform.duration = sim_max(ms - switching_ms, 0) * SIM_MS;
	return ms;
}

/* Without a waveform nothing is displayed. */
static bool choose_waveform(struct sim_die *die, bool mode_2, struct pass *pass)
{
	enum ssd_lut_source source = ssd_state(die)->lut;

	if (source == NO_LUT) {
		sim_blame(die, SIM_V_UNWRITTEN_LUT, "no waveform was loaded or written");
		return false;
	}
	if (source == HOST_LUT) {
		ssd_play_lut(die, mode_2, &pass->waveform, &pass->driven);
	} else if (!(source == OTP_MODE_2 ? otp_mode_2(die, pass) : otp_mode_1(die, pass))) {
		sim_blame(die, SIM_V_UNWRITTEN_LUT, "this OTP has no waveform for mode %d",
			  source == OTP_MODE_2 ? 2 : 1);
		return false;
	} else if (sim_is(die, SSD1683) && mode_2 != (source == OTP_MODE_2)) {
		sim_blame(die, SIM_V_INK_MODE, "the waveform was loaded for the other mode");
	}
	sim_settle_waveform(die->model, &pass->waveform);
	return true;
}

static enum sim_ink border(const struct sim_die *die, const struct pass *pass)
{
	const u8 levels[] = { SIM_FLOATING, SIM_BLACK, SIM_WHITE,
			      die->model->inks ? sim_third_ink(die->model) : SIM_FLOATING };
	u8 value = die->regs.value[BORDER][0];
	int lut = value & 3;
	enum sim_ink ink;

	if (value & BIT(7) && !sim_is(die, ONE_RAM))
		return SIM_FLOATING;
	if (value & BIT(6))
		return levels[value >> 4 & 3];
	if (!(pass->driven & BIT(lut)))
		return SIM_FLOATING;
	ink = pass->waveform.outcome[lut][die->chip->border_ink];
	if (ink > SIM_WHITE && sim_is(die, SSD1680 | SSD1681) && !(value & BORDER_FOLLOWS_RED))
		return SIM_FLOATING;
	return ink;
}

static void drive_octet(struct sim_die *die, struct pass *pass, int at, int octet, int y)
{
	u8 old = (die->ram[OLD_PLANE][at] & pass->keep[OLD_PLANE]) ^ pass->invert[OLD_PLANE];
	u8 new = (die->ram[NEW_PLANE][at] & pass->keep[NEW_PLANE]) ^ pass->invert[NEW_PLANE];
	u8 visible = 0xff << sim_max(octet * 8 + 8 - die->area.w, 0), any = 0;
	u8 pixels[] = { ~old & ~new, ~old & new, old & ~new, old & new };
	int lut;

	pass->unwritten[OLD_PLANE] |= ~die->ram_written[OLD_PLANE][at];
	pass->unwritten[NEW_PLANE] |= ~die->ram_written[NEW_PLANE][at];
	pass->old_ones |= old & visible;
	for (lut = 0; lut < SIM_TRANSITIONS; lut++) {
		pixels[lut] &= pass->driven & BIT(lut) ? visible : 0;
		if (mirrored(die))
			pixels[lut] = sim_mirror(pixels[lut]);
		any |= pixels[lut];
	}
	if (any)
		sim_drive(die, &pass->waveform,
			  mirrored(die) ? die->area.w - 8 - octet * 8 : octet * 8, y, pixels);
}

static bool needs_old_plane(const struct pass *pass)
{
	const struct sim_waveform *waveform = &pass->waveform;

	return pass->driven != ALL_LUTS ||
	       sim_differ(waveform->outcome[LUT_KK], waveform->outcome[LUT_WK],
			  2 * sizeof(waveform->outcome[0]));
}

static void run_pass(struct sim_die *die, struct pass *pass)
{
	int octet, y;

	for (y = 0; y < die->area.h; y++) {
		int at = row_start(die, y);

		for (octet = 0; at >= 0 && octet * 8 < die->area.w; octet++)
			drive_octet(die, pass, at + octet, octet, y);
	}
	sim_count_ghosts(die);

	if (pass->unwritten[OLD_PLANE] & pass->keep[OLD_PLANE] && needs_old_plane(pass))
		sim_blame(die, SIM_V_UNWRITTEN_RAM, "%s is not all written",
			  sim_is(die, ONE_RAM) ? "the old picture" : "RAM 26");
	else if (pass->old_ones && sim_is(die, SSD1683) && !die->model->inks &&
		 ssd_state(die)->lut == OTP_MODE_1)
		sim_blame(die, SIM_V_INK_MODE, "RAM 26 asks for a third ink");
	if (pass->unwritten[NEW_PLANE] & pass->keep[NEW_PLANE])
		sim_blame(die, SIM_V_UNWRITTEN_RAM, "RAM 24 is not all written");
}

/* No OTP is known, so a knob that names a kind of ping-pong also sets it there. */
bool ssd_ping_pong(const struct sim_die *die)
{
	const struct sim_registers *regs = &die->regs;
	int old_ram = die->chip->knobs.old_ram, at = sim_is(die, SEVEN_GROUPS) ? 4 : 5;

	if (regs->written[DISPLAY_OPTIONS])
		return regs->value[DISPLAY_OPTIONS][at] & PING_PONG_ON;
	if (old_ram == SIM_OLD_AUTO)
		return die->model->traits & PING_PONG;
	return old_ram != SIM_OLD_KEEP;
}

static void hand_over(u8 **planes, u32 size, bool copy)
{
	u8 *old = planes[OLD_PLANE];

	if (copy) {
		__builtin_memcpy(old, planes[NEW_PLANE], size);
		return;
	}
	planes[OLD_PLANE] = planes[NEW_PLANE];
	planes[NEW_PLANE] = old;
}

bool ssd_start_refresh(struct sim_die *die, bool mode_2)
{
	struct sim_rect all = { .w = die->area.w, .h = die->area.h };
	const struct ssd_state *state = ssd_state(die);
	bool copy = die->chip->knobs.old_ram == SIM_OLD_COPY;
	struct pass pass = { .driven = ALL_LUTS };

	if (!die->booster) {
		sim_blame(die, SIM_V_NO_POWER, "refresh with the booster off");
		return false;
	}
	if (!choose_waveform(die, mode_2, &pass))
		return false;
	check_geometry(die);
	read_ram_options(die, &pass);
	sim_begin_refresh(die, &(struct sim_refresh){
		.waveform = pass.waveform.name,
		.window = all,
		.on_glass = all,
		.no_flash = pass.waveform.no_flash,
		.forced = state->lut != HOST_LUT && state->lut_forced,
		.forced_temperature = state->lut_celsius,
		.border = border(die, &pass),
	}, pass.waveform.duration);
	run_pass(die, &pass);
	if (sim_is(die, ONE_RAM) || (mode_2 && ssd_ping_pong(die))) {
		hand_over(die->ram, die->chip->spec.plane_size, copy);
		hand_over(die->ram_written, die->chip->spec.plane_size, copy);
	}
	return true;
}
