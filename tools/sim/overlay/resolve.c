// SPDX-License-Identifier: GPL-2.0-or-later
/* Gives the overlay's phandles the values that they will have in the merged tree. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static fdt32_t *cell_at(void *tree, int node, const char *property, size_t offset)
{
	int length;
	char *value = fdt_getprop_w(tree, node, property, &length);

	if (!value || offset + sizeof(fdt32_t) > (size_t)length)
		errx(1, "a fix-up points outside the property %s", property);
	return (fdt32_t *)(value + offset);
}

static void shift_cell(fdt32_t *cell, uint32_t shift)
{
	fdt32_st(cell, fdt32_ld(cell) + shift);
}

/* __local_fixups__ mirrors the overlay and lists the offsets of its own references. */
static void shift_references(void *overlay, int node, int fixups, uint32_t shift)
{
	int property, child;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *name;
		int length;
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &length);

		for (int i = 0; i < length / 4; i++)
			shift_cell(cell_at(overlay, node, name, fdt32_ld(&offsets[i])), shift);
	}
	fdt_for_each_subnode(child, overlay, fixups) {
		const char *name = fdt_get_name(overlay, child, NULL);

		shift_references(overlay, must(fdt_subnode_offset(overlay, node, name), name),
				 child, shift);
	}
}

static void shift_phandles(void *overlay, uint32_t shift)
{
	int fixups = fdt_path_offset(overlay, "/__local_fixups__");

	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_getprop(overlay, node, "phandle", NULL))
			shift_cell(cell_at(overlay, node, "phandle", 0), shift);
	if (fixups >= 0)
		shift_references(overlay, 0, fixups, shift);
}

static uint32_t phandle_of_label(const void *base, const char *label)
{
	const char *path = fdt_getprop(base, fdt_path_offset(base, "/__symbols__"), label, NULL);
	uint32_t phandle = path ? fdt_get_phandle(base, fdt_path_offset(base, path)) : 0;

	if (!phandle)
		errx(1, "the base tree has no label '%s' with a phandle", label);
	return phandle;
}

/* A place is PATH:PROPERTY:OFFSET. */
static void store_phandle(void *overlay, const char *place, uint32_t phandle)
{
	char text[TEXT_SIZE];
	char *offset = text;
	const char *path, *property;

	snprintf(text, sizeof(text), "%s", place);
	path = strsep(&offset, ":");
	property = strsep(&offset, ":");
	if (!offset)
		errx(1, "malformed fix-up '%s'", place);
	fdt32_st(cell_at(overlay, must(fdt_path_offset(overlay, path), path), property,
			 strtoul(offset, NULL, 10)), phandle);
}

void resolve_phandles(const void *base, void *overlay)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__");
	uint32_t highest;
	int property;

	must(fdt_find_max_phandle(base, &highest), "the base tree");
	shift_phandles(overlay, highest);
	if (fixups < 0)
		return;
	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label;
		int places;

		fdt_getprop_by_offset(overlay, property, &label, NULL);
		places = must(fdt_stringlist_count(overlay, fixups, label), label);
		for (int i = 0; i < places; i++)
			store_phandle(overlay, fdt_stringlist_get(overlay, fixups, label, i, NULL),
				      phandle_of_label(base, label));
	}
}
