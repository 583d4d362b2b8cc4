// SPDX-License-Identifier: GPL-2.0-or-later
/* Register defaults, and what the registers mean on each controller. */
#include "internal.h"

#define CDI_BDZ BIT(7)
#define CCSET_TSFIX BIT(1)

/* Only those that the model acts on. The UC8173's 30 is Ineltek's, for want of a default. */
static const struct {
	u8 chips, code, bytes[2];
} defaults[] = {
	{ UC81XX, PSR, { 0x0f } },
	{ JD79686, PSR, { 0x8f } },
	{ UC8173, PSR, { 0x07, 0x06 } },
	{ UC8151 | UC8176 | JD79686, PLL, { 0x3c } },
	{ UC8179, PLL, { 0x06 } },
	{ UC8173, PLL, { 0x48 } },
	{ UC8151 | UC8176, CDI, { 0xd7 } },
	{ UC8179, CDI, { 0x31, 0x07 } },
	{ UC8173, CDI, { 0x01 } },
};

void sim_default_registers(struct sim_chip *chip)
{
	unsigned int i;

	__builtin_memset(&chip->regs, 0, sizeof(chip->regs));
	for (i = 0; i < ARRAY_SIZE(defaults); i++) {
		if (!sim_is(chip, defaults[i].chips))
			continue;
		chip->regs.value[defaults[i].code][0] = defaults[i].bytes[0];
		chip->regs.value[defaults[i].code][1] = defaults[i].bytes[1];
		chip->regs.length[defaults[i].code] = defaults[i].bytes[1] ? 2 : 1;
	}
}

/* A source and a gate number, as 61, 62 and 65 carry them */
static struct sim_rect parse_size(const struct sim_chip *chip, const u8 *b)
{
	if (sim_is(chip, UC8173))
		return (struct sim_rect){ 0, 0, (b[0] | 7) + 1, sim_ten_bits(b + 1) + 1 };
	if (sim_is(chip, UC8151))
		return (struct sim_rect){ 0, 0, b[0] & ~7, (b[1] & 1) << 8 | b[2] };
	return (struct sim_rect){ 0, 0, sim_ten_bits(b) & ~7, sim_ten_bits(b + 2) };
}

struct sim_rect sim_resolution(const struct sim_chip *chip)
{
	if (chip->regs.written[TRES])
		return parse_size(chip, chip->regs.value[TRES]);
	return (struct sim_rect){ 0, 0, chip->model->width, chip->model->height };
}

/* The part of the glass that the active sources and gates reach */
struct sim_rect sim_origin(const struct sim_chip *chip)
{
	struct sim_rect area = sim_resolution(chip), start;

	if (sim_is(chip, UC8173))
		return area;
	start = parse_size(chip, chip->regs.value[sim_is(chip, JD79686) ? TSGS : GSST]);
	area.x = start.w;
	area.y = start.h;
	return area;
}

static struct sim_rect corners(int left, int right, int top, int bottom)
{
	return (struct sim_rect){ left, top, right + 1 - left, bottom + 1 - top };
}

/* The window as the host wrote it, before the chip drops the bits that it does not have */
static struct sim_rect raw_window(const struct sim_chip *chip, const u8 *b)
{
	if (sim_is(chip, UC8173))
		return (struct sim_rect){ b[0], sim_ten_bits(b + 1), b[3] + 1,
					  sim_ten_bits(b + 4) + 1 };
	if (sim_is(chip, JD79686))
		return (struct sim_rect){ sim_ten_bits(b), sim_ten_bits(b + 2),
					  sim_ten_bits(b + 4), sim_ten_bits(b + 6) };
	/* Only the UC8151C's datasheet has the last bank end in 000. */
	if (sim_is(chip, UC8151))
		return corners(b[0], sim_is(chip, UC8151C) && !(b[1] & 7) ? b[1] | 7 : b[1],
			       sim_ten_bits(b + 2), sim_ten_bits(b + 4));
	return corners(sim_ten_bits(b), sim_ten_bits(b + 2), sim_ten_bits(b + 4),
		       sim_ten_bits(b + 6));
}

