// SPDX-License-Identifier: GPL-2.0-or-later
/* The conversion as the manual describes it, one pixel at a time. */

#include <stdlib.h>

#include "reference.h"

struct rgb {
	int r, g, b;
};

struct share {
	enum epaper_ink ink;
	int amount;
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

static const enum epaper_ink greys[] = {
	EPAPER_INK_BLACK, EPAPER_INK_DARK_GREY, EPAPER_INK_LIGHT_GREY, EPAPER_INK_WHITE,
};

static struct rgb split(u32 pixel)
{
	return (struct rgb){ pixel >> 16 & 0xff, pixel >> 8 & 0xff, pixel & 0xff };
}

static int brightness(struct rgb c)
{
	return (77 * c.r + 150 * c.g + 29 * c.b) / 256;
}

static int distance(struct rgb c, enum epaper_ink ink)
{
	struct rgb to = split(epaper_ink_rgb(ink));

	return (c.r - to.r) * (c.r - to.r) + (c.g - to.g) * (c.g - to.g) +
	       (c.b - to.b) * (c.b - to.b);
}

static int chroma(struct rgb c)
{
	return MAX(c.r, MAX(c.g, c.b)) - MIN(c.r, MIN(c.g, c.b));
}

static enum epaper_ink black_or_white(struct rgb c, int threshold)
{
	return brightness(c) >= threshold ? EPAPER_INK_WHITE : EPAPER_INK_BLACK;
}

static enum epaper_ink nearest_of_three(struct rgb c, enum epaper_inks inks, int threshold)
{
	enum epaper_ink ink = inks == EPAPER_INKS_RED ? EPAPER_INK_RED : EPAPER_INK_YELLOW;
	int colourfulness = ink == EPAPER_INK_RED ? 2 * c.r - c.g - c.b : c.r + c.g - 2 * c.b;

	if (inks != EPAPER_INKS_MONO && colourfulness >= 128 &&
	    distance(c, ink) < distance(c, EPAPER_INK_BLACK) &&
	    distance(c, ink) < distance(c, EPAPER_INK_WHITE))
		return ink;

	return black_or_white(c, threshold);
}

static enum epaper_ink nearest_of_many(struct rgb c, enum epaper_inks inks, int threshold)
{
	/* The earlier wins a tie. */
	static const enum epaper_ink order[] = {
		EPAPER_INK_RED, EPAPER_INK_YELLOW, EPAPER_INK_BLUE, EPAPER_INK_GREEN,
		EPAPER_INK_BLACK, EPAPER_INK_WHITE,
	};
	enum epaper_ink best = order[0];
	double hue;

	for (size_t i = 1; i < ARRAY_SIZE(order); i++)
		if (epaper_inks_have(inks, order[i]) && distance(c, order[i]) < distance(c, best))
			best = order[i];
	if (chroma(c) < 64 || best == EPAPER_INK_BLACK || best == EPAPER_INK_WHITE)
		return black_or_white(c, threshold);
	if (inks != EPAPER_INKS_SEVEN || c.r < c.g || c.g < c.b)
		return best;

	hue = 60.0 * (c.g - c.b) / (c.r - c.b);

	return hue >= 15 && hue <= 45 ? EPAPER_INK_ORANGE : best;
}

/* Black lies above all shares. */
static enum epaper_ink stacked(const struct share *shares, size_t count, int level)
{
	for (size_t i = 0; i < count; i++) {
		level -= shares[i].amount;
		if (level <= 0)
			return shares[i].ink;
	}

	return EPAPER_INK_BLACK;
}

static enum epaper_ink dithered_warm(struct rgb c, enum epaper_inks inks, int level)
{
	int red = epaper_inks_have(inks, EPAPER_INK_RED) * MAX(c.r - MAX(c.g, c.b), 0);
	int yellow = epaper_inks_have(inks, EPAPER_INK_YELLOW) * MAX(MIN(c.r, c.g) - c.b, 0);
	const struct share shares[] = {
		{ EPAPER_INK_RED, red },
		{ EPAPER_INK_YELLOW, yellow },
		{ EPAPER_INK_WHITE,
		  brightness((struct rgb){ c.r - red - yellow, c.g - yellow, c.b }) },
	};

