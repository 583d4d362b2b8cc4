/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef SIM_TRACE_H
#define SIM_TRACE_H

#include <stdio.h>

#include "../chip/chip.h"

/*
 * Plays a whole trace into the chip. Violations, liberties and errors go to @messages as
 * "NAME:LINE: ...". Returns false for a malformed trace.
 */
bool trace_play(struct sim_chip *chip, FILE *trace, const char *name, FILE *messages);

#endif
