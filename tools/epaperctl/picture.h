/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading picture files. A file that cannot be read whole ends the program with the reason. */
#ifndef EPAPERCTL_PICTURE_H
#define EPAPERCTL_PICTURE_H

#include <stdio.h>

#include "scale.h"
#include "util.h"

#define MAX_MEGAPIXELS 250
#define MAX_SIDE 65535

/* "-" is standard input. Returns the filled scaler, which the caller frees. */
struct scaler *load_picture(const char *path, const struct frame *frame,
			    const struct layout *layout);

/* The rest is for the formats. */
struct picture {
	const char *name;
	FILE *file;
	const struct frame *frame;
	const struct layout *layout;
	struct scaler *scaler;
};

void read_png(struct picture *picture);
void read_jpeg(struct picture *picture);
void read_bmp(struct picture *picture);

/* Checks the size and gives the picture an empty scaler. */
void picture_begin(struct picture *picture, uint32_t width, uint32_t height, int orientation);
PRINTF_LIKE(2, 3) _Noreturn void picture_refuse(const struct picture *picture,
						const char *format, ...);
/* For when the data ends too soon. */
_Noreturn void picture_truncated(const struct picture *picture);
void picture_read(const struct picture *picture, void *data, size_t size);

#define EXIF_PREFIX "Exif\0"	/* six bytes with its own terminator */
/* From EXIF data without that prefix; 1, upright, if it does not say. */
int exif_orientation(const uint8_t *data, size_t size);

enum colour_model {
	MODEL_GREY,	/* RGBA pixels with three equal channels */
	MODEL_RGB,
	MODEL_CMYK,
};

/* A conversion to sRGB; NULL if the profile is sRGB, damaged or for another model. */
void *profile_open(const void *icc, size_t size, enum colour_model model);
/* Converts four-byte pixels in place, leaving the fourth byte. NULL converts nothing. */
void profile_apply(void *profile, uint8_t *pixels, uint32_t count);
void profile_close(void *profile);

#endif
