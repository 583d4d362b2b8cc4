// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Does what a dtoverlay line does on a Raspberry Pi, in the firmware's order.
 * libfdt's fdt_overlay_apply() knows neither parameters nor dormant fragments,
 * and cannot be stopped between resolving and merging.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static void *load_tree(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");
	size_t size;

	if (!tree || !file)
		err(1, "%s", path);
	size = fread(tree, 1, TREE_SIZE, file);
	fclose(file);
	must(fdt_check_full(tree, size), path);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save_tree(void *tree, const char *path)
{
	FILE *file;

	must(fdt_pack(tree), path);
	file = fopen(path, "wb");
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

static void apply_parameters(void *overlay, char *list)
{
	while (list) {
		char *value = strsep(&list, ",");
		char *name = strsep(&value, "=");

		if (*name || value)
			apply_parameter(overlay, name, value ? value : "true");
	}
}

int main(int argc, char **argv)
{
	void *base, *overlay;

	if (argc != 4 && argc != 5) {
		fputs("usage: apply-overlay BASE.dtb OUT.dtb OVERLAY.dtbo [NAME[=VALUE],...]\n",
		      stderr);
		return 2;
	}
	base = load_tree(argv[1]);
	overlay = load_tree(argv[3]);
	resolve_phandles(base, overlay);
	apply_parameters(overlay, argv[4]);
	merge_overlay(base, overlay);
	save_tree(base, argv[2]);
	free(overlay);
	free(base);
	return 0;
}
