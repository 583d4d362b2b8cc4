/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Register writes as data: the form that panel rows and waveform files share. */

#ifndef EPAPER_SCRIPT_H
#define EPAPER_SCRIPT_H

#include "../portable.h"

/* The waveforms that a panel can have. */
enum epaper_drive {
	EPAPER_DRIVE_FULL,	/* flashes, and clears ghosting */
	EPAPER_DRIVE_FAST,	/* does not flash; drives the pixels that differ */
	EPAPER_DRIVE_GREY,	/* flashes, four levels */
	EPAPER_DRIVE_QUICK,	/* flashes, in less time than FULL */
	EPAPER_DRIVE_COUNT
};

/* A run of records: command, 16-bit little-endian length, data. */
struct epaper_script {
	const u8 *bytes;
	size_t len;
};

#define EPAPER_RECORD_HEADER	3

#endif
