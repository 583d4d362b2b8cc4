// SPDX-License-Identifier: GPL-2.0-or-later
/* The colour family, as the core sees it. */
#include "colour.h"

/* No source has other limits than the UC8159's, and Pimoroni clocks the 13.3" at its 10 MHz. */
static struct sim_spec spec(const struct sim_model *model)
{
	return (struct sim_spec){
		.write_hz = 1000000000 / 100,
		.read_hz = 1000000000 / 150,
		.planes = 1,
		.plane_size = colour_stride(model) * model->height,
		.plane_names = { "10" },
		.state_size = sizeof(struct colour_state),
		/* Pimoroni's fixed delay leaves the 13.3" on for 12 s after its refresh. */
		.booster_idle_s = model->controller == EL133 ? 15 : 5,
		/* Waveshare's board goes by the chip select, and Pimoroni's perhaps by D/C. */
		.command_first = model->controller == EL133,
	};
}

/* A2 chooses the first HX8717 with 01, the second with 02 and both with 00. */
static u8 route(struct sim_chip *chip, u8 *code)
{
	u8 choice = chip->die[0].regs.value[CHIP_CHOICE][0] & 3;

	return choice && *code != CHIP_CHOICE ? choice : BIT(0) | BIT(1);
}

static void describe(const struct sim_die *die, struct sim_text *out)
{
	const struct sim_registers *regs = &die->regs;

	sim_print(out, "window-mode %s\n", colour_windowed(die) ? "on" : "off");
	if (sim_is(die, UC8159))
		sim_print(out, "vcom %d%s\n", -50 * regs->value[VDCS][0],
			  regs->written[VDCS] ? "" : " default");
	else if (regs->written[VDCS])
		sim_print(out, "vcom code-%02x\n", regs->value[VDCS][0]);
	else
		sim_print(out, "vcom otp\n");
}

const struct sim_family sim_colour = {
	.models = colour_models,
	.commands = colour_commands,
	.ranges = colour_ranges,
	.defaults = colour_defaults,
	.spec = spec,
	.route = route,
	.bypasses = colour_bypasses,
	.hears = colour_hears,
	.execute = colour_execute,
	.image_byte = colour_image_byte,
	.close = colour_close,
	.answer = colour_answer,
	.ended = colour_ended,
	.describe = describe,
	.ram_pixel = colour_ram_pixel,
};
