/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the driver knows about each controller, and about each panel built on one. */

#ifndef EPAPER_PANEL_H
#define EPAPER_PANEL_H

#include <linux/mod_devicetable.h>

#include "../picture/convert.h"
#include "../chips/script.h"

struct epaper_bus;
struct epaper_panel;

/* Commands with the same number and meaning on every controller that has them. */
enum {
	EPAPER_PSR = 0x00,	/* panel setting */
	EPAPER_PWR = 0x01,	/* power setting */
	EPAPER_POF = 0x02,	/* power off */
	EPAPER_PON = 0x04,	/* power on */
	EPAPER_BTST = 0x06,	/* booster soft start */
	EPAPER_DSLP = 0x07,	/* deep sleep */
	EPAPER_DTM1 = 0x10,	/* old or black and white plane */
	EPAPER_DRF = 0x12,	/* display refresh */
	EPAPER_DTM2 = 0x13,	/* new or colour plane */
	EPAPER_LUTC = 0x20,	/* look-up tables: VCOM, then by old and new pixel, then border */
	EPAPER_LUTWW,
	EPAPER_LUTKW,
	EPAPER_LUTWK,
	EPAPER_LUTKK,
	EPAPER_LUTBD,
	EPAPER_PLL = 0x30,	/* frame rate */
	EPAPER_TSC = 0x40,	/* read the temperature */
	EPAPER_TSE = 0x41,	/* choose the sensor */
	EPAPER_CDI = 0x50,	/* border, polarity and VCOM to data interval */
	EPAPER_LPD = 0x51,	/* low power detection */
	EPAPER_TCON = 0x60,	/* gate and source non-overlap */
	EPAPER_TRES = 0x61,	/* resolution */
	EPAPER_REV = 0x70,	/* revision */
	EPAPER_FLG = 0x71,	/* status flags */
	EPAPER_AMV = 0x80,	/* measure VCOM */
	EPAPER_VV = 0x81,	/* VCOM value */
	EPAPER_VDCS = 0x82,	/* VCOM setting */
	EPAPER_ROTP = 0xa2,	/* read the OTP */
	EPAPER_CCSET = 0xe0,	/* cascade setting */
	EPAPER_PWS = 0xe3,	/* power saving */
	EPAPER_TSSET = 0xe5,	/* forced temperature */
};

#define EPAPER_DSLP_CHECK	0xa5
#define EPAPER_CCSET_TSFIX	BIT(1)

#define UC8179_DUSPI		0x15	/* dual SPI; a data command on the other chips */
#define JD79686_VENDOR		0xf8	/* not in the datasheet */

enum epaper_border {
	EPAPER_BORDER_WHITE,
	EPAPER_BORDER_BLACK,
	EPAPER_BORDER_COLOUR,
	EPAPER_BORDER_FLOATING,
	/* What the setup's own CDI value says. */
	EPAPER_BORDER_AS_SET_UP,
};

/* The bytes for one of the chip's RAMs: @bits ^ @flip_by ^ @flip, where @flip_by may be NULL. */
struct epaper_ram {
	const u8 *bits;
	const u8 *flip_by;
	u8 flip;
};

/**
 * struct epaper_setup - the registers for one waveform, as a field driver has them
 * @registers: sent after the panel's own
 * @luts: look-up tables, which are padded with zeros
 * @cdi: first byte of CDI, whose border bits the driver may replace
 * @greys_swapped: light grey is the new RAM's bit rather than the old RAM's
 * @ignores_old: it drives every pixel of the window, changed or not
 */
struct epaper_setup {
	struct epaper_script registers;
	struct epaper_script luts;
	u8 cdi;
	bool greys_swapped;
	bool ignores_old;
};

/**
 * struct epaper_controller_ops - what differs between the command sets
 * @load: writes @area of both RAMs; @area is NULL for all of them
 * @refresh: starts refreshing @area, or everything
 * @leave_window: optional; follows the end of a refresh with an area
 * @set_border: optional; writes CDI, given the setup's value for it
 * @use_register_luts: optional; prepares for the tables of a waveform file
 */
struct epaper_controller_ops {
	void (*load)(struct epaper_bus *bus, const struct epaper_panel *panel,
		     const struct epaper_rect *area, const struct epaper_ram ram[2]);
	void (*refresh)(struct epaper_bus *bus, const struct epaper_panel *panel,
			const struct epaper_rect *area);
	void (*leave_window)(struct epaper_bus *bus);
	void (*set_border)(struct epaper_bus *bus, const struct epaper_panel *panel, u8 cdi,
			   enum epaper_border border);
	void (*use_register_luts)(struct epaper_bus *bus, const struct epaper_panel *panel,
				  enum epaper_drive drive);
};

