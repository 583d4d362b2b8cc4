// SPDX-License-Identifier: GPL-2.0-or-later
/* Which commands each controller has, how long they are and which values they take. */
#include "solomon.h"

#define NEEDS_POWER (NEEDS_CLOCK | NEEDS_ANALOG)
#define VOLTAGE_BYTES 6		/* what a table has after the LUT itself */
#define LARGEST_READ 0xffff

const struct sim_command ssd_commands[] = {
	/* Drivers send the SSD1673 the high bytes that its siblings have, here and in 45 and 4F. */
	{ SSD1673, 0x01, DO_STORE, 0, 2, 3 },
	{ ANY_SSD, 0x01, DO_STORE, 0, 3, 3 },
	{ SSD1673, 0x03, DO_STORE, 0, 2, 2 },
	{ ANY_SSD, 0x03, DO_STORE, 0, 1, 1 },
	{ ONE_RAM, 0x04, DO_STORE, 0, 1, 1 },
	{ TWO_RAMS, 0x04, DO_SOURCE_VOLTAGE, 0, 3, 3 },
	{ SSD1608, 0x07, DO_STORE, 0, 1, 1 },
	{ RECENT, 0x08, DO_PROGRAM, 0, 0, 0 },
	{ RECENT, 0x09, DO_STORE, 0, 4, 4 },
	{ RECENT, 0x0a, READ_ZEROS, 0, 0, 4 },
	{ SSD1608, 0x0b, DO_STORE, 0, 1, 1 },
	{ SSD1608, 0x0c, DO_STORE, 0, 3, 3 },
	{ SSD1673, 0x0c, DO_STORE, SIBLINGS, 3, 3 },
	{ SSD1677, 0x0c, DO_STORE, 0, 5, 5 },
	{ ANY_SSD, 0x0c, DO_STORE, 0, 4, 4 },
	{ SSD1673, 0x0f, DO_STORE, 0, 1, 1 },
	{ LINE_TIMED, 0x0f, DO_STORE, 0, 2, 2 },

	{ ANY_SSD, 0x10, DO_SLEEP, 0, 1, 1 },
	{ ANY_SSD, 0x11, DO_ADDRESSING, 0, 1, 1 },
	{ ANY_SSD, 0x12, DO_SOFT_RESET, 0, 0, 0 },
	{ SEVEN_GROUPS, 0x14, DO_DETECT, NEEDS_POWER, 0, 0 },
	{ RECENT, 0x14, DO_DETECT, NEEDS_POWER, 1, 1 },
	{ TWO_RAMS, 0x15, DO_DETECT, NEEDS_POWER, 1, 1 },
	{ SSD1683, 0x16, DO_PROGRAM, 0, 0, 0 },
	{ SSD1683, 0x17, DO_PROGRAM, 0, 0, 0 },
	{ SSD1619A | RECENT, 0x18, DO_STORE, 0, 1, 1 },
	/* Drivers send one byte or two, whichever their datasheet has. */
	{ ANY_SSD, 0x1a, DO_TEMPERATURE, 0, 1, 2 },
	{ SSD1683, 0x1b, READ_TEMPERATURE, 0, 0, 1 },
	{ SSD1608 | TWO_RAMS, 0x1b, READ_TEMPERATURE, 0, 0, 2 },
	{ SSD1608 | TWO_RAMS, 0x1c, DO_BRIEFLY, NEEDS_CLOCK, 3, 3 },
	{ SSD1608, 0x1d, DO_STEP, NEEDS_CLOCK, 0, 0 },

	{ ANY_SSD, 0x20, DO_ACTIVATE, 0, 0, 0 },
	/* Only the SSD1680 and SSD1683 have the second byte, but GxEPD2 sends it to the others. */
	{ SSD1677 | SSD168X, 0x21, DO_STORE, 0, 1, 2 },
	{ ANY_SSD, 0x21, DO_STORE, 0, 1, 1 },
	{ ANY_SSD, 0x22, DO_STORE, 0, 1, 1 },
	{ ANY_SSD, 0x24, DO_PLANE_2, 0, 0, 0 },
	{ SSD1608, 0x25, READ_RAM, DUMMY_FIRST, 0, LARGEST_READ },
	{ TWO_RAMS, 0x26, DO_PLANE_1, 0, 0, 0 },
	{ TWO_RAMS, 0x27, READ_RAM, DUMMY_FIRST, 0, LARGEST_READ },
	{ ONE_RAM, 0x28, DO_SENSE_VCOM, NEEDS_CLOCK, 0, 0 },
	{ TWO_RAMS, 0x28, DO_SENSE_VCOM, NEEDS_POWER, 0, 0 },
	{ ANY_SSD, 0x29, DO_STORE, 0, 1, 1 },
	{ ANY_SSD, 0x2a, DO_PROGRAM, 0, 0, 0 },
	{ RECENT & ~SSD1683, 0x2b, DO_STORE, 0, 2, 2 },
	{ ANY_SSD, 0x2c, DO_STORE, 0, 1, 1 },
	{ SSD1608, 0x2d, READ_OPTIONS, 0, 0, 2 },
	{ SEVEN_GROUPS, 0x2d, READ_OPTIONS, 0, 0, 8 },
	{ RECENT, 0x2d, READ_OPTIONS, 0, 0, 11 },
	{ SSD1619A | RECENT, 0x2e, READ_USER_ID, 0, 0, 10 },
	{ SSD1673 | TWO_RAMS, 0x2f, READ_STATUS, WHILE_BUSY, 0, 1 },

	{ ANY_SSD, 0x30, DO_PROGRAM, 0, 0, 0 },
	{ TWO_RAMS, 0x31, DO_STEP, NEEDS_CLOCK, 0, 0 },
	/* The length of a LUT is checked when it is complete, against ssd_lut_size(). */
	{ ONE_RAM, 0x32, DO_LUT, 0, 1, 30 },
	{ SEVEN_GROUPS, 0x32, DO_LUT, 0, 1, 70 },
	{ SSD1675B, 0x32, DO_LUT, 0, 1, 100 },
	{ SSD1677, 0x32, DO_LUT, 0, 1, 105 },
	{ SSD1683, 0x32, DO_LUT, 0, 1, 227 },
	{ SSD168X, 0x32, DO_LUT, 0, 1, 153 + VOLTAGE_BYTES },
	{ SSD1608, 0x33, READ_LUT, 0, 0, 30 },
	{ SSD1619A | RECENT, 0x34, DO_BRIEFLY, 0, 0, 0 },
	{ SSD1619A | RECENT, 0x35, READ_ZEROS, 0, 0, 2 },
	{ ANY_SSD, 0x36, DO_PROGRAM, 0, 0, 0 },
	{ ONE_RAM, 0x37, DO_STORE, 0, 1, 1 },
	{ SEVEN_GROUPS, 0x37, DO_STORE, 0, 7, 7 },
	{ RECENT, 0x37, DO_STORE, 0, 10, 10 },
	{ SSD1619A | RECENT, 0x38, DO_STORE, 0, 10, 10 },
	{ SSD1619A | RECENT, 0x39, DO_PROGRAM, 0, 0, 0 },
	{ LINE_TIMED, 0x3a, DO_STORE, 0, 1, 1 },
	{ LINE_TIMED, 0x3b, DO_STORE, 0, 1, 1 },
	{ SSD1680 | SSD1683, 0x3a, DO_STORE, SIBLINGS, 1, 1 },		/* Pimoroni */
	{ SSD1680 | SSD1683, 0x3b, DO_STORE, SIBLINGS, 1, 1 },
	{ ANY_SSD, 0x3c, DO_STORE, 0, 1, 1 },
	{ SSD168X, 0x3f, DO_STORE, 0, 1, 1 },

	{ SSD1683, 0x41, DO_ADDRESSING, 0, 1, 3 },
	{ TWO_RAMS, 0x41, DO_ADDRESSING, 0, 1, 1 },
	{ SSD1677, 0x44, DO_ADDRESSING, 0, 4, 4 },
	{ ANY_SSD, 0x44, DO_ADDRESSING, 0, 2, 2 },
	{ SSD1673, 0x45, DO_ADDRESSING, 0, 2, 4 },
	{ ANY_SSD, 0x45, DO_ADDRESSING, 0, 4, 4 },
	{ TWO_RAMS, 0x46, DO_PATTERN, 0, 1, 1 },
	{ TWO_RAMS, 0x47, DO_PATTERN, 0, 1, 1 },
	{ SSD1677, 0x4e, DO_COUNTER, 0, 2, 2 },
	{ ANY_SSD, 0x4e, DO_COUNTER, 0, 1, 1 },
	{ SSD1673, 0x4f, DO_COUNTER, 0, 1, 2 },
	{ ANY_SSD, 0x4f, DO_COUNTER, 0, 2, 2 },

	{ SEVEN_GROUPS | SSD1675B, 0x74, DO_STORE, 0, 1, 1 },
	{ SEVEN_GROUPS | SSD1675B, 0x7e, DO_STORE, 0, 1, 1 },
	{ SSD1680, 0x74, DO_STORE, SIBLINGS, 1, 1 },			/* Waveshare's greys */
	{ SSD1680, 0x7e, DO_STORE, SIBLINGS, 1, 1 },
	{ TWO_RAMS, 0x7f, DO_NOTHING, 0, 0, 0 },
	{ ONE_RAM, 0xff, DO_NOTHING, WHILE_BUSY, 0, 0 },
	{ 0 }
};

