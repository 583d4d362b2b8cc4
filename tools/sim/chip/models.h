/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include "base.h"

/* Bits, so that a table row can name several controllers. */
enum sim_controller {
	UC8151C = 1,
	UC8151D = 2,
	UC8176 = 4,
	UC8179 = 8,
	UC8173 = 16,
	JD79686 = 32,
};

#define UC8151 (UC8151C | UC8151D)
#define UC81XX (UC8151 | UC8176 | UC8179)
#define ANY_CHIP (UC81XX | UC8173 | JD79686)

struct sim_model {
	const char *id;
	enum sim_controller controller;
	int width, height;
	u32 colour;		/* the third ink as RGB, or 0 */
	bool size_in_otp;	/* a field driver draws on it without sending 61 */
	int power_on_ms, power_off_ms, full_ms;
	int quick_ms, no_flash_ms, grey_ms;	/* OTP modes; 0 where the glass lacks one */
};

/* The last row has no id. */
extern const struct sim_model sim_models[];

const struct sim_model *sim_find_model(const char *id);

#endif
