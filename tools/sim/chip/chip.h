/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * One panel: controller and glass. The caller owns the memory, the clock and the locking.
 * Everything happens at the time last given to sim_advance().
 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "models.h"
#include "text.h"

#define SIM_MAX_PIXELS (800 * 480)
#define SIM_MAX_BYTES (SIM_MAX_PIXELS / 8)
#define SIM_PPM_HEADER 32
#define SIM_PPM_SIZE (SIM_PPM_HEADER + 3 * SIM_MAX_PIXELS)
#define SIM_REPORT_SIZE 2048
#define SIM_LOG_SIZE 16384
#define SIM_LUTS 7
#define SIM_LUT_SIZE 512
#define SIM_REGISTER_SIZE 9

enum sim_ink { SIM_BLACK, SIM_DARK, SIM_LIGHT, SIM_WHITE, SIM_COLOUR, SIM_INKS };
#define SIM_FLOATING SIM_INKS

enum sim_level { SIM_LOW, SIM_HIGH, SIM_OPEN };

/* What BUSY can stand for. The stages up to SIM_POWER_OFF can be made to stick. */
enum sim_stage {
	SIM_IDLE,
	SIM_RESET,
	SIM_POWER_ON,
	SIM_REFRESH,
	SIM_POWER_OFF,
	SIM_MEASURE_VCOM,
	SIM_BRIEF,
};

enum sim_old_ram { SIM_OLD_AUTO, SIM_OLD_COPY, SIM_OLD_SWAP, SIM_OLD_KEEP };
enum sim_busy_fault { SIM_BUSY_NORMAL, SIM_BUSY_NEVER, SIM_BUSY_INVERTED };

/* Those from SIM_V_UNKNOWN_COMMAND on are the host's fault whatever happened to the panel. */
enum sim_violation {
	SIM_V_BUSY,
	SIM_V_ASLEEP,
	SIM_V_UNPOWERED,
	SIM_V_RESET_TIMING,
	SIM_V_NO_POWER,
	SIM_V_UNWRITTEN_RAM,
	SIM_V_UNWRITTEN_LUT,
	SIM_V_BYTE_COUNT,
	SIM_V_WINDOW,
	SIM_V_RESOLUTION,
	SIM_V_INK_MODE,
	SIM_V_INTERRUPTED,
	SIM_V_BOOSTER,
	SIM_V_UNKNOWN_COMMAND,
	SIM_V_RANGE,
	SIM_V_OTP_PROGRAM,
	SIM_V_CLOCK,
	SIM_V_READ,
	SIM_V_BUS,
};

/* Habits of field drivers that the datasheets neither ask for nor forbid. */
enum sim_liberty { SIM_STRAY_92, SIM_POLL_WHILE_BUSY, SIM_SETUP_AFTER_POWER_ON, SIM_LIBERTIES };

struct sim_rect {
	int x, y, w, h;
};

/* Eight pixels of glass: each pixel's bit is set under exactly one ink. */
struct sim_octet {
	u8 ink[SIM_INKS];
};

struct sim_knobs {
	int speed, refresh_ms, old_ram;
	int stuck, stuck_every, busy_line, busy_late_us, pof_holds_busy, unplugged;
	int busy_in_sleep;
	int temperature, lm75, low_voltage, broken_glass, vcom_mv;
	int lost_irq, bounce, fail_transfer, max_transfer;	/* the board acts on these */
};

/* All that a reset wipes. */
struct sim_registers {
	u8 value[256][SIM_REGISTER_SIZE];
	bool written[256];
	u16 length[256];	/* of the longest write, or of the default */
	u8 lut[SIM_LUTS][SIM_LUT_SIZE];
	bool partial, bandgap, vcom_measured, i2c_error, plane_complete[2];
};

struct sim_operation {
	enum sim_stage stage;
	u64 start, line_falls, end;
	bool stuck;
	bool then_power_off, then_sleep;
};

/* The command whose bytes are arriving. */
struct sim_decoder {
	const struct sim_command *command;
	bool ignoring, torn;
	int count;
	struct sim_rect area;	/* of an image command, with the next pixel at x, y in it */
	int x, y;
};

struct sim_refresh {
	const char *waveform;
	struct sim_rect window;		/* in RAM coordinates */
	struct sim_rect on_glass;
	bool no_flash, forced;
	int forced_temperature;
	enum sim_ink border;
};

struct sim_counters {
	u64 full, fast, windowed, aborted, started, resets, violations;
	u64 spi_bytes, spi_transfers, wire_ns, largest_transfer, max_hz;
	u64 busy_ns, last_refresh_end, last_activity, booster_idle_max;
	int ghost_max, ghost_peak;
};

