// SPDX-License-Identifier: GPL-2.0-or-later
/* From a client's pixels to planes. Pure: it also builds on the host. */

#include "convert.h"
#include "lanes.h"

#define EPAPER_RGB565(rgb)	(((rgb) >> 8 & 0xf800) | ((rgb) >> 5 & 0x07e0) | ((rgb) >> 3 & 0x1f))

/* Starts at @x, @y on the glass. */
struct epaper_walk epaper_walk_from(const struct epaper_planes *planes,
				    const struct epaper_image *image, unsigned int rotation,
				    unsigned int x, unsigned int y)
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

void epaper_walk_xrgb8888(struct epaper_walk *walk, unsigned int count, __le32 *pixels)
{
	long step = walk->line_step + walk->column_step * 4;
	const u8 *from = walk->line + walk->column * 4;

	epaper_walk_skip(walk, count);
	for (; count; count--, from += step)
		memcpy(pixels++, from, 4);
}

static u32 epaper_widen_rgb565(u32 pixel)
{
	u32 red_blue = (pixel & 0xf800) << 8 | (pixel & 0x1f) << 3, green = (pixel & 0x07e0) << 5;

	/* The format cannot hold these inks, and dithering would speckle what comes nearest. */
	switch (pixel) {
	case EPAPER_RGB565(0xff8000):
		return 0xff8000;
	case EPAPER_RGB565(0x555555):
		return 0x555555;
	case EPAPER_RGB565(0xaaaaaa):
		return 0xaaaaaa;
	default:
		return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x0300);
	}
}

/* Gives XRGB8888. */
void epaper_walk_rgb565(struct epaper_walk *walk, unsigned int count, __le32 *pixels)
{
	long step = walk->line_step + walk->column_step * 2;
	const u8 *from = walk->line + walk->column * 2;
	__le16 narrow, last = 0;
	__le32 wide = 0;

	epaper_walk_skip(walk, count);
	for (; count; count--, from += step) {
		memcpy(&narrow, from, 2);
		if (narrow != last)
			wide = cpu_to_le32(epaper_widen_rgb565(le16_to_cpu(narrow)));
		last = narrow;
		*pixels++ = wide;
	}
}

/* Gives a word of a plane. */
__be32 epaper_walk_r1(struct epaper_walk *walk, unsigned int count)
{
	struct epaper_walk at = *walk;
	unsigned int n;
	__be32 word;
	u32 bits = 0;

	epaper_walk_skip(walk, count);
	if (at.column_step == 1 && !(at.column % 8) && count == EPAPER_WORD) {
		memcpy(&word, at.line + at.column / 8, sizeof(word));
		return word;
	}

	for (n = 0; n < count; n++, epaper_walk_skip(&at, 1))
		bits = bits << 1 | (at.line[at.column >> 3] >> (~at.column & 7) & 1);

	return cpu_to_be32(bits << (EPAPER_WORD - count));
}

/* With less colour than this, a pixel is a grey with a cast. */
#define EPAPER_NEAREST_MIN_CHROMA	64
#define EPAPER_DITHER_MIN_CHROMA	32

/* Pixels in a long, and the steps in which a word's pixels pass through the lanes. */
#define EPAPER_PER_LONG		(sizeof(long) / 4)
#define EPAPER_STEPS		(EPAPER_WORD / 2 / EPAPER_PER_LONG)

struct epaper_rgb {
	unsigned long r, g, b;
};

/* As the planes of the same names. */
struct epaper_bits {
	unsigned long light, tint, hue;
};

static __always_inline unsigned long epaper_lumas(struct epaper_rgb c)
{
	return lanes_high_byte(EPAPER_LUMA_SUM(c.r, c.g, c.b));
}

