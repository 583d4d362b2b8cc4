/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A picture as the chips take it: two planes of one bit a pixel, leftmost pixel in bit 7. */

#ifndef EPAPER_PLANES_H
#define EPAPER_PLANES_H

#include "../portable.h"

/* In pixels; @x2 and @y2 are just outside. */
struct epaper_rect {
	unsigned int x1, y1, x2, y2;
};

/**
 * struct epaper_planes - a picture in the controller's orientation
 * @light: set for white, light grey and colour
 * @tint: set for colour and for both greys, so clear throughout in black and white
 * @width: a multiple of 8
 * @height: in lines
 */
struct epaper_planes {
	u8 *light;
	u8 *tint;
	unsigned int width;
	unsigned int height;
};

/* The largest text cursor to expect, in either direction. */
#define EPAPER_CURSOR_SIZE	64

/* Wear is counted in squares of this many pixels a side: one byte across. */
#define EPAPER_TILE	8

static inline size_t epaper_plane_size(const struct epaper_planes *planes)
{
	return planes->width / 8 * planes->height;
}

static inline size_t epaper_tile_count(const struct epaper_planes *planes)
{
	return planes->width / EPAPER_TILE * DIV_ROUND_UP(planes->height, EPAPER_TILE);
}

static inline struct epaper_rect epaper_planes_rect(const struct epaper_planes *planes)
{
	return (struct epaper_rect){ .x2 = planes->width, .y2 = planes->height };
}

static inline void epaper_rect_include(struct epaper_rect *rect, unsigned int x1, unsigned int x2,
				       unsigned int y)
{
	if (rect->x1 == rect->x2)
		*rect = (struct epaper_rect){ x1, y, x2, y + 1 };
	rect->x1 = min(rect->x1, x1);
	rect->x2 = max(rect->x2, x2);
	rect->y2 = y + 1;
}

/* Includes the pixels that are set in @bits, the first of which is at @x. Lines come in order. */
static inline void epaper_rect_include_bits(struct epaper_rect *rect, unsigned int bits,
					    unsigned int x, unsigned int y)
{
	epaper_rect_include(rect, x + __builtin_clz(bits) - 24, x + 8 - __builtin_ctz(bits), y);
}

static inline bool epaper_rect_fits_cursor(const struct epaper_rect *rect)
{
	return rect->x2 - rect->x1 <= EPAPER_CURSOR_SIZE &&
	       rect->y2 - rect->y1 <= EPAPER_CURSOR_SIZE;
}

static inline unsigned int epaper_rect_area(const struct epaper_rect *rect)
{
	return (rect->x2 - rect->x1) * (rect->y2 - rect->y1);
}

void epaper_planes_whiten(const struct epaper_planes *planes);
void epaper_planes_copy(const struct epaper_planes *to, const struct epaper_planes *from);
bool epaper_planes_equal(const struct epaper_planes *a, const struct epaper_planes *b);
bool epaper_planes_blank(const struct epaper_planes *planes);
bool epaper_planes_tinted(const struct epaper_planes *planes, const struct epaper_rect *area);
bool epaper_planes_window(const struct epaper_planes *a, const struct epaper_planes *b,
			  struct epaper_rect *window);
u8 epaper_planes_wear(const struct epaper_planes *after, const u8 *before,
		      const struct epaper_rect *window, u8 *tiles);

#endif
