// SPDX-License-Identifier: GPL-2.0-or-later
/* From bytes to commands: which die listens, and whether the count is right. */
#include "family.h"

const struct sim_command *sim_find_command(const struct sim_die *die, u8 code)
{
	const struct sim_command *command;

	for (command = die->chip->family->commands; command->chips; command++)
		if (command->code == code && sim_is(die, command->chips))
			return command;
	return NULL;
}

static bool is_image(const struct sim_command *command)
{
	return command->action == DO_PLANE_1 || command->action == DO_PLANE_2;
}

static bool answers(const struct sim_command *command)
{
	return command && command->action >= SIM_OWN_READS;
}

/* Of two dies that could answer, the first does. */
static int speaker(const struct sim_chip *chip)
{
	return chip->addressed == BIT(1);
}

bool sim_is_reading(const struct sim_chip *chip)
{
	return answers(chip->die[speaker(chip)].decoder.command);
}

/* @dies has a bit for each chip select that is low, and at least one. */
void sim_select(struct sim_chip *chip, u8 dies)
{
	chip->selected = dies;
	chip->addressed = dies;
}

void sim_close_command(struct sim_die *die)
{
	struct sim_decoder *decoder = &die->decoder;
	const struct sim_command *command = decoder->command;

	if (command) {
		int more = die->chip->family->close(die, command);
		int least = command->least + more, most = command->most + more;

		if (decoder->count > most || (decoder->count < least && !decoder->torn))
			sim_blame(die, SIM_V_BYTE_COUNT, "%02x had %d bytes, not %d", command->code,
				  decoder->count, decoder->count > most ? most : least);
	}
	*decoder = (struct sim_decoder){ 0 };
}

/* The bus lost the end of a transfer, so a short count is not the host's doing. */
void sim_transfer_torn(struct sim_chip *chip)
{
	int i;

	sim_record_event(chip, "torn", "1");
	for (i = 0; i < chip->dies; i++)
		if (chip->addressed & BIT(i))
			chip->die[i].decoder.torn = true;
}

/* Blames the host for a command to a busy die, and tells whether it is heard all the same. */
bool sim_too_early(struct sim_die *die, u8 code)
{
	static const char *const stages[] = {
		[SIM_POWER_ON] = "power-on",
		[SIM_REFRESH] = "a refresh",
		[SIM_POWER_OFF] = "power-off",
		[SIM_MEASURE_VCOM] = "a VCOM measurement",
		[SIM_BRIEF] = "a short operation",
	};

	if (die->op.stage == SIM_RESET) {
		sim_blame(die, SIM_V_RESET_TIMING, "%02x %d us after reset, less than 1000", code,
			  (int)(die->chip->now - die->op.start) / 1000);
		return false;
	}
	sim_blame(die, SIM_V_BUSY, "%02x during %s", code, stages[die->op.stage]);
	/* The datasheets say only of a refresh that it makes the chip deaf. */
	return die->op.stage != SIM_REFRESH && !die->op.stuck;
}

static bool heard(struct sim_die *die, const struct sim_command *command)
{
	const struct sim_chip *chip = die->chip;
	u8 code = command->code;

	if (chip->knobs.unplugged || die->locked)
		return false;
	/* What a host tries on a chip that is overdue is not held against it. */
	if (die->op.stuck && chip->now >= die->op.end)
		return command->flags & WHILE_BUSY;

	if (!chip->supplied) {
		sim_blame(die, SIM_V_UNPOWERED, "%02x without a supply", code);
	} else if (chip->in_reset) {
		sim_blame(die, SIM_V_RESET_TIMING, "%02x while RST_N is low", code);
	} else if (die->asleep) {
		sim_blame(die, SIM_V_ASLEEP, "%02x in deep sleep", code);
	} else if (command->flags & WHILE_BUSY && die->op.stage > SIM_RESET) {
		sim_allow(die, SIM_POLL_WHILE_BUSY);
		return true;
	} else {
		return chip->family->hears(die, command);
	}
	return false;
}

static void take_command(struct sim_die *die, u8 code)
{
	const struct sim_family *family = die->chip->family;
	const struct sim_command *command = sim_find_command(die, code);

	sim_close_command(die);
	die->decoder.ignoring = true;
	if (family->bypasses && family->bypasses(die, code))
		return;
	if (!command) {
		sim_blame(die, SIM_V_UNKNOWN_COMMAND, "this controller has no %02x", code);
		return;
	}
	if (command->action == DO_PROGRAM) {
		sim_blame(die, SIM_V_OTP_PROGRAM, "%02x is an OTP programming command", code);
		return;
	}
	if (!heard(die, command))
		return;

	die->decoder.ignoring = false;
	die->decoder.command = command;
	die->busy_held = false;
	if (!command->least)
		family->execute(die, command);
}