	if (red + yellow < 32)
		return black_or_white(c, level);

	return stacked(shares, ARRAY_SIZE(shares), level);
}

static enum epaper_ink dithered_full(struct rgb c, enum epaper_inks inks, int level)
{
	int white = MIN(c.r, MIN(c.g, c.b)), yellow = MIN(c.r, c.g) - white;
	int red = c.r - white - yellow, green = c.g - white - yellow, blue = c.b - white;
	int half_orange = inks == EPAPER_INKS_SEVEN ? MIN(red, yellow) : 0;
	int paler = MAX(white + yellow + red + green + blue - 255, 0) * 85 / 256;
	const struct share shares[] = {
		{ EPAPER_INK_WHITE, white + paler },
		{ EPAPER_INK_YELLOW, yellow - half_orange },
		{ EPAPER_INK_ORANGE, 2 * half_orange },
		{ red ? EPAPER_INK_RED : EPAPER_INK_GREEN, red + green - half_orange - 2 * paler },
		{ EPAPER_INK_BLUE, blue },
	};

	if (chroma(c) < 32)
		return black_or_white(c, level);

	return stacked(shares, ARRAY_SIZE(shares), level);
}

static enum epaper_ink opposite(enum epaper_ink ink)
{
	for (size_t i = 0; i < ARRAY_SIZE(greys); i++)
		if (ink == greys[i])
			return greys[3 - i];

	return ink;
}

enum epaper_ink reference_ink(u32 pixel, const struct epaper_style *style, unsigned int x,
			      unsigned int y)
{
	int offset = style->dither ? 4 * bayer[y % 8][x % 8] + 2 : 127;
	struct rgb c = split(pixel);
	enum epaper_ink ink;

	if (style->inks == EPAPER_INKS_GREY)
		ink = greys[(3 * brightness(c) + offset) / 255];
	else if (style->dither && epaper_inks_have(style->inks, EPAPER_INK_BLUE))
		ink = dithered_full(c, style->inks, 256 - offset);
	else if (style->dither)
		ink = dithered_warm(c, style->inks, 255 - offset);
	else if (style->inks >= EPAPER_INKS_FOUR)
		ink = nearest_of_many(c, style->inks, style->threshold);
	else
		ink = nearest_of_three(c, style->inks, style->threshold);

	return style->invert ? opposite(ink) : ink;
}

static u32 narrowed(u32 value, int bits)
{
	return (value * ((1 << bits) - 1) + 127) / 255;
}

u16 reference_rgb565(u32 pixel)
{
	struct rgb c = split(pixel);

	return narrowed(c.r, 5) << 11 | narrowed(c.g, 6) << 5 | narrowed(c.b, 5);
}

/* One channel of RGB565, @bits wide, that goes to bit @shift of XRGB8888. */
static u32 widened(u32 value, int bits, int shift)
{
	for (enum epaper_ink ink = 0; ink < EPAPER_INK_NONE; ink++) {
		u32 exact = epaper_ink_rgb(ink) >> shift & 0xff;

		if (value == narrowed(exact, bits))
			return exact << shift;
	}

	return (value << bits | value) >> (2 * bits - 8) << shift;
}

static u32 pixel_at(const struct epaper_image *image, struct point at)
{
	const u8 *line = image->pixels + (size_t)(image->y + at.y) * image->pitch;
	size_t x = image->x + at.x;

	switch (image->format) {
	case EPAPER_FORMAT_R1:
		return line[x / 8] >> (7 - x % 8) & 1 ? 0xffffff : 0;
	case EPAPER_FORMAT_RGB565:
		return widened(line[2 * x + 1] / 8, 5, 16) | widened(line[2 * x] % 32, 5, 0) |
		       widened(line[2 * x + 1] % 8 * 8 + line[2 * x] / 32, 6, 8);
	default:
		return line[4 * x + 2] << 16 | line[4 * x + 1] << 8 | line[4 * x];
	}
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

	/* Flat stretches take a short cut. */
	for (unsigned int runs = choose(8); runs; runs--) {
		size_t start = choose(size), end = start + choose(2000);

		for (size_t i = start + 4; i < MIN(end, size); i++)
			bytes[i] = bytes[i - 4];
		bytes[choose(size)] ^= 0xff;
	}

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
	static const unsigned int bits_per_pixel[] = {
		[EPAPER_FORMAT_XRGB8888] = 32, [EPAPER_FORMAT_RGB565] = 16, [EPAPER_FORMAT_R1] = 1,
	};
	struct point size;
	size_t line;

	*c = (struct conversion){};
	c->planes.width = 1 + choose(8) + 8 * choose(choose(8) ? 20 : 220);
	c->planes.height = 1 + choose(12);
	c->style.inks = choose(EPAPER_INKS_SEVEN + 1);
	/* A colour panel can be set to black and white. */
	c->planes.depth = choose(4) ? epaper_inks_depth(c->style.inks) : EPAPER_MAX_DEPTH;
	c->style.threshold = choose(2) ? EPAPER_DEFAULT_THRESHOLD : 1 + choose(255);
	c->style.rotation = 90 * choose(2) * choose(4);
	c->style.dither = choose(2);
	c->style.invert = choose(2);
	c->image.format = choose(2) ? EPAPER_FORMAT_XRGB8888 : choose(ARRAY_SIZE(bits_per_pixel));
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
	line = DIV_ROUND_UP((c->image.x + size.x) * bits_per_pixel[c->image.format], 8);
	c->image.pitch = line + choose(2) * choose(40);
	c->image_size = (size_t)c->image.pitch * (c->image.y + size.y - 1) + line;
	c->image.pixels = random_bytes(c->image_size, choose);
	for (unsigned int plane = 0; plane < c->planes.depth; plane++)
		c->planes.plane[plane] = random_bytes(epaper_plane_size(&c->planes), choose);
}

void conversion_free(struct conversion *c)
{
	free((void *)c->image.pixels);
	for (unsigned int plane = 0; plane < c->planes.depth; plane++)
		free(c->planes.plane[plane]);
}

static void put_ink(const struct epaper_planes *planes, struct point at, enum epaper_inks inks,
		    enum epaper_ink ink)
{
	size_t byte = (size_t)at.y * epaper_stride(planes->width) + at.x / 8;
	unsigned int number = 0, bit = 0x80 >> at.x % 8;

