// SPDX-License-Identifier: GPL-2.0-or-later
/* The stages that are the same on UltraChip's controllers and those that follow them. */

#include "ultrachip.h"

#define UC_TSE_EXTERNAL		BIT(7)
#define UC_SLEEP_SETTLE_MS	500

static bool uc_sensor_needs_power(const struct epaper_chip *chip)
{
	return chip->controller->powered_readings & BIT(EPAPER_READ_TEMPERATURE);
}

static void uc_choose_sensor(struct epaper_chip *chip)
{
	int offset = chip->sensor_offset;
	u8 tse = offset & 0x0f;

	if (offset < 0 && epaper_has_quirk(chip, UC_OFFSET_SIGN_BIT))
		tse = BIT(3) | -offset;
	if (chip->external_sensor)
		tse |= UC_TSE_EXTERNAL;
	if (tse)
		epaper_bus_command(&chip->bus, UC_TSE, tse);
}

static void uc_send_luts(struct epaper_chip *chip, const struct epaper_script *luts)
{
	const struct ultrachip *uc = to_ultrachip(chip);
	const u8 *record = NULL;

	while ((record = epaper_record_next(luts, record)))
		epaper_send_padded(&chip->bus, record,
				   record[0] == UC_LUTC ? uc->vcom_lut_size : uc->lut_size);
}

void epaper_uc_set_up(struct epaper_chip *chip)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);
	const struct epaper_recipe *recipe = &chip->recipe;
	struct epaper_bus *bus = &chip->bus;

	epaper_send_script(bus, &chip->panel->init);
	if (!uc_sensor_needs_power(chip))
		uc_choose_sensor(chip);

	if (setup) {
		epaper_send_script(bus, &setup->registers);
		uc_send_luts(chip, &setup->luts);
	} else if (recipe->file.len) {
		to_ultrachip(chip)->use_register_luts(chip);
		epaper_send_script(bus, &recipe->file);
	} else if (recipe->forced) {
		epaper_bus_command(bus, UC_CCSET, UC_CCSET_TSFIX);
		epaper_bus_command(bus, UC_TSSET, recipe->celsius);
	}
}

void epaper_uc_power_on(struct epaper_chip *chip)
{
	epaper_bus_command(&chip->bus, UC_PON);
}

void epaper_uc_powered(struct epaper_chip *chip)
{
	epaper_send_script(&chip->bus, &chip->panel->init_powered);
	if (uc_sensor_needs_power(chip))
		uc_choose_sensor(chip);
}

void epaper_uc_power_off(struct epaper_chip *chip)
{
	epaper_bus_command(&chip->bus, UC_POF);
}

void epaper_uc_sleep(struct epaper_chip *chip)
{
	epaper_bus_command(&chip->bus, UC_DSLP, UC_DSLP_CHECK);
	epaper_busy_watch(&chip->bus, UC_SLEEP_SETTLE_MS);
}

/* Only a flashing refresh of the whole glass drives the border. @cdi gets the set-up's value. */
enum ultrachip_border epaper_uc_border(const struct epaper_chip *chip,
				       const struct epaper_picture *picture, u8 *cdi)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);
	enum epaper_drive drive = chip->recipe.drive;

	*cdi = setup ? setup->border : chip->panel->border;
	if (drive == EPAPER_DRIVE_FAST || drive == EPAPER_DRIVE_GREY)
		return setup ? UC_BORDER_AS_SET_UP : UC_BORDER_FLOATING;

	return picture->window ? UC_BORDER_FLOATING : UC_BORDER_INK;
}

/*
 * Both RAMs every time: sources disagree on whether the chips copy, swap or keep the old one.
 * Returns the area to write, or NULL for everything.
 */
const struct epaper_rect *epaper_uc_choose_rams(const struct epaper_chip *chip,
						const struct epaper_picture *picture,
						struct epaper_ram ram[2])
{
	const struct epaper_planes *planes = picture->planes;
	const struct epaper_panel *panel = chip->panel;

	ram[0] = (struct epaper_ram){ .bits = planes->light };
	ram[1] = ram[0];
	if (chip->recipe.drive == EPAPER_DRIVE_GREY) {
		ram[epaper_has_quirk(chip, UC_GREYS_SWAPPED) ? 0 : 1].flip_by = planes->tint;
	} else if (chip->recipe.drive == EPAPER_DRIVE_FAST || panel->inks == EPAPER_INKS_MONO) {
		ram[0].bits = picture->before;
	} else {
		ram[1].bits = planes->tint;
		ram[1].flip = panel->border & to_ultrachip(chip)->cdi_colour_low ? 0xff : 0;
	}

	/* No field driver refreshes a window with noise in the RAM around it. */
	return chip->ram_written ? picture->window : NULL;
}
