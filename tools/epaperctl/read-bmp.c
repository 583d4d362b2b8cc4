// SPDX-License-Identifier: GPL-2.0-or-later
/* BMP through gdk-pixbuf, which holds the whole picture. */
#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

static void on_size(GdkPixbufLoader *loader, int width, int height, void *picture)
{
	(void)loader;
	picture_begin(picture, width, height, 1);
}

/* The loader accepts a file that stops early; only the count of its rows tells. */
static void on_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, void *rows)
{
	(void)loader;
	(void)x;
	(void)y;
	(void)width;
	*(int *)rows += height;
}

static void add_rows(struct picture *picture, GdkPixbuf *pixbuf)
{
	int width = gdk_pixbuf_get_width(pixbuf), channels = gdk_pixbuf_get_n_channels(pixbuf);
	const uint8_t *line = gdk_pixbuf_read_pixels(pixbuf);
	uint8_t *row = allocate(width, 4);

	memset(row, 0xff, (size_t)width * 4);
	for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
		for (size_t x = 0; x < (size_t)width; x++)
			memcpy(row + 4 * x, line + channels * x, channels);
		scaler_add(picture->scaler, row, width, 0, 1, y);
		line += gdk_pixbuf_get_rowstride(pixbuf);
	}
	free(row);
}

void read_bmp(struct picture *picture)
{
	GError *error = NULL;
	GdkPixbufLoader *loader = gdk_pixbuf_loader_new_with_type("bmp", &error);
	uint8_t data[16384];
	GdkPixbuf *pixbuf;
	size_t size;
	int rows = 0;

	if (!loader)
		fatal(STATUS_FAILED, "gdk-pixbuf's BMP loader is not installed: %s",
		      error->message);
	g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), picture);
	g_signal_connect(loader, "area-updated", G_CALLBACK(on_rows), &rows);
	while ((size = fread(data, 1, sizeof(data), picture->file)))
		if (!gdk_pixbuf_loader_write(loader, data, size, &error))
			picture_refuse(picture, "unreadable BMP: %s",
				       error ? error->message : "damaged data");

	pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
	if (!pixbuf || rows < gdk_pixbuf_get_height(pixbuf))
		picture_truncated(picture);
	add_rows(picture, pixbuf);
	gdk_pixbuf_loader_close(loader, NULL);
	g_object_unref(loader);
}
