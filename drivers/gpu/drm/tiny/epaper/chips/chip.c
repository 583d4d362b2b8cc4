// SPDX-License-Identifier: GPL-2.0-or-later
/* Taking a controller from sleep through a refresh and back. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "family.h"

/* GxEPD2 waits this long on either side of a reset; the datasheets ask for 1 ms after it. */
#define EPAPER_SETTLE_US	10000
#define EPAPER_RESET_LIMIT_MS	2000
#define EPAPER_POWER_LIMIT_MS	5000
/* A healthy red panel takes 29 s, and twice that in the cold. */
#define EPAPER_REFRESH_LIMIT_MS	90000
/* The slowest no-flash refresh in GxEPD2 takes 1.6 s. */
#define EPAPER_FAST_NOMINAL_MS	1600
#define EPAPER_EARLY_MS		100
#define EPAPER_SLEEP_SETTLE_MS	500

static const struct epaper_recipe epaper_plain_recipe;

static void epaper_pause_us(unsigned long us)
{
	usleep_range(us, us + 200);
}

static void epaper_chip_supply(struct epaper_chip *chip)
{
	int ret;

	if (chip->supplied || chip->bus.error)
		return;

	ret = chip->supply ? regulator_enable(chip->supply) : 0;
	if (ret) {
		epaper_bus_fail(&chip->bus, ret, "power-supply cannot be switched on (%pe)",
				ERR_PTR(ret));
		return;
	}
	chip->supplied = true;
	epaper_pause_us(EPAPER_SETTLE_US);
}

void epaper_chip_cut_supply(struct epaper_chip *chip)
{
	if (!chip->supplied || !chip->supply)
		return;

	epaper_busy_expect(&chip->bus);
	chip->supplied = regulator_disable(chip->supply);
}

static void epaper_chip_reset(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;

	epaper_busy_expect(bus);
	epaper_chip_supply(chip);
	if (bus->error)
		return;

	gpiod_set_value_cansleep(bus->reset, 1);
	epaper_pause_us(chip->reset_us);
	gpiod_set_value_cansleep(bus->reset, 0);
	epaper_pause_us(EPAPER_SETTLE_US);
	epaper_busy_wait_release(bus, "reset", EPAPER_RESET_LIMIT_MS);

	chip->power = bus->error ? EPAPER_ASLEEP : EPAPER_STANDBY;
	chip->recipe = epaper_plain_recipe;
	chip->distrusted = false;
	chip->ram_written = false;
}

static void epaper_chip_expect(struct epaper_chip *chip, unsigned int limit_ms)
{
	epaper_busy_expect(&chip->bus);
	chip->busy_limit = ktime_add_ms(ktime_get(), limit_ms);
}

static void epaper_chip_choose_sensor(struct epaper_chip *chip)
{
	if (chip->sensor)
		epaper_bus_command(&chip->bus, EPAPER_TSE, chip->sensor);
}

void epaper_chip_power_on(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;

	if (bus->error || chip->power == EPAPER_BOOSTING)
		return;

	chip->power = EPAPER_BOOSTING;
	epaper_chip_expect(chip, EPAPER_POWER_LIMIT_MS);
	epaper_bus_command(bus, EPAPER_PON);
	epaper_busy_wait(bus, "power-on", EPAPER_POWER_LIMIT_MS);
	epaper_send_script(bus, &chip->panel->init_powered);
	if (chip->panel->controller->sensor_needs_power)
		epaper_chip_choose_sensor(chip);
}

void epaper_chip_power_off(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;

	if (bus->error || chip->power != EPAPER_BOOSTING)
		return;

	epaper_chip_expect(chip, EPAPER_POWER_LIMIT_MS);
	epaper_bus_command(bus, EPAPER_POF);
	if (!chip->panel->controller->pof_may_stay_busy) {
		epaper_busy_wait(bus, "power-off", EPAPER_POWER_LIMIT_MS);
	} else {
		epaper_busy_asserts(bus, EPAPER_BUSY_ASSERT_MS);
		if (!epaper_busy_releases(bus, EPAPER_BUSY_ASSERT_MS))
			epaper_chip_reset(chip);
	}
	if (!bus->error)
		chip->power = EPAPER_STANDBY;
}

