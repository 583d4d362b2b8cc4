// SPDX-License-Identifier: GPL-2.0-or-later
/* Sending scripts and planes, which is the same on every controller. */

#include "../bus/bus.h"
#include "../panels/panel.h"

/* Seven groups of six bytes. */
#define EPAPER_LUT_SIZE	42

static size_t epaper_record_len(const u8 *record)
{
	return record[1] | record[2] << 8;
}

static const u8 *epaper_record_next(const struct epaper_script *script, const u8 *record)
{
	size_t offset = 0;

	if (record)
		offset = record - script->bytes + EPAPER_RECORD_HEADER + epaper_record_len(record);

	return offset < script->len ? script->bytes + offset : NULL;
}

/* Returns the data that @script has for @command, or NULL. */
const u8 *epaper_script_find(const struct epaper_script *script, u8 command)
{
	const u8 *record = NULL;

	while ((record = epaper_record_next(script, record)))
		if (record[0] == command)
			return record + EPAPER_RECORD_HEADER;

	return NULL;
}

void epaper_send_script(struct epaper_bus *bus, const struct epaper_script *script)
{
	const u8 *record = NULL;

	while ((record = epaper_record_next(script, record)))
		epaper_bus_write(bus, record[0], record + EPAPER_RECORD_HEADER,
				 epaper_record_len(record));
}

void epaper_send_luts(struct epaper_bus *bus, const struct epaper_panel *panel,
		      const struct epaper_script *luts)
{
	const u8 *record = NULL;

	while ((record = epaper_record_next(luts, record))) {
		size_t size = record[0] == EPAPER_LUTC ? panel->controller->vcom_lut_size :
							 EPAPER_LUT_SIZE;
		size_t i, len = epaper_record_len(record);

		epaper_bus_begin(bus, record[0]);
		for (i = 0; i < size; i++)
			epaper_bus_put(bus, i < len ? record[EPAPER_RECORD_HEADER + i] : 0);
		epaper_bus_end(bus);
	}
}

void epaper_put_be16(struct epaper_bus *bus, u16 value)
{
	epaper_bus_put(bus, value >> 8);
	epaper_bus_put(bus, value & 0xff);
}

/* Ends a command with @area of a plane, or with all of it. */
void epaper_put_ram(struct epaper_bus *bus, const struct epaper_panel *panel,
		    const struct epaper_rect *area, const struct epaper_ram *ram)
{
	const struct epaper_rect all = { .x2 = panel->width, .y2 = panel->height };
	unsigned int y, i;

	area = area ?: &all;
	for (y = area->y1; y < area->y2 && !bus->error; y++) {
		unsigned int line = y * epaper_stride(panel->width);

		for (i = line + area->x1 / 8; i < line + area->x2 / 8; i++)
			epaper_bus_put(bus, ram->bits[i] ^ ram->flip ^
					    (ram->flip_by ? ram->flip_by[i] : 0));
	}
	epaper_bus_end(bus);
}
