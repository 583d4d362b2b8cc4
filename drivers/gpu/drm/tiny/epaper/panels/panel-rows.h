/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * One row for each panel; panels.c reads this file once for each of its tables. The comment
 * above a row says where its registers and time come from: a class of GxEPD2 1.6.9, as a rule.
 */

/* GxEPD2_213c */
PANEL("gooddisplay", "gdew0213z16", {
	.controller = &epaper_uc8151c, .inks = EPAPER_INKS_RED,
	SIZE_2_13, RATED(0, 40), .refresh_ms = 14897,
	.init = SCRIPT(REG(EPAPER_BTST, 0x17, 0x17, 0x17), REG(EPAPER_PSR, 0x8f), TRES_2_13),
	.cdi = 0x77,
})

/* GxEPD2_290c */
PANEL("gooddisplay", "gdew029z10", {
	.controller = &epaper_uc8151c, .inks = EPAPER_INKS_RED,
	SIZE_2_9, RATED(0, 40), .refresh_ms = 14845,
	.init = SCRIPT(REG(EPAPER_BTST, 0x17, 0x17, 0x17), REG(EPAPER_PSR, 0x0f, 0x0d), TRES_2_9),
	.cdi = 0x77,
})

/* GxEPD2_213_Z19c */
PANEL("gooddisplay", "gdeh0213z19", {
	.controller = &epaper_uc8151d, .inks = EPAPER_INKS_RED,
	SIZE_2_13, RATED(0, 40), .refresh_ms = 16788,
	.init = SCRIPT(REG(EPAPER_PSR, 0x8f), TRES_2_13),
	.cdi = 0x77, .fast = &epaper_fast_z19, .no_full_window = true,
})

/* GxEPD2_290_Z13c */
PANEL("gooddisplay", "gdeh029z13", {
	.controller = &epaper_uc8151d, .inks = EPAPER_INKS_RED,
	SIZE_2_9, RATED(0, 40), .refresh_ms = 17812,
	.init = SCRIPT(REG(EPAPER_PSR, 0x8f), TRES_2_9),
	.cdi = 0x77, .fast = &epaper_fast_z19, .no_full_window = true,
})

/* GxEPD2_260_M01 */
PANEL("gooddisplay", "gdew026m01", {
	.controller = &epaper_uc8151d,
	SIZE(152, 296, 31, 60), RATED(-20, 60), .refresh_ms = 3308,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f)),
	.cdi = 0x97, .fast = &epaper_fast_026m01,
})

/* GxEPD2_213_M21 */
PANEL("gooddisplay", "gdew0213m21", {
	.controller = &epaper_uc8151d,
	SIZE_2_13, RATED(0, 50), .refresh_ms = 3286,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f)),
	.cdi = 0x97, .fast = &epaper_fast_0213m21,
})

/* GxEPD2_290_M06 */
PANEL("gooddisplay", "gdew029m06", {
	.controller = &epaper_uc8151d,
	SIZE_2_9, RATED(0, 50), .refresh_ms = 3527,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f)),
	.cdi = 0x97, .fast = &epaper_fast_029m06,
})

/* GxEPD2_213_T5D */
PANEL("gooddisplay", "gdew0213t5d", {
	.controller = &epaper_uc8151d,
	SIZE_2_13, RATED(0, 50), .refresh_ms = 4616,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f), TRES_2_13),
	.cdi = 0x97, .fast = &epaper_fast_t5d,
})

/* GxEPD2_290_T5D */
PANEL("gooddisplay", "gdew029t5d", {
	.controller = &epaper_uc8151d,
	SIZE_2_9, RATED(0, 50), .refresh_ms = 3251,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f), TRES_2_9),
	.cdi = 0x97, .fast = &epaper_fast_t5d, .grey = &epaper_grey_t5d,
})

/* GxEPD2_290_I6FD */
PANEL("gooddisplay", "gdew029i6fd", {
	.controller = &epaper_uc8151d,
	SIZE_2_9, RATED(0, 50), .refresh_ms = 3548,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f), TRES_2_9),
	.cdi = 0x97, .fast = &epaper_fast_i6fd, .grey = &epaper_grey_t5d,
})

/* GxEPD2_420_M01 */
PANEL("gooddisplay", "gdew042m01", {
	.controller = &epaper_uc8176,
	SIZE_4_2, RATED(0, 50), .refresh_ms = 4653,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f, 0x0d)),
	.cdi = 0x97, .fast = &epaper_fast_042m01,
})

/* GxEPD2_420c */
PANEL("gooddisplay", "gdew042z15", {
	.controller = &epaper_uc8176, .inks = EPAPER_INKS_RED,
	SIZE_4_2, RATED(0, 40), .refresh_ms = 15772,
	.init = SCRIPT(REG(EPAPER_BTST, 0x17, 0x17, 0x17), REG(EPAPER_PSR, 0x0f), TRES_4_2),
	.cdi = 0xf7,
})

/* GxEPD2_583_T8 */
PANEL("gooddisplay", "gdew0583t8", {
	.controller = &epaper_uc8179,
	SIZE_5_83, RATED(0, 50), .refresh_ms = 4108,
	.init = SCRIPT(UC8179_POWER, REG(EPAPER_PSR, 0x1f), TRES_5_83, UC8179_TIMING),
	.cdi = 0x29, .fast = &epaper_fast_t7,
})

