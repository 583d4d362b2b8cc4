// SPDX-License-Identifier: GPL-2.0-or-later
/* UC8173, from the ED013TC1 datasheet; the chip's own is not public. */

#include "../bus/bus.h"
#include "../panels/panel.h"

#define UC8173_DTMW		0x14	/* window for the data */
#define UC8173_DTM3		0x15	/* old plane, 1 bit a pixel */
#define UC8173_DTM4		0x16	/* new plane, 1 bit a pixel */

#define UC8173_PSR_REG_EN	BIT(7)
#define UC8173_DRF_MODE_KW	0x01
#define UC8173_CDI_BDZ		BIT(7)
#define UC8173_CDI_VBD_WHITE	GENMASK(5, 4)

/* Sizes are less one, though the datasheet does not say so: Ineltek's and uGFX's drivers do. */
static void uc8173_put_window(struct epaper_bus *bus, const struct epaper_panel *panel,
			      const struct epaper_rect *area)
{
	const struct epaper_rect all = { .x2 = panel->width, .y2 = panel->height };

	area = area ?: &all;
	epaper_bus_put(bus, area->x1);
	epaper_put_be16(bus, area->y1);
	epaper_bus_put(bus, area->x2 - area->x1 - 1);
	epaper_put_be16(bus, area->y2 - area->y1 - 1);
	epaper_bus_end(bus);
}

static void uc8173_load(struct epaper_bus *bus, const struct epaper_panel *panel,
			const struct epaper_rect *area, const struct epaper_ram ram[2])
{
	epaper_bus_begin(bus, UC8173_DTMW);
	uc8173_put_window(bus, panel, area);
	epaper_bus_begin(bus, UC8173_DTM3);
	epaper_put_ram(bus, panel, area, &ram[0]);
	epaper_bus_begin(bus, UC8173_DTM4);
	epaper_put_ram(bus, panel, area, &ram[1]);
}

static void uc8173_refresh(struct epaper_bus *bus, const struct epaper_panel *panel,
			   const struct epaper_rect *area)
{
	epaper_bus_begin(bus, EPAPER_DRF);
	epaper_bus_put(bus, UC8173_DRF_MODE_KW);
	uc8173_put_window(bus, panel, area);
}

static void uc8173_set_border(struct epaper_bus *bus, const struct epaper_panel *panel, u8 cdi,
			      enum epaper_border border)
{
	if (border == EPAPER_BORDER_FLOATING)
		cdi |= UC8173_CDI_BDZ;
	else if (border == EPAPER_BORDER_BLACK)
		cdi &= ~UC8173_CDI_VBD_WHITE;

	/* The intervals are those of Ineltek's and uGFX's drivers. */
	epaper_bus_command(bus, EPAPER_CDI, cdi, 0x20, 0x10);
}

static void uc8173_use_register_luts(struct epaper_bus *bus, const struct epaper_panel *panel,
				     enum epaper_drive drive)
{
	const u8 *psr = epaper_script_find(&panel->init, EPAPER_PSR);

	epaper_bus_command(bus, EPAPER_PSR, psr[0], psr[1] | UC8173_PSR_REG_EN);
}

static const struct epaper_controller_ops uc8173_ops = {
	.load = uc8173_load,
	.refresh = uc8173_refresh,
	.set_border = uc8173_set_border,
	.use_register_luts = uc8173_use_register_luts,
};

const struct epaper_controller epaper_uc8173 = {
	.name = "uc8173",
	.variant = "uc8173",
	.ops = &uc8173_ops,
	.write_hz = 10000000,
	.read_hz = 6666666,
	.reset_us = 2000,
	.pof_may_stay_busy = true,
	.sensor_needs_power = true,
	.half_degrees = true,
	/* Not in the datasheet, which has only VV; Ineltek's driver measures with it. */
	.measures_vcom = true,
	.vcom_mask = 0x7f,
	.revision_size = 2,
};
