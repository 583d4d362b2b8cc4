// SPDX-License-Identifier: GPL-2.0-or-later
/* Which commands each controller has, how long they are and which values they take. */
#include "internal.h"

#define ULTRACHIP (UC81XX | UC8173)

/* The first row that names the controller counts. */
static const struct sim_command commands[] = {
	/* GxEPD2 and Waveshare add a second byte that the datasheets do not show. */
	{ UC8151 | UC8176, 0x00, DO_PANEL_SETTING, 0, 1, 2 },
	{ UC8173, 0x00, DO_PANEL_SETTING, 0, 2, 2 },
	{ ANY_CHIP, 0x00, DO_PANEL_SETTING, 0, 1, 1 },
	/* They also leave out the last voltage, which only the colour ink needs. */
	{ UC81XX, 0x01, DO_STORE, 0, 4, 5 },
	{ ANY_CHIP, 0x01, DO_STORE, 0, 5, 5 },
	{ ANY_CHIP, 0x02, DO_POWER_OFF, 0, 0, 0 },
	{ ANY_CHIP, 0x03, DO_STORE, 0, 1, 1 },
	{ ANY_CHIP, 0x04, DO_POWER_ON, 0, 0, 0 },
	{ ULTRACHIP, 0x05, DO_BANDGAP, PULLS_BUSY, 0, 0 },
	{ JD79686, 0x05, DO_BANDGAP, 0, 0, 0 },
	{ UC8179, 0x06, DO_STORE, 0, 4, 4 },
	{ ANY_CHIP, 0x06, DO_STORE, 0, 3, 3 },
	{ ANY_CHIP, 0x07, DO_DEEP_SLEEP, 0, 1, 1 },
	{ UC8173, 0x08, DO_SLEEP, 0, 1, 1 },

	{ UC8173, 0x10, DO_PLANE_1, TWO_BIT, 0, 0 },
	{ UC8173, 0x12, DO_REFRESH_WINDOW, 0, 7, 7 },
	{ UC8173, 0x13, DO_PLANE_2, TWO_BIT, 0, 0 },
	{ UC8173, 0x14, DO_WINDOW, 0, 6, 6 },
	{ UC8173, 0x15, DO_PLANE_1, 0, 0, 0 },
	{ UC8173, 0x16, DO_PLANE_2, 0, 0, 0 },
	{ ANY_CHIP, 0x10, DO_PLANE_1, 0, 0, 0 },
	{ UC81XX | JD79686, 0x11, READ_DATA_STOP, 0, 0, 1 },
	{ ANY_CHIP, 0x12, DO_REFRESH, 0, 0, 0 },
	{ ANY_CHIP, 0x13, DO_PLANE_2, 0, 0, 0 },
	{ JD79686, 0x14, DO_PLANE_1, 0, 8, 8 },
	{ JD79686, 0x15, DO_PLANE_2, 0, 8, 8 },
	{ JD79686, 0x16, DO_REFRESH_WINDOW, 0, 8, 8 },
	{ UC8179, 0x15, DO_STORE, 0, 1, 1 },
	{ UC8151D | UC8179, 0x17, DO_AUTO, 0, 1, 1 },

	/* The GDEW026M01 datasheet has 60 or 36 bytes, where its drivers send 44 or 42. */
	{ UC8151D, 0x20, DO_LUT, 0, 36, 60 },
	{ UC8151D, 0x21, DO_LUT, 0, 36, 42 },
	{ UC8151D, 0x22, DO_LUT, 0, 36, 60 },
	{ UC8151D, 0x23, DO_LUT, 0, 36, 42 },
	{ UC8151D, 0x24, DO_LUT, 0, 36, 42 },
	/* The UC8176 datasheet omits these; GxEPD2 sends them as to a UC8151. */
	{ UC8151C | UC8176, 0x20, DO_LUT, 0, 42, 44 },
	{ UC81XX, 0x21, DO_LUT, 0, 42, 42 },
	{ UC8151C | UC8176, 0x22, DO_LUT, 0, 42, 42 },
	{ UC8151C | UC8176, 0x23, DO_LUT, 0, 42, 42 },
	{ UC8151C | UC8176, 0x24, DO_LUT, 0, 42, 42 },
	{ UC8179, 0x20, DO_LUT, 0, 42, 60 },
	{ UC8179, 0x22, DO_LUT, 0, 42, 60 },
	{ UC8179, 0x23, DO_LUT, 0, 42, 60 },
	{ UC8179, 0x24, DO_LUT, 0, 42, 60 },
	{ UC8179, 0x25, DO_LUT, 0, 42, 42 },
	{ UC8151D | UC8179, 0x2a, DO_STORE, 0, 2, 2 },
	{ UC8179, 0x2b, DO_STORE, 0, 3, 3 },

	{ ANY_CHIP, 0x30, DO_STORE, 0, 1, 1 },
	{ JD79686, 0x40, READ_TEMPERATURE, PULLS_BUSY | NEEDS_BANDGAP, 0, 2 },
	{ JD79686, 0x41, DO_STORE, NEEDS_BANDGAP, 1, 1 },
	{ JD79686, 0x42, DO_STORE, NEEDS_BANDGAP, 3, 3 },
	{ JD79686, 0x43, READ_LM75, NEEDS_BANDGAP, 0, 2 },
	{ JD79686, 0x51, READ_LOW_POWER, NEEDS_BANDGAP, 0, 1 },
	{ ULTRACHIP, 0x40, READ_TEMPERATURE, PULLS_BUSY, 0, 2 },
	{ ULTRACHIP, 0x41, DO_STORE, 0, 1, 1 },
	{ ULTRACHIP, 0x42, DO_STORE, 0, 3, 3 },
	{ ULTRACHIP, 0x43, READ_LM75, 0, 0, 2 },
	{ UC8151D | UC8179 | UC8173, 0x44, READ_GLASS_CHECK, 0, 0, 1 },
	{ UC8151 | UC8176, 0x50, DO_STORE, 0, 1, 1 },
	{ UC8179, 0x50, DO_STORE, 0, 2, 2 },
	{ UC8173, 0x50, DO_STORE, 0, 3, 3 },
	{ ULTRACHIP, 0x51, READ_LOW_POWER, PULLS_BUSY, 0, 1 },
	{ UC8179, 0x52, DO_STORE, 0, 1, 1 },

	{ UC81XX | JD79686, 0x60, DO_STORE, 0, 1, 1 },
	{ UC8151 | UC8173, 0x61, DO_STORE, 0, 3, 3 },
	{ ANY_CHIP, 0x61, DO_STORE, 0, 4, 4 },
	{ JD79686, 0x62, DO_STORE, 0, 4, 4 },
	{ UC8151D, 0x65, DO_STORE, 0, 3, 3 },
	{ UC8176 | UC8179, 0x65, DO_STORE, 0, 4, 4 },
	{ UC8151C | UC8176, 0x70, READ_REVISION, WHILE_BUSY, 0, 1 },
	{ UC8151D, 0x70, READ_REVISION, WHILE_BUSY, 0, 2 },
	{ UC8179, 0x70, READ_REVISION, WHILE_BUSY, 0, 7 },
	{ ANY_CHIP, 0x70, READ_REVISION, 0, 0, 2 },
	{ ANY_CHIP, 0x71, READ_FLAGS, WHILE_BUSY, 0, 1 },
	{ ULTRACHIP, 0x80, DO_MEASURE_VCOM, 0, 1, 1 },
	{ UC81XX, 0x81, READ_VCOM, WHILE_BUSY, 0, 1 },
	{ ANY_CHIP, 0x81, READ_VCOM, 0, 0, 1 },
	{ ANY_CHIP, 0x82, DO_STORE, 0, 1, 1 },
	{ UC8151, 0x90, DO_WINDOW, 0, 7, 7 },
	{ UC8176 | UC8179, 0x90, DO_WINDOW, 0, 9, 9 },
	{ UC81XX, 0x91, DO_PARTIAL_IN, 0, 0, 0 },
	{ UC81XX, 0x92, DO_PARTIAL_OUT, 0, 0, 0 },

	{ ANY_CHIP, 0xa0, DO_PROGRAM, 0, 0, 0 },
	{ ANY_CHIP, 0xa1, DO_PROGRAM, 0, 0, 0 },
	{ UC8151 | UC8176, 0xa2, READ_OTP, DUMMY_FIRST, 0, 1 + 0x1000 },
	{ UC8179, 0xa2, READ_OTP, 0, 0, 0x1800 },
	{ JD79686, 0xa2, READ_OTP, DUMMY_FIRST, 0, 1 + 0x1800 },
	{ UC81XX | JD79686, 0xe0, DO_STORE, 0, 1, 1 },
	{ UC81XX, 0xe3, DO_STORE, 0, 1, 1 },
	{ UC8151D | UC8179 | UC8173, 0xe4, DO_STORE, 0, 1, 1 },
	{ UC81XX | JD79686, 0xe5, DO_STORE, 0, 1, 1 },
	{ UC8179, 0xe7, DO_STORE, 0, 1, 1 },

	{ JD79686, 0xe6, DO_STORE, 0, 1, 1 },
	{ JD79686, 0xe7, READ_GLASS_CHECK, 0, 0, 1 },
	{ JD79686, 0xe8, DO_STORE, 0, 1, 1 },
	{ JD79686, 0xe9, DO_AUTO, 0, 1, 1 },
	/* EB is not listed, but stands to EC as ED, which programs backup 2, does to EE. */
	{ JD79686, 0xeb, DO_PROGRAM, 0, 0, 0 },
	{ JD79686, 0xec, READ_OTP, DUMMY_FIRST, 0, 1 + 0x100 },
	{ JD79686, 0xed, DO_PROGRAM, 0, 0, 0 },
	{ JD79686, 0xee, READ_OTP, DUMMY_FIRST, 0, 1 + 0x100 },
	{ JD79686, 0xf0, DO_STORE, 0, 2, 2 },
	{ JD79686, 0xf8, DO_STORE, 0, 2, 2 },	/* EastRising's demo */

	/* Ineltek's driver, which also shows the UC8173's 05, 44, 80 and E4 */
	{ UC8173, 0x20, DO_LUT, 0, 32, 32 },
	{ UC8173, 0x21, DO_LUT, 0, 1, SIM_LUT_SIZE },
	{ UC8173, 0x22, DO_LUT, 0, 512, 512 },
	{ UC8173, 0x23, DO_LUT, 0, 1, SIM_LUT_SIZE },
	{ UC8173, 0x24, DO_LUT, 0, 1, SIM_LUT_SIZE },
	{ UC8173, 0x25, DO_LUT, 0, 1, SIM_LUT_SIZE },
	{ UC8173, 0x26, DO_LUT, 0, 128, 128 },
	{ UC8173, 0x62, DO_STORE, 0, 5, 5 },
	{ UC8173, 0x63, DO_STORE, 0, 2, 2 },
	{ UC8173, 0x64, DO_STORE, 0, 2, 2 },
	{ UC8173, 0x83, DO_STORE, 0, 1, SIM_REGISTER_SIZE },
	{ UC8173, 0x84, DO_STORE, 0, 1, 1 },
	{ UC8173, 0xdf, DO_STORE, 0, 1, 1 },
};

