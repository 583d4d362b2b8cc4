/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The memory in which the board leaves its results for the host: one slot a panel. */
#ifndef SIM_RESULTS_H
#define SIM_RESULTS_H

#include "chip.h"

#define SIM_PANELS 5
#define SIM_TRACE_SIZE (49 << 20)
#define SIM_SLOT_STARTED 0x74726174
#define SIM_SLOT_FINISHED 0x656e6f64

/* Texts end at their first zero byte. */
struct sim_slot {
	u32 state;
	u32 violations;
	u32 width, height;
	char report[SIM_REPORT_SIZE];
	char log[SIM_LOG_SIZE];
	u8 glass[SIM_MAX_PIXELS];	/* inks */
	char trace[SIM_TRACE_SIZE];
};

_Static_assert(SIM_PANELS * sizeof(struct sim_slot) <= 256 << 20, "the slots must fit");

#endif
