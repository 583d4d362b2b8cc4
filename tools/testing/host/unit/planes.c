// SPDX-License-Identifier: GPL-2.0-or-later
/* Storing, comparing and copying pictures of any width, against a pixel at a time. */

#include "check.h"
#include "sheet.h"

static struct sheet a, b;
static struct epaper_rect all;

#define for_each_x_and_y() \
	for (unsigned int x = 0, y = 0; y < all.y2; x = (x + 1) % all.x2, y += !x)

static bool inside(const struct epaper_rect *rect, unsigned int x, unsigned int y)
{
	return x >= rect->x1 && x < rect->x2 && y >= rect->y1 && y < rect->y2;
}

static bool same_rect(struct epaper_rect one, struct epaper_rect other)
{
	return !memcmp(&one, &other, sizeof(one));
}

static struct epaper_changes store(struct sheet *sheet)
{
	struct epaper_changes changes = {};

	sheet_store(sheet, &changes);

	return changes;
}

static void start(void)
{
	sheet_init(&a, 17 + below(110), 2 + below(80), 2 + below(2));
	sheet_init(&b, a.planes.width, a.planes.height, a.planes.depth);
	all = epaper_planes_rect(&a.planes);
}

static void scribble(struct sheet *sheet, unsigned int marks)
{
	while (marks--)
		sheet_fill(sheet, random_rect(sheet, 1 + below(40)),
			   below(1 << sheet->planes.depth));
}

static bool patches_cover_changes(void)
{
	struct epaper_changes changes;

	start();
	scribble(&a, below(40));
	changes = store(&a);
	for_each_x_and_y() {
		unsigned int covers = 0;

		for (unsigned int i = 0; i < changes.count; i++)
			covers += inside(&changes.patch[i].rect, x, y);
		if (ink_at(&a.planes, x, y) != a.ink[y][x] || covers > 1 ||
		    (a.ink[y][x] != 1 && !covers))
			return false;
	}

	return all.x2 % 32 == 0 || ink_at(&a.planes, all.x2, 0) == 1;
}

static bool undoing_is_recognised(void)
{
	struct epaper_changes done, undone = { .watched = 1, .count = 1 }, other;
	struct epaper_rect rect;

	start();
	scribble(&a, 9);
	store(&a);
	rect = random_rect(&a, 64);
	sheet_invert(&a, rect);
	done = store(&a);

	/* In a watched place, whatever else changes beside it. */
	undone.patch[0].rect = rect;
	sheet_invert(&a, all);
	sheet_store(&a, &undone);

	for_each_x_and_y()
		a.ink[y][x] ^= inside(&rect, x, y) << 1;
	other = store(&a);

	return done.count == 1 && same_rect(done.patch[0].rect, rect) &&
	       done.patch[0].pixels == epaper_rect_area(&rect) &&
	       undone.patch[0].signature == done.patch[0].signature &&
	       other.patch[0].signature != done.patch[0].signature;
}

/* Of two short lines in one plane, @inset from the top and the bottom of a glyph. */
static u64 signature_of_bars(struct epaper_rect glyph, unsigned int plane, unsigned int inset)
{
	for (unsigned int x = glyph.x1; x < glyph.x2; x++) {
		a.ink[glyph.y1 + inset][x] ^= 1 << plane;
		a.ink[glyph.y2 - 1 - inset][x] ^= 1 << plane;
	}

	return store(&a).patch[0].signature;
}

/* They have as many pixels, around the same centre, which is all that a plain sum would see. */
static bool similar_changes_differ(void)
{
	unsigned int x = below(100), y = below(70), plane = below(3);
	const struct epaper_rect glyph = { x, y, x + 8, y + 8 };

	sheet_init(&a, 110, 80, 3);

	return signature_of_bars(glyph, plane, 0) != signature_of_bars(glyph, plane, 1 + below(3));
}

/* A banner on a turned panel is a tall strip, and what changes below it may share its words. */
static bool distant_changes_stay_apart(void)
{
	unsigned int x = below(60), dot = x + 8 + 12 + below(20);

	sheet_init(&a, 110, 80, 2);
	sheet_invert(&a, (struct epaper_rect){ x, 0, x + 8, 70 });
	sheet_invert(&a, (struct epaper_rect){ dot, 72, dot + 2, 74 });

	return store(&a).count == 2;
}