struct sim_rect sim_parse_window(const struct sim_chip *chip, const u8 *bytes)
{
	struct sim_rect r = raw_window(chip, bytes);

	if (sim_is(chip, JD79686))
		r = (struct sim_rect){ r.x & ~7, r.y, r.w & ~7, r.h };
	else if (sim_is(chip, UC81XX))
		r = corners(r.x & ~7, (r.x + r.w - 1) | 7, r.y, r.y + r.h - 1);
	if (r.w <= 0 || r.h <= 0)
		r = (struct sim_rect){ 0 };
	return r;
}

void sim_check_window(struct sim_chip *chip, const u8 *bytes)
{
	struct sim_rect r = raw_window(chip, bytes), all = sim_resolution(chip);
	int step = sim_is(chip, UC8173) ? 4 : 8;
	const char *fault;

	if (r.w <= 0 || r.h <= 0)
		fault = "is empty";
	else if (r.x + r.w > all.w || r.y + r.h > all.h)
		fault = "leaves the panel";
	else if (r.x % step || r.w % step)
		fault = "is not aligned";
	else if (sim_is(chip, UC81XX) && (r.w < 16 || r.h < 2))
		fault = "must end after the bank and line where it starts";
	else
		return;
	sim_violate(chip, SIM_V_WINDOW, "%d,%d,%d,%d %s", r.x, r.y, r.w, r.h, fault);
}

/* Where a command that has no window of its own writes or refreshes */
struct sim_rect sim_active_window(const struct sim_chip *chip)
{
	const struct sim_registers *regs = &chip->regs;

	if (sim_is(chip, UC8173) && regs->written[DTMW])
		return sim_parse_window(chip, regs->value[DTMW]);
	/* Until it is written, the UC8179's window is everything; the others' is one bank. */
	if (regs->partial && (regs->written[PTL] || !sim_is(chip, UC8179)))
		return sim_parse_window(chip, regs->value[PTL]);
	return sim_resolution(chip);
}

bool sim_three_ink_mode(const struct sim_chip *chip)
{
	return !sim_is(chip, UC8173) && !(chip->regs.value[PSR][0] & PSR_KW);
}

/* DDX[1:0] */
int sim_polarity(const struct sim_chip *chip)
{
	u8 cdi = chip->regs.value[CDI][0];

	switch (chip->model->controller) {
	case JD79686:
		return 1;
	case UC8173:
		return cdi & 1;
	case UC8179:
		return cdi & 3;
	default:
		return cdi >> 4 & 3;
	}
}

enum sim_ink sim_border(const struct sim_chip *chip)
{
	/* By VBD or BDV, for DDX[0] = 1; the other polarity reads them backwards. */
	static const u8 three_inks[] = { SIM_BLACK, SIM_WHITE, SIM_COLOUR, SIM_FLOATING };
	static const u8 two_inks[] = { SIM_FLOATING, SIM_BLACK, SIM_WHITE, SIM_FLOATING };
	static const u8 uc8179[] = { SIM_BLACK, SIM_BLACK, SIM_WHITE, SIM_FLOATING };
	static const u8 uc8173[] = { SIM_BLACK, SIM_FLOATING, SIM_FLOATING, SIM_WHITE };
	u8 cdi = chip->regs.value[CDI][0];
	int choice = cdi >> 6;

	if (sim_is(chip, JD79686))
		return SIM_WHITE;
	if (sim_is(chip, UC8179 | UC8173)) {
		if (cdi & CDI_BDZ)
			return SIM_FLOATING;
		choice = cdi >> 4 & 3;
	}
	if (!(sim_polarity(chip) & 1))
		choice = 3 - choice;
	if (sim_three_ink_mode(chip))
		return three_inks[choice];
	if (sim_is(chip, UC8173))
		return uc8173[choice];
	return sim_is(chip, UC8179) ? uc8179[choice] : two_inks[choice];
}

bool sim_temperature_forced(const struct sim_chip *chip)
{
	return chip->regs.value[CCSET][0] & CCSET_TSFIX;
}
