// SPDX-License-Identifier: GPL-2.0-or-later
/* What the registers mean on each controller. */
#include "ultrachip.h"

#define CDI_BDZ BIT(7)
#define CDI_SD_BDHZ BIT(5)
#define CCSET_TSFIX BIT(1)

/* A source and a gate number, as 61, 62 and 65 carry them */
static struct sim_rect parse_size(const struct sim_die *die, const u8 *b)
{
	if (sim_is(die, UC8173))
		return (struct sim_rect){ 0, 0, (b[0] | 7) + 1, uc_ten_bits(b + 1) + 1 };
	if (sim_is(die, UC8175))
		return (struct sim_rect){ 0, 0, b[0] & 0x78, b[1] };
	if (sim_is(die, UC8151 | IL0376F | UC8253))
		return (struct sim_rect){ 0, 0, b[0] & ~7, (b[1] & 1) << 8 | b[2] };
	return (struct sim_rect){ 0, 0, uc_ten_bits(b) & ~7, uc_ten_bits(b + 2) };
}

struct sim_rect uc_resolution(const struct sim_die *die)
{
	if (die->regs.written[TRES])
		return parse_size(die, die->regs.value[TRES]);
	return (struct sim_rect){ 0, 0, die->area.w, die->area.h };
}

/* The part of the glass that the active sources and gates reach */
struct sim_rect uc_origin(const struct sim_die *die)
{
	struct sim_rect area = uc_resolution(die), start;

	if (sim_is(die, UC8173))
		return area;
	start = parse_size(die, die->regs.value[sim_is(die, FITIPOWER | JD79686AB) ? TSGS : GSST]);
	area.x = start.w;
	area.y = start.h;
	return area;
}

static struct sim_rect corners(int left, int right, int top, int bottom)
{
	return (struct sim_rect){ left, top, right + 1 - left, bottom + 1 - top };
}

/* The window as the host wrote it, before the chip drops the bits that it does not have */
static struct sim_rect raw_window(const struct sim_die *die, const u8 *b)
{
	if (sim_is(die, UC8173))
		return (struct sim_rect){ b[0], uc_ten_bits(b + 1), b[3] + 1,
					  uc_ten_bits(b + 4) + 1 };
	if (sim_is(die, UC8175))
		return corners(b[0], b[1], b[2], b[3]);
	if (sim_is(die, FITIPOWER))
		return (struct sim_rect){ uc_ten_bits(b), uc_ten_bits(b + 2),
					  uc_ten_bits(b + 4), uc_ten_bits(b + 6) };
	/* Only the UC8151C's datasheet has the last bank end in 000. */
	if (sim_is(die, UC8151))
		return corners(b[0], sim_is(die, UC8151C) && !(b[1] & 7) ? b[1] | 7 : b[1],
			       uc_ten_bits(b + 2), uc_ten_bits(b + 4));
	return corners(uc_ten_bits(b), uc_ten_bits(b + 2), uc_ten_bits(b + 4),
		       uc_ten_bits(b + 6));
}

struct sim_rect uc_parse_window(const struct sim_die *die, const u8 *bytes)
{
	struct sim_rect r = raw_window(die, bytes);

	if (sim_is(die, FITIPOWER))
		r = (struct sim_rect){ r.x & ~7, r.y, r.w & ~7, r.h };
	else if (sim_is(die, PARTIAL_MODE))
		r = corners(r.x & ~7, (r.x + r.w - 1) | 7, r.y, r.y + r.h - 1);
	if (r.w <= 0 || r.h <= 0)
		r = (struct sim_rect){ 0 };
	return r;
}

void uc_check_window(struct sim_die *die, const u8 *bytes)
{
	struct sim_rect r = raw_window(die, bytes), all = uc_resolution(die);
	int step = sim_is(die, UC8173) ? 4 : 8;
	const char *fault;

	if (r.w <= 0 || r.h <= 0)
		fault = "is empty";
	else if (r.x + r.w > all.w || r.y + r.h > all.h)
		fault = "leaves the panel";
	else if (r.x % step || r.w % step)
		fault = "is not aligned";
	else if (sim_is(die, UC81XX | UC8175) && (r.w < 16 || r.h < 2))
		fault = "must end after the bank and line where it starts";
	else
		return;
	sim_blame(die, SIM_V_WINDOW, "%d,%d,%d,%d %s", r.x, r.y, r.w, r.h, fault);
}

