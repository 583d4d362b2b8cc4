// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels on the JD79686. */

#include "../chips/ultrachip-commands.h"
#include "table.h"

/* Undocumented, and for this glass only. */
#define EASTRISING_UNLOCK							\
	REG(JD79686_VENDOR, 0x60, 0xa5), REG(JD79686_VENDOR, 0x89, 0xa5),	\
	REG(JD79686_VENDOR, 0xa1, 0x00), REG(JD79686_VENDOR, 0x73, 0x07),	\
	REG(JD79686_VENDOR, 0x76, 0x1f), REG(JD79686_VENDOR, 0x7e, 0x31),	\
	REG(JD79686_VENDOR, 0xb8, 0x80), REG(JD79686_VENDOR, 0x92, 0x00),	\
	REG(JD79686_VENDOR, 0x87, 0x01), REG(JD79686_VENDOR, 0x88, 0x06),	\
	REG(JD79686_VENDOR, 0xa8, 0x30)

#define SIZE_5_83	SIZE(5.83, 648, 480, 119, 88)
#define TRES_5_83	REG(UC_TRES, 0x02, 0x88, 0x01, 0xe0)

/* Nobody has published times for these; they are rough. */
PANELS(jd79686) = {
	{
		PANEL("eastrising", "er-epd0583-1b", jd79686),
		SOURCE(read, "EastRising's demo")
		SIZE_5_83, RATED(0, 40), .refresh_ms = 4000,
		.init = SCRIPT(EASTRISING_UNLOCK),
		.init_powered = SCRIPT(REG(UC_PSR, 0x5f), REG(UC_PLL, 0x3c), TRES_5_83),
	},
	{
		PANEL("eastrising", "er-epd0583-1r", jd79686),
		SOURCE(traced, "EastRising's demo")
		.inks = EPAPER_INKS_RED, SIZE_5_83, RATED(0, 40), .refresh_ms = 22000,
		.init = SCRIPT(EASTRISING_UNLOCK),
		.init_powered = SCRIPT(REG(UC_PSR, 0x4f), REG(UC_PLL, 0x3c), TRES_5_83),
	},
	{
		PANEL("eastrising", "er-epd0583-1y", jd79686),
		SOURCE(sibling, "EastRising's demo for the red one")
		.inks = EPAPER_INKS_YELLOW, SIZE_5_83, RATED(0, 40), .refresh_ms = 22000,
		.init = SCRIPT(EASTRISING_UNLOCK),
		.init_powered = SCRIPT(REG(UC_PSR, 0x4f), REG(UC_PLL, 0x3c), TRES_5_83),
	},
	{ }
};
