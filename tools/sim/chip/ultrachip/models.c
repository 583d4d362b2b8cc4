// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The glass. Times are those that GxEPD2 logs, but for the ones that
 * Documentation/emulator.md lists as borrowed from a sibling.
 */
#include "ultrachip.h"

const struct sim_model uc_models[] = {
	{ "gdew0213z16", UC8151C, 104, 212, SIM_KWR, 0, 37, 21, 14897, 0, 0, 0 },
	{ "gdew0213c38", UC8151C, 104, 212, SIM_KWY, 0, 37, 21, 14897, 0, 0, 0 },
	{ "gdew029z10", UC8151C, 128, 296, SIM_KWR, 0, 37, 20, 14845, 0, 0, 0 },
	{ "gdew029c32", UC8151C, 128, 296, SIM_KWY, 0, 37, 20, 14845, 0, 0, 0 },
	{ "gdew026m01", UC8151D, 152, 296, SIM_MONO, SIZE_IN_OTP, 61, 40, 3308, 0, 0, 0 },
	{ "gdew029t5d", UC8151D, 128, 296, SIM_MONO, 0, 97, 40, 3251, 0, 0, 0 },
	{ "gdew029i6fd", UC8151D, 128, 296, SIM_MONO, 0, 84, 40, 3548, 0, 0, 0 },
	{ "gdew029m06", UC8151D, 128, 296, SIM_MONO, SIZE_IN_OTP, 84, 39, 3527, 0, 0, 0 },
	{ "gdeh029z13", UC8151D, 128, 296, SIM_KWR, 0, 80, 39, 17812, 0, 0, 0 },
	{ "gdew0213t5d", UC8151D, 104, 212, SIM_MONO, 0, 83, 39, 4616, 0, 0, 0 },
	{ "gdew0213m21", UC8151D, 104, 212, SIM_MONO, SIZE_IN_OTP, 68, 39, 3286, 0, 0, 0 },
	{ "gdeh0213z19", UC8151D, 104, 212, SIM_KWR, 0, 79, 39, 16788, 0, 0, 0 },
	{ "gdew042m01", UC8176, 400, 300, SIM_MONO, SIZE_IN_OTP, 84, 19, 4653, 0, 0, 0 },
	{ "gdew042z15", UC8176, 400, 300, SIM_KWR, SIZE_IN_OTP, 38, 20, 15772, 0, 0, 0 },
	{ "gdew042c37", UC8176, 400, 300, SIM_KWY, SIZE_IN_OTP, 38, 20, 15772, 0, 0, 0 },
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
	{ 0 }
};
