/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <err.h>
#include <libfdt.h>

/* Every tree lives in a buffer of this size, so that it can grow in place. */
#define TREE_SIZE (4 << 20)
#define TEXT_SIZE 256

static inline int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

void resolve_phandles(const void *base, void *overlay);
void apply_parameter(void *overlay, const char *name, const char *value);
void merge_overlay(void *base, void *overlay);

#endif