const struct sim_range ssd_ranges[] = {
	{ SSD1673, 0x01, 1, 0xf8, 0x00, 0x00, "the fixed bits" },
	{ ANY_SSD & ~SSD1677 & ~SSD1673, 0x01, 1, 0xfe, 0x00, 0x00, "the fixed bits" },
	{ SSD1677, 0x01, 1, 0xfc, 0x00, 0x00, "the fixed bits" },
	{ ANY_SSD, 0x01, 2, 0xf8, 0x00, 0x00, "the fixed bits" },
	{ SSD1608, 0x03, 0, 0xf0, 0x00, 0xe0, "VGH" },
	{ SSD1608, 0x03, 0, 0x0f, 0x00, 0x0a, "VGL" },
	{ SSD1675A, 0x03, 0, 0xff, 0x03, 0x19, "VGH" },
	{ SSD1619A | RECENT, 0x03, 0, 0xff, 0x00, 0x17, "VGH" },
	{ SSD1608, 0x04, 0, 0xff, 0x00, 0x0e, "VSH" },
	{ SSD1673, 0x04, 0, 0xff, 0x00, 0x1f, "VSH" },
	{ SSD168X, 0x04, 2, 0xff, 0x0a, 0x3a, "VSL" },
	{ SSD1675A, 0x04, 2, 0xff, 0x1a, 0x3e, "VSL" },
	{ SSD1619A | SSD1675B | SSD1677, 0x04, 2, 0xff, 0x1a, 0x3a, "VSL" },
	{ ANY_SSD, 0x11, 0, 0xf8, 0x00, 0x00, "the fixed bits" },
	{ ANY_SSD, 0x18, 0, 0x37, 0x00, 0x00, "the fixed bits" },
	{ TWO_RAMS, 0x21, 0, 0x33, 0x00, 0x00, "the fixed bits" },
	{ TWO_RAMS, 0x21, 0, 0xc0, 0x00, 0x80, "the option for RAM 26" },
	{ TWO_RAMS, 0x21, 0, 0x0c, 0x00, 0x08, "the option for RAM 24" },
	{ SSD1677, 0x2c, 0, 0xff, 0x08, 0xa0, "VCOM" },
	{ TWO_RAMS & ~SSD1677, 0x2c, 0, 0xff, 0x08, 0x78, "VCOM" },
	{ LINE_TIMED, 0x3a, 0, 0xff, 0x00, 0x7f, "the dummy lines" },
	{ LINE_TIMED, 0x3b, 0, 0xff, 0x00, 0x0f, "the line width" },
	{ 0 }
};

