// SPDX-License-Identifier: GPL-2.0-or-later
/* Writes a frame as a PNG file. */
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "frame.h"
#include "util.h"

void write_preview(const struct frame *frame, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = frame->width,
		.height = frame->height,
		.format = PNG_FORMAT_RGB,
	};
	size_t count = (size_t)frame->width * frame->height;
	FILE *file = strcmp(path, "-") ? fopen(path, "wbe") : stdout;
	uint8_t *rgb = allocate(count, 3);

	for (size_t i = 0; i < 3 * count; i++)
		rgb[i] = frame->pixels[i / 3] >> (16 - 8 * (i % 3));
	if (!file || !png_image_write_to_stdio(&image, file, 0, rgb, 0, NULL) ||
	    (file == stdout ? fflush(file) : fclose(file)))
		fatal(STATUS_FAILED, "cannot write %s: %s", path, strerror(errno));
	free(rgb);
}
