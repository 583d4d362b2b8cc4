// SPDX-License-Identifier: GPL-2.0-or-later
/* Fitipower JD79686, from the ER-EPD0583-1 datasheet, which gives it no border control. */

#include "ultrachip.h"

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

static void jd79686_load(struct epaper_chip *chip, const struct epaper_picture *picture)
{
	struct epaper_ram ram[2];
	const struct epaper_rect *area = epaper_uc_choose_rams(chip, picture, ram);

	jd79686_begin(&chip->bus, UC_DTM1, JD79686_PDTM1, area);
	epaper_put_ram(chip, area, &ram[0]);
	jd79686_begin(&chip->bus, UC_DTM2, JD79686_PDTM2, area);
	epaper_put_ram(chip, area, &ram[1]);
}

static void jd79686_refresh(struct epaper_chip *chip, const struct epaper_picture *picture)
{
	jd79686_begin(&chip->bus, UC_DRF, JD79686_PDRF, picture->window);
	epaper_bus_end(&chip->bus);
}

static const struct epaper_family jd79686_family = {
	ULTRACHIP_STAGES,
	.load = jd79686_load,
	.refresh = jd79686_refresh,
};

const struct epaper_controller epaper_jd79686 = {
	.name = "jd79686",
	.family = &jd79686_family,
	.write_hz = 20000000,
	.read_hz = 2500000,
	/* The shortest that EastRising's demos use. */
	.reset_us = 10000,
	/* No datasheet asks for these, but those demos are all the evidence that there is. */
	.settle_us = 200000,
	.rest_ms = 200,
	.quirks = EPAPER_NO_BORDER | UC_OFFSET_SIGN_BIT | UC_NO_AMV | UC_OTP_DUMMY,
	.readings = UC_READINGS | BIT(EPAPER_READ_GLASS_BROKEN) | BIT(EPAPER_READ_OTP),
	.powered_readings = UC_POWERED_READINGS | BIT(EPAPER_READ_TEMPERATURE),
	/* Two banks of 3 KiB. */
	.otp_size = 0x1800,
	.min_offset = -7,
	.max_offset = 7,
	.data = &(const struct ultrachip){
		.vcom_mask = 0x3f,
		.break_check = JD79686_PBC,
		.revision_size = 2,
	},
};
