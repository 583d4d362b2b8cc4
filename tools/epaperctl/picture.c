// SPDX-License-Identifier: GPL-2.0-or-later
/* Opens a picture, tells its format from its content, and holds what the formats share. */
#include <errno.h>
#include <libexif/exif-data.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "picture.h"

static const struct format {
	const char *name;
	size_t offset;
	const char *magic;
	void (*read)(struct picture *picture);
} formats[] = {
	{ "PNG", 0, "\x89PNG", read_png },
	{ "JPEG", 0, "\xff\xd8\xff", read_jpeg },
	{ "BMP", 0, "BM", read_bmp },
	/* Known only so that the refusal can name them. */
	{ "GIF", 0, "GIF8", NULL },
	{ "WebP", 8, "WEBP", NULL },
	{ "HEIC, AVIF or MP4", 4, "ftyp", NULL },
	{ "TIFF", 0, "II*", NULL },
	{ "PDF", 0, "%PDF", NULL },
	{ "SVG", 0, "<svg", NULL },
	{ "SVG or XML", 0, "<?xml", NULL },
	{ "HTML", 0, "<!DOCTYPE h", NULL },
	{ "HTML", 0, "<!doctype h", NULL },
	{ "HTML", 0, "<html", NULL },
};

void picture_refuse(const struct picture *picture, const char *format, ...)
{
	char reason[512];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(reason, sizeof(reason), format, arguments);
	va_end(arguments);
	fatal(STATUS_BAD_PICTURE, "%s: %s", picture->name, reason);
}

void picture_truncated(const struct picture *picture)
{
	if (ferror(picture->file))
		picture_refuse(picture, "%s", strerror(errno));
	picture_refuse(picture, "the file is truncated; copy or download it again");
}

void picture_read(const struct picture *picture, void *data, size_t size)
{
	if (fread(data, 1, size, picture->file) != size)
		picture_truncated(picture);
}

void picture_begin(struct picture *picture, uint32_t width, uint32_t height, int orientation)
{
	if (!width || !height)
		picture_refuse(picture, "the picture has no pixels");
	if ((uint64_t)width * height > MAX_MEGAPIXELS * 1000000ULL || MAX(width, height) > MAX_SIDE)
		picture_refuse(picture,
			       "%ux%u is too large; the limit is %d megapixels and %d pixels a side",
			       width, height, MAX_MEGAPIXELS, MAX_SIDE);
	scaler_free(picture->scaler);
	picture->scaler = scaler_new(picture->frame, picture->layout, width, height, orientation);
}

int exif_orientation(const uint8_t *data, size_t size)
{
	uint8_t *block = allocate(sizeof(EXIF_PREFIX) + size, 1);
	ExifData *exif = exif_data_new();
	int orientation = 1;
	ExifEntry *entry;

	if (!exif)
		fatal(STATUS_FAILED, "out of memory");
	memcpy(block, EXIF_PREFIX, sizeof(EXIF_PREFIX));
	memcpy(block + sizeof(EXIF_PREFIX), data, size);
	exif_data_load_data(exif, block, sizeof(EXIF_PREFIX) + size);

	/* The thumbnail, in the next directory, may have an orientation of its own. */
	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	else if (entry && entry->format == EXIF_FORMAT_LONG && entry->size >= 4)
		orientation = exif_get_long(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	free(block);
	return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

static const struct format *sniff(struct picture *picture)
{
	unsigned char start[24] = { 0 };
	size_t length = fread(start, 1, 12, picture->file);

	if (ferror(picture->file))
		picture_refuse(picture, "%s", strerror(errno));
	if (!length)
		picture_refuse(picture, "the file is empty");
	/* A pipe cannot be rewound, but glibc takes back any number of bytes. */
	if (fseek(picture->file, -(long)length, SEEK_CUR))
		while (length)
			if (ungetc(start[--length], picture->file) == EOF)
				picture_refuse(picture, "cannot be read from a pipe here");

	for (size_t i = 0; i < LENGTH(formats); i++)
		if (!memcmp(start + formats[i].offset, formats[i].magic, strlen(formats[i].magic)))
			return &formats[i];
	picture_refuse(picture, "not a PNG, JPEG or BMP picture");
}

struct scaler *load_picture(const char *path, const struct frame *frame,
			    const struct layout *layout)
{
	bool piped = !strcmp(path, "-");
	struct picture picture = {
		.name = piped ? "standard input" : path,
		.file = piped ? stdin : fopen(path, "rbe"),
		.frame = frame,
		.layout = layout,
	};
	const struct format *format;

	if (!picture.file)
		picture_refuse(&picture, "%s", strerror(errno));
	if (isatty(fileno(picture.file)))
		picture_refuse(&picture, "this is a terminal; pipe a picture in, or name a file");
	format = sniff(&picture);
	if (!format->read)
		picture_refuse(&picture, "this is %s; convert it to PNG, JPEG or BMP",
			       format->name);
	format->read(&picture);

	/* Phones append data; a writer at the other end of a pipe would fail if it were left. */
	if (ftell(picture.file) < 0)
		while (getc(picture.file) != EOF)
			continue;
	fclose(picture.file);
	return picture.scaler;
}
