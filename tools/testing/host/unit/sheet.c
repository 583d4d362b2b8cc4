// SPDX-License-Identifier: GPL-2.0-or-later
/* A picture to draw on. */

#include <stdlib.h>

#include "sheet.h"

void sheet_init(struct sheet *sheet, unsigned int width, unsigned int height, unsigned int depth)
{
	memset(sheet->ink, 1, sizeof(sheet->ink));
	sheet->planes = (struct epaper_planes){ .width = width, .height = height, .depth = depth };
	for (unsigned int plane = 0; plane < depth; plane++)
		sheet->planes.plane[plane] = (u8 *)sheet->memory[plane];
	epaper_planes_whiten(&sheet->planes);
}

void sheet_fill(struct sheet *sheet, struct epaper_rect rect, u8 ink)
{
	for (unsigned int y = rect.y1; y < rect.y2; y++)
		memset(&sheet->ink[y][rect.x1], ink, rect.x2 - rect.x1);
}

void sheet_invert(struct sheet *sheet, struct epaper_rect rect)
{
	for (unsigned int y = rect.y1; y < rect.y2; y++)
		for (unsigned int x = rect.x1; x < rect.x2; x++)
			sheet->ink[y][x] ^= 1;
}

void sheet_store(struct sheet *sheet, struct epaper_changes *changes)
{
	const struct epaper_rect all = epaper_planes_rect(&sheet->planes);

	for (unsigned int y = 0; y < all.y2; y++) {
		struct epaper_span span = { .y = y, .words = epaper_stride(all.x2) / 4 };

		for (unsigned int plane = 0; plane < sheet->planes.depth; plane++)
			for (unsigned int x = 0; x < all.x2; x++)
				if (sheet->ink[y][x] >> plane & 1)
					((u8 *)span.plane[plane])[x / 8] |= 0x80 >> x % 8;
		epaper_changes_store(changes, &sheet->planes, &span, &all);
	}
	epaper_changes_finish(changes);
}

u8 ink_at(const struct epaper_planes *planes, unsigned int x, unsigned int y)
{
	size_t byte = y * epaper_stride(planes->width) + x / 8;
	u8 ink = 0;

	for (unsigned int plane = 0; plane < planes->depth; plane++)
		ink |= (planes->plane[plane][byte] >> (7 - x % 8) & 1) << plane;

	return ink;
}

struct epaper_rect random_rect(const struct sheet *sheet, unsigned int longest)
{
	unsigned int width = sheet->planes.width, height = sheet->planes.height;
	struct epaper_rect rect = { random() % width, random() % height, 0, 0 };

	rect.x2 = rect.x1 + 1 + random() % MIN(longest, width - rect.x1);
	rect.y2 = rect.y1 + 1 + random() % MIN(longest, height - rect.y1);

	return rect;
}