void sim_command(struct sim_chip *chip, u8 code)
{
	int i;

	sim_record_command(chip, code);
	if (chip->model->traits & SIM_CASCADED)
		chip->addressed = chip->family->route(chip, &code);
	for (i = 0; i < chip->dies; i++)
		if (chip->addressed & BIT(i))
			take_command(&chip->die[i], code);
}

static void check_range(struct sim_die *die, u8 code, int index, u8 byte)
{
	const struct sim_range *r;

	for (r = die->chip->family->ranges; r->chips; r++) {
		u8 bits = byte & r->mask;

		if (r->code == code && r->index == index && sim_is(die, r->chips) &&
		    (bits < r->least || bits > r->most))
			sim_blame(die, SIM_V_RANGE,
				  "byte %d of %02x is %02x: %s must be %02x to %02x",
				  index + 1, code, byte, r->what, r->least, r->most);
	}
}

static void store(struct sim_die *die, const struct sim_command *command, int index, u8 byte)
{
	const struct sim_family *family = die->chip->family;
	struct sim_registers *regs = &die->regs;
	u8 code = command->code;

	if (command->action == DO_LUT)
		regs->lut[code - family->first_lut][index] = byte;
	else if (index < SIM_REGISTER_SIZE)
		regs->value[code][index] = byte;
	regs->length[code] = sim_max(regs->length[code], index + 1);
	check_range(die, code, index, byte);
	if (index + 1 == command->least) {
		regs->written[code] = true;
		family->execute(die, command);
	}
}

/* Counts one more byte of the command, and returns its index. */
static int next_index(struct sim_decoder *decoder)
{
	return decoder->count < 1 << 30 ? decoder->count++ : decoder->count;
}

static void take_data(struct sim_die *die, u8 byte)
{
	struct sim_decoder *decoder = &die->decoder;
	const struct sim_command *command = decoder->command;
	int index;

	if (decoder->ignoring)
		return;
	if (!command || answers(command)) {
		sim_blame(die, SIM_V_BYTE_COUNT, "data without a command that takes any");
		decoder->ignoring = true;
		return;
	}
	index = next_index(decoder);
	if (index < command->most) {
		store(die, command, index, byte);
	} else if (is_image(command)) {
		struct sim_chip *chip = die->chip;

		/* The other die has to wait for this one's half of the image. */
		chip->die[0].booster_idle_since = chip->now;
		chip->die[1].booster_idle_since = chip->now;
		chip->family->image_byte(die, byte);
	}
}

void sim_data(struct sim_chip *chip, u8 byte)
{
	sim_record_byte(chip, false, byte);
	if (chip->addressed & BIT(0))
		take_data(&chip->die[0], byte);
	if (chip->addressed & BIT(1))
		take_data(&chip->die[1], byte);
}

static bool not_ready(const struct sim_die *die)
{
	return die->decoder.command->flags & PULLS_BUSY && die->op.stage != SIM_IDLE;
}

/* The next byte of the open read command */
u8 sim_peek(const struct sim_chip *chip)
{
	const struct sim_die *die = &chip->die[speaker(chip)];
	const struct sim_command *command = die->decoder.command;
	int index = die->decoder.count;

	if (index >= command->most || not_ready(die) || (command->flags & DUMMY_FIRST && !index--))
		return 0xff;
	return chip->family->answer(die, index);
}

u8 sim_read(struct sim_chip *chip)
{
	struct sim_die *die = &chip->die[speaker(chip)];
	u8 byte = 0xff;

	if (sim_is_reading(chip)) {
		if (not_ready(die))
			sim_blame(die, SIM_V_BUSY, "%02x read before BUSY_N rose",
				  die->decoder.command->code);
		if (chip->selected == (BIT(0) | BIT(1)))
			sim_violate(chip, SIM_V_READ, "two chips answer at once");
		byte = sim_peek(chip);
		next_index(&die->decoder);
	} else if (!die->decoder.ignoring && !chip->excused) {
		sim_blame(die, SIM_V_READ, "a read without a command that answers");
	}
	sim_record_byte(chip, true, byte);
	return byte;
}
