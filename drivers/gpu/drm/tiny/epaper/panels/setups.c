// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The built-in waveforms besides the OTP's full one. Every value is that of the class named
 * above it, in GxEPD2 1.6.9 or GxEPD2_4G, unless the comment names another source.
 */

#include "table.h"

/* PSR: look-up tables from registers, black and white. */
#define UC8151_PSR_TABLES	REG(EPAPER_PSR, 0xbf)
#define UC817X_PSR_TABLES	REG(EPAPER_PSR, 0x3f)

/* GxEPD2_260_M01 */
const struct epaper_setup epaper_fast_026m01 = {
	.registers = SCRIPT(REG(EPAPER_BTST, 0x17, 0x17, 0x1f),
			    REG(EPAPER_PWR, 0x03, 0x00, 0x2b, 0x2b),
			    UC8151_PSR_TABLES,
			    REG(EPAPER_PLL, 0x3c),
			    REG(EPAPER_TRES, 0x98, 0x01, 0x28),
			    REG(EPAPER_VDCS, 0x12)),
	.luts = SCRIPT(REG(EPAPER_LUTC, GROUP(0x00, 5, 0, 30, 10)),
		       REG(EPAPER_LUTWW, GROUP(0x02, 5, 0, 30, 5)),
		       REG(EPAPER_LUTKW, GROUP(0x5a, 5, 0, 30, 10)),
		       REG(EPAPER_LUTWK, GROUP(0x84, 5, 0, 30, 10)),
		       REG(EPAPER_LUTKK, GROUP(0x01, 5, 0, 30, 0))),
	.cdi = 0x17,
};

#define DES_LUTS SCRIPT(REG(EPAPER_LUTC, GROUP(0x00, 0, 0, 25, 0)),	\
			REG(EPAPER_LUTWW, GROUP(0x02, 0, 0, 25, 0)),	\
			REG(EPAPER_LUTKW, GROUP(0x48, 0, 0, 25, 0)),	\
			REG(EPAPER_LUTWK, GROUP(0x84, 0, 0, 25, 0)),	\
			REG(EPAPER_LUTKK, GROUP(0x01, 0, 0, 25, 0)))

/* GxEPD2_213_M21 */
const struct epaper_setup epaper_fast_0213m21 = {
	.registers = SCRIPT(REG(EPAPER_BTST, 0x17, 0x17, 0x1f),
			    REG(EPAPER_PWR, 0x03, 0x00, 0x2b, 0x2b),
			    UC8151_PSR_TABLES,
			    REG(EPAPER_PLL, 0x3c),
			    REG(EPAPER_TRES, 0x68, 0x00, 0xd4),
			    REG(EPAPER_VDCS, 0x12)),
	.luts = DES_LUTS,
	.cdi = 0x17,
};

/* GxEPD2_290_M06 */
const struct epaper_setup epaper_fast_029m06 = {
	.registers = SCRIPT(REG(EPAPER_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
			    REG(EPAPER_BTST, 0x17, 0x17, 0x17),
			    UC8151_PSR_TABLES,
			    REG(EPAPER_PLL, 0x3c),
			    REG(EPAPER_TRES, 0x80, 0x01, 0x28),
			    REG(EPAPER_VDCS, 0x12)),
	.luts = DES_LUTS,
	.cdi = 0x17,
};

#define ONE_PULSE_LUTS(...) SCRIPT(REG(EPAPER_LUTC, GROUP(0x00, __VA_ARGS__, 1, 0, 0)),	\
				   REG(EPAPER_LUTWW, GROUP(0x00, __VA_ARGS__, 1, 0, 0)),\
				   REG(EPAPER_LUTKW, GROUP(0x80, __VA_ARGS__, 1, 0, 0)),\
				   REG(EPAPER_LUTWK, GROUP(0x40, __VA_ARGS__, 1, 0, 0)),\
				   REG(EPAPER_LUTKK, GROUP(0x00, __VA_ARGS__, 1, 0, 0)))

/* GxEPD2_213_T5D and GxEPD2_290_T5D */
const struct epaper_setup epaper_fast_t5d = {
	.registers = SCRIPT(UC8151_PSR_TABLES, REG(EPAPER_VDCS, 0x08)),
	.luts = ONE_PULSE_LUTS(32),
	.cdi = 0x17,
};

/* GxEPD2_290_I6FD */
const struct epaper_setup epaper_fast_i6fd = {
	.registers = SCRIPT(UC8151_PSR_TABLES, REG(EPAPER_VDCS, 0x08)),
	.luts = ONE_PULSE_LUTS(16),
	.cdi = 0x17,
};

/* GxEPD2_213_Z19c and GxEPD2_290_Z13c */
const struct epaper_setup epaper_fast_z19 = {
	.registers = SCRIPT(UC8151_PSR_TABLES),
	.luts = ONE_PULSE_LUTS(31),
	.cdi = 0xf7,
	.ignores_old = true,
};

