// SPDX-License-Identifier: GPL-2.0-or-later
/* What the chip answers. */
#include "internal.h"

#define TSE_EXTERNAL BIT(7)
#define NO_ANSWER 0xff

/* No real OTP is known. This one has the check code, then a pattern that shows any shift. */
static u8 otp_byte(int address)
{
	return address ? address * 7 + (address >> 8) : 0xa5;
}

void sim_sense_temperature(struct sim_chip *chip)
{
	chip->regs.i2c_error = chip->regs.value[TSE][0] & TSE_EXTERNAL && !chip->knobs.lm75;
}

static int offset_celsius(const struct sim_chip *chip)
{
	int offset = chip->regs.value[TSE][0] & 15;

	if (offset < 8)
		return offset;
	return sim_is(chip, JD79686) ? 8 - offset : offset - 16;
}

/* Rounded down, as a converter does */
static int half_degrees(const struct sim_chip *chip)
{
	return (chip->knobs.temperature + 100000) / 500 - 200;
}

static int saturate(int value, int bits)
{
	return sim_max(sim_min(value, (1 << (bits - 1)) - 1), -(1 << (bits - 1)));
}

/* Both bytes of command 40 */
static u16 temperature(const struct sim_chip *chip)
{
	int halves = half_degrees(chip) + 2 * offset_celsius(chip);

	if (sim_temperature_forced(chip))
		return chip->regs.value[TSSET][0] << 8;
	if (chip->regs.value[TSE][0] & TSE_EXTERNAL)
		return chip->knobs.lm75 ? saturate(halves, 9) * 128 : 0xffe0;
	return saturate(sim_is(chip, UC8173) ? halves : halves >> 1, 8) * 256;
}

static u8 revision(const struct sim_chip *chip, int index)
{
	if (sim_is(chip, UC8179))
		return index == 6 ? 0x0c : otp_byte(0xbdd + index);
	if (sim_is(chip, UC8173))
		return otp_byte(0xf81 + index);
	return sim_is(chip, UC8151D) && index ? 0x0d : otp_byte(1 + index);
}

static u8 flags(const struct sim_chip *chip)
{
	const struct sim_registers *regs = &chip->regs;

	return regs->partial << 6 | regs->i2c_error << 5 | 1 << 4 |
	       (regs->plane_complete[0] && regs->plane_complete[1]) << 3 |
	       chip->booster << 2 | !chip->booster << 1 | (chip->op.stage == SIM_IDLE);
}

static u8 vcom(const struct sim_chip *chip)
{
	/* The other two datasheets have no command that would measure it first. */
	if (sim_is(chip, UC81XX) && !chip->regs.vcom_measured)
		return 0;
	return (-chip->knobs.vcom_mv - 100) / 50;
}

static u8 otp(const struct sim_command *command, int index)
{
	int base = command->code == 0xec ? 0xa00 : command->code == 0xee ? 0xb00 : 0;

	if (command->flags & DUMMY_FIRST && !index--)
		return NO_ANSWER;
	return otp_byte(base + index);
}

/* The next byte of the open read command */
u8 sim_answer(const struct sim_chip *chip)
{
	const struct sim_command *command = chip->decoder.command;
	int index = chip->decoder.count;

	if (index >= command->most || (command->flags & PULLS_BUSY && chip->op.stage != SIM_IDLE))
		return NO_ANSWER;
	switch (command->action) {
	case READ_DATA_STOP:
		return flags(chip) & BIT(3) ? 0x80 : 0;
	case READ_TEMPERATURE:
		return temperature(chip) >> (index ? 0 : 8);
	case READ_LM75:
		return chip->knobs.lm75 ? half_degrees(chip) * 128 >> (index ? 0 : 8) : NO_ANSWER;
	case READ_GLASS_CHECK:
		return !chip->knobs.broken_glass;
	case READ_LOW_POWER:
		return !chip->knobs.low_voltage;
	case READ_REVISION:
		return revision(chip, index);
	case READ_FLAGS:
		return flags(chip);
	case READ_VCOM:
		return vcom(chip);
	default:
		return otp(command, index);
	}
}
