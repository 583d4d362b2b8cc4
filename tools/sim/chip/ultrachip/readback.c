// SPDX-License-Identifier: GPL-2.0-or-later
/* What the chip answers. */
#include "ultrachip.h"

#define TSE_EXTERNAL BIT(7)
#define NO_ANSWER 0xff

/* No real OTP is known. This one has the check code, then a pattern that shows any shift. */
static u8 otp_byte(int address)
{
	return address ? address * 7 + (address >> 8) : 0xa5;
}

void uc_sense_temperature(struct sim_die *die)
{
	bool external = die->regs.value[TSE][0] & TSE_EXTERNAL;

	uc_state(die)->i2c_error = external && !die->chip->knobs.lm75;
}

static int offset_celsius(const struct sim_die *die)
{
	int offset = die->regs.value[TSE][0] & 15;

	if (offset < 8)
		return offset;
	return sim_is(die, FITIPOWER) ? 8 - offset : offset - 16;
}

/* Rounded down, as a converter does */
static int half_degrees(const struct sim_die *die)
{
	return (die->chip->knobs.temperature + 100000) / 500 - 200;
}

static int saturate(int value, int bits)
{
	return sim_max(sim_min(value, (1 << (bits - 1)) - 1), -(1 << (bits - 1)));
}

/* Both bytes of command 40 */
static u16 temperature(const struct sim_die *die)
{
	int halves = half_degrees(die) + 2 * offset_celsius(die);

	if (uc_temperature_forced(die))
		return die->regs.value[TSSET][0] << 8;
	if (die->regs.value[TSE][0] & TSE_EXTERNAL)
		return die->chip->knobs.lm75 ? saturate(halves, 9) * 128 : 0xffe0;
	return saturate(sim_is(die, UC8173) ? halves : halves >> 1, 8) * 256;
}

static u8 revision(const struct sim_die *die, int index)
{
	if (sim_is(die, UC8179))
		return index == 6 ? 0x0c : otp_byte(0xbdd + index);
	if (sim_is(die, UC8175) && index == 2)
		return 0x0e;
	if (sim_is(die, UC8173))
		return otp_byte(0xf81 + index);
	return sim_is(die, UC8151D) && index ? 0x0d : otp_byte(1 + index);
}

static u8 flags(const struct sim_die *die)
{
	const struct uc_state *state = uc_state(die);

	return state->partial << 6 | state->i2c_error << 5 | 1 << 4 |
	       (state->plane_complete[0] && state->plane_complete[1]) << 3 |
	       die->booster << 2 | !die->booster << 1 | (die->op.stage == SIM_IDLE);
}

static u8 vcom(const struct sim_die *die)
{
	/* These two datasheets have no command that would measure it first. */
	if (!sim_is(die, UC8173 | JD79686) && !uc_state(die)->vcom_measured)
		return 0;
	if (sim_is(die, IL0376F))
		return -die->chip->knobs.vcom_mv / 100;
	return (-die->chip->knobs.vcom_mv - 100) / 50;
}

static u8 otp(const struct sim_command *command, int index)
{
	int base = command->code == 0xec ? 0xa00 : command->code == 0xee ? 0xb00 : 0;

	return otp_byte(base + index);
}

u8 uc_answer(const struct sim_die *die, int index)
{
	const struct sim_command *command = die->decoder.command;
	const struct sim_knobs *knobs = &die->chip->knobs;

	switch (command->action) {
	case READ_DATA_STOP:
		return flags(die) & BIT(3) ? 0x80 : 0;
	case READ_TEMPERATURE:
		return temperature(die) >> (index ? 0 : 8);
	case READ_LM75:
		return knobs->lm75 ? half_degrees(die) * 128 >> (index ? 0 : 8) : NO_ANSWER;
	case READ_GLASS_CHECK:
		return !knobs->broken_glass;
	case READ_LOW_POWER:
		return !knobs->low_voltage;
	case READ_REVISION:
		return revision(die, index);
	case READ_FLAGS:
		return flags(die);
	case READ_VCOM:
		return vcom(die);
	default:
		return otp(command, index);
	}
}
