// SPDX-License-Identifier: GPL-2.0-or-later
/* Comparing pictures. Pure: it also builds on the host. */

#include "planes.h"

static bool epaper_all_bytes(const u8 *bytes, size_t len, u8 value)
{
	return bytes[0] == value && !memcmp(bytes, bytes + 1, len - 1);
}

void epaper_planes_whiten(const struct epaper_planes *planes)
{
	memset(planes->light, 0xff, epaper_plane_size(planes));
	memset(planes->tint, 0, epaper_plane_size(planes));
}

void epaper_planes_copy(const struct epaper_planes *to, const struct epaper_planes *from)
{
	memcpy(to->light, from->light, epaper_plane_size(from));
	memcpy(to->tint, from->tint, epaper_plane_size(from));
}

bool epaper_planes_equal(const struct epaper_planes *a, const struct epaper_planes *b)
{
	return !memcmp(a->light, b->light, epaper_plane_size(a)) &&
	       !memcmp(a->tint, b->tint, epaper_plane_size(a));
}

/* All black or all white, but for what could be a cursor. */
bool epaper_planes_blank(const struct epaper_planes *planes)
{
	unsigned int stride = planes->width / 8, pixels = 0, column, y;
	u8 paper = planes->light[planes->height / 2 * stride + stride / 2] ? 0xff : 0;
	struct epaper_rect box = {};

	for (y = 0; y < planes->height && epaper_rect_fits_cursor(&box); y++) {
		for (column = 0; column < stride; column++) {
			u8 ink = planes->light[y * stride + column] ^ paper;

			if (!ink)
				continue;
			epaper_rect_include_bits(&box, ink, 8 * column, y);
			pixels += hweight8(ink);
		}
	}

	return epaper_rect_fits_cursor(&box) && pixels == epaper_rect_area(&box) &&
	       epaper_all_bytes(planes->tint, epaper_plane_size(planes), 0);
}

bool epaper_planes_tinted(const struct epaper_planes *planes, const struct epaper_rect *area)
{
	size_t stride = planes->width / 8;
	unsigned int y;

	for (y = area->y1; y < area->y2; y++)
		if (!epaper_all_bytes(planes->tint + y * stride + area->x1 / 8,
				      (area->x2 - area->x1) / 8, 0))
			return true;

	return false;
}

static void epaper_include_difference(struct epaper_rect *rect, const u8 *a, const u8 *b,
				      unsigned int stride, unsigned int y)
{
	unsigned int first = 0, last = stride - 1;

	a += y * stride;
	b += y * stride;
	if (!memcmp(a, b, stride))
		return;

	while (a[first] == b[first])
		first++;
	while (a[last] == b[last])
		last--;
	epaper_rect_include(rect, first * 8, last * 8 + 8, y);
}

static void epaper_grow(unsigned int *start, unsigned int *end, unsigned int unit,
			unsigned int limit)
{
	if (*end - *start > unit)
		return;

	if (*end < limit)
		*end += unit;
	else
		*start -= unit;
}

/**
 * epaper_planes_window() - find where two pictures differ
 * @a: one picture
 * @b: another of the same size
 * @window: gets the smallest window that the chips take around the differences
 *
 * Return: whether there are any.
 */
bool epaper_planes_window(const struct epaper_planes *a, const struct epaper_planes *b,
			  struct epaper_rect *window)
{
	unsigned int y;

	*window = (struct epaper_rect){};
	for (y = 0; y < a->height; y++) {
		epaper_include_difference(window, a->light, b->light, a->width / 8, y);
		epaper_include_difference(window, a->tint, b->tint, a->width / 8, y);
	}
	if (!window->x2)
		return false;

	/* The datasheets want the last byte and line of a window beyond the first. */
	epaper_grow(&window->x1, &window->x2, 8, a->width);
	epaper_grow(&window->y1, &window->y2, 1, a->height);

	return true;
}

/**
 * epaper_planes_wear() - count one no-flash refresh against the places that it drove
 * @after: the new picture
 * @before: the light plane of the old one, or NULL if unchanged pixels were driven too
 * @window: what was refreshed
 * @tiles: the counts, epaper_tile_count() of them
 *
 * Return: the highest count in @window.
 */
u8 epaper_planes_wear(const struct epaper_planes *after, const u8 *before,
		      const struct epaper_rect *window, u8 *tiles)
{
	unsigned int stride = after->width / 8;
	unsigned int row, column, y;
	u8 highest = 0;

	for (row = window->y1 / EPAPER_TILE; row * EPAPER_TILE < window->y2; row++) {
		unsigned int bottom = min((row + 1) * EPAPER_TILE, window->y2);

		for (column = window->x1 / 8; column < window->x2 / 8; column++) {
			u8 *tile = &tiles[row * stride + column];
			bool driven = !before;

			for (y = row * EPAPER_TILE; y < bottom && !driven; y++)
				driven = after->light[y * stride + column] !=
					 before[y * stride + column];
			if (driven && *tile < 0xff)
				++*tile;
			highest = max(highest, *tile);
		}
	}

	return highest;
}
