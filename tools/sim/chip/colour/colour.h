/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Controllers that take one plane of ink codes and have their waveform in the panel. */
#ifndef SIM_COLOUR_H
#define SIM_COLOUR_H

#include "../family.h"

/* Only the UC8159 has a datasheet. Chips that no source names go by the key that opens them. */
enum {
	UC8159 = BIT(0),
	KEY_AA = BIT(1),	/* Spectra 6 up to 7.3", the 7.3" ACeP, two four-ink panels */
	KEY_66 = BIT(2),	/* the older small four-ink panels */
	EL133 = BIT(3),
	JD7966X = BIT(4),
	SSD2677 = BIT(5),
	HX8717 = BIT(6),
};

#define NEEDS_E9 (JD7966X | SSD2677 | HX8717)
#define RECENT (KEY_AA | KEY_66 | EL133 | NEEDS_E9)
#define ANY_COLOUR (UC8159 | RECENT)

#define WHOLE_OCTETS SIM_FAMILY_TRAIT(0)	/* rows are padded to eight pixels, not four */
#define TOLD_680 SIM_FAMILY_TRAIT(1)		/* 61 gives the chip's gates, not the glass's */
#define SOURCES_REVERSED SIM_FAMILY_TRAIT(2)
#define NEEDS_REST SIM_FAMILY_TRAIT(3)		/* loses two inks without a power-off in between */

enum {
	PSR = 0x00,
	CDI = 0x50,
	TRES = 0x61,
	DAM = 0x65,
	VDCS = 0x82,
	PTL = 0x83,
	UC8159_PTL = 0x90,
	CHIP_CHOICE = 0xa2,
	CCSET = 0xe0,
	TSSET = 0xe6,
};

#define PSR_RST_N BIT(0)
#define PSR_SHD_N BIT(1)
#define PSR_SHL BIT(2)
#define PSR_UD BIT(3)

enum {
	DO_PANEL_SETTING = SIM_OWN_SETTINGS,
	DO_WINDOW,
	DO_REFRESH,	/* its byte is part of the state */

	DO_POWER_ON = SIM_OWN_ACTIONS,
	DO_POWER_OFF,
	DO_DEEP_SLEEP,
	DO_LOAD_WAVEFORM,
	DO_MEASURE_VCOM,
	DO_PARTIAL_IN,
	DO_PARTIAL_OUT,
	DO_NOTHING,

	READ_TEMPERATURE = SIM_OWN_READS,
	READ_LOW_POWER,
	READ_REVISION,
	READ_FLAGS,
	READ_VCOM,
};

struct colour_state {
	bool unrested, partial, vcom_measured;
	bool forced;		/* the waveform was loaded for the host's temperature */
	u8 forced_temperature;
	struct sim_rect image;	/* in bytes and rows; the next byte is x, y in it */
	int x, y, stride;
};

static inline struct colour_state *colour_state(const struct sim_die *die)
{
	return die->state;
}

static inline int colour_pixels_per_byte(const struct sim_model *model)
{
	return model->inks == SIM_FOUR_INKS ? 4 : 2;
}

static inline int colour_16_bits(const u8 *bytes)
{
	return bytes[0] << 8 | bytes[1];
}

/* models.c, commands.c */
extern const struct sim_model colour_models[];
extern const struct sim_command colour_commands[];
extern const struct sim_range colour_ranges[];
extern const struct sim_default colour_defaults[];
void colour_check_keys(struct sim_die *die);

/* actions.c */
bool colour_bypasses(struct sim_die *die, u8 code);
bool colour_hears(struct sim_die *die, const struct sim_command *command);
void colour_execute(struct sim_die *die, const struct sim_command *command);
void colour_ended(struct sim_die *die, const struct sim_operation *op);
u8 colour_answer(const struct sim_die *die, int index);

/* ram.c */
int colour_stride(const struct sim_model *model);
struct sim_rect colour_window(const struct sim_die *die);
void colour_check_window(struct sim_die *die);
void colour_open_image(struct sim_die *die);
void colour_image_byte(struct sim_die *die, u8 byte);
int colour_close(struct sim_die *die, const struct sim_command *command);

/* refresh.c */
bool colour_windowed(const struct sim_die *die);
void colour_start_refresh(struct sim_die *die);
int colour_ram_pixel(const struct sim_die *die, int plane, int x, int y);

#endif