/* Black, white and perhaps red or yellow, where that is nearer than both and far from grey. */
static __always_inline struct epaper_bits
epaper_nearest_of_three(struct epaper_rgb c, unsigned long threshold, enum epaper_inks inks)
{
	/* The channels that the coloured ink has and those that it lacks, each from 0 to 510. */
	unsigned long on = inks == EPAPER_INKS_RED ? 2 * c.r : c.r + c.g;
	unsigned long off = inks == EPAPER_INKS_RED ? c.g + c.b : 2 * c.b;
	unsigned long beats_white = lanes_at_least(LANES(254), off), beats_black = on << 7;
	struct epaper_bits bits = { lanes_at_least(epaper_lumas(c), threshold) };

	if (inks != EPAPER_INKS_MONO)
		bits.tint = beats_white & beats_black &
			    lanes_at_least(on, off + LANES(2 * EPAPER_NEAREST_MIN_CHROMA));

	return bits;
}

/* The greatest channel less the least. */
static __always_inline unsigned long epaper_chromas(struct epaper_rgb c)
{
	return lanes_max(lanes_max(c.r, c.g), c.b) - lanes_min(lanes_min(c.r, c.g), c.b);
}

/*
 * The nearest of four, six or seven inks. Red, green, blue and yellow are corners of the colour
 * cube, so each question is one of a channel or two against the middle. A colour wins a tie.
 */
static __always_inline struct epaper_bits
epaper_nearest_of_many(struct epaper_rgb c, unsigned long threshold, enum epaper_inks inks)
{
	unsigned long coloured = lanes_at_least(epaper_chromas(c), LANES(EPAPER_NEAREST_MIN_CHROMA));
	unsigned long white = lanes_at_least(epaper_lumas(c), threshold);
	unsigned long much_r = c.r << 8, much_g = c.g << 8, much_b = c.b << 8;
	unsigned long red = much_r & ~much_g & lanes_at_least(LANES(255), c.g + c.b);
	unsigned long yellow = much_g & ~much_b, green = 0, blue = 0, orange = 0;

	if (inks == EPAPER_INKS_FOUR) {
		yellow &= lanes_at_least(c.r + c.g, LANES(255));
	} else {
		yellow &= much_r;
		red &= lanes_at_least(c.r, c.b);
		green = much_g & ~much_r & lanes_at_least(LANES(255), c.r + c.b) &
			~lanes_at_least(c.b, c.g);
		blue = much_b & lanes_at_least(LANES(255), c.r + c.g) & ~red & ~green;
	}

	/* It goes by hue, from 15 to 45 degrees: by distance, light reds would be orange too. */
	if (inks == EPAPER_INKS_SEVEN)
		orange = (red | yellow) & lanes_at_least(4 * c.g, c.r + 3 * c.b) &
			 lanes_at_least(3 * c.r + c.b, 4 * c.g);

	coloured &= red | yellow | green | blue;

	return (struct epaper_bits){
		.light = (white & ~coloured) | (((red & ~orange) | blue) & coloured),
		.tint = (red | yellow) & coloured,
		.hue = (green | blue | orange) & coloured,
	};
}

/*
 * Dithering splits a pixel into shares of the inks, which add up to 255, and stacks them. The
 * pixel gets the ink that lies at @level, which depends on the place alone and so is stable.
 *
 * Here red and yellow take what they can, and the rest is mixed from black and white.
 */
static __always_inline struct epaper_bits
epaper_dither_warm(struct epaper_rgb c, unsigned long level, enum epaper_inks inks)
{
	unsigned long red = 0, yellow = 0, coloured;
	struct epaper_bits bits = {};

	if (inks == EPAPER_INKS_RED || inks == EPAPER_INKS_FOUR)
		red = lanes_excess(c.r, lanes_max(c.g, c.b));
	if (inks == EPAPER_INKS_YELLOW || inks == EPAPER_INKS_FOUR)
		yellow = lanes_excess(lanes_min(c.r, c.g), c.b);
	coloured = lanes_at_least(red + yellow, LANES(EPAPER_DITHER_MIN_CHROMA));
	red = lanes_if(coloured, red);
	yellow = lanes_if(coloured, yellow);

	c.r -= red + yellow;
	c.g -= yellow;
	bits.light = lanes_at_least(red + yellow + epaper_lumas(c), level);
	if (inks != EPAPER_INKS_MONO)
		bits.tint = lanes_at_least(red + yellow, level);
	if (inks == EPAPER_INKS_FOUR)
		bits.light &= ~bits.tint | lanes_at_least(red, level);

	return bits;
}

