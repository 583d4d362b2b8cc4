/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef SIM_FILES_H
#define SIM_FILES_H

#include "../chip/chip.h"

#define LARGEST_PPM (SIM_PPM_HEADER + 3 * SIM_MAX_PIXELS)

/* The exit status with which these give up, after saying why. */
#define EXIT_TROUBLE 2

void write_file(const char *path, const void *data, size_t size);
void write_png(const char *path, const unsigned char *ppm, size_t size);
const void *map_file(const char *path, size_t *size);

#endif