/* The bits under the mask, left in place, must lie between least and most. */
static const struct range {
	u8 chips, code, index, mask, least, most;
	const char *what;
} ranges[] = {
	{ UC8173, 0x00, 0, 0xd8, 0x00, 0x00, "the fixed bits" },
	{ UC8173, 0x00, 1, 0x07, 0x06, 0x06, "the fixed bits" },
	{ ANY_CHIP, 0x01, 0, 0x03, 0x03, 0x03, "the choice of internal supplies" },
	/* The ED013TC1 datasheet gives only 1C; Ineltek's 2B is the highest in the field. */
	{ UC8151 | UC8176 | UC8173, 0x01, 2, 0xff, 0x00, 0x2b, "VDH" },
	{ UC8151 | UC8176 | UC8173, 0x01, 3, 0xff, 0x00, 0x2b, "VDL" },
	{ UC8151 | UC8176 | UC8173, 0x01, 4, 0xff, 0x00, 0x2b, "VDHR" },
	{ UC8179 | JD79686, 0x01, 2, 0xff, 0x00, 0x3f, "VDH" },
	{ UC8179 | JD79686, 0x01, 3, 0xff, 0x00, 0x3f, "VDL" },
	{ UC8179, 0x01, 4, 0xff, 0x00, 0x3f, "VDHR" },
	{ JD79686, 0x01, 4, 0xff, 0x00, 0x56, "VSHR" },
	{ ANY_CHIP, 0x07, 0, 0xff, 0xa5, 0xa5, "the check code" },
	{ UC8173, 0x08, 0, 0xff, 0xa5, 0xa5, "the check code" },
	{ UC8173, 0x12, 0, 0x06, 0x00, 0x00, "the mode of a panel without red" },
	{ UC8179, 0x15, 0, 0x10, 0x00, 0x00, "dual SPI, which is not wired," },
	{ UC8151D | UC8179, 0x17, 0, 0xfd, 0xa5, 0xa5, "the check code" },
	{ JD79686, 0xe9, 0, 0xfd, 0xa5, 0xa5, "the check code" },
	{ UC8151 | UC8176 | JD79686, 0x30, 0, 0xf8, 0x08, 0x38, "the frame rate's M" },
	{ UC8151 | UC8176 | JD79686, 0x30, 0, 0x07, 0x01, 0x07, "the frame rate's N" },
	{ UC8179, 0x30, 0, 0xff, 0x00, 0x0f, "the frame rate" },
	{ UC8173, 0x30, 0, 0xff, 0x04, 0xff, "the line period" },
	{ UC8151C | UC8176 | JD79686, 0x82, 0, 0xff, 0x00, 0x3a, "VCOM_DC" },
	{ UC8151D, 0x82, 0, 0xff, 0x00, 0x3b, "VCOM_DC" },
	{ UC8179, 0x82, 0, 0xff, 0x00, 0x4f, "VCOM_DC" },
	{ UC8173, 0x82, 0, 0xff, 0x00, 0x4e, "VCOM_DC" },
};

const struct sim_command *sim_find_command(const struct sim_chip *chip, u8 code)
{
	const struct sim_command *command;

	for (command = commands; command < commands + ARRAY_SIZE(commands); command++)
		if (command->code == code && sim_is(chip, command->chips))
			return command;
	return NULL;
}

void sim_check_range(struct sim_chip *chip, u8 code, int index, u8 byte)
{
	const struct range *r;

	for (r = ranges; r < ranges + ARRAY_SIZE(ranges); r++) {
		u8 bits = byte & r->mask;

		if (r->code == code && r->index == index && sim_is(chip, r->chips) &&
		    (bits < r->least || bits > r->most))
			sim_violate(chip, SIM_V_RANGE,
				    "byte %d of %02x is %02x: %s must be %02x to %02x",
				    index + 1, code, byte, r->what, r->least, r->most);
	}
}
