// SPDX-License-Identifier: GPL-2.0-or-later
/* The registers and RAM that a refresh starts from. */
#include "internal.h"

#define VDCS 0x82

static bool holds_a_setting(const struct sim_command *command)
{
	return command->action == DO_STORE || command->action == DO_PANEL_SETTING ||
	       command->action == DO_LUT || command->action == DO_WINDOW ||
	       command->action == DO_REFRESH_WINDOW;
}

void sim_describe_registers(const struct sim_chip *chip, struct sim_text *out)
{
	const struct sim_registers *regs = &chip->regs;
	int code, i;

	sim_print(out, "window-mode %s\n", regs->partial ? "on" : "off");
	sim_print(out, "vcom %d%s\n", -100 - 50 * regs->value[VDCS][0],
		  regs->written[VDCS] ? "" : " default");
	for (code = 0; code < 256; code++) {
		const struct sim_command *command = sim_find_command(chip, code);

		if (!regs->length[code] || !command || !holds_a_setting(command))
			continue;
		sim_print(out, "%s %02x ", regs->written[code] ? "register" : "default", code);
		for (i = 0; i < regs->length[code]; i++)
			sim_put_hex(out, command->action == DO_LUT ? regs->lut[code - LUTC][i] :
								     regs->value[code][i]);
		sim_print(out, "\n");
	}
}

/* NULL after the last plane */
const char *sim_ram_name(const struct sim_chip *chip, int plane)
{
	if (plane > 1)
		return NULL;
	if (sim_is(chip, UC8173))
		return plane ? "16" : "15";
	return plane ? "13" : "10";
}

/* The value behind a pixel of the glass, or -1 if the host has not written it */
int sim_ram_pixel(const struct sim_chip *chip, int plane, int x, int y)
{
	u8 psr = chip->regs.value[PSR][0];
	int at;

	if (!(psr & PSR_SHL))
		x = chip->model->width - 1 - x;
	if (!(psr & PSR_UD) && !sim_is(chip, UC8173))
		y = chip->model->height - 1 - y;
	at = (y * chip->model->width + x) / 8;
	if (!(chip->ram_written[plane][at] & 0x80 >> x % 8))
		return -1;
	return chip->ram[plane][at] >> (7 - x % 8) & 1;
}