/* GxEPD2_420_M01 */
const struct epaper_setup epaper_fast_042m01 = {
	.registers = SCRIPT(REG(EPAPER_PWR, 0x03, 0x00, 0x2b, 0x2b),
			    REG(EPAPER_BTST, 0x17, 0x17, 0x17),
			    UC817X_PSR_TABLES,
			    REG(EPAPER_PLL, 0x3a),
			    REG(EPAPER_TRES, 0x01, 0x90, 0x01, 0x2c),
			    REG(EPAPER_VDCS, 0x1a)),
	.luts = SCRIPT(REG(EPAPER_LUTC, GROUP(0x00, 20, 20, 40, 40)),
		       REG(EPAPER_LUTWW, GROUP(0x02, 20, 20, 40, 3)),
		       REG(EPAPER_LUTKW, GROUP(0x5a, 20, 20, 40, 40)),
		       REG(EPAPER_LUTWK, GROUP(0x84, 20, 20, 40, 40)),
		       REG(EPAPER_LUTKK, GROUP(0x01, 20, 20, 40, 3))),
	.cdi = 0xd7,
};

#define T7_STILL	GROUP(0x00, 30, 5, 30, 5)

/* GxEPD2_750_T7 and GxEPD2_583_T8 */
const struct epaper_setup epaper_fast_t7 = {
	.registers = SCRIPT(UC817X_PSR_TABLES, REG(EPAPER_VDCS, 0x26)),
	.luts = SCRIPT(REG(EPAPER_LUTC, T7_STILL),
		       REG(EPAPER_LUTWW, T7_STILL),
		       REG(EPAPER_LUTKW, GROUP(0x5a, 30, 5, 30, 5)),
		       REG(EPAPER_LUTWK, GROUP(0x84, 30, 5, 30, 5)),
		       REG(EPAPER_LUTKK, T7_STILL),
		       REG(EPAPER_LUTBD, T7_STILL)),
	.cdi = 0x39,
};

/* Newer UC8179 glass has more waveforms in its OTP, filed under impossible temperatures. */
#define OTP_MODE(code)	REG(EPAPER_CCSET, EPAPER_CCSET_TSFIX), REG(EPAPER_TSSET, code)

/* GxEPD2_750_GDEY075T7 and GxEPD2_583_GDEQ0583T31; the floating border is Waveshare's. */
const struct epaper_setup epaper_fast_otp = {
	.registers = SCRIPT(OTP_MODE(0x6e)),
	.cdi = 0xa9,
};

/* The same two classes */
const struct epaper_setup epaper_quick_otp = {
	.registers = SCRIPT(OTP_MODE(0x5a)),
	.cdi = 0x29,
};

/* GxEPD2_750c_GDEY075Z08, with the polarity of the panel's row */
const struct epaper_setup epaper_quick_otp_red = {
	.registers = SCRIPT(OTP_MODE(0x5a)),
	.cdi = 0x11,
};

/* Waveshare's EPD_5in83_V2 */
const struct epaper_setup epaper_grey_otp = {
	.registers = SCRIPT(REG(EPAPER_BTST, 0x27, 0x27, 0x18, 0x17), OTP_MODE(0x5f)),
	.cdi = 0x21,
	.greys_swapped = true,
};

/* What the register waveforms for four greys have in common. */
#define GREY_SHAKE	GROUP(0x40, 10, 0, 0, 0), GROUP(0x90, 20, 20, 0, 0)
#define GREY_WHITE(...)	GREY_SHAKE, GROUP(0x10, 20, 10, 0, 0), GROUP(0xa0, 19, __VA_ARGS__, 0, 0)
#define GREY_VCOM(levels, frames)							\
	REG(EPAPER_LUTC, GROUP(0x00, 10, 0, 0, 0), GROUP(levels, 20, 20, 0, 0),		\
	    GROUP(0x00, 20, frames, 0, 0), GROUP(0x00, 19, 10, 1, 0))
#define GREY_DARKER									\
	REG(EPAPER_LUTKW, GREY_SHAKE, GROUP(0x00, 20, 10, 0, 0), GROUP(0x99, 12, 1, 3, 4)), \
	REG(EPAPER_LUTWK, GREY_SHAKE, GROUP(0x00, 20, 10, 0, 0), GROUP(0x99, 11, 4, 4, 1)), \
	REG(EPAPER_LUTKK, GROUP(0x80, 10, 0, 0, 0), GROUP(0x90, 20, 20, 0, 0),		\
	    GROUP(0x20, 20, 10, 0, 0), GROUP(0x50, 19, 1, 0, 0))

/* GxEPD2_4G's GxEPD2_290_T5D and GxEPD2_290_I6FD */
const struct epaper_setup epaper_grey_t5d = {
	.registers = SCRIPT(UC8151_PSR_TABLES),
	.luts = SCRIPT(GREY_VCOM(0x00, 0), REG(EPAPER_LUTWW, GREY_WHITE(1)), GREY_DARKER),
	.cdi = 0x17,
};

/* GxEPD2_4G's GxEPD2_750_T7 */
const struct epaper_setup epaper_grey_w075t7 = {
	.registers = SCRIPT(UC817X_PSR_TABLES),
	.luts = SCRIPT(GREY_VCOM(0x60, 0), REG(EPAPER_LUTWW, GREY_WHITE(1)), GREY_DARKER,
		       REG(EPAPER_LUTBD, T7_STILL)),
	.cdi = 0x31,
};

/* GxEPD2_4G's GxEPD2_750_GDEY075T7 */
const struct epaper_setup epaper_grey_y075t7 = {
	.registers = SCRIPT(UC817X_PSR_TABLES, REG(EPAPER_VDCS, 0x30)),
	.luts = SCRIPT(GREY_VCOM(0x60, 10), REG(EPAPER_LUTWW, GREY_WHITE(10)), GREY_DARKER,
		       REG(EPAPER_LUTBD, GREY_WHITE(10))),
	.cdi = 0x31,
};