const struct sim_default ssd_defaults[] = {
	{ SSD1608, DRIVER_OUTPUT, 3, { 0x3f, 0x01 } },
	{ SSD1673, DRIVER_OUTPUT, 2, { 0xf9 } },
	{ SSD1675A | SSD1675B | SSD1680, DRIVER_OUTPUT, 3, { 0x27, 0x01 } },
	{ SSD1619A | SSD1683, DRIVER_OUTPUT, 3, { 0x2b, 0x01 } },
	{ SSD1677, DRIVER_OUTPUT, 3, { 0xa7, 0x02 } },
	{ SSD1681, DRIVER_OUTPUT, 3, { 0xc7 } },
	{ ANY_SSD, ENTRY_MODE, 1, { 0x03 } },
	{ SSD1619A | RECENT, SENSOR, 1, { 0x48 } },
	{ ANY_SSD, TEMPERATURE, 0, { 0x7f, 0xf0 } },
	{ TWO_RAMS, RAM_OPTIONS, 1, { 0x00 } },
	{ ANY_SSD, SEQUENCE, 1, { 0xff } },
	{ ANY_SSD, SENSE_DURATION, 0, { 0x09 } },
	{ ONE_RAM, DUMMY_LINES, 1, { 0x02 } },
	{ SSD1619A, DUMMY_LINES, 1, { 0x2c } },
	{ SSD1675A | SSD1675B, DUMMY_LINES, 1, { 0x30 } },
	{ ONE_RAM, LINE_WIDTH, 1, { 0x08 } },
	{ SEVEN_GROUPS | SSD1675B, LINE_WIDTH, 1, { 0x0a } },
	{ ONE_RAM, BORDER, 1, { 0x71 } },
	{ TWO_RAMS, BORDER, 1, { 0xc0 } },
	{ 0 }
};

