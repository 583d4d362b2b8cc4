// SPDX-License-Identifier: GPL-2.0-or-later
/* Fitipower JD79686, from the ER-EPD0583-1 datasheet, which gives it no border control. */

#include "../bus/bus.h"
#include "../panels/panel.h"

#define JD79686_PDTM1	0x14	/* a window, then its part of the first plane */
#define JD79686_PDTM2	0x15	/* the same for the second */
#define JD79686_PDRF	0x16	/* refresh a window */
#define JD79686_PBC	0xe7	/* panel break check */

static void jd79686_begin(struct epaper_bus *bus, u8 whole, u8 partial,
			  const struct epaper_rect *area)
{
	epaper_bus_begin(bus, area ? partial : whole);
	if (!area)
		return;

	epaper_put_be16(bus, area->x1);
	epaper_put_be16(bus, area->y1);
	epaper_put_be16(bus, area->x2 - area->x1);
	epaper_put_be16(bus, area->y2 - area->y1);
}

static void jd79686_load(struct epaper_bus *bus, const struct epaper_panel *panel,
			 const struct epaper_rect *area, const struct epaper_ram ram[2])
{
	jd79686_begin(bus, EPAPER_DTM1, JD79686_PDTM1, area);
	epaper_put_ram(bus, panel, area, &ram[0]);
	jd79686_begin(bus, EPAPER_DTM2, JD79686_PDTM2, area);
	epaper_put_ram(bus, panel, area, &ram[1]);
}

static void jd79686_refresh(struct epaper_bus *bus, const struct epaper_panel *panel,
			    const struct epaper_rect *area)
{
	jd79686_begin(bus, EPAPER_DRF, JD79686_PDRF, area);
	epaper_bus_end(bus);
}

static const struct epaper_controller_ops jd79686_ops = {
	.load = jd79686_load,
	.refresh = jd79686_refresh,
};

const struct epaper_controller epaper_jd79686 = {
	.name = "jd79686",
	.variant = "jd79686",
	.ops = &jd79686_ops,
	.write_hz = 20000000,
	.read_hz = 2500000,
	/* The shortest that EastRising's demos use. */
	.reset_us = 10000,
	.forces_temperature = true,
	.sensor_needs_power = true,
	.offset_has_sign_bit = true,
	.vcom_mask = 0x3f,
	.break_check = JD79686_PBC,
	.revision_size = 2,
	/* Two banks of 3 KiB. */
	.otp_size = 0x1800,
	.otp_dummy = true,
};
