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

/* Writes at most SIM_PPM_SIZE bytes, and returns how many. */
u32 sim_glass_ppm(const struct sim_chip *chip, u8 *out)
{
	const struct sim_model *model = chip->model;
	const u32 rgb[SIM_INKS] = { 0x000000, 0x555555, 0xaaaaaa, 0xffffff, model->colour };
	struct sim_text header;
	int at, bit, ink = 0;
	u8 *next;

	sim_text_init(&header, (char *)out, 32);
	sim_print(&header, "P6\n%d %d\n255\n", model->width, model->height);
	next = out + header.length;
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
