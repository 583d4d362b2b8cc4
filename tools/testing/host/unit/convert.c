// SPDX-License-Identifier: GPL-2.0-or-later
/* The conversion against a naive reference, and what is promised of inks. */

#include "check.h"
#include "reference.h"
#include "sheet.h"

/* A flat patch has each level of the dither matrix four times. */
enum { WIDTH = 32, HEIGHT = 8, AREA = WIDTH * HEIGHT };

/* How many pixels of a patch have each ink. */
struct mix {
	unsigned int of[EPAPER_INK_NONE + 1];
};

static bool matches_reference(void)
{
	struct conversion conversion;
	bool matches;

	conversion_make(&conversion, below);
	matches = conversion_matches_reference(&conversion);
	conversion_free(&conversion);

	return matches;
}

static struct mix mix_for(u32 colour, enum epaper_format format, struct epaper_style style)
{
	size_t size = format == EPAPER_FORMAT_RGB565 ? 2 : 4;
	u32 value = htole32(size == 2 ? reference_rgb565(colour) : colour);
	const struct epaper_rect all = { 0, 0, WIDTH, HEIGHT };
	static struct sheet sheet;
	u8 line[4 * WIDTH];
	const struct epaper_image image = { .pixels = line, .format = format };
	struct epaper_changes changes = {};
	struct mix mix = {};

	for (unsigned int x = 0; x < WIDTH; x++)
		memcpy(line + size * x, &value, size);
	sheet_init(&sheet, WIDTH, HEIGHT, epaper_inks_depth(style.inks));
	style.threshold = style.threshold ?: EPAPER_DEFAULT_THRESHOLD;
	epaper_convert(&sheet.planes, &image, &style, &all, &changes);
	for (unsigned int i = 0; i < AREA; i++)
		mix.of[epaper_ink_of(style.inks, ink_at(&sheet.planes, i % WIDTH, i / WIDTH))]++;

	return mix;
}

static bool becomes(u32 colour, struct epaper_style style, enum epaper_ink ink)
{
	return mix_for(colour, EPAPER_FORMAT_XRGB8888, style).of[ink] == AREA;
}

static struct epaper_style random_style(void)
{
	return (struct epaper_style){
		.inks = below(EPAPER_INKS_SEVEN + 1),
		.threshold = below(2) ? 1 + below(255) : 1 + 254 * below(2),
		.dither = below(2),
	};
}

static bool pure_inks_are_exact(void)
{
	struct epaper_style style = random_style();

	for (enum epaper_ink ink = 0; ink < EPAPER_INK_NONE; ink++) {
		u32 colour = epaper_ink_rgb(ink);

		if (epaper_inks_have(style.inks, ink) &&
		    (!becomes(below(256) << 24 | colour, style, ink) ||
		     mix_for(colour, EPAPER_FORMAT_RGB565, style).of[ink] != AREA))
			return false;
	}

	return true;
}

static bool greys_get_no_colour(void)
{
	u32 grey = below(256 - 15) * 0x010101 + below(2) * (random() & 0x0f0f0f);
	struct epaper_style style = random_style();
	struct mix mix = mix_for(grey, below(2) ? EPAPER_FORMAT_XRGB8888 : EPAPER_FORMAT_RGB565,
				 style);

	return style.inks == EPAPER_INKS_GREY ||
	       mix.of[EPAPER_INK_BLACK] + mix.of[EPAPER_INK_WHITE] == AREA;
}

static bool threshold_parts_the_greys(void)
{
	struct epaper_style style = random_style();

	style.dither = false;

	return style.inks == EPAPER_INKS_GREY ||
	       (becomes(style.threshold * 0x010101, style, EPAPER_INK_WHITE) &&
		becomes((style.threshold - 1) * 0x010101, style, EPAPER_INK_BLACK));
}

static int mean_channel(const struct mix *mix, unsigned int shift)
{
	unsigned int sum = 0;

	for (enum epaper_ink ink = 0; ink < EPAPER_INK_NONE; ink++)
		sum += mix->of[ink] * (epaper_ink_rgb(ink) >> shift & 0xff);

	return (int)(sum / AREA);
}

/* Any mix of two of a set's inks is a colour that the set can show. */
static bool dithering_keeps_the_colour(void)
{
	struct epaper_style style = random_style();
	unsigned int share = 40 + below(176);
	u32 ends[2], colour = 0;
	struct mix mix;

	for (int i = 0; i < 2; i++) {
		enum epaper_ink ink = epaper_ink_of(style.inks, below(EPAPER_INK_NUMBERS));

		ends[i] = epaper_ink_rgb(ink == EPAPER_INK_NONE ? (enum epaper_ink)i : ink);
	}
	/* Yellow and blue make grey, and what is near that loses its cast. */
	if ((ends[0] ^ ends[1]) == 0xffffff && ends[0] && ends[1])
		return true;
	for (int shift = 0; shift < 24; shift += 8)
		colour |= ((ends[0] >> shift & 0xff) * share +
			   (ends[1] >> shift & 0xff) * (255 - share)) / 255 << shift;

	style.dither = true;
	mix = mix_for(colour, EPAPER_FORMAT_XRGB8888, style);
	for (int shift = 0; shift < 24; shift += 8)
		if (abs(mean_channel(&mix, shift) - (int)(colour >> shift & 0xff)) > 5)
			return false;

	return true;
}

static bool console_colours_use_the_inks(void)
{
	static const struct {
		u32 colour;
		enum epaper_ink six, seven;
	} palette[] = {
		{ 0xaa0000, EPAPER_INK_RED, EPAPER_INK_RED },
		{ 0xff5555, EPAPER_INK_RED, EPAPER_INK_RED },
		{ 0x00aa00, EPAPER_INK_GREEN, EPAPER_INK_GREEN },
		{ 0x55ff55, EPAPER_INK_GREEN, EPAPER_INK_GREEN },
		{ 0x0000aa, EPAPER_INK_BLUE, EPAPER_INK_BLUE },
		{ 0x5555ff, EPAPER_INK_BLUE, EPAPER_INK_BLUE },
		{ 0xaa5500, EPAPER_INK_RED, EPAPER_INK_ORANGE },
		{ 0xffff55, EPAPER_INK_YELLOW, EPAPER_INK_YELLOW },
		{ 0xaa00aa, EPAPER_INK_RED, EPAPER_INK_RED },
		{ 0x00aaaa, EPAPER_INK_BLUE, EPAPER_INK_BLUE },
	};
	struct epaper_style six = { .inks = EPAPER_INKS_SIX, .invert = below(2) };
	struct epaper_style seven = { .inks = EPAPER_INKS_SEVEN, .invert = below(2) };

	for (size_t i = 0; i < ARRAY_SIZE(palette); i++)
		if (!becomes(palette[i].colour, six, palette[i].six) ||
		    !becomes(palette[i].colour, seven, palette[i].seven))
			return false;

	return true;
}

int main(void)
{
	check_rounds("convert: random sizes, formats, rectangles and styles match the reference",
		     4000, matches_reference);
	check_rounds("convert: pure inks are exact, in RGB565 too and at any threshold", 500,
		     pure_inks_are_exact);
	check_rounds("convert: greys get no colour, even with a cast", 3000, greys_get_no_colour);
	check_rounds("convert: white starts at the threshold", 1000, threshold_parts_the_greys);
	check_rounds("convert: dithering keeps a colour that the inks can mix", 3000,
		     dithering_keeps_the_colour);
	check_rounds("convert: console colours use the inks, inverted or not", 8,
		     console_colours_use_the_inks);

	return !!failures;
}
