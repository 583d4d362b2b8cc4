// SPDX-License-Identifier: GPL-2.0-or-later
/* The files that replay and collect read and write. */
#include <err.h>
#include <fcntl.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"

void write_file(const char *path, const void *data, size_t size)
{
	FILE *file = fopen(path, "wb");

	if (!file || fwrite(data, 1, size, file) != size || fclose(file))
		err(EXIT_TROUBLE, "cannot write %s", path);
}

/* Takes only the header that the emulator writes. Returns its length, or 0. */
static size_t parse_header(const unsigned char *ppm, size_t size, png_image *image)
{
	char header[32] = "", *next;
	unsigned long width, height;

	memcpy(header, ppm, size < sizeof(header) ? size : sizeof(header) - 1);
	if (strncmp(header, "P6\n", 3) != 0)
		return 0;
	width = strtoul(header + 3, &next, 10);
	height = strtoul(next, &next, 10);
	if (strncmp(next, "\n255\n", 5) != 0 || width > 0xffff || height > 0xffff ||
	    size != next + 5 - header + 3 * width * height)
		return 0;
	image->width = width;
	image->height = height;
	return next + 5 - header;
}

void write_png(const char *path, const unsigned char *ppm, size_t size)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB };
	size_t header = parse_header(ppm, size, &image);
	FILE *file;

	if (!header)
		errx(EXIT_TROUBLE, "cannot make %s: the glass is not a whole binary PPM", path);
	file = fopen(path, "wb");
	if (!file)
		err(EXIT_TROUBLE, "cannot write %s", path);
	if (!png_image_write_to_stdio(&image, file, 0, ppm + header, 0, NULL))
		errx(EXIT_TROUBLE, "cannot write %s: %s", path, image.message);
	if (fclose(file))
		err(EXIT_TROUBLE, "cannot write %s", path);
}

const void *map_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY);
	struct stat status;
	void *data;

	if (fd < 0 || fstat(fd, &status))
		err(EXIT_TROUBLE, "cannot read %s", path);
	if (!S_ISREG(status.st_mode) || !status.st_size)
		errx(EXIT_TROUBLE, "%s is empty or not a file", path);
	data = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
	if (data == MAP_FAILED)
		err(EXIT_TROUBLE, "cannot read %s", path);
	close(fd);
	*size = status.st_size;
	return data;
}
