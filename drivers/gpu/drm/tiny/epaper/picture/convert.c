// SPDX-License-Identifier: GPL-2.0-or-later
/* From a client's pixels to planes. Pure: it also builds on the host. */

#include "convert.h"

/* Less colour than this is a grey with a cast, and gets no speckles. */
#define EPAPER_DITHER_MIN_CHROMA	32

#define LANES(value)	((value) * 0x0001000100010001ULL)

/* A run of pixels along a line of the glass, which may go any way through the image. */
struct epaper_walk {
	const u8 *line;
	long line_step;
	long column;
	long column_step;
};

/* The bytes of a span that lie on the glass. */
struct epaper_run {
	u8 *light, *tint;
	unsigned int x, y;
	unsigned int len;
};

static struct epaper_walk epaper_walk_from(const struct epaper_planes *planes,
					   const struct epaper_image *image,
					   unsigned int rotation, unsigned int x, unsigned int y)
{
	unsigned int x_back = planes->width - 1 - x, y_back = planes->height - 1 - y;
	struct epaper_walk walk = {};
	size_t line;

	switch (rotation) {
	case 90:
		walk.column = y;
		line = x_back;
		walk.line_step = -(long)image->pitch;
		break;
	case 180:
		walk.column = x_back;
		line = y_back;
		walk.column_step = -1;
		break;
	case 270:
		walk.column = y_back;
		line = x;
		walk.line_step = image->pitch;
		break;
	default:
		walk.column = x;
		line = y;
		walk.column_step = 1;
	}
	walk.column += image->x;
	walk.line = image->pixels + (line + image->y) * image->pitch;

	return walk;
}

static struct epaper_rect epaper_rect_on_glass(const struct epaper_planes *planes,
					       const struct epaper_rect *r, unsigned int rotation)
{
	unsigned int w = planes->width, h = planes->height;

	switch (rotation) {
	case 90:
		return (struct epaper_rect){ w - r->y2, r->x1, w - r->y1, r->x2 };
	case 180:
		return (struct epaper_rect){ w - r->x2, h - r->y2, w - r->x1, h - r->y1 };
	case 270:
		return (struct epaper_rect){ r->y1, h - r->x2, r->y2, h - r->x1 };
	default:
		return *r;
	}
}

/* Pitches and offsets are the client's choice, so nothing is aligned. */
static inline u32 epaper_xrgb_at(const struct epaper_walk *walk, long n)
{
	__le32 pixel;

	memcpy(&pixel, walk->line + n * walk->line_step +
	       (walk->column + n * walk->column_step) * 4, sizeof(pixel));

	return le32_to_cpu(pixel);
}

static inline u64 epaper_xrgb_pair_at(const struct epaper_walk *walk, long n, bool straight)
{
	__le64 pair;

	if (!straight)
		return epaper_xrgb_at(walk, n) | (u64)epaper_xrgb_at(walk, n + 1) << 32;

	memcpy(&pair, walk->line + (walk->column + n) * 4, sizeof(pair));

	return le64_to_cpu(pair);
}

/*
 * The nearest ink for four pixels at once, each in a 16-bit lane, in the order 0 2 1 3.
 * Bit 0 of a lane says light and bit 8 says colour.
 *
 * "on" sums the channels that the coloured ink has and "off" those that it lacks, both scaled
 * to 0..510. The ink is nearer than black when on > 255, and nearer than white when off < 255;
 * on - off >= 128 keeps the greys around that corner out.
 */
static __always_inline u64 epaper_nearest_four(u64 first, u64 second, enum epaper_inks inks)
{
	const u64 even = 0x0000ffff0000ffffULL;
	u64 green_blue = (first & even) | (second << 16 & ~even);
	u64 r = ((first >> 16 & even) | (second & ~even)) & LANES(0xff);
	u64 g = green_blue >> 8 & LANES(0xff);
	u64 b = green_blue & LANES(0xff);
	u64 light = (77 * r + 150 * g + 29 * b) >> 15 & LANES(1);
	u64 on = inks == EPAPER_INKS_RED ? 2 * r : r + g;
	u64 not_off = LANES(510) - (inks == EPAPER_INKS_RED ? g + b : 2 * b);

	if (inks == EPAPER_INKS_MONO)
		return light;

	return light | (on & not_off & (on + not_off + LANES(1024 - 510 - 128)) >> 2 & LANES(256));
}

static __always_inline void epaper_span_nearest_as(struct epaper_run *span,
						   struct epaper_walk walk,
						   enum epaper_inks inks, bool straight)
{
	/* Moves the lanes' bits next to each other in the top 16 bits, in the pixels' order. */
	const u64 gather = 1ULL << 51 | 1ULL << 33 | 1ULL << 18 | 1;
	unsigned int i, len = span->len;

	for (i = 0; i < len; i++) {
		long n = 8L * i;
		u64 left = epaper_nearest_four(epaper_xrgb_pair_at(&walk, n, straight),
					       epaper_xrgb_pair_at(&walk, n + 2, straight), inks);
		u64 right = epaper_nearest_four(epaper_xrgb_pair_at(&walk, n + 4, straight),
						epaper_xrgb_pair_at(&walk, n + 6, straight), inks);
		u64 bits = (left << 4 | right) * gather;

		span->light[i] = bits >> 48;
		span->tint[i] = bits >> 56;
	}
}

