// SPDX-License-Identifier: GPL-2.0-or-later
/* Asking the chip, on boards that are wired for its answers. */

#include <linux/delay.h>

#include "family.h"

#define EPAPER_FLG_I2C_ERROR	BIT(5)
/* Measure for 5 s, the default, with the sources at 0 V. */
#define EPAPER_AMV_MEASURE	0x11
#define EPAPER_MEASURE_LIMIT_MS	15000

static int epaper_ask_flags(struct epaper_bus *bus, int *flags)
{
	u8 answer;

	epaper_bus_command(bus, EPAPER_FLG);
	epaper_bus_read(bus, &answer, 1);
	*flags = answer;

	/* A chip is either powered on or off, so these come from a line that nothing drives. */
	return bus->error ?: answer == 0x00 || answer == 0xff ? -ENODATA : 0;
}

/* With a forced temperature or a file's voltages, the answers would not be the panel's. */
static int epaper_begin_reading(struct epaper_chip *chip, bool powered, int *flags)
{
	epaper_chip_set_up(chip, NULL);
	if (powered)
		epaper_chip_power_on(chip);

	return epaper_ask_flags(&chip->bus, flags);
}

/* Whether a measurement asserts BUSY depends on the chip. */
static void epaper_measure(struct epaper_bus *bus, u8 command, u8 *answer, size_t len)
{
	epaper_busy_expect(bus);
	epaper_bus_command(bus, command);
	epaper_busy_asserts(bus, EPAPER_BUSY_LATE_MS);
	epaper_busy_wait_release(bus, "a measurement", EPAPER_MEASURE_LIMIT_MS);
	epaper_bus_read(bus, answer, len);
}

static int epaper_read_flags(struct epaper_chip *chip, int *flags)
{
	return epaper_begin_reading(chip, false, flags);
}

static int epaper_read_temperature(struct epaper_chip *chip, int *millicelsius)
{
	const struct epaper_controller *controller = chip->panel->controller;
	int flags, ret;
	u8 answer[2];

	ret = epaper_begin_reading(chip, controller->sensor_needs_power, &flags);
	if (ret)
		return ret;

	epaper_measure(&chip->bus, EPAPER_TSC, answer, sizeof(answer));
	if (!(chip->sensor & EPAPER_TSE_EXTERNAL)) {
		*millicelsius = (s8)answer[0] * (controller->half_degrees ? 500 : 1000);
		return chip->bus.error;
	}

	/* An LM75 has nine bits, in half degrees. */
	*millicelsius = (2 * (s8)answer[0] + (answer[1] >> 7)) * 500;
	ret = epaper_ask_flags(&chip->bus, &flags);

	return ret ?: flags & EPAPER_FLG_I2C_ERROR ? -ENODATA : 0;
}

/* Both checks answer 1 for good. */
static int epaper_read_fault(struct epaper_chip *chip, u8 command, int *fault)
{
	int flags, ret;
	u8 answer;

	ret = epaper_begin_reading(chip, true, &flags);
	if (ret)
		return ret;

	epaper_measure(&chip->bus, command, &answer, 1);
	*fault = !(answer & 1);

	return chip->bus.error;
}

static int epaper_read_low_voltage(struct epaper_chip *chip, int *low)
{
	return epaper_read_fault(chip, EPAPER_LPD, low);
}

static int epaper_read_glass_broken(struct epaper_chip *chip, int *broken)
{
	return epaper_read_fault(chip, chip->panel->controller->break_check, broken);
}

static int epaper_read_vcom(struct epaper_chip *chip, int *millivolts)
{
	const struct epaper_controller *controller = chip->panel->controller;
	struct epaper_bus *bus = &chip->bus;
	int flags, ret;
	u8 answer;

	ret = epaper_begin_reading(chip, true, &flags);
	if (ret)
		return ret;

	if (controller->measures_vcom) {
		epaper_busy_expect(bus);
		epaper_bus_command(bus, EPAPER_AMV, EPAPER_AMV_MEASURE);
		epaper_busy_wait(bus, "the VCOM measurement", EPAPER_MEASURE_LIMIT_MS);
		/* The result must not find its way into a refresh. */
		chip->distrusted = true;
	}
	epaper_bus_command(bus, EPAPER_VV);
	epaper_bus_read(bus, &answer, 1);
	*millivolts = -100 - 50 * (answer & controller->vcom_mask);

	return bus->error;
}

bool epaper_chip_can_read(const struct epaper_chip *chip, enum epaper_reading what)
{
	const struct epaper_controller *controller = chip->panel->controller;

	return chip->bus.readable && (what != EPAPER_READ_OTP || controller->otp_size) &&
	       (what != EPAPER_READ_GLASS_BROKEN || controller->break_check);
}

bool epaper_chip_has_external_sensor(const struct epaper_chip *chip)
{
	return chip->sensor & EPAPER_TSE_EXTERNAL;
}

int epaper_chip_read(struct epaper_chip *chip, enum epaper_reading what, int *value)
{
	switch (what) {
	case EPAPER_READ_TEMPERATURE:
		return epaper_read_temperature(chip, value);
	case EPAPER_READ_FLAGS:
		return epaper_read_flags(chip, value);
	case EPAPER_READ_LOW_VOLTAGE:
		return epaper_read_low_voltage(chip, value);
	case EPAPER_READ_GLASS_BROKEN:
		return epaper_read_glass_broken(chip, value);
	case EPAPER_READ_VCOM:
		return epaper_read_vcom(chip, value);
	default:
		return -EINVAL;
	}
}

/* Returns its length. */
int epaper_chip_read_revision(struct epaper_chip *chip, u8 revision[EPAPER_REVISION_MAX])
{
	int flags, ret;

	ret = epaper_begin_reading(chip, false, &flags);
	if (ret)
		return ret;

	epaper_bus_command(&chip->bus, EPAPER_REV);
	epaper_bus_read(&chip->bus, revision, chip->panel->controller->revision_size);

	return chip->bus.error ?: chip->panel->controller->revision_size;
}

/* Returns how many bytes it has read. */
int epaper_chip_read_otp(struct epaper_chip *chip, u8 *data, loff_t offset, size_t len)
{
	size_t size = chip->panel->controller->otp_size;
	int flags, ret;
	u8 skipped;

	if (offset >= size)
		return 0;
	len = min_t(size_t, len, size - offset);

	ret = epaper_begin_reading(chip, false, &flags);
	if (ret)
		return ret;

	/* There is no address to set. */
	epaper_bus_command(&chip->bus, EPAPER_ROTP);
	for (offset += chip->panel->controller->otp_dummy; offset; offset--)
		epaper_bus_read(&chip->bus, &skipped, 1);
	epaper_bus_read(&chip->bus, data, len);

	return chip->bus.error ?: len;
}
