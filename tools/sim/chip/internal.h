/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the parts of the model share. */
#ifndef SIM_INTERNAL_H
#define SIM_INTERNAL_H

#include "chip.h"

/* Registers that the model looks into, by their datasheet names */
enum {
	PSR = 0x00,
	PWR = 0x01,
	BTST = 0x06,
	DTMW = 0x14,
	LUTC = 0x20,
	PLL = 0x30,
	TSE = 0x41,
	CDI = 0x50,
	TRES = 0x61,
	TSGS = 0x62,
	GSST = 0x65,
	PTL = 0x90,
	CCSET = 0xe0,
	TSSET = 0xe5,
};

#define PSR_RST_N BIT(0)
#define PSR_SHD_N BIT(1)
#define PSR_SHL BIT(2)
#define PSR_UD BIT(3)
#define PSR_KW BIT(4)
#define PSR_REG BIT(5)

enum sim_action {
	DO_STORE,
	DO_PANEL_SETTING,
	DO_LUT,
	DO_POWER_ON,
	DO_POWER_OFF,
	DO_BANDGAP,
	DO_DEEP_SLEEP,
	DO_SLEEP,
	DO_REFRESH,
	DO_REFRESH_WINDOW,
	DO_AUTO,
	DO_WINDOW,
	DO_PARTIAL_IN,
	DO_PARTIAL_OUT,
	DO_MEASURE_VCOM,
	DO_PROGRAM,
	DO_PLANE_1,
	DO_PLANE_2,
	READ_DATA_STOP,		/* the first of the commands that answer */
	READ_TEMPERATURE,
	READ_LM75,
	READ_GLASS_CHECK,
	READ_LOW_POWER,
	READ_REVISION,
	READ_FLAGS,
	READ_VCOM,
	READ_OTP,
};

#define WHILE_BUSY BIT(0)	/* accepted during a refresh */
#define PULLS_BUSY BIT(1)	/* for a moment, before the answer is ready */
#define NEEDS_BANDGAP BIT(2)	/* only after 04 or 05 */
#define TWO_BIT BIT(3)		/* an image of two bits a pixel */
#define DUMMY_FIRST BIT(4)	/* the answer starts with a dummy byte */

struct sim_command {
	u8 chips, code, action, flags;
	u16 least, most;	/* bytes written or read; for an image, those before the pixels */
};

/* The four source waveforms, in the order of registers 21 to 24 */
enum { LUT_WW, LUT_KW, LUT_WK, LUT_KK, TRANSITIONS };
enum { LUT_RED = LUT_KW, LUT_WHITE = LUT_WK, LUT_BLACK = LUT_KK };

/* A waveform, reduced to what it does to a pixel of each ink. */
struct sim_waveform {
	const char *name;
	bool no_flash;
	u64 duration;
	u8 outcome[TRANSITIONS][SIM_INKS];
};

static inline bool sim_is(const struct sim_chip *chip, int controllers)
{
	return chip->model->controller & controllers;
}

static inline int sim_ten_bits(const u8 *bytes)
{
	return (bytes[0] & 3) << 8 | bytes[1];
}

/* chip.c */
void sim_begin(struct sim_chip *chip, enum sim_stage stage, u64 duration);
void sim_end_early(struct sim_chip *chip);
void sim_unstick(struct sim_chip *chip);
u64 sim_scaled(const struct sim_chip *chip, u64 duration);
void sim_fall_asleep(struct sim_chip *chip, bool keep_ram);
void sim_brown_out(struct sim_chip *chip, bool dip);
u8 sim_noise(struct sim_chip *chip);

/* commands.c */
const struct sim_command *sim_find_command(const struct sim_chip *chip, u8 code);
void sim_check_range(struct sim_chip *chip, u8 code, int index, u8 byte);

/* actions.c */
void sim_execute(struct sim_chip *chip, const struct sim_command *command);

/* decoder.c */
void sim_close_command(struct sim_chip *chip);

/* registers.c */
void sim_default_registers(struct sim_chip *chip);
struct sim_rect sim_resolution(const struct sim_chip *chip);
struct sim_rect sim_origin(const struct sim_chip *chip);
struct sim_rect sim_parse_window(const struct sim_chip *chip, const u8 *bytes);
void sim_check_window(struct sim_chip *chip, const u8 *bytes);
struct sim_rect sim_active_window(const struct sim_chip *chip);
bool sim_three_ink_mode(const struct sim_chip *chip);
int sim_polarity(const struct sim_chip *chip);
enum sim_ink sim_border(const struct sim_chip *chip);
bool sim_temperature_forced(const struct sim_chip *chip);

/* ram.c */
void sim_lose_ram(struct sim_chip *chip);
void sim_open_image(struct sim_chip *chip, struct sim_rect area);
void sim_image_byte(struct sim_chip *chip, u8 byte);
int sim_close_image(struct sim_chip *chip);
u8 sim_columns(const struct sim_rect *area, int octet);

/* waveform.c */
void sim_choose_waveform(struct sim_chip *chip, struct sim_waveform *waveform);

/* refresh.c */
bool sim_start_refresh(struct sim_chip *chip, struct sim_rect window, bool changed_only);
void sim_end_refresh(struct sim_chip *chip);

/* glass.c */
void sim_show_next_glass(struct sim_chip *chip, const struct sim_rect *area);
void sim_smear(struct sim_chip *chip, const struct sim_rect *area);

/* readback.c */
u8 sim_answer(const struct sim_chip *chip);
void sim_sense_temperature(struct sim_chip *chip);

/* recorder.c */
void sim_record_command(struct sim_chip *chip, u8 code);
void sim_record_byte(struct sim_chip *chip, bool read, u8 byte);
void sim_record_reset(struct sim_chip *chip, bool level);
void sim_record_wait(struct sim_chip *chip);
void sim_record_event(struct sim_chip *chip, const char *name, const char *value);

#endif