/*
 * With six inks the stack is white, yellow, red or green, blue and black, and its steps lie at
 * the pixel's least channel, at the lesser and the greater of red and green, and at @top.
 */
static __always_inline struct epaper_bits
epaper_dither_full(struct epaper_rgb c, unsigned long level, enum epaper_inks inks)
{
	unsigned long coloured = lanes_at_least(epaper_chromas(c), LANES(EPAPER_DITHER_MIN_CHROMA));
	unsigned long lesser = lanes_min(c.r, c.g), greater = lanes_max(c.r, c.g);
	unsigned long top = greater + lanes_excess(c.b, lesser);
	/* No mix is as bright as cyan or magenta. A third of what is too much gives the nearest. */
	unsigned long paler = lanes_high_byte(85 * lanes_excess(top, LANES(255)));
	unsigned long below_lesser = lanes_at_least(lesser + paler, level);
	unsigned long below_greater = lanes_at_least(greater - paler, level);
	unsigned long reddish = lanes_at_least(c.r, c.g);
	unsigned long white = below_lesser & lanes_at_least(c.b, level);
	unsigned long yellow = below_lesser & ~white;
	unsigned long red = below_greater & ~below_lesser & reddish;
	unsigned long green = below_greater & ~below_lesser & ~reddish;
	unsigned long blue = lanes_at_least(top, level) & ~below_greater;
	unsigned long orange = 0;

	/* Orange stands in for equal shares of yellow and red, on both sides of their border. */
	if (inks == EPAPER_INKS_SEVEN)
		orange = (red & lanes_at_least(2 * c.g, c.b + level)) |
			 (yellow & ~lanes_at_least(2 * c.g, c.r + level));

	return (struct epaper_bits){
		.light = ((white | (red & ~orange) | blue) & coloured) |
			 (lanes_at_least(epaper_lumas(c), level) & ~coloured),
		.tint = (red | yellow) & coloured,
		.hue = (green | blue | orange) & coloured,
	};
}

/* The four greys are 255 apart once the luma is tripled. */
static __always_inline struct epaper_bits epaper_greys(struct epaper_rgb c, unsigned long level)
{
	unsigned long tripled = 3 * epaper_lumas(c);

	return (struct epaper_bits){
		.light = lanes_at_least(tripled, level + LANES(255)),
		.tint = lanes_at_least(tripled, level) & ~lanes_at_least(tripled, level + LANES(510)),
	};
}

static __always_inline struct epaper_bits
epaper_rule(struct epaper_rgb c, unsigned long level, enum epaper_inks inks, bool dither)
{
	if (inks == EPAPER_INKS_GREY)
		return epaper_greys(c, level);
	/* FF8000 is a 255th nearer to yellow than to red, which level 1 would show. */
	if (dither && inks >= EPAPER_INKS_SIX)
		return epaper_dither_full(c, level + LANES(1), inks);
	if (dither)
		return epaper_dither_warm(c, level, inks);
	if (inks >= EPAPER_INKS_FOUR)
		return epaper_nearest_of_many(c, level, inks);

	return epaper_nearest_of_three(c, level, inks);
}

/* The 8x8 Bayer matrix, from 253 down to 1. */
static const u8 epaper_bayer[8][8] = {
	{ 253, 125, 221,  93, 245, 117, 213,  85 },
	{  61, 189,  29, 157,  53, 181,  21, 149 },
	{ 205,  77, 237, 109, 197,  69, 229, 101 },
	{  13, 141,  45, 173,   5, 133,  37, 165 },
	{ 241, 113, 209,  81, 249, 121, 217,  89 },
	{  49, 177,  17, 145,  57, 185,  25, 153 },
	{ 193,  65, 225,  97, 201,  73, 233, 105 },
	{   1, 129,  33, 161,   9, 137,  41, 169 },
};