void epaper_chip_sleep(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;

	epaper_chip_power_off(chip);
	if (bus->error || chip->power == EPAPER_ASLEEP)
		return;

	epaper_busy_expect(bus);
	epaper_bus_command(bus, EPAPER_DSLP, EPAPER_DSLP_CHECK);
	epaper_busy_watch(bus, EPAPER_SLEEP_SETTLE_MS);
	if (!bus->error)
		chip->power = EPAPER_ASLEEP;
}

static bool epaper_same_recipe(const struct epaper_recipe *a, const struct epaper_recipe *b)
{
	return a->drive == b->drive && a->file.bytes == b->file.bytes &&
	       a->forced == b->forced && a->celsius == b->celsius;
}

/* NULL for the OTP's full waveform, and for one from a file. */
const struct epaper_setup *epaper_chip_setup(const struct epaper_chip *chip)
{
	return chip->recipe.file.len ? NULL : epaper_panel_setup(chip->panel, chip->recipe.drive);
}

static void epaper_chip_send_recipe(struct epaper_chip *chip)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);
	const struct epaper_recipe *recipe = &chip->recipe;
	const struct epaper_panel *panel = chip->panel;
	struct epaper_bus *bus = &chip->bus;

	epaper_send_script(bus, &panel->init);
	if (!panel->controller->sensor_needs_power)
		epaper_chip_choose_sensor(chip);

	if (setup) {
		epaper_send_script(bus, &setup->registers);
		epaper_send_luts(bus, panel, &setup->luts);
	} else if (recipe->file.len) {
		panel->controller->ops->use_register_luts(bus, panel, recipe->drive);
		epaper_send_script(bus, &recipe->file);
	} else if (recipe->forced) {
		epaper_bus_command(bus, EPAPER_CCSET, EPAPER_CCSET_TSFIX);
		epaper_bus_command(bus, EPAPER_TSSET, recipe->celsius);
	}
}

/* Leaves the booster on only if it was, and nothing has to change. @recipe may be NULL. */
void epaper_chip_set_up(struct epaper_chip *chip, const struct epaper_recipe *recipe)
{
	bool same;

	recipe = recipe ?: &epaper_plain_recipe;
	same = epaper_same_recipe(&chip->recipe, recipe);
	if (same && !chip->distrusted && chip->power == EPAPER_BOOSTING)
		return;

	epaper_chip_power_off(chip);
	/* Only a reset is sure to undo a forced temperature or another waveform's voltages. */
	if (chip->power == EPAPER_ASLEEP || chip->distrusted ||
	    (!same && !epaper_same_recipe(&chip->recipe, &epaper_plain_recipe)))
		epaper_chip_reset(chip);
	/* With three inks, the RAMs mean something else to a no-flash waveform. */
	if (!same && chip->panel->inks != EPAPER_INKS_MONO)
		chip->ram_written = false;

	/* Sent even if it is the same: in standby, a brown-out may go unnoticed. */
	chip->recipe = *recipe;
	epaper_chip_send_recipe(chip);
}

/* The memory of the last recipe's file is about to be freed. */
void epaper_chip_forget_waveforms(struct epaper_chip *chip)
{
	chip->distrusted = true;
	memset(chip->shortest_ms, 0, sizeof(chip->shortest_ms));
}

enum epaper_power epaper_chip_power(const struct epaper_chip *chip)
{
	return chip->power;
}

/* What has gone wrong since the last recovery, or NULL. */
const char *epaper_chip_error(const struct epaper_chip *chip)
{
	return chip->bus.error ? chip->bus.message : NULL;
}

/* Whether the chip has restarted by itself since the last call. It will be set up afresh. */
bool epaper_chip_restarted(struct epaper_chip *chip)
{
	bool restarted = epaper_busy_strayed(&chip->bus);

	chip->distrusted |= restarted;

	return restarted;
}

