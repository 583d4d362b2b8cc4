// SPDX-License-Identifier: GPL-2.0-or-later
/* The two image planes, as large as the glass, and which of their bits the host has written. */
#include "internal.h"

void sim_lose_ram(struct sim_chip *chip)
{
	int size = chip->model->width / 8 * chip->model->height;
	int plane, i;

	for (plane = 0; plane < 2; plane++) {
		u8 *ram = chip->ram[plane];

		/* A prime length, repeated, costs an emulated CPU little and never lines up. */
		for (i = 0; i < 1021; i++)
			ram[i] = sim_noise(chip);
		for (; i < size; i *= 2)
			__builtin_memcpy(ram + i, ram, sim_min(i, size - i));
		__builtin_memset(chip->ram_written[plane], 0, size);
	}
}

/* Which of the eight pixels of a byte lie within the area's columns */
u8 sim_columns(const struct sim_rect *area, int octet)
{
	int before = sim_max(area->x - octet * 8, 0);
	int after = sim_max(octet * 8 + 8 - area->x - area->w, 0);

	return 0xff >> before & 0xff << after;
}

void sim_open_image(struct sim_chip *chip, struct sim_rect area)
{
	chip->decoder.area = area;
}

static int plane_of(const struct sim_decoder *decoder)
{
	return decoder->command->action == DO_PLANE_2;
}

static bool image_complete(const struct sim_decoder *decoder)
{
	return !decoder->area.w || decoder->y >= decoder->area.h;
}

/* Steps over @count pixels, 1 or 8. Returns their byte, or -1 if they miss the glass. */
static int step(struct sim_chip *chip, int count, u8 *mask)
{
	struct sim_decoder *decoder = &chip->decoder;
	int x = decoder->area.x + decoder->x, y = decoder->area.y + decoder->y;

	decoder->x += count;
	if (decoder->x >= decoder->area.w) {
		decoder->x = 0;
		decoder->y++;
	}
	if (x >= chip->model->width || y >= chip->model->height)
		return -1;
	*mask = count == 8 ? 0xff : 0x80 >> x % 8;
	return (y * chip->model->width + x) / 8;
}

static void put_pixels(struct sim_chip *chip, int count, u8 bits)
{
	int plane = plane_of(&chip->decoder), at;
	u8 mask;

	if (image_complete(&chip->decoder))
		return;
	at = step(chip, count, &mask);
	if (at < 0)
		return;
	chip->ram[plane][at] = (chip->ram[plane][at] & ~mask) | (bits & mask);
	chip->ram_written[plane][at] |= mask;
}

static bool bytewise(const struct sim_decoder *decoder)
{
	return !(decoder->command->flags & TWO_BIT) && !((decoder->area.x | decoder->area.w) & 7);
}

void sim_image_byte(struct sim_chip *chip, u8 byte)
{
	struct sim_decoder *decoder = &chip->decoder;
	int bit, depth = decoder->command->flags & TWO_BIT ? 2 : 1;

	chip->booster_idle_since = chip->now;
	if (bytewise(decoder))
		put_pixels(chip, 8, byte);
	else
		for (bit = 7; bit >= 0; bit -= depth)
			put_pixels(chip, 1, byte >> bit & 1 ? 0xff : 0);
	if (depth == 2 && (byte ^ byte >> 1) & 0x55)
		sim_violate(chip, SIM_V_RANGE, "a two-bit pixel must be 00 or 11");
	chip->regs.plane_complete[plane_of(decoder)] = image_complete(decoder);
}

/* Returns the bytes that were due. What a short image left out is stale, so unwritten. */
int sim_close_image(struct sim_chip *chip)
{
	struct sim_decoder *decoder = &chip->decoder;
	int per_byte = decoder->command->flags & TWO_BIT ? 4 : 8;
	u8 mask;

	while (!image_complete(decoder)) {
		int at = step(chip, bytewise(decoder) ? 8 : 1, &mask);

		if (at >= 0)
			chip->ram_written[plane_of(decoder)][at] &= ~mask;
	}
	return (decoder->area.w * decoder->area.h + per_byte - 1) / per_byte;
}
