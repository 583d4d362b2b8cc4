/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A picture to draw on, one ink number a byte, and the driver's planes for it. */

#ifndef SHEET_H
#define SHEET_H

#include "picture/changes.h"

#define SHEET_SIDE	200

struct sheet {
	u8 ink[SHEET_SIDE][SHEET_SIDE];
	struct epaper_planes planes;
	u32 memory[EPAPER_MAX_DEPTH][SHEET_SIDE * (SHEET_SIDE / 32 + 1)];
};

/* All white. */
void sheet_init(struct sheet *sheet, unsigned int width, unsigned int height, unsigned int depth);
void sheet_fill(struct sheet *sheet, struct epaper_rect rect, u8 ink);
void sheet_invert(struct sheet *sheet, struct epaper_rect rect);
/* Brings the planes up to date with what has been drawn. */
void sheet_store(struct sheet *sheet, struct epaper_changes *changes);
u8 ink_at(const struct epaper_planes *planes, unsigned int x, unsigned int y);
struct epaper_rect random_rect(const struct sheet *sheet, unsigned int longest);

#endif
