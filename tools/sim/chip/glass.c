// SPDX-License-Identifier: GPL-2.0-or-later
/* What a viewer sees. */
#include "internal.h"

void sim_show_next_glass(struct sim_chip *chip, const struct sim_rect *area)
{
	size_t stride = chip->model->width / 8;

	__builtin_memcpy(chip->glass + area->y * stride, chip->next_glass + area->y * stride,
			 area->h * stride * sizeof(*chip->glass));
}

/* A waveform that stopped half-way leaves a random mix of black and white. */
void sim_smear(struct sim_chip *chip, const struct sim_rect *area)
{
	int stride = chip->model->width / 8, octet, y, ink;

	for (y = area->y; y < area->y + area->h; y++) {
		for (octet = area->x / 8; octet * 8 < area->x + area->w; octet++) {
			struct sim_octet *pixels = &chip->next_glass[y * stride + octet];
			u8 mask = sim_columns(area, octet), white = sim_noise(chip);

			for (ink = 0; ink < SIM_INKS; ink++)
				pixels->ink[ink] &= ~mask;
			pixels->ink[SIM_WHITE] |= mask & white;
			pixels->ink[SIM_BLACK] |= mask & ~white;
		}
	}
	sim_show_next_glass(chip, area);
}

static u32 rgb_of(const struct sim_chip *chip, enum sim_ink ink)
{
	return ink == SIM_COLOUR ? chip->model->colour : ink * 0x555555U;
}

static u32 ppm_header(const struct sim_chip *chip, char *out)
{
	struct sim_text header;

	sim_text_init(&header, out, SIM_PPM_HEADER);
	sim_print(&header, "P6\n%d %d\n255\n", chip->model->width, chip->model->height);
	return header.length;
}

u32 sim_glass_ppm_size(const struct sim_chip *chip)
{
	char header[SIM_PPM_HEADER];

	return ppm_header(chip, header) + 3 * chip->model->width * chip->model->height;
}

/* Writes sim_glass_ppm_size() bytes, and returns how many. */
u32 sim_glass_ppm(const struct sim_chip *chip, u8 *out)
{
	const struct sim_model *model = chip->model;
	u8 *next = out + ppm_header(chip, (char *)out);
	int at, bit, ink = 0;
	u32 rgb[SIM_INKS];

	for (at = 0; at < SIM_INKS; at++)
		rgb[at] = rgb_of(chip, at);
	for (at = 0; at < model->width / 8 * model->height; at++) {
		for (bit = 0x80; bit; bit >>= 1) {
			while (!(chip->glass[at].ink[ink] & bit))
				ink = (ink + 1) % SIM_INKS;
			*next++ = rgb[ink] >> 16;
			*next++ = rgb[ink] >> 8;
			*next++ = rgb[ink];
		}
	}
	return next - out;
}

enum sim_ink sim_glass_ink(const struct sim_chip *chip, int x, int y)
{
	const struct sim_octet *pixels = &chip->glass[(y * chip->model->width + x) / 8];
	int ink = 0;

	while (!(pixels->ink[ink] & 0x80 >> x % 8))
		ink++;
	return ink;
}

/* Returns SIM_INKS for a colour that this glass cannot show. */
static int ink_of(const struct sim_chip *chip, const u8 *pixel)
{
	u32 rgb = pixel[0] << 16 | pixel[1] << 8 | pixel[2];
	int ink = 0;

	while (ink < SIM_INKS && rgb_of(chip, ink) != rgb)
		ink++;
	return ink;
}

/* Takes what sim_glass_ppm() wrote for the same glass, and nothing else. */
bool sim_preset_glass(struct sim_chip *chip, const u8 *ppm, u32 size)
{
	int pixels = chip->model->width * chip->model->height, i;
	char header[SIM_PPM_HEADER];
	u32 start = ppm_header(chip, header);

	if (size != sim_glass_ppm_size(chip) || __builtin_memcmp(ppm, header, start))
		return false;
	for (ppm += start, i = 0; i < pixels; i++)
		if (ink_of(chip, ppm + 3L * i) == SIM_INKS)
			return false;
	__builtin_memset(chip->next_glass, 0, pixels / 8 * sizeof(*chip->next_glass));
	for (i = 0; i < pixels; i++)
		chip->next_glass[i / 8].ink[ink_of(chip, ppm + 3L * i)] |= 0x80 >> i % 8;
	sim_show_next_glass(chip, &(struct sim_rect){ .h = chip->model->height });
	return true;
}
