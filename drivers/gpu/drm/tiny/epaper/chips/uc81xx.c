// SPDX-License-Identifier: GPL-2.0-or-later
/* UC8151, UC8176 and UC8179: one command set, in three sizes. */

#include <linux/bitfield.h>

#include "../bus/bus.h"
#include "../panels/panel.h"

#define UC81XX_PBC		0x44	/* panel break check */
#define UC81XX_PTL		0x90	/* partial window */
#define UC81XX_PTIN		0x91
#define UC81XX_PTOUT		0x92

#define UC81XX_PSR_REG		BIT(5)
#define UC81XX_PSR_KW		BIT(4)
/* Gates outside the window are scanned too, as in GxEPD2 and Waveshare's drivers. */
#define UC81XX_PTL_SCAN		0x01

#define UC8151_CDI_VBD		GENMASK(7, 6)
#define UC8151_CDI_VBD_FLOATING	3
#define UC8151_CDI_DDX1		BIT(5)

#define UC8179_CDI_BDZ		BIT(7)
#define UC8179_CDI_BDV		GENMASK(5, 4)
#define UC8179_CDI_DDX1		BIT(1)
#define UC8179_CDI_INTERVAL	0x07	/* the default */

static void uc81xx_put_x(struct epaper_bus *bus, const struct epaper_panel *panel, u16 x)
{
	if (panel->controller->wide)
		epaper_put_be16(bus, x);
	else
		epaper_bus_put(bus, x);
}

static void uc81xx_enter_window(struct epaper_bus *bus, const struct epaper_panel *panel,
				const struct epaper_rect *area)
{
	epaper_bus_command(bus, UC81XX_PTIN);
	epaper_bus_begin(bus, UC81XX_PTL);
	uc81xx_put_x(bus, panel, area->x1);
	uc81xx_put_x(bus, panel, area->x2 - 1);
	epaper_put_be16(bus, area->y1);
	epaper_put_be16(bus, area->y2 - 1);
	epaper_bus_put(bus, UC81XX_PTL_SCAN);
	epaper_bus_end(bus);
}

static void uc81xx_leave_window(struct epaper_bus *bus)
{
	epaper_bus_command(bus, UC81XX_PTOUT);
}

static void uc81xx_load(struct epaper_bus *bus, const struct epaper_panel *panel,
			const struct epaper_rect *area, const struct epaper_ram ram[2])
{
	if (area)
		uc81xx_enter_window(bus, panel, area);
	epaper_bus_begin(bus, EPAPER_DTM1);
	epaper_put_ram(bus, panel, area, &ram[0]);
	epaper_bus_begin(bus, EPAPER_DTM2);
	epaper_put_ram(bus, panel, area, &ram[1]);
	if (area)
		uc81xx_leave_window(bus);
}

static void uc81xx_refresh(struct epaper_bus *bus, const struct epaper_panel *panel,
			   const struct epaper_rect *area)
{
	if (area)
		uc81xx_enter_window(bus, panel, area);
	epaper_bus_command(bus, EPAPER_DRF);
}

/* The border follows one of the pixels' tables. These codes hold with DDX[0] set. */
static u8 uc81xx_border_code(const struct epaper_panel *panel, enum epaper_border border)
{
	if (panel->inks == EPAPER_INKS_MONO)
		return border == EPAPER_BORDER_WHITE ? 2 : 1;
	if (border == EPAPER_BORDER_COLOUR)
		return 2;

	return border == EPAPER_BORDER_WHITE ? 1 : 0;
}

static void uc8151_set_border(struct epaper_bus *bus, const struct epaper_panel *panel, u8 cdi,
			      enum epaper_border border)
{
	if (border == EPAPER_BORDER_FLOATING)
		u8p_replace_bits(&cdi, UC8151_CDI_VBD_FLOATING, UC8151_CDI_VBD);
	else if (border != EPAPER_BORDER_AS_SET_UP)
		u8p_replace_bits(&cdi, uc81xx_border_code(panel, border), UC8151_CDI_VBD);
	epaper_bus_command(bus, EPAPER_CDI, cdi);
}

static void uc8179_set_border(struct epaper_bus *bus, const struct epaper_panel *panel, u8 cdi,
			      enum epaper_border border)
{
	if (border == EPAPER_BORDER_FLOATING)
		cdi |= UC8179_CDI_BDZ;
	else if (border != EPAPER_BORDER_AS_SET_UP)
		u8p_replace_bits(&cdi, uc81xx_border_code(panel, border), UC8179_CDI_BDV);
	epaper_bus_command(bus, EPAPER_CDI, cdi, UC8179_CDI_INTERVAL);
}

static void uc81xx_use_register_luts(struct epaper_bus *bus, const struct epaper_panel *panel,
				     enum epaper_drive drive)
{
	u8 psr = *epaper_script_find(&panel->init, EPAPER_PSR) | UC81XX_PSR_REG;

	epaper_bus_command(bus, EPAPER_PSR, drive == EPAPER_DRIVE_FULL ? psr : psr | UC81XX_PSR_KW);

	/* GxEPD2 leaves the resolution to the OTP only together with the waveform. */
	epaper_bus_begin(bus, EPAPER_TRES);
	uc81xx_put_x(bus, panel, panel->width);
	epaper_put_be16(bus, panel->height);
	epaper_bus_end(bus);
}

static const struct epaper_controller_ops uc8151_ops = {
	.load = uc81xx_load,
	.refresh = uc81xx_refresh,
	.leave_window = uc81xx_leave_window,
	.set_border = uc8151_set_border,
	.use_register_luts = uc81xx_use_register_luts,
};

static const struct epaper_controller_ops uc8179_ops = {
	.load = uc81xx_load,
	.refresh = uc81xx_refresh,
	.leave_window = uc81xx_leave_window,
	.set_border = uc8179_set_border,
	.use_register_luts = uc81xx_use_register_luts,
};

/* Clock cycles of 100 and 150 ns. Boards that cut power with reset need the short pulse. */
#define UC81XX_COMMON			\
	.write_hz = 10000000,		\
	.read_hz = 6666666,		\
	.reset_us = 2000,		\
	.forces_temperature = true,	\
	.measures_vcom = true

#define UC8151_COMMON				\
	UC81XX_COMMON,				\
	.ops = &uc8151_ops,			\
	.vcom_lut_size = 44,			\
	.cdi_colour_low = UC8151_CDI_DDX1,	\
	.vcom_mask = 0x3f,			\
	.otp_size = 0x1000,			\
	.otp_dummy = true

const struct epaper_controller epaper_uc8151c = {
	UC8151_COMMON,
	.name = "uc8151",
	.variant = "uc8151c",
	.revision_size = 1,
};

const struct epaper_controller epaper_uc8151d = {
	UC8151_COMMON,
	.name = "uc8151",
	.variant = "uc8151d",
	.break_check = UC81XX_PBC,
	.revision_size = 2,
};

const struct epaper_controller epaper_uc8176 = {
	UC8151_COMMON,
	.name = "uc8176",
	.variant = "uc8176",
	.wide = true,
	.revision_size = 1,
};

const struct epaper_controller epaper_uc8179 = {
	UC81XX_COMMON,
	.name = "uc8179",
	.variant = "uc8179",
	.ops = &uc8179_ops,
	.vcom_lut_size = 42,
	.wide = true,
	.cdi_colour_low = UC8179_CDI_DDX1,
	.vcom_mask = 0x7f,
	.break_check = UC81XX_PBC,
	.revision_size = 7,
	.otp_size = 0x1800,
};