/* Whether the last refresh wore every pixel of its window, changed or not. */
bool epaper_chip_drove_unchanged(const struct epaper_chip *chip)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);

	return setup && setup->ignores_old;
}

static void epaper_chip_set_border(struct epaper_chip *chip, const struct epaper_picture *picture)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);
	enum epaper_drive drive = chip->recipe.drive;
	const struct epaper_panel *panel = chip->panel;
	enum epaper_border border = picture->border;

	if (drive == EPAPER_DRIVE_FAST || drive == EPAPER_DRIVE_GREY || picture->window)
		border = setup ? EPAPER_BORDER_AS_SET_UP : EPAPER_BORDER_FLOATING;
	if (panel->controller->ops->set_border)
		panel->controller->ops->set_border(&chip->bus, panel,
						   setup ? setup->cdi : panel->cdi, border);
}

/* Both RAMs every time: sources disagree on whether the chips copy, swap or keep the old one. */
static void epaper_chip_load(struct epaper_chip *chip, const struct epaper_picture *picture)
{
	const struct epaper_setup *setup = epaper_chip_setup(chip);
	const struct epaper_planes *planes = picture->planes;
	const struct epaper_panel *panel = chip->panel;
	struct epaper_ram ram[2] = { { .bits = planes->light }, { .bits = planes->light } };

	if (chip->recipe.drive == EPAPER_DRIVE_GREY) {
		ram[setup && setup->greys_swapped ? 0 : 1].flip_by = planes->tint;
	} else if (chip->recipe.drive == EPAPER_DRIVE_FAST || panel->inks == EPAPER_INKS_MONO) {
		ram[0].bits = picture->before;
	} else {
		ram[1].bits = planes->tint;
		ram[1].flip = panel->cdi & panel->controller->cdi_colour_low ? 0xff : 0;
	}

	/* No field driver refreshes a window with noise in the RAM around it. */
	panel->controller->ops->load(&chip->bus, panel,
				     chip->ram_written ? picture->window : NULL, ram);
	chip->ram_written = true;
}

static u32 epaper_chip_nominal_ms(const struct epaper_chip *chip)
{
	return chip->recipe.drive == EPAPER_DRIVE_FAST ? EPAPER_FAST_NOMINAL_MS :
							 chip->panel->refresh_ms;
}

static u32 epaper_chip_expected_ms(const struct epaper_chip *chip)
{
	u32 ms = chip->shortest_ms[chip->recipe.drive] ?: epaper_chip_nominal_ms(chip);

	return ms + ms / 8 + MSEC_PER_SEC;
}

/* A chip that browns out releases BUSY as if it had finished. */
static void epaper_chip_check_duration(struct epaper_chip *chip, u32 ms)
{
	u32 *shortest = &chip->shortest_ms[chip->recipe.drive];
	/* Refreshes in the cold are no measure. */
	u32 usual = min(*shortest, epaper_chip_nominal_ms(chip));

	if (2 * ms >= usual || ms + EPAPER_EARLY_MS >= usual) {
		*shortest = min_not_zero(*shortest, ms);
		chip->refresh_end = 0;
		return;
	}

	/* If the panel is merely quicker than it was, the next refresh is the new measure. */
	*shortest = 0;
	epaper_chip_power_off(chip);
	epaper_bus_fail(&chip->bus, -EIO,
			"a refresh ended far too early: check the panel's supply and the BUSY wire");
}

