/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The conversion as the manual describes it, one pixel at a time. */

#ifndef REFERENCE_H
#define REFERENCE_H

#include "picture/convert.h"

struct conversion {
	struct epaper_planes planes;
	struct epaper_image image;
	struct epaper_style style;
	struct epaper_rect damage;
	size_t image_size;
};

/* The ink for an XRGB8888 pixel at @x, @y on the glass. */
enum epaper_ink reference_ink(u32 pixel, const struct epaper_style *style, unsigned int x,
			      unsigned int y);
/* The nearest value that the format has. */
u16 reference_rgb565(u32 pixel);

/* @choose gives a number below its argument, and decides everything. */
void conversion_make(struct conversion *conversion, unsigned int (*choose)(unsigned int limit));
void conversion_free(struct conversion *conversion);
bool conversion_matches_reference(const struct conversion *conversion);

#endif
