// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Floyd-Steinberg error diffusion in linear light.
 *
 * A pixel is first split into the shares of coloured and white ink that mix to its colour, and
 * those are diffused. Diffusing red, green and blue would pile up errors that no ink can repay
 * (a blue sky) and spill colour into greys.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frame.h"
#include "util.h"

/* In sRGB codes. Tints below the first are noise or paper; colour is whole from the second. */
#define TINT_IGNORED 16
#define TINT_WHOLE 48
/* In sRGB codes: what JPEG and colour profiles do to a pure ink. */
#define INK_TOLERANCE 2

struct shares {
	float white, colour;
};

struct palette {
	uint32_t inks[5];	/* black to white, then the colour if there is one */
	int count, levels;
	uint32_t colour;
	uint8_t code_of[FULL_LIGHT + 1];
};

static float luminance(float red, float green, float blue)
{
	return 0.2126f * red + 0.7152f * green + 0.0722f * blue;
}

static struct palette *palette_new(const struct frame *frame)
{
	struct palette *palette = allocate(1, sizeof(*palette));
	const uint16_t *light = srgb_light_table();
	int code = 0;

	palette->inks[palette->count++] = INK_BLACK;
	if (frame->greys) {
		palette->inks[palette->count++] = INK_DARK_GREY;
		palette->inks[palette->count++] = INK_LIGHT_GREY;
	}
	palette->inks[palette->count++] = INK_WHITE;
	palette->levels = palette->count;
	palette->colour = frame->colour;
	if (frame->colour)
		palette->inks[palette->count++] = frame->colour;

	for (int value = 0; value <= FULL_LIGHT; value++) {
		if (code < 255 && 2 * value > light[code] + light[code + 1])
			code++;
		palette->code_of[value] = code;
	}
	return palette;
}

static bool is_ink(const struct palette *palette, const struct light *pixel, uint32_t ink)
{
	for (int channel = 0; channel < 3; channel++) {
		int wanted = (ink >> (16 - 8 * channel)) & 0xff;

		if (abs(palette->code_of[pixel->rgb[channel]] - wanted) > INK_TOLERANCE)
			return false;
	}
	return true;
}

static float colour_share(const struct palette *palette, const struct light *pixel)
{
	const uint16_t *rgb = pixel->rgb;
	bool red = palette->colour == INK_RED;
	int reflected = red ? rgb[0] : MIN(rgb[0], rgb[1]);
	int absorbed = red ? MAX(rgb[1], rgb[2]) : rgb[2];
	int tint = palette->code_of[reflected] - palette->code_of[absorbed];

	if (!palette->colour || tint <= TINT_IGNORED)
		return 0;
	return fminf(1, (float)(tint - TINT_IGNORED) / (TINT_WHOLE - TINT_IGNORED)) *
	       (reflected - absorbed) / FULL_LIGHT;
}

static struct shares shares_of(const struct palette *palette, const struct light *pixel)
{
	float brightness = luminance(pixel->rgb[0], pixel->rgb[1], pixel->rgb[2]) / FULL_LIGHT;
	float ink_brightness = luminance(1, palette->colour == INK_YELLOW, 0);
	struct shares shares = { .colour = colour_share(palette, pixel) };

	shares.white = fmaxf(0, brightness - shares.colour * ink_brightness);
	shares.white = fminf(shares.white, 1 - shares.colour);
	return shares;
}

static float grey_light(uint32_t ink)
{
	return (float)srgb_light_table()[ink & 0xff] / FULL_LIGHT;
}

/* Without diffusion nothing makes up for an error, so the eye's scale decides, not light's. */
static uint32_t nearest_ink(const struct palette *palette, const struct light *pixel)
{
	struct shares shares = shares_of(palette, pixel);
	int code = palette->code_of[lroundf(shares.white * FULL_LIGHT)];

	if (shares.colour > fmaxf(shares.white, grey_light(0x808080)))
		return palette->colour;
	return palette->inks[(code * (palette->levels - 1) + 127) / 255];
}

/* Takes the error that has reached this pixel, and leaves the error to pass on. */
static uint32_t diffused_ink(const struct palette *palette, const struct light *pixel,
			     struct shares *error)
{
	struct shares own;
	uint32_t best = INK_BLACK;

	/* Pure inks stay as they are, so that text and margins beside a photograph are clean. */
	for (int i = 0; i < palette->count; i++) {
		if (is_ink(palette, pixel, palette->inks[i])) {
			memset(error, 0, sizeof(*error));
			return palette->inks[i];
		}
	}

	own = shares_of(palette, pixel);
	error->white += own.white;
	error->colour = own.colour > 0 ? error->colour + own.colour : 0;
	if (error->colour > fmaxf(error->white, 1 - error->white - error->colour)) {
		error->colour -= 1;
		return palette->colour;
	}

	for (int i = 1; i < palette->levels; i++) {
		float darker = grey_light(palette->inks[i - 1]);
		float halfway = (darker + grey_light(palette->inks[i])) / 2;

		if (error->white > halfway * (1 - error->colour))
			best = palette->inks[i];
	}
	error->white -= grey_light(best);
	return best;
}

static void pass_on(struct shares *to, const struct shares *error, int sixteenths)
{
	to->white += error->white * sixteenths / 16;
	to->colour += error->colour * sixteenths / 16;
}

static void diffuse_errors(struct frame *frame, const struct light *canvas,
			   const struct palette *palette)
{
	size_t stride = frame->width + 2;
	struct shares *errors = allocate(2 * stride, sizeof(*errors));

	for (int y = 0; y < frame->height; y++) {
		struct shares *here = errors + y % 2 * stride + 1;
		struct shares *below = errors + (y + 1) % 2 * stride + 1;
		size_t row = (size_t)y * frame->width;
		/* Changing direction each row avoids diagonal streaks. */
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, stride * sizeof(*errors));
		for (int x = y % 2 ? frame->width - 1 : 0; x >= 0 && x < frame->width; x += ahead) {
			frame->pixels[row + x] = diffused_ink(palette, &canvas[row + x], &here[x]);
			pass_on(&here[x + ahead], &here[x], 7);
			pass_on(&below[x - ahead], &here[x], 3);
			pass_on(&below[x], &here[x], 5);
			pass_on(&below[x + ahead], &here[x], 1);
		}
	}
	free(errors);
}

void dither(struct frame *frame, const struct light *canvas, bool diffuse)
{
	struct palette *palette = palette_new(frame);

	if (diffuse)
		diffuse_errors(frame, canvas, palette);
	else
		for (int i = 0; i < frame->width * frame->height; i++)
			frame->pixels[i] = nearest_ink(palette, &canvas[i]);
	free(palette);
}