/* Needs the booster on. */
void epaper_chip_show(struct epaper_chip *chip, const struct epaper_picture *picture)
{
	const struct epaper_controller_ops *ops = chip->panel->controller->ops;
	struct epaper_bus *bus = &chip->bus;
	ktime_t start;

	epaper_chip_set_border(chip, picture);
	epaper_chip_load(chip, picture);
	if (epaper_busy_strayed(bus))
		epaper_bus_fail(bus, -EIO,
				"the chip became busy unasked: check the panel's supply and the BUSY wire");
	if (bus->error)
		return;

	epaper_chip_expect(chip, EPAPER_REFRESH_LIMIT_MS);
	ops->refresh(bus, chip->panel, picture->window);
	if (bus->error)
		return;

	start = ktime_get();
	chip->refresh_end = ktime_add_ms(start, epaper_chip_expected_ms(chip));
	epaper_busy_wait(bus, "the refresh", EPAPER_REFRESH_LIMIT_MS);
	if (!bus->error)
		epaper_chip_check_duration(chip, ktime_ms_delta(ktime_get(), start));
	if (picture->window && ops->leave_window)
		ops->leave_window(bus);
}

static unsigned int epaper_ms_until(ktime_t time)
{
	return max_t(s64, ktime_ms_delta(time, ktime_get()), 0);
}

/* After an error: gets the booster off and the chip asleep, by whatever still works. */
void epaper_chip_recover(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;

	bus->error = 0;
	if (chip->power == EPAPER_BOOSTING) {
		/* A failed transfer may have arrived, and a dead BUSY may hide a live refresh. */
		msleep(max(epaper_ms_until(chip->refresh_end), EPAPER_BUSY_LATE_MS));
		if (epaper_busy_releases(bus, epaper_ms_until(chip->busy_limit)))
			epaper_chip_power_off(chip);
		bus->error = 0;
	}
	if (chip->power != EPAPER_ASLEEP) {
		epaper_chip_reset(chip);
		epaper_chip_sleep(chip);
		bus->error = 0;
	}

	chip->power = EPAPER_ASLEEP;
	chip->refresh_end = 0;
	epaper_busy_expect(bus);
	epaper_chip_cut_supply(chip);
}

static int epaper_chip_init_sensor(struct epaper_chip *chip, struct device *dev)
{
	bool sign_bit = chip->panel->controller->offset_has_sign_bit;
	int lowest = sign_bit ? -7 : -8;
	s32 offset = 0;

	device_property_read_u32(dev, "ultrachip,temperature-offset-celsius", (u32 *)&offset);
	if (offset < lowest || offset > 7)
		return dev_err_probe(dev, -EINVAL,
				     "ultrachip,temperature-offset-celsius is %d; it must be %d to 7\n",
				     offset, lowest);

	chip->sensor = sign_bit && offset < 0 ? BIT(3) | -offset : offset & 0x0f;
	if (device_property_read_bool(dev, "ultrachip,external-sensor"))
		chip->sensor |= EPAPER_TSE_EXTERNAL;

	return 0;
}

static int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
			    const struct epaper_panel *panel)
{
	const struct epaper_controller *controller = panel->controller;
	struct device *dev = &spi->dev;

	chip->panel = panel;
	chip->reset_us = controller->reset_us;
	device_property_read_u32(dev, "reset-assert-us", &chip->reset_us);
	if (chip->reset_us < 50 || chip->reset_us > USEC_PER_SEC)
		return dev_err_probe(dev, -EINVAL, "reset-assert-us is %u; it must be 50 to %ld\n",
				     chip->reset_us, USEC_PER_SEC);

	if (device_property_present(dev, "power-supply")) {
		chip->supply = devm_regulator_get(dev, "power");
		if (IS_ERR(chip->supply))
			return dev_err_probe(dev, PTR_ERR(chip->supply),
					     "cannot get power-supply\n");
	}

	return epaper_chip_init_sensor(chip, dev) ?:
	       epaper_bus_init(&chip->bus, spi, controller->write_hz, controller->read_hz,
			       panel->width / 8 * panel->height);
}

struct epaper_chip *epaper_chip_create(struct spi_device *spi, const struct epaper_panel *panel)
{
	struct epaper_chip *chip = devm_kzalloc(&spi->dev, sizeof(*chip), GFP_KERNEL);
	int ret = chip ? epaper_chip_init(chip, spi, panel) : -ENOMEM;

	return ret ? ERR_PTR(ret) : chip;
}
