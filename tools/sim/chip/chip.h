/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * One panel: controllers and glass. The caller owns the memory, the clock and the locking.
 * Everything happens at the time last given to sim_advance().
 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "models.h"
#include "text.h"

#define SIM_MAX_PIXELS (1200 * 1600)
#define SIM_PPM_HEADER 32
#define SIM_REPORT_SIZE 2048
#define SIM_LOG_SIZE 16384
#define SIM_LUTS 8
#define SIM_LUT_SIZE 512
#define SIM_REGISTER_SIZE 10
#define SIM_DIES 2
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
enum sim_sleep_ram { SIM_SLEEP_AUTO, SIM_SLEEP_KEEP, SIM_SLEEP_LOSE };
enum sim_awake_reset { SIM_RESET_KEEPS, SIM_RESET_WIPES };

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
	SIM_V_SET_UP,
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
enum sim_liberty {
	SIM_STRAY_92,
	SIM_POLL_WHILE_BUSY,
	SIM_SETUP_AFTER_POWER_ON,
	SIM_NO_WAIT_AFTER_RESET,
	SIM_COUNTER_WHILE_BUSY,
	SIM_SIBLINGS_COMMAND,
	SIM_LONG_LUT,
	SIM_SPARE_GATES,
	SIM_DEFAULT_SEQUENCE,
	SIM_ABSENT_SENSOR,
	SIM_UNLISTED_VOLTAGE,
	SIM_NO_WAIT_AFTER_POWER_OFF,
	SIM_BARE_POWER_OFF,
	SIM_BARE_WINDOW_REFRESH,
	SIM_EMPTY_LOAD,
	SIM_LIBERTIES
};

struct sim_rect {
	int x, y, w, h;
};

struct sim_knobs {
	int speed, refresh_ms, old_ram;
	int stuck, stuck_every, busy_line, busy_late_us, pof_holds_busy, unplugged;
	int busy_in_sleep, sleep_ram, awake_reset, forgets_setup;
	int temperature, lm75, low_voltage, broken_glass, vcom_mv;
	int lost_irq, bounce, fail_transfer, max_transfer;	/* the board acts on these */
};

/* All that a reset wipes. */
struct sim_registers {
	u8 value[256][SIM_REGISTER_SIZE];
	bool written[256];
	u16 length[256];	/* of the longest write, or of the default */
	u8 lut[SIM_LUTS][SIM_LUT_SIZE];
};

struct sim_operation {
	enum sim_stage stage;
	u64 start, line_falls, end;
	bool stuck;
	bool going_off;		/* this stage, or one that follows by itself, stops the booster */
	u8 remaining;		/* what follows, in the family's own terms */
};

/* The command whose bytes are arriving. */
struct sim_decoder {
	const struct sim_command *command;
	bool ignoring, torn;
	int count;
};

struct sim_refresh {
	const char *waveform;
	struct sim_rect window;		/* in RAM coordinates */
	struct sim_rect on_glass;	/* within the die's area */
	bool no_flash, forced;
	int forced_temperature;
	enum sim_ink border;
};

struct sim_counters {
	u64 full, fast, windowed, aborted, started, resets, violations;
	u64 spi_bytes, spi_transfers, wire_ns, largest_transfer, max_hz;
	u64 busy_ns, last_refresh_start, last_refresh_end, last_activity, booster_idle_max;
	int ghost_max, ghost_peak;
};

struct sim_recorder {
	struct sim_text text;
	u64 clock;	/* how much time the lines so far account for */
	const char *run;	/* the keyword of the last line, if more bytes may join it */
	int run_length;
	u8 selected;	/* as the last cs line has it */
	bool after_reset, full;
};

struct sim_serial {
	bool selected_afresh, latched_dc, written;
	int bits;
	u32 word;
};

/* What a family's datasheets say of one controller */
struct sim_spec {
	u32 write_hz, read_hz;
	u32 planes, plane_size, state_size;
	const char *plane_names[2];	/* the commands that write them */
	int booster_idle_s;	/* how long the booster may stay on for nothing */
	bool latches_dc;	/* it looks at D/C once for each chip select */
	bool command_first;	/* a chip select holds one command, then its data */
	bool single_bytes;	/* a chip select holds one written byte */
};

