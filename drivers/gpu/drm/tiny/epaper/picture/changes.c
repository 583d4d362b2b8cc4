// SPDX-License-Identifier: GPL-2.0-or-later
/* Writing to a picture, and noting what that changes. Pure: it also builds on the host. */

#include "changes.h"

/* Letters of a word and lines of a paragraph lie closer together than this. */
#define EPAPER_PATCH_GAP	12

/* The changed bits of one word, in each plane. */
struct epaper_flips {
	u32 light, tint, hue;
	unsigned int x, y;
};

/* A sum, so that it does not matter in which order the words of a patch come together. */
static __always_inline void epaper_patch_add(struct epaper_patch *patch,
					     const struct epaper_flips *flips, u32 bits)
{
	const u32 odd = 0x9e3779b1;
	u32 hash = (flips->y << 16 | flips->x) * odd;

	hash = (hash ^ (flips->light & bits)) * odd;
	hash = (hash ^ hash >> 16 ^ (flips->tint & bits)) * odd;
	hash = (hash ^ hash >> 16 ^ (flips->hue & bits)) * odd;
	patch->signature += hash ^ hash >> 16;
	if (patch->pixels <= EPAPER_CURSOR_SIZE * EPAPER_CURSOR_SIZE)
		patch->pixels += hweight32(bits);
}

/* Returns the bits that lie in no watched place. */
static u32 epaper_note_watched(struct epaper_changes *changes, const struct epaper_flips *flips,
			       u32 bits)
{
	unsigned int i;

	for (i = 0; i < changes->watched; i++) {
		struct epaper_patch *patch = &changes->patch[i];
		u32 inside = bits & epaper_rect_bits(&patch->rect, flips->x, flips->y);

		if (inside)
			epaper_patch_add(patch, flips, inside);
		bits &= ~inside;
	}

	return bits;
}

/* When there is no room for another, the last patch takes all that remains. */
static struct epaper_patch *epaper_patch_near(struct epaper_changes *changes,
					      const struct epaper_rect *rect)
{
	unsigned int i;

	for (i = changes->watched; i < changes->count; i++)
		if (epaper_rects_near(&changes->patch[i].rect, rect, EPAPER_PATCH_GAP))
			return &changes->patch[i];
	if (changes->count < EPAPER_PATCHES)
		changes->patch[changes->count++] = (struct epaper_patch){};

	return &changes->patch[changes->count - 1];
}

static __always_inline u32 epaper_word_store(__be32 *to, __be32 from, u32 inside)
{
	u32 flips = be32_to_cpu(*to ^ from) & inside;

	*to ^= cpu_to_be32(flips);

	return flips;
}

/**
 * epaper_changes_store() - write a span into a picture
 * @changes: gets what that changes; spans have to come from the top down
 * @planes: the picture
 * @span: the new pixels
 * @area: those of them that count; it lies within the picture
 */
void epaper_changes_store(struct epaper_changes *changes, const struct epaper_planes *planes,
			  const struct epaper_span *span, const struct epaper_rect *area)
{
	struct epaper_flips flips = { .x = span->x, .y = span->y };
	__be32 *light = epaper_word_at(planes, 0, span->x, span->y);
	__be32 *tint = epaper_word_at(planes, 1, span->x, span->y);
	__be32 *hue = planes->hue ? epaper_word_at(planes, 2, span->x, span->y) : NULL;
	struct epaper_patch *patch = NULL;
	unsigned int i;

	for (i = 0; i < span->words; i++, flips.x += EPAPER_WORD) {
		struct epaper_rect rect;
		u32 bits;

		if (light[i] == span->plane[0][i] && tint[i] == span->plane[1][i] &&
		    (!hue || hue[i] == span->plane[2][i])) {
			patch = NULL;
			continue;
		}

		bits = epaper_rect_bits(area, flips.x, flips.y);
		flips.light = epaper_word_store(&light[i], span->plane[0][i], bits);
		flips.tint = epaper_word_store(&tint[i], span->plane[1][i], bits);
		flips.hue = hue ? epaper_word_store(&hue[i], span->plane[2][i], bits) : 0;
		bits = epaper_note_watched(changes, &flips, flips.light | flips.tint | flips.hue);
		if (!bits)
			continue;

		rect = epaper_rect_of_bits(bits, flips.x, flips.y);
		patch = patch ?: epaper_patch_near(changes, &rect);
		epaper_rect_include(&patch->rect, &rect);
		epaper_patch_add(patch, &flips, bits);
	}
}

static bool epaper_join_two(struct epaper_changes *changes)
{
	struct epaper_patch *end = changes->patch + changes->count, *a, *b;

	for (a = changes->patch + changes->watched; a < end; a++) {
		for (b = a + 1; b < end; b++) {
			if (!epaper_rects_near(&a->rect, &b->rect, EPAPER_PATCH_GAP))
				continue;
			epaper_rect_include(&a->rect, &b->rect);
			a->pixels += b->pixels;
			a->signature += b->signature;
			*b = changes->patch[--changes->count];
			return true;
		}
	}

	return false;
}

/* Joins the patches that have grown together. */
void epaper_changes_finish(struct epaper_changes *changes)
{
	while (epaper_join_two(changes))
		;
}

bool epaper_changes_any(const struct epaper_changes *changes)
{
	unsigned int i;

	for (i = 0; i < changes->count; i++)
		if (changes->patch[i].pixels)
			return true;

	return false;
}
