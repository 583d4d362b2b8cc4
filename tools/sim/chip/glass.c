// SPDX-License-Identifier: GPL-2.0-or-later
/* What a viewer sees. */
#include "family.h"

static const u32 colours[SIM_INKS] = {
	0x000000, 0x555555, 0xaaaaaa, 0xffffff, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff, 0xff8000,
};

u8 *sim_next_row(const struct sim_die *die, int y)
{
	return die->chip->next_glass + (size_t)y * die->model->width + die->area.x;
}

void sim_show_next_glass(struct sim_die *die, const struct sim_rect *area)
{
	struct sim_chip *chip = die->chip;
	int y;

	for (y = area->y; y < area->y + area->h; y++) {
		const u8 *from = sim_next_row(die, y) + area->x;

		__builtin_memcpy(chip->glass + (from - chip->next_glass), from, area->w);
	}
}

/* A waveform that stopped half-way leaves a random mix of black and white. */
void sim_smear(struct sim_die *die, const struct sim_rect *area)
{
	u8 white = 0;
	int x, y;

	for (y = area->y; y < area->y + area->h; y++) {
		u8 *row = sim_next_row(die, y) + area->x;

		for (x = 0; x < area->w; x++) {
			white = x % 8 ? white >> 1 : sim_noise(die->chip);
			row[x] = white & 1 ? SIM_WHITE : SIM_BLACK;
		}
	}
	sim_show_next_glass(die, area);
}

static u32 ppm_header(int width, int height, char *out)
{
	struct sim_text header;

	sim_text_init(&header, out, SIM_PPM_HEADER);
	sim_print(&header, "P6\n%d %d\n255\n", width, height);
	return header.length;
}

/* Returns the bytes written: at most SIM_PPM_HEADER, and three for each pixel. */
u32 sim_inks_to_ppm(const u8 *inks, int width, int height, u8 *out)
{
	const u8 *end = inks + (size_t)width * height;
	u8 *next = out + ppm_header(width, height, (char *)out);

	for (; inks < end; inks++) {
		u32 rgb = *inks < SIM_INKS ? colours[*inks] : 0;

		*next++ = rgb >> 16;
		*next++ = rgb >> 8;
		*next++ = rgb;
	}
	return next - out;
}

u32 sim_glass_ppm_size(const struct sim_chip *chip)
{
	int width = chip->model->width, height = chip->model->height;
	char header[SIM_PPM_HEADER];

	return ppm_header(width, height, header) + 3 * width * height;
}

/* Writes sim_glass_ppm_size() bytes, and returns how many. */
u32 sim_glass_ppm(const struct sim_chip *chip, u8 *out)
{
	return sim_inks_to_ppm(chip->glass, chip->model->width, chip->model->height, out);
}

/* Returns SIM_INKS for a colour that this glass cannot show. */
static int ink_of(const struct sim_model *model, const u8 *pixel)
{
	u32 rgb = pixel[0] << 16 | pixel[1] << 8 | pixel[2];
	int ink = 0;

	while (ink < SIM_INKS && (colours[ink] != rgb || !sim_has_ink(model, ink)))
		ink++;
	return ink;
}

/* Takes what sim_glass_ppm() wrote for the same glass, and nothing else. */
bool sim_preset_glass(struct sim_chip *chip, const u8 *ppm, u32 size)
{
	const struct sim_model *model = chip->model;
	size_t pixels = (size_t)model->width * model->height, i;
	char header[SIM_PPM_HEADER];
	u32 start = ppm_header(model->width, model->height, header);

	if (size != sim_glass_ppm_size(chip) || sim_differ(ppm, header, start))
		return false;
	for (ppm += start, i = 0; i < pixels; i++)
		if (ink_of(model, ppm + 3 * i) == SIM_INKS)
			return false;
	for (i = 0; i < pixels; i++)
		chip->glass[i] = ink_of(model, ppm + 3 * i);
	__builtin_memcpy(chip->next_glass, chip->glass, pixels);
	return true;
}