/* GxEPD2_583_GDEQ0583T31; its time is that of the GDEW0583T8. */
PANEL("gooddisplay", "gdeq0583t31", {
	.controller = &epaper_uc8179,
	SIZE_5_83, RATED(0, 50), .refresh_ms = 4108,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f)),
	.cdi = 0x29, .fast = &epaper_fast_otp, .quick = &epaper_quick_otp, .grey = &epaper_grey_otp,
})

/* GxEPD2_583c_Z83 */
PANEL("gooddisplay", "gdew0583z83", {
	.controller = &epaper_uc8179, .inks = EPAPER_INKS_RED,
	SIZE_5_83, RATED(0, 40), .refresh_ms = 22103,
	.init = SCRIPT(UC8179_POWER, REG(EPAPER_PSR, 0x0f), TRES_5_83, UC8179_TIMING),
	.cdi = 0x11,
})

/* No driver names it: Waveshare's EPD_5in83b_V2, and the time of the GDEQ0583Z31. */
PANEL("microtips", "mt-depg0583rwu790f2", {
	.controller = &epaper_uc8179, .inks = EPAPER_INKS_RED,
	SIZE_5_83, RATED(0, 40), .refresh_ms = 28681,
	.init = SCRIPT(UC8179_POWER, REG(EPAPER_PSR, 0x0f), TRES_5_83, UC8179_TIMING),
	.cdi = 0x11,
})

/* GxEPD2_750_T7 */
PANEL("gooddisplay", "gdew075t7", {
	.controller = &epaper_uc8179,
	SIZE_7_5, RATED(0, 50), .refresh_ms = 4108,
	.init = SCRIPT(UC8179_POWER, REG(EPAPER_PSR, 0x1f), TRES_7_5, UC8179_TIMING),
	.cdi = 0x29, .fast = &epaper_fast_t7, .grey = &epaper_grey_w075t7,
})

/* GxEPD2_750_GDEY075T7; its time is that of the GDEW075T7. */
PANEL("gooddisplay", "gdey075t7", {
	.controller = &epaper_uc8179,
	SIZE_7_5, RATED(0, 50), .refresh_ms = 4108,
	.init = SCRIPT(REG(EPAPER_PSR, 0x1f),
		       REG(EPAPER_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x09),
		       GDEY_BOOSTER, TRES_7_5, UC8179_TIMING, REG(EPAPER_PWS, 0x22)),
	.cdi = 0x29, .fast = &epaper_fast_otp,
	.quick = &epaper_quick_otp, .grey = &epaper_grey_y075t7,
})

/* GxEPD2_750c_Z08 */
PANEL("gooddisplay", "gdew075z08", {
	.controller = &epaper_uc8179, .inks = EPAPER_INKS_RED,
	SIZE_7_5, RATED(0, 40), .refresh_ms = 17133,
	.init = SCRIPT(UC8179_POWER, REG(EPAPER_PSR, 0x0f), TRES_7_5, UC8179_TIMING),
	.cdi = 0x11,
})

/* GxEPD2_750c_GDEY075Z08, with the polarity of Waveshare's EPD_7in5b_V2 */
PANEL("gooddisplay", "gdey075z08", {
	.controller = &epaper_uc8179, .inks = EPAPER_INKS_RED,
	SIZE_7_5, RATED(0, 40), .refresh_ms = 26332,
	.init = SCRIPT(UC8179_POWER, GDEY_BOOSTER, REG(EPAPER_PSR, 0x0f), TRES_7_5, UC8179_TIMING),
	.cdi = 0x11, .quick = &epaper_quick_otp_red,
})

/* EastRising's demo. Nobody has published times for these three; they are rough. */
PANEL("eastrising", "er-epd0583-1b", {
	.controller = &epaper_jd79686,
	SIZE_5_83, RATED(0, 40), .refresh_ms = 4000,
	.init = SCRIPT(EASTRISING_UNLOCK),
	.init_powered = SCRIPT(REG(EPAPER_PSR, 0x5f), REG(EPAPER_PLL, 0x3c), TRES_5_83),
})

/* EastRising's demo */
PANEL("eastrising", "er-epd0583-1r", {
	.controller = &epaper_jd79686, .inks = EPAPER_INKS_RED,
	SIZE_5_83, RATED(0, 40), .refresh_ms = 22000,
	.init = SCRIPT(EASTRISING_UNLOCK),
	.init_powered = SCRIPT(REG(EPAPER_PSR, 0x4f), REG(EPAPER_PLL, 0x3c), TRES_5_83),
})

/* As the red one; no driver names it. */
PANEL("eastrising", "er-epd0583-1y", {
	.controller = &epaper_jd79686, .inks = EPAPER_INKS_YELLOW,
	SIZE_5_83, RATED(0, 40), .refresh_ms = 22000,
	.init = SCRIPT(EASTRISING_UNLOCK),
	.init_powered = SCRIPT(REG(EPAPER_PSR, 0x4f), REG(EPAPER_PLL, 0x3c), TRES_5_83),
})

/* Its datasheet; the time is that of Ineltek's waveform. */
PANEL("eink", "ed013tc1", {
	.controller = &epaper_uc8173,
	SIZE(128, 256, 14, 29), RATED(0, 50), .refresh_ms = 620,
	.init = SCRIPT(REG(EPAPER_PWR, 0x03, 0x00, 0x1c, 0x1c, 0x08),
		       REG(EPAPER_PSR, 0x07, 0x06),
		       REG(EPAPER_TRES, 0x7f, 0x00, 0xff)),
	.cdi = 0x31,
})