static bool masks_are_exact(void)
{
	struct epaper_mask mask = { .count = below(3) };
	struct epaper_rect expected = {}, area, found;

	start();
	scribble(&a, below(4));
	store(&a);
	area = below(2) ? all : random_rect(&a, SHEET_SIDE);
	for (unsigned int i = 0; i < mask.count; i++)
		mask.rect[i] = random_rect(&a, SHEET_SIDE);
	found = epaper_planes_compare(&a.planes, &b.planes, &area, &mask);
	epaper_planes_copy(&b.planes, &a.planes, &mask);

	for_each_x_and_y() {
		bool masked = inside(&mask.rect[0], x, y) || inside(&mask.rect[1], x, y);

		if (ink_at(&b.planes, x, y) != (masked ? 1 : a.ink[y][x]))
			return false;
		if (!masked && a.ink[y][x] != 1 && inside(&area, x, y))
			epaper_rect_include(&expected, &(struct epaper_rect){ x, y, x + 1, y + 1 });
	}

	return same_rect(found, expected);
}

static bool counts_edges(void)
{
	struct epaper_rect area;
	unsigned int edges = 0;
	bool tinted = false;

	start();
	scribble(&a, 9);
	store(&a);
	area = random_rect(&a, SHEET_SIDE);
	for_each_x_and_y() {
		tinted |= inside(&area, x, y) && a.ink[y][x] & 2;
		if (x >= area.x1 && x <= area.x2 && y >= area.y1 && y <= area.y2)
			edges += (x && a.ink[y][x] != a.ink[y][x - 1]) +
				 (y && a.ink[y][x] != a.ink[y - 1][x]);
	}

	return epaper_planes_detail(&a.planes, &area) == edges &&
	       epaper_planes_tinted(&a.planes, &area) == tinted;
}

static bool knows_blank(void)
{
	u8 paper = below(4);
	bool blank;

	sheet_init(&a, 122, 150, 2);
	sheet_fill(&a, epaper_planes_rect(&a.planes), paper);
	sheet_invert(&a, (struct epaper_rect){ 0, 14, 8 * below(2), 16 });
	store(&a);
	blank = epaper_planes_blank(&a.planes);
	sheet_invert(&a, (struct epaper_rect){ 121, 140, 122, 141 });
	sheet_invert(&a, (struct epaper_rect){ 119, 140, 120, 141 });
	store(&a);

	return blank && !epaper_planes_blank(&a.planes);
}

/* The window holds the change, is legal and is tight; wear is counted where it should be. */
static bool finds_window(void)
{
	u8 tiles[SHEET_SIDE * SHEET_SIDE / 32] = { 0 };
	struct epaper_rect rect, window, driven;
	bool ignores_old = below(2);

	start();
	rect = random_rect(&a, SHEET_SIDE);
	sheet_fill(&a, rect, 0);
	store(&a);
	window = epaper_planes_window(&a.planes, &rect);
	if (window.x1 % 8 || window.x2 % 8 ||
	    window.x1 > rect.x1 || window.x2 < rect.x2 || window.x2 >= all.x2 + 8 ||
	    window.y1 > rect.y1 || window.y2 < rect.y2 || window.y2 > all.y2 ||
	    window.x2 - window.x1 != MAX(16, (rect.x2 + 7) / 8 * 8 - rect.x1 / 8 * 8) ||
	    window.y2 - window.y1 != MAX(2, rect.y2 - rect.y1))
		return false;

	driven = ignores_old ? window : rect;
	if (epaper_planes_wear(&a.planes, ignores_old ? NULL : b.planes.light, &window, tiles) != 1)
		return false;
	for (unsigned int y = 0; y < all.y2; y += 8)
		for (unsigned int x = 0; x < all.x2; x += 8)
			if (tiles[y / 8 * epaper_stride(all.x2) + x / 8] !=
			    (x + 8 > driven.x1 && x < driven.x2 &&
			     y + 8 > driven.y1 && y < driven.y2))
				return false;

	return true;
}

int main(void)
{
	check_rounds("planes: every change lies in one patch", 300, patches_cover_changes);
	check_rounds("planes: a change and its undoing are recognised", 300, undoing_is_recognised);
	check_rounds("planes: changes that look alike are told apart", 500, similar_changes_differ);
	check_rounds("planes: a dot is not part of a strip far to its side", 200,
		     distant_changes_stay_apart);
	check_rounds("planes: comparing and copying spare exactly the mask", 500, masks_are_exact);
	check_rounds("planes: edges and tints", 300, counts_edges);
	check_rounds("planes: a cursor on any ink is blank, two dots are not", 20, knows_blank);
	check_rounds("planes: windows and wear", 500, finds_window);

	return !!failures;
}
