/* SPDX-License-Identifier: GPL-2.0-or-later */
/* UltraChip's two-plane controllers, and those that copy their commands. */
#ifndef SIM_ULTRACHIP_H
#define SIM_ULTRACHIP_H

#include "../family.h"

/* Bits, so that a table row can name several controllers. */
enum {
	UC8151C = BIT(0),
	UC8151D = BIT(1),
	UC8176 = BIT(2),	/* and the UC8276, which has no datasheet and is driven alike */
	UC8179 = BIT(3),
	UC8173 = BIT(4),
	JD79686 = BIT(5),
	UC8175 = BIT(6),
	IL91874 = BIT(7),
	IL0376F = BIT(8),
	/* These have no datasheet, and know only what their field drivers send. */
	UC8253 = BIT(9),
	JD79686AB = BIT(10),
};

#define UC8151 (UC8151C | UC8151D)
#define UC81XX (UC8151 | UC8176 | UC8179)
#define FITIPOWER (JD79686 | IL91874)	/* each partial command carries its window */
#define PARTIAL_MODE (UC81XX | UC8175 | JD79686AB)	/* 90 sets it, 91 and 92 switch it */
#define ANY_CHIP (PARTIAL_MODE | FITIPOWER | UC8173 | IL0376F | UC8253)

#define SIZE_IN_OTP SIM_FAMILY_TRAIT(0)	/* a field driver draws on it without sending 61 */
/* Waveshare draws on this glass without sending 50, in a polarity that is not the default. */
#define DDX_00_IN_OTP SIM_FAMILY_TRAIT(1)
#define DDX_11_IN_OTP SIM_FAMILY_TRAIT(2)
#define TURNED SIM_FAMILY_TRAIT(3)	/* upright when both scan directions are reversed */

/* Registers that the model looks into, by their datasheet names */
enum {
	PSR = 0x00,
	PWR = 0x01,
	BTST = 0x06,
	DTMW = 0x14,
	LUTC = 0x20,
	LUTC2 = 0x25,
	LUTR0 = 0x26,
	LUTR1 = 0x27,
	PLL = 0x30,
	TSE = 0x41,
	VENDOR_KEY = 0x4d,
	CDI = 0x50,
	TRES = 0x61,
	TSGS = 0x62,
	GSST = 0x65,
	VDCS = 0x82,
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

enum {
	DO_PANEL_SETTING = SIM_OWN_SETTINGS,
	DO_WINDOW,
	DO_REFRESH_WINDOW,

	DO_POWER_ON = SIM_OWN_ACTIONS,
	DO_POWER_OFF,
	DO_BANDGAP,
	DO_DEEP_SLEEP,
	DO_SLEEP,
	DO_REFRESH,
	DO_AUTO,
	DO_PARTIAL_IN,
	DO_PARTIAL_OUT,
	DO_MEASURE_VCOM,

	READ_DATA_STOP = SIM_OWN_READS,
	READ_TEMPERATURE,
	READ_LM75,
	READ_GLASS_CHECK,
	READ_LOW_POWER,
	READ_REVISION,
	READ_FLAGS,
	READ_VCOM,
	READ_OTP,
};

#define NEEDS_BANDGAP SIM_OWN_FLAG(0)	/* only after 04 or 05 */
#define TWO_BIT SIM_OWN_FLAG(1)		/* an image of two bits a pixel */

/* The four source waveforms, in the order of registers 21 to 24 */
enum { LUT_WW, LUT_KW, LUT_WK, LUT_KK };
enum { LUT_RED = LUT_KW, LUT_WHITE = LUT_WK, LUT_BLACK = LUT_KK };

struct uc_state {
	bool partial, bandgap, vcom_measured, i2c_error, plane_complete[2];
	bool crossed;		/* the UC8253's LUTs 22 and 23 have changed places */
	struct sim_rect image;	/* where the open command writes; x, y in it is the next pixel */
	int x, y;
};

static inline struct uc_state *uc_state(const struct sim_die *die)
{
	return die->state;
}

static inline int uc_ten_bits(const u8 *bytes)
{
	return (bytes[0] & 3) << 8 | bytes[1];
}

/* models.c, commands.c */
extern const struct sim_model uc_models[];
extern const struct sim_command uc_commands[];
extern const struct sim_range uc_ranges[];
extern const struct sim_default uc_defaults[];

/* actions.c */
bool uc_hears(struct sim_die *die, const struct sim_command *command);
void uc_execute(struct sim_die *die, const struct sim_command *command);
void uc_ended(struct sim_die *die, const struct sim_operation *op);

/* registers.c */
struct sim_rect uc_resolution(const struct sim_die *die);
struct sim_rect uc_origin(const struct sim_die *die);
struct sim_rect uc_parse_window(const struct sim_die *die, const u8 *bytes);
void uc_check_window(struct sim_die *die, const u8 *bytes);
struct sim_rect uc_active_window(const struct sim_die *die);
bool uc_three_ink_mode(const struct sim_die *die);
bool uc_mirrored(const struct sim_die *die);
bool uc_upside_down(const struct sim_die *die);
bool uc_uses_plane_1(const struct sim_die *die);
int uc_polarity(const struct sim_die *die);
enum sim_ink uc_border(const struct sim_die *die);
bool uc_temperature_forced(const struct sim_die *die);

/* ram.c */
void uc_open_image(struct sim_die *die, struct sim_rect area);
void uc_image_byte(struct sim_die *die, u8 byte);
int uc_close(struct sim_die *die, const struct sim_command *command);
int uc_ram_pixel(const struct sim_die *die, int plane, int x, int y);

/* lut.c */
int uc_source_register(const struct sim_die *die, int transition);
struct sim_journey uc_play(const struct sim_die *die, int transition, enum sim_ink ink);
u64 uc_frame_time(const struct sim_die *die);

/* waveform.c */
bool uc_choose_waveform(struct sim_die *die, struct sim_waveform *waveform);

/* refresh.c */
bool uc_start_refresh(struct sim_die *die, struct sim_rect window, bool changed_only);

/* readback.c */
u8 uc_answer(const struct sim_die *die, int index);
void uc_sense_temperature(struct sim_die *die);

#endif