/* One controller */
struct sim_die {
	struct sim_chip *chip;
	const struct sim_model *model;
	struct sim_rect area;	/* the part of the glass that it drives */

	u64 booster_idle_since;
	bool asleep, booster, booster_reported;
	bool busy_held;		/* BUSY stays active until the next command or reset */
	bool locked;		/* dead, and busy, until the supply is cut */
	bool flash_asleep;	/* the memory with its waveforms, which no reset reaches */

	struct sim_operation op;
	struct sim_decoder decoder;
	struct sim_refresh refresh;
	u8 *ram[2], *ram_written[2];
	void *state;		/* the family's; wiped with the registers */
	struct sim_registers regs;
};

struct sim_chip {
	const struct sim_model *model;
	const struct sim_family *family;
	struct sim_spec spec;
	bool nine_bit;		/* the BS strap */
	bool rst_cuts_power;
	struct sim_knobs knobs;
	/* For observers: before a die's refresh changes RAM or glass, and after the last one's */
	void (*before_refresh)(const struct sim_die *die, bool first, void *observer);
	void (*after_refresh)(const struct sim_chip *chip, void *observer);
	void *observer;

	u64 now, reset_fell;
	bool supplied, in_reset;
	bool excused;		/* the chip lost its state in a way that the host cannot know */
	u32 noise;
	u32 liberties;

	int dies;
	u8 selected;		/* a bit for each die whose chip select is low */
	u8 addressed;		/* and for each that takes the open command */
	struct sim_serial serial;
	struct sim_refresh refresh;	/* the last one started, over all dies */
	struct sim_counters count;
	struct sim_recorder recorder;
	enum sim_ink border_ink;

	struct sim_text log;
	u32 last_log_line;

	/* An ink for each pixel: now, and once the running refresh has ended */
	u8 *glass, *next_glass;
	u16 *ghost;

	struct sim_die die[SIM_DIES];
	char log_buffer[SIM_LOG_SIZE];
	u64 memory[];		/* what the pointers here and in the dies lead to */
};

/* How the host clocks some bits. */
struct sim_clocking {
	u32 hz;
	bool dc;
	bool driving;	/* false while the host has released a shared data line */
	bool listening;
};

/* setup.c. sim_init() takes sim_size() zeroed bytes. */
size_t sim_size(const struct sim_model *model);
void sim_init(struct sim_chip *chip, const struct sim_model *model, u64 now);

/* chip.c */
void sim_advance(struct sim_chip *chip, u64 now);
u64 sim_next_event(const struct sim_chip *chip);
void sim_wait(struct sim_chip *chip);
void sim_set_reset(struct sim_chip *chip, bool level);
void sim_set_supply(struct sim_chip *chip, bool on);
enum sim_level sim_busy_pin(const struct sim_chip *chip);
bool sim_in_stage(const struct sim_chip *chip, enum sim_stage stage);
void sim_finish(struct sim_chip *chip);

/* decoder.c: whole bytes */
void sim_select(struct sim_chip *chip, u8 dies);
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
void sim_report(const struct sim_chip *chip, struct sim_text *out);

/* glass.c */
u32 sim_inks_to_ppm(const u8 *inks, int width, int height, u8 *out);
u32 sim_glass_ppm(const struct sim_chip *chip, u8 *out);
u32 sim_glass_ppm_size(const struct sim_chip *chip);
bool sim_preset_glass(struct sim_chip *chip, const u8 *ppm, u32 size);

/* state.c: what a refresh starts from */
void sim_describe(const struct sim_die *die, struct sim_text *out);
const char *sim_ram_name(const struct sim_die *die, int plane);
int sim_ram_pixel(const struct sim_die *die, int plane, int x, int y);

/* recorder.c */
void sim_record_into(struct sim_chip *chip, char *buffer, u32 size);

#endif
