// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Fits a picture to the panel by averaging light over areas.
 *
 * Pixels are added to the panel-sized sums as they are decoded, so the picture is never held.
 * The sums are exact integers: the order of rows (interlaced, mirrored) cannot change the result.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "scale.h"
#include "util.h"

/*
 * One direction of the stored picture. Positions along it are in units that make both grids
 * whole: a stored pixel is "scaled" units long and a panel pixel "stored" units.
 */
struct axis {
	int64_t stored;
	int64_t scaled;		/* the picture's length in panel pixels */
	int64_t offset;		/* its start on the panel; negative when cropped */
	int panel;
	bool mirrored;
};

/* The stretch of panel pixels that one decoded pixel touches, and by how many units. */
struct span {
	int first, last;	/* last < first: none */
	uint32_t head, tail;	/* weights of the first and last; those between are covered */
};

struct scaler {
	struct axis x, y;
	bool transposed;
	unsigned int reduction;
	struct span *columns;
	uint64_t (*row)[3];
	uint64_t (*sums)[3];
};

const uint16_t *srgb_light_table(void)
{
	static uint16_t table[256];

	if (table[255])
		return table;
	for (int code = 0; code < 256; code++) {
		double value = code / 255.0;

		value = value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
		table[code] = lround(value * FULL_LIGHT);
	}
	return table;
}

static void turn_clockwise(struct scaler *scaler)
{
	struct axis *vertical = scaler->transposed ? &scaler->x : &scaler->y;

	vertical->mirrored = !vertical->mirrored;
	scaler->transposed = !scaler->transposed;
}

static void orient(struct scaler *scaler, const struct frame *frame, int orientation, int rotate)
{
	scaler->transposed = orientation >= 5;
	scaler->x.mirrored = orientation == 2 || orientation == 3 || orientation >= 7;
	scaler->y.mirrored = orientation == 3 || orientation == 4 ||
			     orientation == 6 || orientation == 7;

	if (rotate == ROTATE_AUTO) {
		int64_t wider = scaler->x.stored - scaler->y.stored;

		if (scaler->transposed)
			wider = -wider;
		rotate = wider * (frame->width - frame->height) < 0 ? 90 : 0;
	}
	for (; rotate > 0; rotate -= 90)
		turn_clockwise(scaler);

	scaler->x.panel = scaler->transposed ? frame->height : frame->width;
	scaler->y.panel = scaler->transposed ? frame->width : frame->height;
}

static void place(struct axis *axis, const struct axis *ruling)
{
	int64_t spare;

	axis->scaled = (axis->stored * ruling->panel + ruling->stored / 2) / ruling->stored;
	axis->scaled = MAX(axis->scaled, 1);
	spare = axis->panel - axis->scaled;
	/* An odd pixel of margin ends up on the same side of the panel, mirrored or not. */
	axis->offset = axis->mirrored ? spare - spare / 2 : spare / 2;
}

struct scaler *scaler_new(const struct frame *frame, const struct layout *layout,
			  uint32_t width, uint32_t height, int orientation)
{
	struct scaler *scaler = allocate(1, sizeof(*scaler));
	struct axis *x = &scaler->x, *y = &scaler->y;
	const struct axis *ruling;

	x->stored = width;
	y->stored = height;
	orient(scaler, frame, orientation, layout->rotate);
	ruling = (x->stored * y->panel > y->stored * x->panel) != layout->fill ? x : y;
	place(x, ruling);
	place(y, ruling);

	scaler->columns = allocate(width, sizeof(*scaler->columns));
	scaler->row = allocate(x->panel, sizeof(*scaler->row));
	scaler->sums = allocate((size_t)x->panel * y->panel, sizeof(*scaler->sums));
	scaler_set_reduction(scaler, 1);
	return scaler;
}

static struct span span_of(const struct axis *axis, int64_t index, unsigned int reduction)
{
	int64_t origin = axis->offset * axis->stored;
	int64_t start = origin + index * reduction * axis->scaled;
	int64_t end = origin + MIN((index + 1) * reduction, axis->stored) * axis->scaled;
	struct span span = { .last = -1 };

