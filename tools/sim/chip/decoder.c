// SPDX-License-Identifier: GPL-2.0-or-later
/* From bytes to commands: whether the chip listens, and whether the count is right. */
#include "internal.h"

static const char *const stage_names[] = {
	[SIM_POWER_ON] = "power-on",
	[SIM_REFRESH] = "a refresh",
	[SIM_POWER_OFF] = "power-off",
	[SIM_MEASURE_VCOM] = "a VCOM measurement",
	[SIM_BRIEF] = "a short operation",
};

static bool is_image(const struct sim_command *command)
{
	return command->action == DO_PLANE_1 || command->action == DO_PLANE_2;
}

bool sim_is_reading(const struct sim_chip *chip)
{
	return chip->decoder.command && chip->decoder.command->action >= READ_DATA_STOP;
}

void sim_close_command(struct sim_chip *chip)
{
	struct sim_decoder *decoder = &chip->decoder;
	const struct sim_command *command = decoder->command;

	if (command) {
		int pixels = is_image(command) ? sim_close_image(chip) : 0;
		int least = command->least + pixels, most = command->most + pixels;

		if (decoder->count > most || (decoder->count < least && !decoder->torn))
			sim_violate(chip, SIM_V_BYTE_COUNT, "%02x had %d bytes, not %d",
				    command->code, decoder->count,
				    decoder->count > most ? most : least);
	}
	*decoder = (struct sim_decoder){ 0 };
}

/* The bus lost the end of a transfer, so a short count is not the host's doing. */
void sim_transfer_torn(struct sim_chip *chip)
{
	sim_record_event(chip, "torn", "1");
	chip->decoder.torn = true;
}

static bool heard_while_busy(struct sim_chip *chip, const struct sim_command *command)
{
	enum sim_stage stage = chip->op.stage;

	if (command->flags & WHILE_BUSY) {
		chip->liberties |= BIT(SIM_POLL_WHILE_BUSY);
		return true;
	}
	if (stage == SIM_REFRESH && command->action == DO_POWER_OFF)
		sim_violate(chip, SIM_V_INTERRUPTED, "02 during a refresh");
	/* Nothing says that a UC8173 ever signals the end of power-off. */
	else if (stage != SIM_POWER_OFF || !sim_is(chip, UC8173))
		sim_violate(chip, SIM_V_BUSY, "%02x during %s", command->code, stage_names[stage]);

	/* The datasheets say only of a refresh that it makes the chip deaf. */
	return stage != SIM_REFRESH && !chip->op.stuck;
}

static bool heard(struct sim_chip *chip, const struct sim_command *command)
{
	u8 code = command->code;

	if (chip->knobs.unplugged)
		return false;
	/* What a host tries on a chip that is overdue is not held against it. */
	if (chip->op.stuck && chip->now >= chip->op.end)
		return command->flags & WHILE_BUSY;

	if (!chip->supplied)
		sim_violate(chip, SIM_V_UNPOWERED, "%02x without a supply", code);
	else if (chip->in_reset)
		sim_violate(chip, SIM_V_RESET_TIMING, "%02x while RST_N is low", code);
	else if (chip->op.stage == SIM_RESET)
		sim_violate(chip, SIM_V_RESET_TIMING, "%02x %d us after reset, less than 1000",
			    code, (int)((chip->now - chip->op.start) / SIM_US));
	else if (chip->asleep)
		sim_violate(chip, SIM_V_ASLEEP, "%02x in deep sleep", code);
	else if (command->flags & NEEDS_BANDGAP && !chip->booster && !chip->regs.bandgap)
		sim_violate(chip, SIM_V_NO_POWER, "%02x before 04 or 05", code);
	else
		return chip->op.stage == SIM_IDLE || heard_while_busy(chip, command);
	return false;
}

void sim_command(struct sim_chip *chip, u8 code)
{
	const struct sim_command *command = sim_find_command(chip, code);

	sim_record_command(chip, code);
	sim_close_command(chip);
	chip->decoder.ignoring = true;
	if (!command) {
		sim_violate(chip, SIM_V_UNKNOWN_COMMAND, "this controller has no %02x", code);
		return;
	}
	if (command->action == DO_PROGRAM) {
		sim_violate(chip, SIM_V_OTP_PROGRAM, "%02x is an OTP programming command", code);
		return;
	}
	if (!heard(chip, command))
		return;

	chip->decoder.ignoring = false;
	chip->decoder.command = command;
	chip->busy_held = false;
	if (!command->least)
		sim_execute(chip, command);
}

static void store(struct sim_chip *chip, const struct sim_command *command, int index, u8 byte)
{
	bool complete = index + 1 == command->least;

	if (command->action == DO_LUT)
		chip->regs.lut[command->code - LUTC][index] = byte;
	else
		chip->regs.value[command->code][index] = byte;
	chip->regs.length[command->code] = sim_max(chip->regs.length[command->code], index + 1);
	sim_check_range(chip, command->code, index, byte);
	if (complete) {
		chip->regs.written[command->code] = true;
		sim_execute(chip, command);
	}
}

/* Counts one more byte of the command, and returns its index. */
static int next_index(struct sim_decoder *decoder)
{
	return decoder->count < 1 << 30 ? decoder->count++ : decoder->count;
}

void sim_data(struct sim_chip *chip, u8 byte)
{
	struct sim_decoder *decoder = &chip->decoder;
	const struct sim_command *command = decoder->command;
	int index;

	sim_record_byte(chip, false, byte);
	if (decoder->ignoring)
		return;
	if (!command || sim_is_reading(chip)) {
		sim_violate(chip, SIM_V_BYTE_COUNT, "data without a command that takes any");
		decoder->ignoring = true;
		return;
	}
	index = next_index(decoder);
	if (index < command->most)
		store(chip, command, index, byte);
	else if (is_image(command))
		sim_image_byte(chip, byte);
}

u8 sim_read(struct sim_chip *chip)
{
	const struct sim_command *command = chip->decoder.command;
	u8 byte = 0xff;

	if (sim_is_reading(chip)) {
		if (command->flags & PULLS_BUSY && chip->op.stage != SIM_IDLE)
			sim_violate(chip, SIM_V_BUSY, "%02x read before BUSY_N rose",
				    command->code);
		byte = sim_answer(chip);
		next_index(&chip->decoder);
	} else if (!chip->decoder.ignoring && !chip->excused) {
		sim_violate(chip, SIM_V_READ, "a read without a command that answers");
	}
	sim_record_byte(chip, true, byte);
	return byte;
}
