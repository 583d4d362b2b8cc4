// SPDX-License-Identifier: GPL-2.0-or-later
/* What the chip answers. */
#include "solomon.h"

#define INTERNAL_SENSOR 0x80
#define CHIP_ID 0x01
#define STATUS_BUSY BIT(2)
#define OTP_VCOM 0x3c

/* Without a sensor to ask, the register stays as it was, and the field's refreshes still work. */
void ssd_sense_temperature(struct sim_die *die)
{
	const struct sim_knobs *knobs = &die->chip->knobs;
	int sixteenths = (knobs->temperature + 100000) * 2 / 125 - 1600;
	struct sim_registers *regs = &die->regs;

	regs->written[TEMPERATURE] = false;
	regs->length[TEMPERATURE] = 0;
	ssd_state(die)->temperature_sensed = true;
	if (regs->value[SENSOR][0] != INTERNAL_SENSOR) {
		if (!knobs->lm75) {
			sim_allow(die, SIM_ABSENT_SENSOR);
			return;
		}
		sixteenths &= ~7;
	}
	regs->value[TEMPERATURE][0] = sixteenths >> 4;
	regs->value[TEMPERATURE][1] = sixteenths * 16;
}

/* The spare VCOM bit, VCOM, and the rest of 37 */
static u8 display_option(const struct sim_die *die, int index)
{
	const struct sim_registers *regs = &die->regs;

	if (index == 1)
		return regs->written[VCOM] || ssd_state(die)->vcom_sensed ? regs->value[VCOM][0] :
									    OTP_VCOM;
	if (index == 6 && sim_is(die, RECENT) && !regs->written[DISPLAY_OPTIONS])
		return ssd_ping_pong(die) << 6;
	return regs->value[DISPLAY_OPTIONS][index ? index - 1 : 0];
}

u8 ssd_answer(const struct sim_die *die, int index)
{
	switch (die->decoder.command->action) {
	case READ_TEMPERATURE:
		return die->regs.value[TEMPERATURE][index];
	case READ_RAM:
		return ssd_read_ram(die, index);
	case READ_OPTIONS:
		return display_option(die, index);
	case READ_USER_ID:
		/* No real OTP is known. This pattern shows any shift. */
		return die->regs.written[USER_ID] ? die->regs.value[USER_ID][index] : 0xa0 + index;
	case READ_STATUS:
		return ssd_state(die)->status | CHIP_ID |
		       (die->op.stage == SIM_IDLE ? 0 : STATUS_BUSY);
	case READ_LUT:
		return die->regs.lut[0][index];
	default:
		return 0;
	}
}
