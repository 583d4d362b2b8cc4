// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The glass. Times are those that GxEPD2 logs for the same or the nearest panel. Glass on which
 * every field driver loads its own LUTs has nothing in its OTP.
 */
#include "ultrachip.h"

const struct sim_model uc_models[] = {
	{ "gdew0213z16", UC8151C, 104, 212, SIM_KWR, 0, 37, 21, 14897, 0, 0, 0 },
	{ "gdew0213c38", UC8151C, 104, 212, SIM_KWY, 0, 37, 21, 14897, 0, 0, 0 },
	{ "gdew029z10", UC8151C, 128, 296, SIM_KWR, 0, 37, 20, 14845, 0, 0, 0 },
	{ "gdew029c32", UC8151C, 128, 296, SIM_KWY, 0, 37, 20, 14845, 0, 0, 0 },
	{ "waveshare-1in54c", UC8151C, 152, 152, SIM_KWY, 0, 37, 21, 14897, 0, 0, 0 },
	{ "gdew0213i5f", UC8151C, 104, 212, SIM_MONO, 0, 37, 21, 0, 0, 0, 0 },
	{ "gdew026m01", UC8151D, 152, 296, SIM_MONO, SIZE_IN_OTP, 61, 40, 3308, 0, 0, 0 },
	{ "gdew029t5d", UC8151D, 128, 296, SIM_MONO, 0, 97, 40, 3251, 0, 0, 0 },
	{ "gdew029i6fd", UC8151D, 128, 296, SIM_MONO, 0, 84, 40, 3548, 0, 0, 0 },
	{ "gdew029m06", UC8151D, 128, 296, SIM_MONO, SIZE_IN_OTP, 84, 39, 3527, 0, 0, 0 },
	{ "gdeh029z13", UC8151D, 128, 296, SIM_KWR, 0, 80, 39, 17812, 0, 0, 0 },
	{ "gdew0213t5d", UC8151D, 104, 212, SIM_MONO, 0, 83, 39, 4616, 0, 0, 0 },
	{ "gdew0213m21", UC8151D, 104, 212, SIM_MONO, SIZE_IN_OTP, 68, 39, 3286, 0, 0, 0 },
	{ "gdeh0213z19", UC8151D, 104, 212, SIM_KWR, 0, 79, 39, 16788, 0, 0, 0 },
	{ "gdew042m01", UC8176, 400, 300, SIM_MONO, SIZE_IN_OTP, 84, 19, 4653, 0, 0, 0 },
	{ "gdew042z15", UC8176, 400, 300, SIM_KWR, SIZE_IN_OTP | DDX_11_IN_OTP,
	  38, 20, 15772, 0, 0, 0 },
	{ "gdew042c37", UC8176, 400, 300, SIM_KWY, SIZE_IN_OTP | DDX_11_IN_OTP,
	  38, 20, 15772, 0, 0, 0 },
	{ "gdew042t2", UC8176, 400, 300, SIM_MONO, 0, 37, 19, 0, 0, 0, 0 },
	{ "gdeq042z21", UC8176, 400, 300, SIM_KWR, SIZE_IN_OTP, 42, 40, 15172, 0, 0, 0 },
	{ "mt-depg0583rwu790f2", UC8179, 648, 480, SIM_KWR, SIZE_IN_OTP, 138, 40, 28681, 0, 0, 0 },
	{ "gdew0583t8", UC8179, 648, 480, SIM_MONO, 0, 134, 40, 4108, 0, 0, 0 },
	{ "gdeq0583t31", UC8179, 648, 480, SIM_MONO, SIZE_IN_OTP, 129, 40, 4108, 1157, 491, 2324 },
	{ "gdew0583z83", UC8179, 648, 480, SIM_KWR, 0, 146, 25, 22103, 0, 0, 0 },
	{ "gdew075t7", UC8179, 800, 480, SIM_MONO, 0, 134, 40, 4108, 0, 0, 0 },
	{ "gdey075t7", UC8179, 800, 480, SIM_MONO, SIZE_IN_OTP, 129, 40, 4108, 1171, 435, 2324 },
	{ "gdey075t7-early", UC8179, 800, 480, SIM_MONO, SIZE_IN_OTP,
	  129, 40, 4108, 1171, 0, 2324 },
	{ "gdew075z08", UC8179, 800, 480, SIM_KWR, 0, 133, 25, 17133, 0, 0, 0 },
	{ "gdey075z08", UC8179, 800, 480, SIM_KWR, SIZE_IN_OTP, 129, 40, 26332, 16840, 435, 0 },
	{ "er-epd0583-1b", JD79686, 648, 480, SIM_MONO, 0, 113, 63, 3472, 0, 0, 0 },
	{ "er-epd0583-1r", JD79686, 648, 480, SIM_KWR, 0, 113, 63, 22103, 0, 0, 0 },
	{ "er-epd0583-1y", JD79686, 648, 480, SIM_KWY, 0, 113, 63, 22103, 0, 0, 0 },
	{ "ed013tc1", UC8173, 128, 256, SIM_MONO, 0, 61, 40, 620, 0, 0, 0 },
	{ "gdew0102t4", UC8175, 80, 128, SIM_MONO, SIZE_IN_OTP, 210, 202, 3507, 0, 0, 0 },
	{ "gdew027w3", IL91874, 176, 264, SIM_MONO, SIZE_IN_OTP, 99, 28, 0, 0, 0, 0 },
	{ "gdew027c44", IL91874, 176, 264, SIM_KWR, SIZE_IN_OTP, 101, 29, 0, 0, 0, 0 },
	{ "gdew0154z04", IL0376F, 200, 200, SIM_KWR, 0, 10, 10, 0, 0, 0, 0 },
	{ "waveshare-3in52", UC8253, 240, 360, SIM_MONO, 0, 84, 40, 0, 0, 0, 0 },
	{ "waveshare-3in52b", UC8253, 240, 360, SIM_KWR, DDX_00_IN_OTP | TURNED,
	  84, 40, 16788, 0, 0, 0 },
	{ "gdem1085t51", JD79686AB, 1360, 480, SIM_MONO, SIM_TWO_SELECTS,
	  113, 63, 3472, 0, 613, 0 },
	{ 0 }
};
