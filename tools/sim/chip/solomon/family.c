// SPDX-License-Identifier: GPL-2.0-or-later
/* The Solomon family, as the core sees it. */
#include "solomon.h"

#define FOR_SECOND_CHIP 0x80

static struct sim_spec spec(const struct sim_model *model)
{
	struct sim_rect ram = ssd_ram_size(model);

	return (struct sim_spec){
		.write_hz = model->controller & ONE_RAM ? 4000000 : 20000000,
		.read_hz = model->controller == SSD1673 ? 400000 : 2500000,
		.planes = 2,
		.plane_size = ram.w * ram.h,
		.plane_names = { model->controller & ONE_RAM ? "old" : "26", "24" },
		.state_size = sizeof(struct ssd_state),
		.booster_idle_s = 5,
	};
}

/* No datasheet has this; GxEPD2 and Waveshare address each chip's RAM so. */
static u8 route(struct sim_chip *chip, u8 *code)
{
	bool second = *code & FOR_SECOND_CHIP;

	switch (*code & ~FOR_SECOND_CHIP) {
	case ENTRY_MODE:
	case NEW_RAM:
	case OLD_RAM:
	case X_WINDOW:
	case Y_WINDOW:
	case X_COUNTER:
	case Y_COUNTER:
		*code &= ~FOR_SECOND_CHIP;
		return BIT(second);
	default:
		return BIT(chip->dies) - 1;
	}
}

/* Waveshare's no-flash sequences rely on this. Deep sleep has wiped them already. */
static bool keeps_registers(struct sim_die *die)
{
	ssd_state(die)->clock = false;
	return die->chip->knobs.awake_reset == SIM_RESET_KEEPS;
}

static void describe(const struct sim_die *die, struct sim_text *out)
{
	const struct ssd_state *state = ssd_state(die);
	u8 vcom = die->regs.value[VCOM][0];

	sim_print(out, "window-mode off\n");
	if (!die->regs.written[VCOM] && !state->vcom_sensed)
		sim_print(out, "vcom %s\n", state->voltages_from_otp ? "otp" : "default");
	else if (sim_is(die, ONE_RAM))
		sim_print(out, "vcom code-%02x\n", vcom);
	else
		sim_print(out, "vcom %d\n", -25 * vcom);
}

const struct sim_family sim_solomon = {
	.models = ssd_models,
	.commands = ssd_commands,
	.ranges = ssd_ranges,
	.defaults = ssd_defaults,
	.first_lut = LUT,
	.busy_high = true,
	.spec = spec,
	.route = route,
	.keeps_registers = keeps_registers,
	.hears = ssd_hears,
	.execute = ssd_execute,
	.image_byte = ssd_image_byte,
	.close = ssd_close,
	.answer = ssd_answer,
	.ended = ssd_ended,
	.describe = describe,
	.ram_pixel = ssd_ram_pixel,
};
