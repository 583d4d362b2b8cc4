// SPDX-License-Identifier: GPL-2.0-or-later
/* The conversion against a naive reference, and what is promised of inks, windows and wear. */

#include "check.h"
#include "reference.h"

enum { SIDE = 80, STRIDE = SIDE / 8, PLANE = STRIDE * SIDE };

static u32 pixels[SIDE][SIDE];
static u8 light[PLANE], tint[PLANE];
static const struct epaper_planes planes = { light, tint, SIDE, SIDE };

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

static struct epaper_change convert(enum epaper_inks inks, bool dither)
{
	const struct epaper_image image = { .pixels = (u8 *)pixels, .pitch = sizeof(*pixels) };
	const struct epaper_style style = { .inks = inks, .dither = dither };
	const struct epaper_rect all = epaper_planes_rect(&planes);

	return epaper_convert(&planes, &image, &style, &all);
}

static unsigned int ones(const u8 *plane)
{
	unsigned int count = 0;

	for (int i = 0; i < PLANE; i++)
		count += hweight8(plane[i]);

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

static struct epaper_rect random_rect(void)
{
	struct epaper_rect rect = { below(SIDE), below(SIDE), 0, 0 };

	rect.x2 = rect.x1 + 1 + below(SIDE - rect.x1);
	rect.y2 = rect.y1 + 1 + below(SIDE - rect.y1);

	return rect;
}

static bool recognises_cursors(void)
{
	struct epaper_rect rect = random_rect();
	bool small = rect.x2 - rect.x1 <= 64 && rect.y2 - rect.y1 <= 64;
	struct epaper_change on, off;

	fill(epaper_planes_rect(&planes), 0xffffff);
	convert(EPAPER_INKS_MONO, false);
	fill(rect, 0);
	on = convert(EPAPER_INKS_MONO, false);
	fill(rect, 0xffffff);
	off = convert(EPAPER_INKS_MONO, false);

	return on.any && on.small == small &&
	       (!small || (on.solid && on.signature == off.signature));
}

/* The window holds the change, is legal and is tight; wear is counted where it should be. */
static bool finds_window(void)
{
	u8 old_light[PLANE], old_tint[PLANE], tiles[STRIDE * STRIDE] = { 0 };
	const struct epaper_planes old = { old_light, old_tint, SIDE, SIDE };
	struct epaper_rect rect = random_rect(), window, driven;
	bool ignores_old = below(2);

	fill(epaper_planes_rect(&planes), 0xffffff);
	convert(EPAPER_INKS_MONO, false);
	epaper_planes_copy(&old, &planes);
	if (epaper_planes_window(&old, &planes, &window))
		return false;
	fill(rect, 0);
	convert(EPAPER_INKS_MONO, false);
	if (!epaper_planes_window(&old, &planes, &window) || window.x1 % 8 || window.x2 % 8 ||
	    window.x1 > rect.x1 || window.x2 < rect.x2 || window.x2 > SIDE ||
	    window.y1 > rect.y1 || window.y2 < rect.y2 || window.y2 > SIDE ||
	    window.x2 - window.x1 != MAX(16, (rect.x2 + 7) / 8 * 8 - rect.x1 / 8 * 8) ||
	    window.y2 - window.y1 != MAX(2, rect.y2 - rect.y1))
		return false;

	driven = ignores_old ? window : rect;
	if (epaper_planes_wear(&planes, ignores_old ? NULL : old_light, &window, tiles) != 1)
		return false;
	for (unsigned int y = 0; y < SIDE; y += 8)
		for (unsigned int x = 0; x < SIDE; x += 8)
			if (tiles[y / 8 * STRIDE + x / 8] !=
			    (x + 8 > driven.x1 && x < driven.x2 &&
			     y + 8 > driven.y1 && y < driven.y2))
				return false;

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
	check_rounds("convert: a cursor and its undoing are recognised", 500, recognises_cursors);
	check_rounds("planes: windows and wear", 2000, finds_window);

	return !!failures;
}