/* Constant arguments give the common cases loops without a branch in them. */
static void epaper_span_nearest(struct epaper_run *span, const struct epaper_walk *walk,
				enum epaper_inks inks)
{
	if (walk->column_step != 1)
		epaper_span_nearest_as(span, *walk, inks, false);
	else if (inks == EPAPER_INKS_MONO)
		epaper_span_nearest_as(span, *walk, EPAPER_INKS_MONO, true);
	else if (inks == EPAPER_INKS_RED)
		epaper_span_nearest_as(span, *walk, EPAPER_INKS_RED, true);
	else
		epaper_span_nearest_as(span, *walk, EPAPER_INKS_YELLOW, true);
}

/* The 8x8 Bayer matrix, from 2 to 254. It depends on the place alone, so it is stable. */
static unsigned int epaper_threshold(unsigned int x, unsigned int y)
{
	unsigned int rank = 0, bit;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return rank * 4 + 2;
}

/* Returns light in bit 0 and tint in bit 1. */
static unsigned int epaper_shade(u32 pixel, enum epaper_inks inks, int threshold)
{
	int r = pixel >> 16 & 0xff, g = pixel >> 8 & 0xff, b = pixel & 0xff;
	int chroma = 0, level;

	if (inks == EPAPER_INKS_GREY) {
		level = (epaper_luma(pixel) * 3 + threshold) / 255;
		return level >> 1 | (level == 1 || level == 2) << 1;
	}

	if (inks == EPAPER_INKS_RED)
		chroma = r - max(g, b);
	else if (inks == EPAPER_INKS_YELLOW)
		chroma = min(r, g) - b;
	if (chroma < EPAPER_DITHER_MIN_CHROMA)
		chroma = 0;
	if (chroma + threshold >= 255)
		return 2;

	/* What remains without the ink's share is mixed from black and white. */
	pixel -= chroma * (inks == EPAPER_INKS_RED ? 0x010000 : 0x010100);

	return chroma + (int)epaper_luma(pixel) + threshold >= 255;
}

static void epaper_span_shaded(struct epaper_run *span, const struct epaper_walk *walk,
			       const struct epaper_style *style)
{
	unsigned int i, bit;
	u8 thresholds[8];

	for (bit = 0; bit < 8; bit++)
		thresholds[bit] = style->dither ? epaper_threshold(bit, span->y) : 127;

	for (i = 0; i < span->len; i++) {
		u8 light = 0, tint = 0;

		for (bit = 0; bit < 8; bit++) {
			unsigned int shade = epaper_shade(epaper_xrgb_at(walk, 8L * i + bit),
							  style->inks, thresholds[bit]);

			light = light << 1 | (shade & 1);
			tint = tint << 1 | shade >> 1;
		}
		span->light[i] = light;
		span->tint[i] = tint;
	}
}

static void epaper_span_one_bit(struct epaper_run *span, const struct epaper_walk *walk)
{
	long n;

	memset(span->tint, 0, span->len);
	if (walk->column_step == 1 && !(walk->column % 8)) {
		memcpy(span->light, walk->line + walk->column / 8, span->len);
		return;
	}

	memset(span->light, 0, span->len);
	for (n = 0; n < 8L * span->len; n++) {
		long column = walk->column + n * walk->column_step;

		if (walk->line[n * walk->line_step + column / 8] & 0x80 >> column % 8)
			span->light[n / 8] |= 0x80 >> n % 8;
	}
}

static void epaper_span_convert(struct epaper_run *span, const struct epaper_planes *planes,
				const struct epaper_image *image, const struct epaper_style *style)
{
	struct epaper_walk walk = epaper_walk_from(planes, image, style->rotation,
						   span->x, span->y);
	u8 colour = style->inks == EPAPER_INKS_GREY ? 0 : 0xff;
	u8 invert = style->invert ? 0xff : 0;
	unsigned int i, len = span->len;

	if (image->one_bit)
		epaper_span_one_bit(span, &walk);
	else if (style->dither || style->inks == EPAPER_INKS_GREY)
		epaper_span_shaded(span, &walk, style);
	else
		epaper_span_nearest(span, &walk, style->inks);

	/* Field drivers leave white under colour. */
	for (i = 0; i < len; i++)
		span->light[i] = (span->light[i] ^ invert) | (span->tint[i] & colour);
}

/**
 * epaper_convert() - bring planes up to date with an image
 * @planes: the planes, holding the previous picture
 * @image: as large as the planes once rotated
 * @style: how to convert
 * @damage: the part of the image to take
 * @changes: gets what has changed
 */
void epaper_convert(const struct epaper_planes *planes, const struct epaper_image *image,
		    const struct epaper_style *style, const struct epaper_rect *damage,
		    struct epaper_changes *changes)
{
	struct epaper_rect area = epaper_rect_on_glass(planes, damage, style->rotation);
	struct epaper_span span = {};
	struct epaper_run run = { (u8 *)span.plane[0], (u8 *)span.plane[1] };

	for (span.y = area.y1; span.y < area.y2; span.y++) {
		for (span.x = area.x1 - area.x1 % EPAPER_WORD; span.x < area.x2;
		     span.x += EPAPER_WORD * span.words) {
			run.x = span.x;
			run.y = span.y;
			run.len = min(DIV_ROUND_UP(area.x2 - span.x, 8), 4 * EPAPER_SPAN_WORDS);
			span.words = DIV_ROUND_UP(run.len, 4);
			epaper_span_convert(&run, planes, image, style);
			epaper_changes_store(changes, planes, &span, &area);
		}
	}
	epaper_changes_finish(changes);
}
