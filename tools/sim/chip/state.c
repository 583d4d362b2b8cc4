// SPDX-License-Identifier: GPL-2.0-or-later
/* The registers and RAM that a refresh starts from. */
#include "family.h"

static void describe_registers(const struct sim_die *die, struct sim_text *out)
{
	const struct sim_registers *regs = &die->regs;
	int code, i;

	for (code = 0; code < 256; code++) {
		const struct sim_command *command = sim_find_command(die, code);
		const u8 *bytes = regs->value[code];

		if (!regs->length[code] || !command || command->action >= DO_PROGRAM)
			continue;
		if (command->action == DO_LUT)
			bytes = regs->lut[code - die->chip->family->first_lut];
		sim_print(out, "%s %02x ", regs->written[code] ? "register" : "default", code);
		for (i = 0; i < regs->length[code]; i++)
			sim_put_hex(out, bytes[i]);
		sim_print(out, "\n");
	}
}

void sim_describe(const struct sim_die *die, struct sim_text *out)
{
	const struct sim_refresh *refresh = &die->refresh;
	const struct sim_rect *window = &refresh->window;

	sim_print(out, "waveform %s\n", refresh->waveform);
	sim_print(out, "border %s\n", sim_border_name(die->model, refresh->border));
	if (refresh->forced)
		sim_print(out, "forced-temperature %d\n", refresh->forced_temperature);
	else
		sim_print(out, "forced-temperature none\n");
	sim_print(out, "window %d,%d,%d,%d\n", window->x, window->y, window->w, window->h);
	die->chip->family->describe(die, out);
	describe_registers(die, out);
}

/* NULL after the last plane */
const char *sim_ram_name(const struct sim_die *die, int plane)
{
	return plane < 2 ? die->chip->spec.plane_names[plane] : NULL;
}

/* The value behind a pixel of the die's area, or -1 if the host has not written it */
int sim_ram_pixel(const struct sim_die *die, int plane, int x, int y)
{
	return die->chip->family->ram_pixel(die, plane, x, y);
}
