/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Between the text form and the binary one. */
#ifndef WAVEFORM_TEXT_H
#define WAVEFORM_TEXT_H

#include <stdio.h>

#include "waveform/waveform-format.h"

struct diagnostic {
	unsigned int line;	/* 0 if there is nothing to say */
	char text[320];
};

struct compiled {
	u8 file[EPAPER_WAVEFORM_MAX_SIZE];
	size_t size;
	struct diagnostic error;
	struct diagnostic warning;
};

/* A file that this gives has passed the driver's check. */
bool waveform_compile(const void *text, size_t size, struct compiled *out);

/* For a checked file. Compiling the text gives the same bytes again. */
void waveform_decompile(const u8 *file, FILE *out);

#endif
