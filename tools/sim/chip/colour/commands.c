// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The UC8159's commands are its datasheet's. The others' are those that Waveshare, Pimoroni and
 * GxEPD2 send, at the lengths that they send.
 */
#include "colour.h"

const struct sim_command colour_commands[] = {
	{ ANY_COLOUR, 0x00, DO_PANEL_SETTING, 0, 2, 2 },
	{ UC8159, 0x01, DO_STORE, 0, 2, 4 },
	{ KEY_AA, 0x01, DO_STORE, 0, 1, 6 },
	{ KEY_66, 0x01, DO_STORE, 0, 2, 2 },
	{ EL133, 0x01, DO_STORE, 0, 6, 6 },
	{ JD7966X | SSD2677, 0x01, DO_STORE, 0, 2, 6 },
	{ UC8159, 0x02, DO_POWER_OFF, 0, 0, 0 },
	/* Waveshare's 2.13" G leaves out the byte. */
	{ JD7966X, 0x02, DO_POWER_OFF, 0, 0, 1 },
	{ RECENT, 0x02, DO_POWER_OFF, 0, 1, 1 },
	{ UC8159 | KEY_66, 0x03, DO_STORE, 0, 1, 1 },
	{ KEY_AA | EL133, 0x03, DO_STORE, 0, 4, 4 },
	{ JD7966X | SSD2677, 0x03, DO_STORE, 0, 3, 3 },
	{ ANY_COLOUR, 0x04, DO_POWER_ON, 0, 0, 0 },
	{ KEY_AA, 0x05, DO_STORE, 0, 4, 4 },
	{ EL133, 0x05, DO_STORE, 0, 2, 2 },
	{ UC8159 | KEY_66, 0x06, DO_STORE, 0, 3, 3 },
	{ EL133, 0x06, DO_STORE, 0, 2, 2 },
	{ JD7966X, 0x06, DO_STORE, 0, 3, 7 },
	{ RECENT, 0x06, DO_STORE, 0, 4, 4 },
	{ ANY_COLOUR, 0x07, DO_DEEP_SLEEP, 0, 1, 1 },
	{ KEY_AA, 0x08, DO_STORE, 0, 4, 4 },

	{ ANY_COLOUR, 0x10, DO_PLANE_1, 0, 0, 0 },
	{ UC8159, 0x12, DO_REFRESH, 0, 0, 0 },
	{ RECENT, 0x12, DO_REFRESH, 0, 1, 1 },
	{ UC8159, 0x13, DO_STORE, 0, 1, 1 },
	{ KEY_AA, 0x13, DO_STORE, 0, 2, 2 },
	{ ANY_COLOUR & ~KEY_66 & ~HX8717, 0x30, DO_STORE, 0, 1, 1 },
	{ UC8159, 0x40, READ_TEMPERATURE, PULLS_BUSY, 0, 2 },
	{ ANY_COLOUR & ~EL133 & ~HX8717, 0x41, DO_STORE, 0, 1, 1 },
	{ UC8159, 0x42, DO_NOTHING, 0, 3, 3 },
	{ UC8159, 0x43, READ_TEMPERATURE, 0, 0, 2 },
	{ JD7966X, 0x4d, DO_STORE, 0, 1, 1 },
	{ ANY_COLOUR, 0x50, DO_STORE, 0, 1, 1 },
	{ UC8159, 0x51, READ_LOW_POWER, PULLS_BUSY, 0, 1 },

	{ UC8159, 0x60, DO_STORE, 0, 1, 1 },
	{ RECENT & ~HX8717, 0x60, DO_STORE, 0, 2, 2 },
	{ KEY_66, 0x61, DO_STORE, 0, 3, 4 },
	{ ANY_COLOUR, 0x61, DO_STORE, 0, 4, 4 },
	{ SSD2677, 0x62, DO_STORE, 0, 8, 8 },
	{ UC8159, 0x65, DO_STORE, 0, 1, 1 },
	{ JD7966X | SSD2677, 0x65, DO_STORE, 0, 4, 4 },
	{ KEY_66 | JD7966X, 0x66, DO_STORE, 0, 2, 6 },
	{ KEY_66, 0x68, DO_STORE, 0, 1, 1 },
	{ UC8159, 0x70, READ_REVISION, WHILE_BUSY, 0, 2 },
	{ UC8159, 0x71, READ_FLAGS, WHILE_BUSY, 0, 1 },
	{ EL133, 0x74, DO_STORE, 0, 9, 9 },

	{ UC8159, 0x80, DO_MEASURE_VCOM, 0, 1, 1 },
	{ UC8159, 0x81, READ_VCOM, WHILE_BUSY, 0, 1 },
	{ UC8159 | KEY_AA | JD7966X, 0x82, DO_STORE, 0, 1, 1 },
	{ RECENT & ~EL133, 0x83, DO_WINDOW, 0, 9, 9 },
	{ KEY_AA | KEY_66, 0x84, DO_STORE, 0, 1, 1 },
	{ KEY_AA | EL133, 0x86, DO_STORE, 0, 1, 1 },
	/* The UC8159's datasheet omits these, but GxEPD2 uses them. */
	{ UC8159, 0x90, DO_WINDOW, 0, 9, 9 },
	{ UC8159, 0x91, DO_PARTIAL_IN, 0, 0, 0 },
	{ UC8159, 0x92, DO_PARTIAL_OUT, 0, 0, 0 },
	/* The two-plane chips' window commands program and read the JD79667's memory. */
	{ RECENT, 0x90, DO_PROGRAM, 0, 0, 0 },
	{ RECENT, 0x91, DO_PROGRAM, 0, 0, 0 },
	{ RECENT, 0x92, DO_PROGRAM, 0, 0, 0 },

	{ HX8717, 0xa2, DO_NOTHING, 0, 1, 1 },
	{ EL133, 0xa4, DO_STORE, 0, 9, 9 },
	{ EL133, 0xa5, DO_STORE, 0, 3, 3 },
	{ JD7966X | SSD2677, 0xa5, DO_LOAD_WAVEFORM, 0, 0, 1 },
	{ JD7966X, 0xa8, DO_STORE, 0, 1, 1 },
	{ KEY_AA, 0xaa, DO_STORE, 0, 6, 6 },
	{ JD7966X, 0xae, DO_STORE, 0, 1, 1 },
	{ KEY_66 | EL133 | JD7966X, 0xb0, DO_STORE, 0, 1, 1 },
	{ EL133, 0xb1, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xb4, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xb5, DO_STORE, 0, 1, 1 },
	{ EL133 | JD7966X, 0xb6, DO_STORE, 0, 1, 1 },
	{ EL133, 0xb7, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xbd, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xbe, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xc3, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xc9, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xda, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xdc, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xdd, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xde, DO_STORE, 0, 1, 1 },

	{ RECENT & ~KEY_66, 0xe0, DO_STORE, 0, 1, 1 },
	{ ANY_COLOUR & ~HX8717, 0xe3, DO_STORE, 0, 1, 1 },
	/* The UC8159's datasheet omits E5; Waveshare's 5.83" B sends its byte twice. */
	{ UC8159, 0xe5, DO_STORE, 0, 1, 2 },
	{ JD7966X, 0xe5, DO_STORE, 0, 1, 1 },
	{ KEY_AA | JD7966X | SSD2677, 0xe6, DO_STORE, 0, 1, 1 },
	{ JD7966X | SSD2677, 0xe7, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xe8, DO_STORE, 0, 1, 1 },
	{ NEEDS_E9, 0xe9, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xef, DO_STORE, 0, 6, 6 },
	{ SSD2677, 0xef, DO_STORE, 0, 1, 1 },
	{ KEY_66, 0xf0, DO_STORE, 0, 5, 5 },
	{ EL133, 0xf0, DO_STORE, 0, 6, 6 },
	{ SSD2677, 0xf6, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xfd, DO_STORE, 0, 1, 1 },
	{ JD7966X, 0xff, DO_STORE, 0, 1, 1 },
	{ 0 }
};

