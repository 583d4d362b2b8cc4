/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef SIM_STATES_H
#define SIM_STATES_H

#include <stdio.h>

#include "../chip/chip.h"

struct states {
	const char *path;	/* of the states, or NULL */
	const char *frames;	/* what the names of the pictures start with, or NULL */
	FILE *file;
	int refreshes;
};

/* Between these two, each refresh leaves the state that it starts in and its picture. */
void states_open(struct states *states, struct sim_chip *chip);
void states_close(struct states *states);

#endif