	while (epaper_ink_of(inks, number) != ink)
		number++;
	for (unsigned int plane = 0; plane < planes->depth; plane++) {
		planes->plane[plane][byte] &= ~bit;
		planes->plane[plane][byte] |= number >> plane & 1 ? bit : 0;
	}
}

static bool same_planes(const struct epaper_planes *a, const struct epaper_planes *b)
{
	for (unsigned int plane = 0; plane < a->depth; plane++)
		if (memcmp(a->plane[plane], b->plane[plane], epaper_plane_size(a)) != 0)
			return false;

	return true;
}

bool conversion_matches_reference(const struct conversion *c)
{
	struct epaper_planes expected = c->planes;
	struct point size = image_size(c), at;
	const struct epaper_rect all = epaper_planes_rect(&expected);
	struct epaper_rect changed, noted = {};
	u8 *memory = calloc(EPAPER_MAX_DEPTH, epaper_plane_size(&expected));
	struct epaper_changes changes = {};
	bool matches;

	for (unsigned int plane = 0; plane < expected.depth; plane++)
		expected.plane[plane] = memory + plane * epaper_plane_size(&expected);
	epaper_planes_copy(&expected, &c->planes, NULL);
	for (at.y = c->damage.y1; at.y < c->damage.y2; at.y++) {
		for (at.x = c->damage.x1; at.x < c->damage.x2; at.x++) {
			struct point to = turned(at, size.x, size.y, c->style.rotation);

			put_ink(&expected, to, c->style.inks,
				reference_ink(pixel_at(&c->image, at), &c->style, to.x, to.y));
		}
	}

	changed = epaper_planes_compare(&expected, &c->planes, &all, NULL);
	epaper_convert(&c->planes, &c->image, &c->style, &c->damage, &changes);
	for (unsigned int i = 0; i < changes.count; i++)
		epaper_rect_include(&noted, &changes.patch[i].rect);
	matches = same_planes(&expected, &c->planes) && !memcmp(&noted, &changed, sizeof(noted)) &&
		  epaper_changes_any(&changes) != epaper_rect_empty(&changed);
	free(memory);

	return matches;
}
