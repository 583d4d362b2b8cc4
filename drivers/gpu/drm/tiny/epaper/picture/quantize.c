// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Feeding pixels to the rules, a word of the planes at a time. The loop is compiled once for each
 * rule, so that it has no branch in it. Pure: it also builds on the host.
 */

#include "rules.h"

#define EPAPER_PER_LONG		(BITS_PER_LONG / 32)
#define EPAPER_WORD_BYTES	(4 * EPAPER_WORD)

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

static __always_inline lanes_t epaper_long_at(const u8 *pixels, unsigned int x)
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
	const lanes_t even_lanes = (lanes_t)-1 / 0x10001;
	lanes_t left = epaper_long_at(pixels, x), right = epaper_long_at(pixels, x + 16);
	lanes_t swapped = (right >> 16 ^ left) & even_lanes;
	lanes_t green_blue = right ^ swapped << 16;

	return (struct epaper_rgb){
		.r = (left ^ swapped) & LANES(0xff),
		.g = lanes_high_byte(green_blue),
		.b = green_blue & LANES(0xff),
		.lack_g = ~(green_blue >> 8) & lanes_opaque(LANES(0xff)),
		.lack_b = ~green_blue & lanes_opaque(LANES(0xff)),
	};
}

static __always_inline lanes_t epaper_levels_at(unsigned int x, unsigned int y)
{
	const u8 *bayer = &epaper_bayer[y % 8][x % 8];
	u64 levels = bayer[0];

	if (EPAPER_PER_LONG == 2)
		levels |= (u64)bayer[1] << 32;

	return levels << 16 | levels;
}

/* Flags come in at the top of their lanes, from the right of the picture to the left. */
static __always_inline lanes_t epaper_push(lanes_t flags, lanes_t flag)
{
	return flags >> EPAPER_PER_LONG | (flag & LANES_TOP);
}

static __always_inline __be32 epaper_word_of(u64 flags)
{
	return cpu_to_be32(flags | flags >> 33);
}

static __always_inline void epaper_step(struct epaper_bits *word, const u8 *pixels, unsigned int x,
					lanes_t level, enum epaper_inks inks, bool dither)
{
	struct epaper_bits bits = epaper_rule(epaper_rgb_at(pixels, x), level, inks, dither);

	word->light = epaper_push(word->light, bits.light);
	word->tint = epaper_push(word->tint, bits.tint);
	word->hue = epaper_push(word->hue, bits.hue);
}

static __always_inline struct epaper_bits epaper_word_bits_alone(const u8 *pixels,
								 enum epaper_inks inks)
{
	struct epaper_bits word = {};
	int half, x;

	for (half = 0; half < 2; half++, pixels += EPAPER_WORD_BYTES / 2) {
		u32 flags = 0;

#pragma GCC unroll 16
		for (x = EPAPER_WORD / 2 - 1; x >= 0; x--) {
			u32 flag = epaper_nearest_of_three_alone(pixels + 4 * x, inks);

			flags = epaper_push(flags, flag);
			/* Or the compiler starts all pixels at once, and runs out of registers. */
			OPTIMIZER_HIDE_VAR(flags);
			barrier();
		}
		word.light = word.light << 16 | (flags & 0xffff);
		word.tint = word.tint << 16 | flags >> 16;
	}

	return word;
}

static __always_inline struct epaper_bits
epaper_word_bits(const u8 *pixels, unsigned int y, unsigned int threshold, enum epaper_inks inks,
		 bool dither)
{
	bool three = inks == EPAPER_INKS_RED || inks == EPAPER_INKS_YELLOW;
	bool usual = __builtin_constant_p(threshold) && threshold == EPAPER_DEFAULT_THRESHOLD;
	struct epaper_bits word = {};
	int x = EPAPER_WORD / 2 - EPAPER_PER_LONG;

	if (dither) {
		for (; x >= 0; x -= EPAPER_PER_LONG)
			epaper_step(&word, pixels, x, epaper_levels_at(x, y), inks, true);
	} else if (usual && three && BITS_PER_LONG == 32) {
		word = epaper_word_bits_alone(pixels, inks);
	} else if (usual && (three || inks == EPAPER_INKS_MONO)) {
		/* The commonest case is so short that the loop itself would count. */
#pragma GCC unroll 16
		for (; x >= 0; x -= EPAPER_PER_LONG)
			epaper_step(&word, pixels, x, LANES(EPAPER_DEFAULT_THRESHOLD), inks, false);
	} else {
		for (; x >= 0; x -= EPAPER_PER_LONG)
			epaper_step(&word, pixels, x, LANES(threshold), inks, false);
	}

	/* The third of three inks has number 3. */
	if (three)
		word.light |= word.tint;

	return word;
}

static bool epaper_word_is_all(const u8 *pixels, lanes_t value)
{
	lanes_t difference = 0;
	unsigned int x;

#pragma GCC unroll 32
	for (x = 0; x < EPAPER_WORD; x += EPAPER_PER_LONG)
		difference |= epaper_long_at(pixels, x) ^ value;

	return !difference;
}