/* Where a command that has no window of its own writes or refreshes */
struct sim_rect uc_active_window(const struct sim_die *die)
{
	const struct sim_registers *regs = &die->regs;

	if (sim_is(die, UC8173) && regs->written[DTMW])
		return uc_parse_window(die, regs->value[DTMW]);
	/* Until it is written, the UC8179's window is everything; the others' is one bank. */
	if (uc_state(die)->partial && (regs->written[PTL] || !sim_is(die, UC8179)))
		return uc_parse_window(die, regs->value[PTL]);
	return uc_resolution(die);
}

bool uc_three_ink_mode(const struct sim_die *die)
{
	return !sim_is(die, UC8173 | UC8175) && !(die->regs.value[PSR][0] & PSR_KW);
}

bool uc_mirrored(const struct sim_die *die)
{
	return !(die->regs.value[PSR][0] & PSR_SHL) == !(die->model->traits & TURNED);
}

bool uc_upside_down(const struct sim_die *die)
{
	return !sim_is(die, UC8173) &&
	       !(die->regs.value[PSR][0] & PSR_UD) == !(die->model->traits & TURNED);
}

/* The first byte of 50. An OTP's border is not known, so it floats. */
static u8 data_setting(const struct sim_die *die)
{
	u32 traits = die->regs.written[CDI] ? 0 : die->model->traits;

	if (traits & DDX_00_IN_OTP)
		return 0x07;
	return traits & DDX_11_IN_OTP ? 0xf7 : die->regs.value[CDI][0];
}

/* DDX[1:0] */
int uc_polarity(const struct sim_die *die)
{
	u8 cdi = data_setting(die);

	switch (die->model->controller) {
	case JD79686:
		return 1;
	case UC8173:
		return cdi & 1;
	case UC8179:
		return cdi & 3;
	case IL0376F:
		return cdi & BIT(4) ? 3 : 0;
	default:
		return cdi >> 4 & 3;
	}
}

/* With two inks, DDX[1] tells whether the old picture has a say. */
bool uc_uses_plane_1(const struct sim_die *die)
{
	if (uc_three_ink_mode(die) || sim_is(die, IL91874))
		return true;
	return !(uc_polarity(die) & 2) != sim_is(die, UC8175);
}

enum sim_ink uc_border(const struct sim_die *die)
{
	/* By VBD or BDV, for DDX[0] = 1; the other polarity reads them backwards. */
	const u8 three_inks[] = { SIM_BLACK, SIM_WHITE, sim_third_ink(die->model), SIM_FLOATING };
	static const u8 two_inks[] = { SIM_FLOATING, SIM_BLACK, SIM_WHITE, SIM_FLOATING };
	static const u8 uc8179[] = { SIM_BLACK, SIM_BLACK, SIM_WHITE, SIM_FLOATING };
	static const u8 uc8173[] = { SIM_BLACK, SIM_FLOATING, SIM_FLOATING, SIM_WHITE };
	u8 cdi = data_setting(die);
	int choice = cdi >> 6;

	if (sim_is(die, JD79686))
		return SIM_WHITE;
	if (sim_is(die, IL0376F))
		return cdi & CDI_SD_BDHZ ? SIM_FLOATING : SIM_WHITE;
	if (sim_is(die, UC8179 | UC8173)) {
		if (cdi & CDI_BDZ)
			return SIM_FLOATING;
		choice = cdi >> 4 & 3;
	}
	if (!(uc_polarity(die) & 1))
		choice = 3 - choice;
	if (uc_three_ink_mode(die))
		return three_inks[choice];
	if (sim_is(die, UC8173))
		return uc8173[choice];
	return sim_is(die, UC8179) ? uc8179[choice] : two_inks[choice];
}

bool uc_temperature_forced(const struct sim_die *die)
{
	return die->regs.value[CCSET][0] & CCSET_TSFIX;
}
