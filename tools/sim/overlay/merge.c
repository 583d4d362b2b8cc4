// SPDX-License-Identifier: GPL-2.0-or-later
/* Copies the fragments that are awake to their targets. Labels stay private to the overlay. */
#include <stdbool.h>
#include <string.h>

#include "overlay.h"

static void copy_node(void *to, int target, const void *from, int source, bool with_phandle)
{
	int property, child;

	fdt_for_each_property_offset(property, from, source) {
		const char *name;
		int length;
		const void *value = fdt_getprop_by_offset(from, property, &name, &length);

		if (with_phandle || strcmp(name, "phandle") != 0)
			must(fdt_setprop(to, target, name, value, length), name);
	}
	fdt_for_each_subnode(child, from, source) {
		const char *name = fdt_get_name(from, child, NULL);
		int copy = fdt_subnode_offset(to, target, name);

		if (copy < 0)
			copy = must(fdt_add_subnode(to, target, name), name);
		copy_node(to, copy, from, child, true);
	}
}

static int target_by_phandle(const void *tree, const void *overlay, int fragment)
{
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);

	return phandle ? fdt_node_offset_by_phandle(tree, fdt32_ld(phandle)) : -FDT_ERR_NOTFOUND;
}

static void merge_inner_fragments(void *overlay)
{
	static uint64_t before[TREE_SIZE / sizeof(uint64_t)];
	int fragment;

	must(fdt_move(overlay, before, sizeof(before)), "the overlay");
	fdt_for_each_subnode(fragment, before, 0) {
		int content = fdt_subnode_offset(before, fragment, "__overlay__");
		int target = target_by_phandle(overlay, before, fragment);
		const char *name = fdt_get_name(before, fragment, NULL);

		if (content < 0 || target < 0)
			continue;
		copy_node(overlay, target, before, content, false);
		must(fdt_del_node(overlay, fdt_subnode_offset(overlay, 0, name)), name);
	}
}

void merge_overlay(void *base, void *overlay)
{
	int fragment;

	merge_inner_fragments(overlay);
	fdt_for_each_subnode(fragment, overlay, 0) {
		const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
		int content = fdt_subnode_offset(overlay, fragment, "__overlay__");
		int target;

		if (content < 0)
			continue;
		target = path ? fdt_path_offset(base, path) :
				target_by_phandle(base, overlay, fragment);
		if (target < 0)
			errx(1, "the base tree has no %s", path ? path : "target for a fragment");
		copy_node(base, target, overlay, content, false);
	}
}
