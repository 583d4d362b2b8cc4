/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A picture in memory. Everything here exits on an error. */

#ifndef CANVAS_H
#define CANVAS_H

#include <stdint.h>

struct canvas {
	int width, height;
	uint32_t *pixels;
};

struct box {
	int x, y, width, height;
};

void canvas_resize(struct canvas *canvas, int width, int height);
void canvas_fill(struct canvas *canvas, struct box box, uint32_t colour);
void canvas_invert(struct canvas *canvas, struct box box);
void canvas_replace(struct canvas *canvas, uint32_t from, uint32_t to);
void canvas_card(struct canvas *canvas, uint32_t colour);
void canvas_speckle(struct canvas *canvas, uint32_t colour);
void canvas_ramp(struct canvas *canvas);
void canvas_turn(struct canvas *canvas);
long canvas_count(const struct canvas *canvas, struct box box, uint32_t colour);
long canvas_differences(const struct canvas *canvas, const struct canvas *other);
void canvas_load(struct canvas *canvas, const char *path);
void canvas_save(const struct canvas *canvas, const char *path);
void canvas_load_raw(struct canvas *canvas, const char *path);
void canvas_save_raw(const struct canvas *canvas, const char *path);

#endif
