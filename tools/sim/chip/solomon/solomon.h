/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Solomon Systech's SSD16xx controllers. */
#ifndef SIM_SOLOMON_H
#define SIM_SOLOMON_H

#include "../family.h"

/* Good Display's IL3895 and IL3897 datasheets stand for the SSD1673 and SSD1675A. */
enum {
	SSD1608 = BIT(0),
	SSD1673 = BIT(1),
	SSD1619A = BIT(2),
	SSD1675A = BIT(3),
	SSD1675B = BIT(4),
	SSD1677 = BIT(5),
	SSD1680 = BIT(6),
	SSD1681 = BIT(7),
	SSD1683 = BIT(8),
};

#define ONE_RAM (SSD1608 | SSD1673)	/* the host cannot reach the old picture */
#define SEVEN_GROUPS (SSD1619A | SSD1675A)
#define SSD168X (SSD1680 | SSD1681 | SSD1683)
#define RECENT (SSD1675B | SSD1677 | SSD168X)
#define TWO_RAMS (SEVEN_GROUPS | RECENT)
#define LINE_TIMED (ONE_RAM | SEVEN_GROUPS | SSD1675B)	/* 3A and 3B set the frame rate */
#define ANY_SSD (ONE_RAM | TWO_RAMS)

#define FROM_S8 SIM_FAMILY_TRAIT(0)		/* the first eight sources are not wired */
#define GATES_REVERSED SIM_FAMILY_TRAIT(1)	/* the last row is the top, and SM must be 1 */
#define PING_PONG SIM_FAMILY_TRAIT(2)		/* set in the OTP */

enum {
	DRIVER_OUTPUT = 0x01,
	GATE_VOLTAGE = 0x03,
	SOURCE_VOLTAGE = 0x04,
	ENTRY_MODE = 0x11,
	SENSOR = 0x18,
	TEMPERATURE = 0x1a,
	RAM_OPTIONS = 0x21,
	SEQUENCE = 0x22,
	NEW_RAM = 0x24,
	OLD_RAM = 0x26,
	SENSE_DURATION = 0x29,
	VCOM = 0x2c,
	LUT = 0x32,
	DISPLAY_OPTIONS = 0x37,
	USER_ID = 0x38,
	DUMMY_LINES = 0x3a,
	LINE_WIDTH = 0x3b,
	BORDER = 0x3c,
	END_OPTION = 0x3f,
	READ_OPTION = 0x41,
	X_WINDOW = 0x44,
	Y_WINDOW = 0x45,
	X_COUNTER = 0x4e,
	Y_COUNTER = 0x4f,
};

enum {
	DO_SOURCE_VOLTAGE = SIM_OWN_SETTINGS,
	DO_TEMPERATURE,

	DO_ADDRESSING = SIM_OWN_ACTIONS,	/* decides only where bytes land */
	DO_COUNTER,
	DO_NOTHING,
	DO_SLEEP,
	DO_SOFT_RESET,
	DO_ACTIVATE,
	DO_STEP,	/* one step of the sequence by itself */
	DO_DETECT,
	DO_SENSE_VCOM,
	DO_PATTERN,
	DO_BRIEFLY,

	READ_TEMPERATURE = SIM_OWN_READS,
	READ_RAM,
	READ_OPTIONS,
	READ_USER_ID,
	READ_STATUS,
	READ_LUT,
	READ_ZEROS,
};

#define NEEDS_CLOCK SIM_OWN_FLAG(0)
#define NEEDS_ANALOG SIM_OWN_FLAG(1)
#define SIBLINGS SIM_OWN_FLAG(2)	/* not in its datasheet, but a field driver sends it */

/* A pixel's LUT is twice its bit in RAM 26 plus its bit in RAM 24. */
enum { LUT_KK, LUT_KW, LUT_WK, LUT_WW, LUT_VCOM };
enum { OLD_PLANE, NEW_PLANE };
enum ssd_lut_source { NO_LUT, OTP_MODE_1, OTP_MODE_2, HOST_LUT };

/* Where an axis of the address counter is and how it moves. x counts bytes. */
struct ssd_axis {
	int at, first, last, step;
	int parked;	/* on the SSD1677, where it is for the other RAM */
};

struct ssd_state {
	bool clock, temperature_sensed, voltages_from_otp, vcom_sensed;
	enum ssd_lut_source lut;
	bool lut_forced;	/* the OTP's waveform was chosen by the host's temperature */
	int lut_celsius;
	u8 status;
	bool y_first;
	int plane;		/* whose turn it was last */
	struct ssd_axis x, y;
	int stride, rows;	/* of the RAM */
};

static inline struct ssd_state *ssd_state(const struct sim_die *die)
{
	return die->state;
}

static inline int ssd_ten_bits(const u8 *bytes)
{
	return (bytes[1] & 3) << 8 | bytes[0];
}

/* models.c, commands.c */
extern const struct sim_model ssd_models[];
extern const struct sim_command ssd_commands[];
extern const struct sim_range ssd_ranges[];
extern const struct sim_default ssd_defaults[];
void ssd_check_source_voltages(struct sim_die *die);
int ssd_lut_size(const struct sim_die *die);

/* actions.c */
bool ssd_hears(struct sim_die *die, const struct sim_command *command);
void ssd_execute(struct sim_die *die, const struct sim_command *command);
int ssd_close(struct sim_die *die, const struct sim_command *command);
void ssd_ended(struct sim_die *die, const struct sim_operation *op);

/* ram.c */
struct sim_rect ssd_ram_size(const struct sim_model *model);
void ssd_set_counter(struct sim_die *die, u8 code);
void ssd_open_ram(struct sim_die *die, int plane);
void ssd_image_byte(struct sim_die *die, u8 byte);
int ssd_window_size(const struct sim_die *die);
u8 ssd_read_ram(const struct sim_die *die, int index);
void ssd_skip_ram(struct sim_die *die, int bytes);
void ssd_fill_pattern(struct sim_die *die, int plane, u8 pattern);

/* lut.c */
void ssd_play_lut(const struct sim_die *die, bool mode_2, struct sim_waveform *waveform,
		  u8 *driven);

/* refresh.c */
int ssd_gates(const struct sim_die *die);
bool ssd_ping_pong(const struct sim_die *die);
bool ssd_start_refresh(struct sim_die *die, bool mode_2);
int ssd_ram_pixel(const struct sim_die *die, int plane, int x, int y);

/* readback.c */
u8 ssd_answer(const struct sim_die *die, int index);
void ssd_sense_temperature(struct sim_die *die);

#endif