/* Returns how many words after word @i have its one colour, and gives them its inks. */
static noinline unsigned int epaper_repeat_flat(struct epaper_span *span, unsigned int i,
						unsigned int end, const u8 *pixels)
{
	__be32 light = span->plane[0][i], tint = span->plane[1][i], hue = span->plane[2][i];
	lanes_t colour = epaper_long_at(pixels, 0);
	size_t at;

	for (at = i; at < end && epaper_word_is_all(pixels, colour); at++) {
		span->plane[0][at] = light;
		span->plane[1][at] = tint;
		span->plane[2][at] = hue;
		pixels += EPAPER_WORD_BYTES;
	}

	return at > i ? at - i - 1 : 0;
}

static __always_inline void
epaper_quantize_words(struct epaper_span *span, size_t i, size_t end, const u8 *pixels,
		      unsigned int threshold, enum epaper_inks inks, bool dither)
{
	for (; i < end; i++, pixels += EPAPER_WORD_BYTES) {
		struct epaper_bits word = epaper_word_bits(pixels, span->y, threshold, inks,
							   dither);
		u32 light = word.light;

		span->plane[0][i] = epaper_word_of(word.light);
		span->plane[1][i] = epaper_word_of(word.tint);
		span->plane[2][i] = epaper_word_of(word.hue);

		/* Most of most pictures is background. Two quick tests turn away the rest. */
		if (light >> 16 == (light & 0xffff) &&
		    epaper_long_at(pixels, 0) == epaper_long_at(pixels, EPAPER_WORD - 2)) {
			unsigned int repeated = epaper_repeat_flat(span, i, end, pixels);

			i += repeated;
			pixels += repeated * EPAPER_WORD_BYTES;
		}
	}
}

/* The usual threshold gets a loop of its own, in which it is a constant. */
static __always_inline void
epaper_quantize_as(struct epaper_span *span, size_t i, size_t end, const u8 *pixels,
		   unsigned int threshold, enum epaper_inks inks, bool dither)
{
	if (!dither && inks != EPAPER_INKS_GREY && threshold == EPAPER_DEFAULT_THRESHOLD)
		epaper_quantize_words(span, i, end, pixels, EPAPER_DEFAULT_THRESHOLD, inks, false);
	else
		epaper_quantize_words(span, i, end, pixels, threshold, inks, dither);
}

#define EPAPER_DEFINE_QUANTIZER(name, inks, dither)					\
static void epaper_##name(struct epaper_span *span, unsigned int first, unsigned int end,	\
			  const u8 *pixels, unsigned int threshold)			\
{											\
	epaper_quantize_as(span, first, end, pixels, threshold, EPAPER_INKS_##inks, dither);	\
}

EPAPER_DEFINE_QUANTIZER(mono_nearest, MONO, false)
EPAPER_DEFINE_QUANTIZER(mono_dithered, MONO, true)
EPAPER_DEFINE_QUANTIZER(red_nearest, RED, false)
EPAPER_DEFINE_QUANTIZER(red_dithered, RED, true)
EPAPER_DEFINE_QUANTIZER(yellow_nearest, YELLOW, false)
EPAPER_DEFINE_QUANTIZER(yellow_dithered, YELLOW, true)
EPAPER_DEFINE_QUANTIZER(grey_nearest, GREY, false)
EPAPER_DEFINE_QUANTIZER(grey_dithered, GREY, true)
EPAPER_DEFINE_QUANTIZER(four_nearest, FOUR, false)
EPAPER_DEFINE_QUANTIZER(four_dithered, FOUR, true)
EPAPER_DEFINE_QUANTIZER(six_nearest, SIX, false)
EPAPER_DEFINE_QUANTIZER(six_dithered, SIX, true)
EPAPER_DEFINE_QUANTIZER(seven_nearest, SEVEN, false)
EPAPER_DEFINE_QUANTIZER(seven_dithered, SEVEN, true)

static void (*const epaper_quantizers[][2])(struct epaper_span *span, unsigned int first,
					    unsigned int end, const u8 *pixels,
					    unsigned int threshold) = {
	[EPAPER_INKS_MONO] = { epaper_mono_nearest, epaper_mono_dithered },
	[EPAPER_INKS_RED] = { epaper_red_nearest, epaper_red_dithered },
	[EPAPER_INKS_YELLOW] = { epaper_yellow_nearest, epaper_yellow_dithered },
	[EPAPER_INKS_GREY] = { epaper_grey_nearest, epaper_grey_dithered },
	[EPAPER_INKS_FOUR] = { epaper_four_nearest, epaper_four_dithered },
	[EPAPER_INKS_SIX] = { epaper_six_nearest, epaper_six_dithered },
	[EPAPER_INKS_SEVEN] = { epaper_seven_nearest, epaper_seven_dithered },
};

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
	epaper_quantizers[style->inks][style->dither](span, first, end, pixels, style->threshold);
}
