/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A controller's power states. Errors stick in the bus until epaper_chip_recover(). */

#ifndef EPAPER_CHIP_H
#define EPAPER_CHIP_H

#include "../bus/bus.h"
#include "../panels/panel.h"

struct regulator;

#define EPAPER_TSE_EXTERNAL	BIT(7)

enum epaper_power {
	EPAPER_ASLEEP,		/* or in any other state that needs a reset */
	EPAPER_STANDBY,
	EPAPER_BOOSTING,
};

/**
 * struct epaper_recipe - how to set the chip up; all zeros is as the panel's row has it
 * @drive: the waveform
 * @file: its registers from a waveform file, or empty for the built-in one
 * @forced: use @celsius in place of the chip's sensor
 * @celsius: see @forced
 */
struct epaper_recipe {
	enum epaper_drive drive;
	struct epaper_script file;
	bool forced;
	s8 celsius;
};

/**
 * struct epaper_picture - one refresh
 * @planes: what to show
 * @before: the light plane of what the glass shows
 * @window: the part to refresh, or NULL
 * @border: its ink, if the waveform drives it
 */
struct epaper_picture {
	const struct epaper_planes *planes;
	const u8 *before;
	const struct epaper_rect *window;
	enum epaper_border border;
};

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

/* chip.c */
int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
		     const struct epaper_panel *panel);
void epaper_chip_set_up(struct epaper_chip *chip, const struct epaper_recipe *recipe);
const struct epaper_setup *epaper_chip_setup(const struct epaper_chip *chip);
void epaper_chip_power_on(struct epaper_chip *chip);
void epaper_chip_show(struct epaper_chip *chip, const struct epaper_picture *picture);
void epaper_chip_power_off(struct epaper_chip *chip);
void epaper_chip_sleep(struct epaper_chip *chip);
void epaper_chip_cut_supply(struct epaper_chip *chip);
void epaper_chip_recover(struct epaper_chip *chip);
void epaper_chip_forget_waveforms(struct epaper_chip *chip);

/* readback.c; these return -ENODATA if the chip or its sensor does not answer. */
int epaper_read_temperature(struct epaper_chip *chip, int *millicelsius);
int epaper_read_flags(struct epaper_chip *chip, int *flags);
int epaper_read_low_voltage(struct epaper_chip *chip, int *low);
int epaper_read_glass_broken(struct epaper_chip *chip, int *broken);
int epaper_read_vcom(struct epaper_chip *chip, int *millivolts);
int epaper_read_revision(struct epaper_chip *chip, u8 *revision);
int epaper_read_otp(struct epaper_chip *chip, u8 *data, size_t offset, size_t len);

#endif