/**
 * struct epaper_controller - one kind of chip; the figures are its datasheet's
 * @name: for sysfs
 * @variant: for waveform files, where revisions differ in volts per code
 * @ops: its command set
 * @write_hz: fastest clock
 * @read_hz: fastest clock for reading
 * @reset_us: length of the reset pulse
 * @vcom_lut_size: bytes that field drivers send to LUTC
 * @wide: horizontal positions take two bytes
 * @cdi_colour_low: the bit of CDI that makes 0 mean colour
 * @pof_may_stay_busy: BUSY need not return after power-off
 * @forces_temperature: it has CCSET and TSSET
 * @sensor_needs_power: the temperature commands work only after power-on
 * @half_degrees: the unit of the internal sensor
 * @offset_has_sign_bit: the sensor's offset is not in two's complement
 * @measures_vcom: it has AMV
 * @vcom_mask: the bits of VV
 * @break_check: the command that checks the glass, or 0
 * @revision_size: bytes in the answer to REV
 * @otp_size: bytes that ROTP reads, or 0
 * @otp_dummy: a dummy byte comes before them
 */
struct epaper_controller {
	const char *name;
	const char *variant;
	const struct epaper_controller_ops *ops;
	u32 write_hz;
	u32 read_hz;
	u32 reset_us;
	u8 vcom_lut_size;
	bool wide;
	u8 cdi_colour_low;
	bool pof_may_stay_busy;
	bool forces_temperature;
	bool sensor_needs_power;
	bool half_degrees;
	bool offset_has_sign_bit;
	bool measures_vcom;
	u8 vcom_mask;
	u8 break_check;
	u8 revision_size;
	u16 otp_size;
	bool otp_dummy;
};

/**
 * struct epaper_panel - one row of the table
 * @controller: its chip
 * @inks: black and white, perhaps with red or yellow
 * @width: source lines
 * @height: gate lines
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @min_celsius: of the rated range
 * @max_celsius: of the rated range
 * @refresh_ms: of a full refresh at room temperature
 * @init: registers to write after reset
 * @init_powered: and after power-on
 * @cdi: as in &struct epaper_setup, for the full waveform, which is in the OTP
 * @fast: its no-flash waveform, if it has one
 * @quick: its shortened flashing waveform, if it has one
 * @grey: its waveform for four levels, if it has one
 * @no_full_window: the full waveform cannot be confined to a window
 */
struct epaper_panel {
	const struct epaper_controller *controller;
	enum epaper_inks inks;
	u16 width, height;
	u16 width_mm, height_mm;
	s8 min_celsius, max_celsius;
	u16 refresh_ms;
	struct epaper_script init;
	struct epaper_script init_powered;
	u8 cdi;
	const struct epaper_setup *fast;
	const struct epaper_setup *quick;
	const struct epaper_setup *grey;
	bool no_full_window;
};

/* NULL if the panel lacks that waveform, and for the full one. */
static inline const struct epaper_setup *epaper_panel_setup(const struct epaper_panel *panel,
							    enum epaper_drive drive)
{
	switch (drive) {
	case EPAPER_DRIVE_FAST:
		return panel->fast;
	case EPAPER_DRIVE_QUICK:
		return panel->quick;
	case EPAPER_DRIVE_GREY:
		return panel->grey;
	default:
		return NULL;
	}
}

/* controller.c */
const u8 *epaper_script_find(const struct epaper_script *script, u8 command);
void epaper_send_script(struct epaper_bus *bus, const struct epaper_script *script);
void epaper_send_luts(struct epaper_bus *bus, const struct epaper_panel *panel,
		      const struct epaper_script *luts);
void epaper_put_be16(struct epaper_bus *bus, u16 value);
void epaper_put_ram(struct epaper_bus *bus, const struct epaper_panel *panel,
		    const struct epaper_rect *area, const struct epaper_ram *ram);

extern const struct epaper_controller epaper_uc8151c, epaper_uc8151d, epaper_uc8176;
extern const struct epaper_controller epaper_uc8179, epaper_uc8173, epaper_jd79686;

/* panels.c */
extern const struct of_device_id epaper_of_ids[];
extern const struct spi_device_id epaper_spi_ids[];
const char *epaper_panel_id(const struct epaper_panel *panel);

#endif
