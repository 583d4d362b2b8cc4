/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A picture in a panel's inks, and the ways to make one. */
#ifndef EPAPERCTL_FRAME_H
#define EPAPERCTL_FRAME_H

#include <stdbool.h>
#include <stdint.h>

enum ink {
	INK_BLACK = 0x000000,
	INK_DARK_GREY = 0x555555,
	INK_LIGHT_GREY = 0xaaaaaa,
	INK_WHITE = 0xffffff,
	INK_RED = 0xff0000,
	INK_YELLOW = 0xffff00,
};

struct frame {
	int width, height;
	uint32_t colour;	/* INK_RED, INK_YELLOW, or 0 for none */
	bool greys;		/* the two grey inks may be used */
	uint32_t *pixels;	/* inks, row by row */
};

/* sRGB primaries in linear light. */
#define FULL_LIGHT 65535
struct light {
	uint16_t rgb[3];
};

/* The light of each of the 256 sRGB codes. */
const uint16_t *srgb_light_table(void);

/* The canvas has the frame's size. */
void dither(struct frame *frame, const struct light *canvas, bool diffuse);

void draw_test_card(struct frame *frame, const char *title);

#define GLYPH_WIDTH 5
#define GLYPH_HEIGHT 7
bool glyph_has_dot(char character, int x, int y);

/* "-" is standard output. */
void write_preview(const struct frame *frame, const char *path);

#endif