static __always_inline unsigned long epaper_long_at(const u8 *pixels, unsigned int x)
{
	__le64 two;
	__le32 one;

	if (EPAPER_PER_LONG == 1) {
		memcpy(&one, pixels + 4 * x, sizeof(one));
		return le32_to_cpu(one);
	}
	memcpy(&two, pixels + 4 * x, sizeof(two));

	return le64_to_cpu(two);
}

/* The lanes get pixels x + 16 and x of a word; if there are four, also x + 17 and x + 1. */
static __always_inline struct epaper_rgb epaper_rgb_at(const u8 *pixels, unsigned int x)
{
	const unsigned long even_lanes = ~0UL / 0x10001;
	unsigned long left = epaper_long_at(pixels, x), right = epaper_long_at(pixels, x + 16);
	unsigned long swapped = (right >> 16 ^ left) & even_lanes;
	unsigned long green_blue = right ^ swapped << 16;

	return (struct epaper_rgb){
		.r = (left ^ swapped) & LANES(0xff),
		.g = lanes_high_byte(green_blue),
		.b = green_blue & LANES(0xff),
	};
}

static __always_inline unsigned long epaper_levels_at(const u8 *bayer, unsigned int x)
{
	u64 levels = bayer[x % 8];

	if (EPAPER_PER_LONG == 2)
		levels |= (u64)bayer[x % 8 + 1] << 32;

	return levels << 16 | levels;
}

/* Flags come in at the top of their lanes, from the right of the picture to the left. */
static __always_inline unsigned long epaper_push(unsigned long flags, unsigned long flag)
{
	return flags >> EPAPER_PER_LONG | (flag & LANES_TOP);
}

static __always_inline __be32 epaper_word_of(u64 flags)
{
	return cpu_to_be32(flags | flags >> 33);
}

static __always_inline void epaper_step(struct epaper_bits *word, const u8 *pixels, unsigned int x,
					unsigned long level, enum epaper_inks inks, bool dither)
{
	struct epaper_bits bits = epaper_rule(epaper_rgb_at(pixels, x), level, inks, dither);

	word->light = epaper_push(word->light, bits.light);
	word->tint = epaper_push(word->tint, bits.tint);
	word->hue = epaper_push(word->hue, bits.hue);
}

static __always_inline bool epaper_word_is_all(const u8 *pixels, unsigned long value)
{
	unsigned int x;

#pragma GCC unroll 32
	for (x = 0; x < EPAPER_WORD; x += EPAPER_PER_LONG)
		if (epaper_long_at(pixels, x) != value)
			return false;

	return true;
}

static __always_inline void
epaper_quantize_as(struct epaper_span *span, unsigned int i, unsigned int end, const u8 *pixels,
		   unsigned long level, enum epaper_inks inks, bool dither)
{
	const u8 *bayer = epaper_bayer[span->y % 8];

	while (i < end) {
		unsigned long first = epaper_long_at(pixels, 0);
		struct epaper_bits word = {};
		bool flat;
		int x;

		if (!dither && inks < EPAPER_INKS_GREY) {
#pragma GCC unroll 16
			for (x = 16 - EPAPER_PER_LONG; x >= 0; x -= EPAPER_PER_LONG)
				epaper_step(&word, pixels, x, level, inks, dither);
		} else {
			for (x = 16 - EPAPER_PER_LONG; x >= 0; x -= EPAPER_PER_LONG)
				epaper_step(&word, pixels, x,
					    dither ? epaper_levels_at(bayer, x) : level, inks, dither);
		}
		/* The third of three inks has number 3. */
		if (inks == EPAPER_INKS_RED || inks == EPAPER_INKS_YELLOW)
			word.light |= word.tint;

		/* Most of most pictures is background, where one word is like the next. */
		flat = epaper_word_is_all(pixels, first);
		do {
			span->plane[0][i] = epaper_word_of(word.light);
			span->plane[1][i] = epaper_word_of(word.tint);
			span->plane[2][i] = epaper_word_of(word.hue);
			pixels += 4 * EPAPER_WORD;
		} while (++i < end && flat && epaper_word_is_all(pixels, first));
	}
}

