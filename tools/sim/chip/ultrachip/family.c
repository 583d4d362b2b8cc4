// SPDX-License-Identifier: GPL-2.0-or-later
/* The UltraChip family, as the core sees it. */
#include "ultrachip.h"

static struct sim_spec spec(const struct sim_model *model)
{
	bool jd79686 = model->controller == JD79686, uc8173 = model->controller == UC8173;
	u32 read_ns = model->controller == UC8175 ? 200 : 150;

	return (struct sim_spec){
		.write_hz = jd79686 ? 20000000 : 1000000000 / 100,
		.read_hz = jd79686 ? 2500000 : 1000000000 / read_ns,
		.planes = 2,
		.plane_size = model->width / sim_count_dies(model) / 8 * model->height,
		.plane_names = { uc8173 ? "15" : "10", uc8173 ? "16" : "13" },
		.state_size = sizeof(struct uc_state),
		.booster_idle_s = 5,
		/* As reported by its users */
		.latches_dc = uc8173,
		/* As GxEPD2 and Waveshare drive it */
		.single_bytes = model->controller == IL91874,
	};
}

static void describe(const struct sim_die *die, struct sim_text *out)
{
	int code = die->regs.value[VDCS][0];

	sim_print(out, "window-mode %s\n", uc_state(die)->partial ? "on" : "off");
	sim_print(out, "vcom %d%s\n", sim_is(die, IL0376F) ? -100 * code : -100 - 50 * code,
		  die->regs.written[VDCS] ? "" : " default");
}

const struct sim_family sim_ultrachip = {
	.models = uc_models,
	.commands = uc_commands,
	.ranges = uc_ranges,
	.defaults = uc_defaults,
	.first_lut = LUTC,
	.spec = spec,
	.hears = uc_hears,
	.execute = uc_execute,
	.image_byte = uc_image_byte,
	.close = uc_close,
	.answer = uc_answer,
	.ended = uc_ended,
	.describe = describe,
	.ram_pixel = uc_ram_pixel,
};
