// SPDX-License-Identifier: GPL-2.0-or-later
/* The device tables, made from panel-rows.h, and what several of its rows share. */

#include <linux/module.h>

#include "table.h"

#define SIZE(sources, gates, across_mm, down_mm) \
	.width = (sources), .height = (gates), .width_mm = (across_mm), .height_mm = (down_mm)
#define RATED(coldest, warmest)	.min_celsius = (coldest), .max_celsius = (warmest)

#define SIZE_2_13	SIZE(104, 212, 24, 49)
#define SIZE_2_9	SIZE(128, 296, 29, 67)
#define SIZE_4_2	SIZE(400, 300, 85, 64)
#define SIZE_5_83	SIZE(648, 480, 119, 88)
#define SIZE_7_5	SIZE(800, 480, 163, 98)

#define TRES_2_13	REG(EPAPER_TRES, 0x68, 0x00, 0xd4)
#define TRES_2_9	REG(EPAPER_TRES, 0x80, 0x01, 0x28)
#define TRES_4_2	REG(EPAPER_TRES, 0x01, 0x90, 0x01, 0x2c)
#define TRES_5_83	REG(EPAPER_TRES, 0x02, 0x88, 0x01, 0xe0)
#define TRES_7_5	REG(EPAPER_TRES, 0x03, 0x20, 0x01, 0xe0)

/* Gates at 20 V, sources at 15 V. */
#define UC8179_POWER	REG(EPAPER_PWR, 0x07, 0x07, 0x3f, 0x3f)
#define UC8179_TIMING	REG(UC8179_DUSPI, 0x00), REG(EPAPER_TCON, 0x22)
#define GDEY_BOOSTER	REG(EPAPER_BTST, 0x17, 0x17, 0x28, 0x17)

/* Undocumented, and for this glass only. */
#define EASTRISING_UNLOCK							\
	REG(JD79686_VENDOR, 0x60, 0xa5), REG(JD79686_VENDOR, 0x89, 0xa5),	\
	REG(JD79686_VENDOR, 0xa1, 0x00), REG(JD79686_VENDOR, 0x73, 0x07),	\
	REG(JD79686_VENDOR, 0x76, 0x1f), REG(JD79686_VENDOR, 0x7e, 0x31),	\
	REG(JD79686_VENDOR, 0xb8, 0x80), REG(JD79686_VENDOR, 0x92, 0x00),	\
	REG(JD79686_VENDOR, 0x87, 0x01), REG(JD79686_VENDOR, 0x88, 0x06),	\
	REG(JD79686_VENDOR, 0xa8, 0x30)

#define PANEL(vendor, part, ...) \
	{ .compatible = vendor "," part, .data = &(const struct epaper_panel)__VA_ARGS__ },

const struct of_device_id epaper_of_ids[] = {
#include "panel-rows.h"
	{ }
};
MODULE_DEVICE_TABLE(of, epaper_of_ids);

/* The SPI core announces a device by the part alone, so this is what loads the module. */
#undef PANEL
#define PANEL(vendor, part, ...) { .name = part },

const struct spi_device_id epaper_spi_ids[] = {
#include "panel-rows.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, epaper_spi_ids);

const char *epaper_panel_id(const struct epaper_panel *panel)
{
	unsigned int row = 0;

	while (epaper_of_ids[row].data != panel)
		row++;

	return epaper_spi_ids[row].name;
}