struct sim_recorder {
	struct sim_text text;
	u64 clock;	/* how much time the lines so far account for */
	const char *run;	/* the keyword of the last line, if more bytes may join it */
	int run_length;
	bool after_reset, full;
};

struct sim_serial {
	bool selected_afresh, latched_dc;
	int bits;
	u32 word;
};

struct sim_chip {
	const struct sim_model *model;
	bool nine_bit;		/* the BS strap */
	bool rst_cuts_power;
	struct sim_knobs knobs;
	/* For observers: before a refresh changes RAM or glass, and once it has ended */
	void (*before_refresh)(const struct sim_chip *chip, void *observer);
	void (*after_refresh)(const struct sim_chip *chip, void *observer);
	void *observer;

	u64 now, reset_fell, booster_idle_since;
	bool supplied, in_reset, asleep, booster, booster_reported, busy_held;
	bool excused;		/* the chip lost its state in a way that the host cannot know */
	u32 noise;
	u32 liberties;

	struct sim_registers regs;
	struct sim_operation op;
	struct sim_decoder decoder;
	struct sim_serial serial;
	struct sim_refresh refresh;
	struct sim_counters count;
	struct sim_recorder recorder;
	enum sim_ink border_ink;

	struct sim_text log;
	u32 last_log_line;
	char log_buffer[SIM_LOG_SIZE];

	u8 ram[2][SIM_MAX_BYTES];
	u8 ram_written[2][SIM_MAX_BYTES];
	struct sim_octet glass[SIM_MAX_BYTES];
	struct sim_octet next_glass[SIM_MAX_BYTES];	/* once the running refresh has ended */
	u16 ghost[SIM_MAX_PIXELS];
};

/* How the host clocks some bits. */
struct sim_clocking {
	u32 hz;
	bool dc;
	bool driving;	/* false while the host has released a shared data line */
	bool listening;
};

/* chip.c. The memory given to sim_init() must be zeroed. */
void sim_init(struct sim_chip *chip, const struct sim_model *model, u64 now);
void sim_advance(struct sim_chip *chip, u64 now);
u64 sim_next_event(const struct sim_chip *chip);
void sim_wait(struct sim_chip *chip);
void sim_set_reset(struct sim_chip *chip, bool level);
void sim_set_supply(struct sim_chip *chip, bool on);
enum sim_level sim_busy_pin(const struct sim_chip *chip);
void sim_finish(struct sim_chip *chip);

/* decoder.c: whole bytes */
void sim_command(struct sim_chip *chip, u8 code);
void sim_data(struct sim_chip *chip, u8 byte);
u8 sim_read(struct sim_chip *chip);
bool sim_is_reading(const struct sim_chip *chip);
void sim_transfer_torn(struct sim_chip *chip);

/* serial.c: bits */
u32 sim_shift(struct sim_chip *chip, const struct sim_clocking *how, u32 word, int bits);
void sim_deselect(struct sim_chip *chip);
void sim_count_transfer(struct sim_chip *chip, u32 bytes, u32 hz, u64 wire_ns);

/* knobs.c */
const char *sim_knob_name(unsigned int index);
bool sim_knob_set(struct sim_chip *chip, const char *name, const char *value);
void sim_knob_show(const struct sim_chip *chip, const char *name, struct sim_text *out);

/* report.c */
__printf(3, 4) void sim_violate(struct sim_chip *chip, enum sim_violation kind,
				const char *format, ...);
void sim_clear_violations(struct sim_chip *chip);
const char *sim_liberty_name(enum sim_liberty liberty);
void sim_describe_refresh(const struct sim_chip *chip, struct sim_text *out);
void sim_report(const struct sim_chip *chip, struct sim_text *out);

/* glass.c */
u32 sim_glass_ppm(const struct sim_chip *chip, u8 *out);
u32 sim_glass_ppm_size(const struct sim_chip *chip);
bool sim_preset_glass(struct sim_chip *chip, const u8 *ppm, u32 size);
enum sim_ink sim_glass_ink(const struct sim_chip *chip, int x, int y);

/* state.c: what a refresh starts from */
void sim_describe_registers(const struct sim_chip *chip, struct sim_text *out);
const char *sim_ram_name(const struct sim_chip *chip, int plane);
int sim_ram_pixel(const struct sim_chip *chip, int plane, int x, int y);

/* recorder.c */
void sim_record_into(struct sim_chip *chip, char *buffer, u32 size);

#endif