	start = MAX(start, 0);
	end = MIN(end, axis->panel * axis->stored);
	if (start >= end)
		return span;
	span.first = start / axis->stored;
	span.last = (end - 1) / axis->stored;
	span.head = MIN(end, (span.first + 1) * axis->stored) - start;
	span.tail = end - span.last * axis->stored;
	return span;
}

static uint32_t weight_at(const struct span *span, const struct axis *axis, int position)
{
	if (position == span->first)
		return span->head;
	return position == span->last ? span->tail : (uint32_t)axis->stored;
}

bool scaler_allows_reduction(const struct scaler *scaler, unsigned int divisor)
{
	return scaler->x.stored >= scaler->x.scaled * divisor &&
	       scaler->y.stored >= scaler->y.scaled * divisor;
}

void scaler_set_reduction(struct scaler *scaler, unsigned int divisor)
{
	scaler->reduction = divisor;
	for (int64_t column = 0; column * divisor < scaler->x.stored; column++)
		scaler->columns[column] = span_of(&scaler->x, column, divisor);
}

/* On sRGB codes, as browsers and editors do it: the picture looks as its author saw it. */
static uint8_t over_white(uint8_t code, uint8_t alpha)
{
	return alpha == 255 ? code : 255 - ((255 - code) * alpha + 127) / 255;
}

static void scale_row(struct scaler *scaler, const uint8_t *rgba, uint32_t count,
		      uint32_t x, uint32_t step)
{
	const uint16_t *light = srgb_light_table();

	memset(scaler->row, 0, scaler->x.panel * sizeof(*scaler->row));
	for (; count; count--, rgba += 4, x += step) {
		const struct span span = scaler->columns[x];
		uint32_t red = light[over_white(rgba[0], rgba[3])];
		uint32_t green = light[over_white(rgba[1], rgba[3])];
		uint32_t blue = light[over_white(rgba[2], rgba[3])];

		for (int column = span.first; column <= span.last; column++) {
			uint64_t weight = weight_at(&span, &scaler->x, column);

			scaler->row[column][0] += weight * red;
			scaler->row[column][1] += weight * green;
			scaler->row[column][2] += weight * blue;
		}
	}
}

void scaler_add(struct scaler *scaler, const uint8_t *rgba, uint32_t count,
		uint32_t x, uint32_t step, uint32_t y)
{
	struct span rows = span_of(&scaler->y, y, scaler->reduction);

	if (rows.last < rows.first)
		return;
	scale_row(scaler, rgba, count, x, step);
	for (int row = rows.first; row <= rows.last; row++) {
		uint64_t (*sums)[3] = scaler->sums + (size_t)row * scaler->x.panel;
		uint64_t weight = weight_at(&rows, &scaler->y, row);

		for (int column = 0; column < scaler->x.panel; column++)
			for (int channel = 0; channel < 3; channel++)
				sums[column][channel] += weight * scaler->row[column][channel];
	}
}

static bool in_margin(const struct axis *axis, int position)
{
	return position < axis->offset || position >= axis->offset + axis->scaled;
}

static struct light mean_at(const struct scaler *scaler, int column, int row)
{
	const uint64_t *sum = scaler->sums[(size_t)row * scaler->x.panel + column];
	struct light mean = { { FULL_LIGHT, FULL_LIGHT, FULL_LIGHT } };
	uint64_t area = scaler->x.stored * scaler->y.stored;

	if (!in_margin(&scaler->x, column) && !in_margin(&scaler->y, row))
		for (int channel = 0; channel < 3; channel++)
			mean.rgb[channel] = (sum[channel] + area / 2) / area;
	return mean;
}

struct light *scaler_result(const struct scaler *scaler)
{
	const struct axis *x = &scaler->x, *y = &scaler->y;
	struct light *canvas = allocate((size_t)x->panel * y->panel, sizeof(*canvas));

	for (int row = 0; row < y->panel; row++) {
		size_t v = y->mirrored ? y->panel - 1 - row : row;

		for (int column = 0; column < x->panel; column++) {
			size_t u = x->mirrored ? x->panel - 1 - column : column;

			canvas[scaler->transposed ? u * y->panel + v : v * x->panel + u] =
				mean_at(scaler, column, row);
		}
	}
	return canvas;
}

void scaler_free(struct scaler *scaler)
{
	if (!scaler)
		return;
	free(scaler->columns);
	free(scaler->row);
	free(scaler->sums);
	free(scaler);
}
