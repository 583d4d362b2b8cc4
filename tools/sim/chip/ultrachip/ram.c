// SPDX-License-Identifier: GPL-2.0-or-later
/* The two image planes, as large as the glass, and which of their bits the host has written. */
#include "ultrachip.h"

void uc_open_image(struct sim_die *die, struct sim_rect area)
{
	struct uc_state *state = uc_state(die);

	state->image = area;
	state->x = 0;
	state->y = 0;
}

static int plane_of(const struct sim_die *die)
{
	return die->decoder.command->action == DO_PLANE_2;
}

static bool image_complete(const struct uc_state *state)
{
	return !state->image.w || state->y >= state->image.h;
}

/* Steps over @count pixels, 1 or 8. Returns their byte, or -1 if they miss the glass. */
static inline int step(struct sim_die *die, int count, u8 *mask)
{
	struct uc_state *state = uc_state(die);
	unsigned int x = state->image.x + state->x, y = state->image.y + state->y;

	state->x += count;
	if (state->x >= state->image.w) {
		state->x = 0;
		state->y++;
	}
	if ((int)x >= die->area.w || (int)y >= die->area.h)
		return -1;
	*mask = count == 8 ? 0xff : 0x80 >> x % 8;
	return (y * die->area.w + x) / 8;
}

static inline void put_pixels(struct sim_die *die, int count, u8 bits)
{
	u8 *ram = die->ram[plane_of(die)], *written = die->ram_written[plane_of(die)];
	u8 mask;
	int at;

	if (image_complete(uc_state(die)))
		return;
	at = step(die, count, &mask);
	if (at < 0)
		return;
	ram[at] = (ram[at] & ~mask) | (bits & mask);
	written[at] |= mask;
}

static bool bytewise(const struct sim_die *die)
{
	const struct sim_rect *image = &uc_state(die)->image;

	return !(die->decoder.command->flags & TWO_BIT) && !((image->x | image->w) & 7);
}

void uc_image_byte(struct sim_die *die, u8 byte)
{
	int bit, depth = die->decoder.command->flags & TWO_BIT ? 2 : 1;
	struct uc_state *state = uc_state(die);

	if (bytewise(die))
		put_pixels(die, 8, byte);
	else
		for (bit = 7; bit >= 0; bit -= depth)
			put_pixels(die, 1, byte >> bit & 1 ? 0xff : 0);
	if (depth == 2 && (byte ^ byte >> 1) & 0x55)
		sim_blame(die, SIM_V_RANGE, "a two-bit pixel must be 00 or 11");
	state->plane_complete[plane_of(die)] = image_complete(state);
}

/* What a short image left out is stale, so unwritten. */
int uc_close(struct sim_die *die, const struct sim_command *command)
{
	int per_byte = command->flags & TWO_BIT ? 4 : 8;
	struct uc_state *state = uc_state(die);
	int pixels = state->image.w * state->image.h;
	u8 mask;

	/* Its drivers send this in their set-up, to clear DFV_EN. */
	if (sim_is(die, IL91874) && command->action == DO_REFRESH_WINDOW &&
	    die->decoder.count == 1) {
		sim_allow(die, SIM_BARE_WINDOW_REFRESH);
		return 1 - command->least;
	}
	while (!image_complete(state)) {
		int at = step(die, bytewise(die) ? 8 : 1, &mask);

		if (at >= 0)
			die->ram_written[plane_of(die)][at] &= ~mask;
	}
	uc_open_image(die, (struct sim_rect){ 0 });
	return (pixels + per_byte - 1) / per_byte;
}

int uc_ram_pixel(const struct sim_die *die, int plane, int x, int y)
{
	int at;

	if (uc_mirrored(die))
		x = die->area.w - 1 - x;
	if (uc_upside_down(die))
		y = die->area.h - 1 - y;
	at = (y * die->area.w + x) / 8;
	if (!(die->ram_written[plane][at] & 0x80 >> x % 8))
		return -1;
	return die->ram[plane][at] >> (7 - x % 8) & 1;
}