const struct sim_range colour_ranges[] = {
	{ UC8159, 0x01, 0, 0x07, 0x07, 0x07, "the choice of internal supplies" },
	{ UC8159, 0x01, 1, 0xff, 0x00, 0x03, "VGH" },
	{ UC8159, 0x01, 2, 0xff, 0x00, 0x3c, "VSH_LV" },
	{ UC8159, 0x01, 3, 0xff, 0x00, 0x3c, "VSL_LV" },
	{ RECENT, 0x02, 0, 0xff, 0x00, 0x00, "the byte of power-off" },
	{ ANY_COLOUR, 0x07, 0, 0xff, 0xa5, 0xa5, "the check code" },
	{ RECENT, 0x12, 0, 0xff, 0x00, 0x01, "the byte of a refresh" },
	{ UC8159, 0x30, 0, 0xf8, 0x08, 0x38, "the frame rate's M" },
	{ UC8159, 0x30, 0, 0x07, 0x01, 0x07, "the frame rate's N" },
	{ RECENT, 0x50, 0, 0x10, 0x10, 0x10, "the polarity" },
	{ UC8159, 0x82, 0, 0xff, 0x00, 0x50, "VCOM_DC" },
	{ HX8717, 0xa2, 0, 0xff, 0x00, 0x02, "the choice of chip" },
	{ 0 }
};

/* Only the UC8159's are known. The 2.13" G V2 is upright without 00 and 50. */
const struct sim_default colour_defaults[] = {
	{ UC8159, PSR, 2, { 0x07 } },
	{ UC8159, CDI, 1, { 0xf7 } },
	{ UC8159, VDCS, 0, { 0x02 } },
	{ RECENT, PSR, 0, { 0x0f } },
	{ RECENT, CDI, 0, { 0x97 } },
	{ 0 }
};

/* Every driver of these chips sends this before it refreshes. */
void colour_check_keys(struct sim_die *die)
{
	static const struct {
		u8 chips, code, length, bytes[6];
	} keys[] = {
		{ KEY_AA, 0xaa, 6, { 0x49, 0x55, 0x20, 0x08, 0x09, 0x18 } },
		{ KEY_66, 0x66, 4, { 0x49, 0x55, 0x13, 0x5d } },
		{ EL133, 0xf0, 6, { 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10 } },
		{ NEEDS_E9, 0xe9, 1, { 0x01 } },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(keys); i++)
		if (sim_is(die, keys[i].chips) &&
		    sim_differ(die->regs.value[keys[i].code], keys[i].bytes, keys[i].length))
			sim_blame(die, SIM_V_SET_UP,
				  "%02x is not as this chip's drivers all send it", keys[i].code);
}