/**
 * epaper_quantize() - choose the inks for some words of a span
 * @span: gets them
 * @first: the first word
 * @end: the one after the last
 * @pixels: XRGB8888 for all of these words, at any alignment
 * @style: how to choose; rotation and inversion are the caller's
 */
void epaper_quantize(struct epaper_span *span, unsigned int first, unsigned int end,
		     const u8 *pixels, const struct epaper_style *style)
{
	unsigned long level = LANES(style->inks == EPAPER_INKS_GREY ? 128 : style->threshold);

#define EPAPER_QUANTIZE_CASE(inks)							\
	case inks:									\
		if (style->dither)							\
			epaper_quantize_as(span, first, end, pixels, level, inks, true);	\
		else									\
			epaper_quantize_as(span, first, end, pixels, level, inks, false);	\
		break

	switch (style->inks) {
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_MONO);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_RED);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_YELLOW);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_GREY);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_FOUR);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_SIX);
	EPAPER_QUANTIZE_CASE(EPAPER_INKS_SEVEN);
	}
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

/* Fills a span with the inks of the next @count pixels. */
static void epaper_span_fill(struct epaper_span *span, struct epaper_walk *walk, unsigned int count,
			     enum epaper_format format, const struct epaper_style *style)
{
	__le32 pixels[EPAPER_WORD];
	unsigned int i = 0;

	/* Whole words that lie in order need no copy. */
	if (format == EPAPER_FORMAT_XRGB8888 && walk->column_step == 1) {
		i = count / EPAPER_WORD;
		epaper_quantize(span, 0, i, walk->line + 4 * walk->column, style);
		epaper_walk_skip(walk, i * EPAPER_WORD);
	}

	for (; i < span->words; i++) {
		unsigned int part = min(count - i * EPAPER_WORD, EPAPER_WORD);

		if (format == EPAPER_FORMAT_R1) {
			span->plane[0][i] = epaper_walk_r1(walk, part);
			continue;
		}

		if (part < EPAPER_WORD)
			memset(pixels, 0xff, sizeof(pixels));
		if (format == EPAPER_FORMAT_RGB565)
			epaper_walk_rgb565(walk, part, pixels);
		else
			epaper_walk_xrgb8888(walk, part, pixels);
		epaper_quantize(span, i, i + 1, (const u8 *)pixels, style);
	}
}

static void epaper_span_invert(struct epaper_span *span, enum epaper_inks inks)
{
	unsigned int i;

	for (i = 0; i < span->words; i++) {
		__be32 colour = span->plane[1][i] | span->plane[2][i];

		span->plane[0][i] ^= inks == EPAPER_INKS_GREY ? cpu_to_be32(~0U) : ~colour;
	}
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

	for (span.y = area.y1; span.y < area.y2; span.y++) {
		for (span.x = area.x1 - area.x1 % EPAPER_WORD; span.x < area.x2;
		     span.x += EPAPER_WORD * span.words) {
			unsigned int count = min(planes->width - span.x,
						 EPAPER_WORD * EPAPER_SPAN_WORDS);
			struct epaper_walk walk = epaper_walk_from(planes, image, style->rotation,
								   span.x, span.y);

			span.words = DIV_ROUND_UP(min(count, area.x2 - span.x), EPAPER_WORD);
			epaper_span_fill(&span, &walk, min(count, EPAPER_WORD * span.words),
					 image->format, style);
			if (style->invert)
				epaper_span_invert(&span, style->inks);
			epaper_changes_store(changes, planes, &span, &area);
		}
	}
	epaper_changes_finish(changes);
}
