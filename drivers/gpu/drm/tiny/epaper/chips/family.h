/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The inside of a chip, for the files in this folder. */

#ifndef EPAPER_FAMILY_H
#define EPAPER_FAMILY_H

#include "../bus/bus.h"
#include "chip.h"

struct regulator;

#define EPAPER_TSE_EXTERNAL	BIT(7)

/**
 * struct epaper_chip - a controller, and what is known of its state
 * @bus: its wires
 * @panel: its row in the table
 * @supply: its regulator, or NULL
 * @reset_us: length of the reset pulse
 * @sensor: the value for TSE
 * @supplied: @supply is on, and has had time to settle
 * @power: its state
 * @recipe: what it has been set up with since the last reset
 * @distrusted: its registers may differ from @recipe
 * @ram_written: both RAMs have been written whole
 * @busy_limit: when to give up on the operation in hand
 * @refresh_end: when the refresh in hand should be over, for want of BUSY
 * @shortest_ms: the shortest refresh so far with each waveform, or 0
 */
struct epaper_chip {
	struct epaper_bus bus;
	const struct epaper_panel *panel;
	struct regulator *supply;
	u32 reset_us;
	u8 sensor;

	bool supplied;
	enum epaper_power power;
	struct epaper_recipe recipe;
	bool distrusted;
	bool ram_written;
	ktime_t busy_limit;
	ktime_t refresh_end;
	u32 shortest_ms[EPAPER_DRIVE_COUNT];
};

const struct epaper_setup *epaper_chip_setup(const struct epaper_chip *chip);

#endif
