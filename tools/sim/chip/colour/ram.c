// SPDX-License-Identifier: GPL-2.0-or-later
/* The one plane, in the order in which it is sent, and which of its bytes the host has written. */
#include "colour.h"

/* Bytes in a row of one die */
int colour_stride(const struct sim_model *model)
{
	int columns = model->width / sim_count_dies(model);
	int unit = model->traits & WHOLE_OCTETS ? 8 : 4;

	return (columns + unit - 1) / unit * unit / colour_pixels_per_byte(model);
}

static struct sim_rect told_window(const struct sim_die *die)
{
	const u8 *bytes = die->regs.value[sim_is(die, UC8159) ? UC8159_PTL : PTL];
	int x = colour_16_bits(bytes), y = colour_16_bits(bytes + 4);

	return (struct sim_rect){ x, y, colour_16_bits(bytes + 2) + 1 - x,
				  colour_16_bits(bytes + 6) + 1 - y };
}

void colour_check_window(struct sim_die *die)
{
	int per_byte = colour_pixels_per_byte(die->model);
	struct sim_rect r = told_window(die);
	const char *fault;

	if (r.w <= 0 || r.h <= 0)
		fault = "is empty";
	else if (r.x + r.w > colour_stride(die->model) * per_byte || r.y + r.h > die->area.h)
		fault = "leaves the panel";
	else if (r.x % per_byte || r.w % per_byte)
		fault = "is not aligned";
	else
		return;
	sim_blame(die, SIM_V_WINDOW, "%d,%d,%d,%d %s", r.x, r.y, r.w, r.h, fault);
}

/* In bytes and rows, and within the RAM */
struct sim_rect colour_window(const struct sim_die *die)
{
	int per_byte = colour_pixels_per_byte(die->model), stride = colour_stride(die->model);
	struct sim_rect r = told_window(die);

	if (!die->regs.written[PTL] && !colour_windowed(die))
		return (struct sim_rect){ .w = stride, .h = die->area.h };
	r.w = sim_min((r.x + r.w + per_byte - 1) / per_byte, stride) - r.x / per_byte;
	r.h = sim_min(r.y + r.h, die->area.h) - r.y;
	r.x /= per_byte;
	return r.w > 0 && r.h > 0 ? r : (struct sim_rect){ 0 };
}

void colour_open_image(struct sim_die *die)
{
	struct colour_state *state = colour_state(die);

	state->image = colour_window(die);
	state->stride = colour_stride(die->model);
	state->x = 0;
	state->y = 0;
}

/* Returns the next byte of the image, or -1 after its last. */
static inline int step(struct colour_state *state)
{
	int at = (state->image.y + state->y) * state->stride + state->image.x + state->x;

	if (state->y >= state->image.h)
		return -1;
	if (++state->x == state->image.w) {
		state->x = 0;
		state->y++;
	}
	return at;
}

void colour_image_byte(struct sim_die *die, u8 byte)
{
	int at = step(colour_state(die));

	if (at < 0)
		return;
	die->ram[0][at] = byte;
	die->ram_written[0][at] = 0xff;
}

/* What a short image left out is stale, so unwritten. */
int colour_close(struct sim_die *die, const struct sim_command *command)
{
	struct colour_state *state = colour_state(die);
	int at;

	if (command->action == DO_POWER_OFF && !command->least &&
	    die->decoder.count < command->most)
		sim_allow(die, SIM_BARE_POWER_OFF);
	if (command->action != DO_PLANE_1)
		return 0;
	while ((at = step(state)) >= 0)
		die->ram_written[0][at] = 0;
	return state->image.w * state->image.h;
}
