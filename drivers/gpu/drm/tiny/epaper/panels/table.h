/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The notation of panel rows and built-in waveforms. */

#ifndef EPAPER_TABLE_H
#define EPAPER_TABLE_H

#include "panel.h"

#define SCRIPT(...)	{ (const u8 []){ __VA_ARGS__ }, sizeof((u8 []){ __VA_ARGS__ }) }

/* One record of a script. */
#define REG(command, ...)	command, sizeof((u8 []){ __VA_ARGS__ }), 0, __VA_ARGS__

/* One group of a look-up table: two bits of level for each of four phases, and their frames. */
#define GROUP(levels, first, second, third, fourth)	levels, first, second, third, fourth, 1

/* setups.c */
extern const struct epaper_setup epaper_fast_026m01, epaper_fast_0213m21, epaper_fast_029m06;
extern const struct epaper_setup epaper_fast_t5d, epaper_fast_i6fd, epaper_fast_z19;
extern const struct epaper_setup epaper_fast_042m01, epaper_fast_t7;
extern const struct epaper_setup epaper_fast_otp, epaper_quick_otp, epaper_quick_otp_red;
extern const struct epaper_setup epaper_grey_t5d, epaper_grey_w075t7, epaper_grey_y075t7;
extern const struct epaper_setup epaper_grey_otp;

#endif
