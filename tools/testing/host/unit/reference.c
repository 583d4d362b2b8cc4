// SPDX-License-Identifier: GPL-2.0-or-later
/* The conversion as the manual describes it, one pixel at a time. */

#include <stdlib.h>

#include "reference.h"

struct ink {
	bool light, tint;
};

struct point {
	unsigned int x, y;
};

static const int bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 }, { 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 }, { 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 }, { 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 }, { 63, 31, 55, 23, 61, 29, 53, 21 },
};

static int brightness(int r, int g, int b)
{
	return (77 * r + 150 * g + 29 * b) / 256;
}

static int distance(int r, int g, int b, int to_r, int to_g, int to_b)
{
	return (r - to_r) * (r - to_r) + (g - to_g) * (g - to_g) + (b - to_b) * (b - to_b);
}

static struct ink nearest(int r, int g, int b, enum epaper_inks inks)
{
	bool red = inks == EPAPER_INKS_RED;
	int to_colour = distance(r, g, b, 255, red ? 0 : 255, 0);
	int colourfulness = red ? 2 * r - g - b : r + g - 2 * b;

	if (inks != EPAPER_INKS_MONO && colourfulness >= 128 &&
	    to_colour < distance(r, g, b, 0, 0, 0) && to_colour < distance(r, g, b, 255, 255, 255))
		return (struct ink){ true, true };

	return (struct ink){ brightness(r, g, b) >= 128, false };
}

static struct ink dithered(int r, int g, int b, enum epaper_inks inks, int threshold)
{
	int share = inks == EPAPER_INKS_RED ? r - MAX(g, b) : MIN(r, g) - b;

	if (inks == EPAPER_INKS_MONO || share < 32)
		share = 0;
	if (share >= 255 - threshold)
		return (struct ink){ true, true };
	if (inks == EPAPER_INKS_YELLOW)
		g -= share;

	return (struct ink){ share + brightness(r - share, g, b) >= 255 - threshold, false };
}

static struct ink ink_for(const struct conversion *c, struct point in_image, struct point on_glass)
{
	const u8 *line = c->image.pixels + (size_t)(c->image.y + in_image.y) * c->image.pitch;
	int threshold = c->style.dither ? 4 * bayer[on_glass.y % 8][on_glass.x % 8] + 2 : 127;
	size_t x = c->image.x + in_image.x;
	struct ink ink = { 0 };
	const u8 *bgr;
	int level;

	if (c->image.one_bit) {
		ink.light = (line[x / 8] >> (7 - x % 8) & 1) != c->style.invert;
		return ink;
	}

	bgr = line + 4 * x;
	if (c->style.inks == EPAPER_INKS_GREY) {
		level = (3 * brightness(bgr[2], bgr[1], bgr[0]) + threshold) / 255;
		level = c->style.invert ? 3 - level : level;
		return (struct ink){ level >= 2, level == 1 || level == 2 };
	}
	ink = c->style.dither ? dithered(bgr[2], bgr[1], bgr[0], c->style.inks, threshold) :
				nearest(bgr[2], bgr[1], bgr[0], c->style.inks);
	ink.light = ink.tint || ink.light != c->style.invert;

	return ink;
}

/* The panel is mounted counter-clockwise, so the picture goes round clockwise. */
static struct point turned(struct point point, unsigned int width, unsigned int height,
			   unsigned int degrees)
{
	for (; degrees; degrees -= 90) {
		unsigned int was_height = height;

		point = (struct point){ height - 1 - point.y, point.x };
		height = width;
		width = was_height;
	}

	return point;
}

static u8 *random_bytes(size_t size, unsigned int (*choose)(unsigned int limit))
{
	static const u8 telling[] = { 0, 0, 0, 255, 255, 255, 127, 128, 63, 64, 191, 192 };
	u8 *bytes = malloc(size);

	for (size_t i = 0; i < size; i++)
		bytes[i] = choose(2) ? telling[choose(sizeof(telling))] : choose(256);

	return bytes;
}

static struct point image_size(const struct conversion *c)
{
	if (c->style.rotation % 180)
		return (struct point){ c->planes.height, c->planes.width };

	return (struct point){ c->planes.width, c->planes.height };
}

void conversion_make(struct conversion *c, unsigned int (*choose)(unsigned int limit))
{
	struct point size;
	size_t line;

	c->planes.width = 8 + 8 * choose(choose(8) ? 12 : 220);
	c->planes.height = 1 + choose(24);
	c->planes.depth = 2;
	c->planes.hue = NULL;
	c->style.inks = choose(4);
	c->style.rotation = 90 * choose(4);
	c->style.dither = choose(2);
	c->style.invert = choose(2);
	c->image.one_bit = !choose(4);
	c->image.x = choose(2) * choose(20);
	c->image.y = choose(3);
	size = image_size(c);

	c->damage = (struct epaper_rect){ 0, 0, size.x, size.y };
	if (choose(2)) {
		c->damage.x1 = choose(size.x);
		c->damage.y1 = choose(size.y);
		c->damage.x2 = c->damage.x1 + 1 + choose(size.x - c->damage.x1);
		c->damage.y2 = c->damage.y1 + 1 + choose(size.y - c->damage.y1);
	}

	/* Not a byte more than the picture needs, so that the sanitizer sees any overrun. */
	line = c->image.one_bit ? (c->image.x + size.x + 7) / 8 : 4 * (c->image.x + size.x);
	c->image.pitch = line + choose(2) * choose(40);
	c->image_size = (size_t)c->image.pitch * (c->image.y + size.y - 1) + line;
	c->image.pixels = random_bytes(c->image_size, choose);
	c->planes.light = random_bytes(epaper_plane_size(&c->planes), choose);
	c->planes.tint = random_bytes(epaper_plane_size(&c->planes), choose);
}

void conversion_free(struct conversion *c)
{
	free((void *)c->image.pixels);
	free(c->planes.light);
	free(c->planes.tint);
}

static size_t byte_of(const struct conversion *c, struct point point)
{
	return (size_t)point.y * epaper_stride(c->planes.width) + point.x / 8;
}

static void set_bit_to(u8 *byte, unsigned int x, bool value)
{
	*byte = (*byte & ~(0x80 >> x % 8)) | value << (7 - x % 8);
}

bool conversion_matches_reference(const struct conversion *c)
{
	size_t plane = epaper_plane_size(&c->planes);
	u8 *light = malloc(plane), *tint = malloc(plane);
	struct point size = image_size(c), at;
	struct epaper_changes changes = {};
	bool matches;

	memcpy(light, c->planes.light, plane);
	memcpy(tint, c->planes.tint, plane);
	for (at.y = c->damage.y1; at.y < c->damage.y2; at.y++) {
		for (at.x = c->damage.x1; at.x < c->damage.x2; at.x++) {
			struct point to = turned(at, size.x, size.y, c->style.rotation);
			struct ink ink = ink_for(c, at, to);

			set_bit_to(&light[byte_of(c, to)], to.x, ink.light);
			set_bit_to(&tint[byte_of(c, to)], to.x, ink.tint);
		}
	}

	matches = !memcmp(light, c->planes.light, plane) && !memcmp(tint, c->planes.tint, plane);
	epaper_convert(&c->planes, &c->image, &c->style, &c->damage, &changes);
	matches = epaper_changes_any(&changes) != matches &&
		  !memcmp(light, c->planes.light, plane) && !memcmp(tint, c->planes.tint, plane);
	free(light);
	free(tint);

	return matches;
}
