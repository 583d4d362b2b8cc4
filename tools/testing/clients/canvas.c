// SPDX-License-Identifier: GPL-2.0-or-later
/* Drawing on a picture in memory, and reading and writing it as PPM or raw XRGB8888. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "canvas.h"

static size_t area(const struct canvas *canvas)
{
	return (size_t)canvas->width * canvas->height;
}

static uint32_t *row_of(const struct canvas *canvas, struct box box, int y)
{
	if (box.x < 0 || box.y < 0 || box.x + box.width > canvas->width ||
	    box.y + box.height > canvas->height)
		errx(2, "%d,%d,%d,%d leaves the canvas", box.x, box.y, box.width, box.height);

	return canvas->pixels + (size_t)(box.y + y) * canvas->width + box.x;
}

void canvas_resize(struct canvas *canvas, int width, int height)
{
	free(canvas->pixels);
	canvas->pixels = calloc((size_t)width * height, 4);
	canvas->width = width;
	canvas->height = height;
	if (!canvas->pixels)
		err(2, "no canvas of %dx%d", width, height);
}

void canvas_fill(struct canvas *canvas, struct box box, uint32_t colour)
{
	for (int y = 0; y < box.height; y++) {
		uint32_t *row = row_of(canvas, box, y);

		for (int x = 0; x < box.width; x++)
			row[x] = colour;
	}
}

/* Black and white change places; other colours become black. */
void canvas_invert(struct canvas *canvas, struct box box)
{
	for (int y = 0; y < box.height; y++) {
		uint32_t *row = row_of(canvas, box, y);

		for (int x = 0; x < box.width; x++)
			row[x] = row[x] ? 0 : 0xffffff;
	}
}

void canvas_replace(struct canvas *canvas, uint32_t from, uint32_t to)
{
	for (size_t i = 0; i < area(canvas); i++)
		if (canvas->pixels[i] == from)
			canvas->pixels[i] = to;
}

/* No turn, mirror, shift or swap of planes leaves it the same. */
void canvas_card(struct canvas *canvas, uint32_t colour)
{
	int width = canvas->width, height = canvas->height;

	canvas_fill(canvas, (struct box){ 0, 0, width, height }, 0xffffff);
	canvas_fill(canvas, (struct box){ 0, 0, width, 1 }, 0);
	canvas_fill(canvas, (struct box){ width - 1, 2, 1, height - 2 }, colour);
	canvas_fill(canvas, (struct box){ 5, 7, 9, 50 }, 0);
	canvas_fill(canvas, (struct box){ 5, 7, 37, 9 }, 0);
	canvas_fill(canvas, (struct box){ 14, 27, 19, 7 }, colour);
	for (int y = height * 3 / 4; y < height; y++)
		for (int x = 0; x < width / 2; x++)
			if ((x * x + 3 * y) % 7 < 3)
				canvas->pixels[y * width + x] = (x + y) % 3 ? 0 : colour;
}

/* A quarter of the pixels of the last eight lines, and other ones for each colour. */
void canvas_speckle(struct canvas *canvas, uint32_t colour)
{
	uint32_t state = colour;

	for (int i = (canvas->height - 8) * canvas->width;
	     i < canvas->height * canvas->width; i++) {
		state = state * 1103515245 + 12345;
		if (state >> 30 == 0)
			canvas->pixels[i] = colour;
	}
}

/* From black on the left to white on the right. */
void canvas_ramp(struct canvas *canvas)
{
	for (int x = 0; x < canvas->width; x++)
		canvas_fill(canvas, (struct box){ x, 0, 1, canvas->height },
			    x * 255 / (canvas->width - 1) * 0x010101);
}

/* A quarter turn clockwise. */
void canvas_turn(struct canvas *canvas)
{
	struct canvas turned = { 0 };

	canvas_resize(&turned, canvas->height, canvas->width);
	for (int y = 0; y < canvas->height; y++)
		for (int x = 0; x < canvas->width; x++)
			turned.pixels[x * turned.width + turned.width - 1 - y] =
				canvas->pixels[y * canvas->width + x];
	free(canvas->pixels);
	*canvas = turned;
}

long canvas_count(const struct canvas *canvas, struct box box, uint32_t colour)
{
	long count = 0;

	for (int y = 0; y < box.height; y++) {
		const uint32_t *row = row_of(canvas, box, y);

		for (int x = 0; x < box.width; x++)
			count += row[x] == colour;
	}

	return count;
}

long canvas_differences(const struct canvas *canvas, const struct canvas *other)
{
	long count = 0;

	if (canvas->width != other->width || canvas->height != other->height)
		errx(1, "%dx%d is not %dx%d", canvas->width, canvas->height, other->width,
		     other->height);
	for (size_t i = 0; i < area(canvas); i++)
		count += canvas->pixels[i] != other->pixels[i];

	return count;
}

static FILE *open_file(const char *path, const char *mode)
{
	FILE *file = fopen(path, mode);

	if (!file)
		err(2, "%s", path);

	return file;
}

static void close_file(FILE *file, const char *path, size_t done, size_t wanted)
{
	if (fclose(file) || done != wanted)
		errx(2, "%s: %zu of %zu pixels", path, done, wanted);
}

void canvas_load(struct canvas *canvas, const char *path)
{
	char magic[8], size[32], depth[8], *height;
	FILE *file = open_file(path, "rb");
	uint8_t *bytes;
	size_t done;
	int width;

	if (!fgets(magic, sizeof(magic), file) || !fgets(size, sizeof(size), file) ||
	    !fgets(depth, sizeof(depth), file))
		errx(2, "%s is not a PPM file", path);
	width = strtol(size, &height, 10);
	canvas_resize(canvas, width, strtol(height, NULL, 10));

	/* Widened in place, from the end. */
	bytes = (uint8_t *)canvas->pixels;
	done = fread(bytes, 3, area(canvas), file);
	for (size_t i = done; i--;)
		canvas->pixels[i] = bytes[3 * i] << 16 | bytes[3 * i + 1] << 8 | bytes[3 * i + 2];
	close_file(file, path, done, area(canvas));
}

void canvas_save(const struct canvas *canvas, const char *path)
{
	FILE *file = open_file(path, "wb");
	uint8_t *bytes = calloc(area(canvas), 3);

	if (!bytes)
		err(2, "%s", path);
	for (size_t i = 0; i < area(canvas); i++) {
		bytes[3 * i] = canvas->pixels[i] >> 16;
		bytes[3 * i + 1] = canvas->pixels[i] >> 8;
		bytes[3 * i + 2] = canvas->pixels[i];
	}
	fprintf(file, "P6\n%d %d\n255\n", canvas->width, canvas->height);
	close_file(file, path, fwrite(bytes, 3, area(canvas), file), area(canvas));
	free(bytes);
}

void canvas_load_raw(struct canvas *canvas, const char *path)
{
	FILE *file = open_file(path, "rb");

	close_file(file, path, fread(canvas->pixels, 4, area(canvas), file), area(canvas));
	for (size_t i = 0; i < area(canvas); i++)
		canvas->pixels[i] &= 0xffffff;
}

void canvas_save_raw(const struct canvas *canvas, const char *path)
{
	FILE *file = open_file(path, "wb");

	close_file(file, path, fwrite(canvas->pixels, 4, area(canvas), file), area(canvas));
}
