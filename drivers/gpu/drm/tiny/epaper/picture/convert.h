/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a client's pixels to planes. */

#ifndef EPAPER_CONVERT_H
#define EPAPER_CONVERT_H

#include "changes.h"

/**
 * struct epaper_image - the visible part of a framebuffer
 * @pixels: start of the framebuffer
 * @pitch: bytes from line to line
 * @x: first visible column
 * @y: first visible line
 * @one_bit: R1 rather than XRGB8888
 */
struct epaper_image {
	const u8 *pixels;
	unsigned int pitch;
	unsigned int x, y;
	bool one_bit;
};

/**
 * struct epaper_style - how to convert
 * @inks: what to choose from
 * @rotation: how far the panel is turned counter-clockwise, in degrees
 * @dither: ordered dithering rather than the nearest ink
 * @invert: swap light and dark; colour stays
 */
struct epaper_style {
	enum epaper_inks inks;
	unsigned int rotation;
	bool dither;
	bool invert;
};

/* Brightness of an XRGB8888 pixel, 0 to 255, with the weights of BT.601. */
static inline unsigned int epaper_luma(u32 pixel)
{
	return (77 * (pixel >> 16 & 0xff) + 150 * (pixel >> 8 & 0xff) + 29 * (pixel & 0xff)) >> 8;
}

void epaper_convert(const struct epaper_planes *planes, const struct epaper_image *image,
		    const struct epaper_style *style, const struct epaper_rect *damage,
		    struct epaper_changes *changes);

#endif
