// SPDX-License-Identifier: GPL-2.0-or-later
/* The conversion against a naive reference, and what is promised of inks. */

#include "check.h"
#include "reference.h"

enum { SIDE = 96, STRIDE = SIDE / 8, PLANE = STRIDE * SIDE };

static u32 pixels[SIDE][SIDE];
static _Alignas(u32) u8 light[PLANE], tint[PLANE];
static const struct epaper_planes planes = {
	.plane = { light, tint }, .width = SIDE, .height = SIDE, .depth = 2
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

static void fill(struct epaper_rect rect, u32 colour)
{
	for (unsigned int y = rect.y1; y < rect.y2; y++)
		for (unsigned int x = rect.x1; x < rect.x2; x++)
			pixels[y][x] = htole32(colour);
}

static void convert(enum epaper_inks inks, bool dither)
{
	const struct epaper_image image = { .pixels = (u8 *)pixels, .pitch = sizeof(*pixels) };
	const struct epaper_style style = { .inks = inks, .dither = dither };
	const struct epaper_rect all = epaper_planes_rect(&planes);
	struct epaper_changes changes = {};

	epaper_convert(&planes, &image, &style, &all, &changes);
}

static unsigned int ones(const u8 *plane)
{
	unsigned int count = 0;

	for (int i = 0; i < PLANE; i++)
		count += hweight32(plane[i]);

	return count;
}

static bool becomes(u32 colour, enum epaper_inks inks, bool is_light, bool is_tinted)
{
	fill(epaper_planes_rect(&planes), colour);
	for (int dither = 0; dither < 2; dither++) {
		convert(inks, dither);
		if (ones(light) != is_light * 8U * PLANE || ones(tint) != is_tinted * 8U * PLANE)
			return false;
	}

	return true;
}

static bool greys_stay_grey(enum epaper_inks inks)
{
	for (u32 grey = 0; grey < 256; grey++) {
		fill(epaper_planes_rect(&planes), grey * 0x010101);
		convert(inks, false);
		if (ones(tint))
			return false;
		convert(inks, true);
		if (ones(tint) || abs((int)(ones(light) * 255 / (8 * PLANE)) - (int)grey) > 3)
			return false;
	}

	return true;
}

int main(void)
{
	check_rounds("convert: random sizes, pitches, rectangles and styles match the reference",
		     4000, matches_reference);
	for (enum epaper_inks inks = 0; inks <= EPAPER_INKS_GREY; inks++)
		check("convert: black and white are exact, whatever the unused byte",
		      becomes(0xff000000, inks, false, false) &&
		      becomes(0xffffff, inks, true, false));
	check("convert: red is exact", becomes(0xff0000, EPAPER_INKS_RED, true, true));
	check("convert: yellow is exact", becomes(0xffff00, EPAPER_INKS_YELLOW, true, true));
	check("convert: both greys are exact",
	      becomes(0x555555, EPAPER_INKS_GREY, false, true) &&
	      becomes(0xaaaaaa, EPAPER_INKS_GREY, true, true));
	check("convert: no grey turns red, and dithering keeps its level",
	      greys_stay_grey(EPAPER_INKS_RED));
	check("convert: nor yellow", greys_stay_grey(EPAPER_INKS_YELLOW));

	return !!failures;
}