int ssd_lut_size(const struct sim_die *die)
{
	if (sim_is(die, SSD1673))
		return 29;
	return sim_is(die, SSD1680 | SSD1681) ? 153 : sim_find_command(die, LUT)->most;
}

/* Tenths of a volt, or 0 for a value that the datasheet does not list */
static int positive_voltage(const struct sim_die *die, u8 value)
{
	if (value >= 0x8e && value <= 0xce)
		return 24 + value - 0x8e;
	if (value < (sim_is(die, SSD1683) ? 0x21 : 0x23) ||
	    value > (sim_is(die, SSD1675A) ? 0x50 : 0x4b))
		return 0;
	return 20 + 2 * value;
}

void ssd_check_source_voltages(struct sim_die *die)
{
	const u8 *bytes = die->regs.value[SOURCE_VOLTAGE];
	int vsh1 = positive_voltage(die, bytes[0]), vsh2 = positive_voltage(die, bytes[1]);

	/* Pimoroni's value for its yellow glass */
	if (bytes[0] == 0x07 && die->model->inks == SIM_KWY && sim_is(die, SEVEN_GROUPS))
		sim_allow(die, SIM_UNLISTED_VOLTAGE);
	else if (!vsh1)
		sim_blame(die, SIM_V_RANGE, "VSH1 is %02x, which is not listed", bytes[0]);
	else if (vsh2 > vsh1)
		sim_blame(die, SIM_V_RANGE, "VSH2 is above VSH1");
	/* Tables that never use VSH2 have 00 for it. */
	if (bytes[1] && !vsh2)
		sim_blame(die, SIM_V_RANGE, "VSH2 is %02x, which is not listed", bytes[1]);
}
