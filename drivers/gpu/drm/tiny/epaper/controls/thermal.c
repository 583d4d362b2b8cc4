// SPDX-License-Identifier: GPL-2.0-or-later
/* The temperature of the glass, from a thermal zone or from the chip, and hwmon. */

#include <linux/hwmon.h>
#include <linux/property.h>
#include <linux/thermal.h>

#include "../epaper.h"

/* Reading the chip's sensor interrupts a run of fast refreshes, so it is done this seldom. */
#define EPAPER_SAMPLE_LIFE	EPAPER_MS(60000)

/* Looked up every time: the zone's driver may come after this one, or go. */
static int epaper_read_zone(const char *name, int *millicelsius)
{
	struct thermal_zone_device *zone = thermal_zone_get_zone_by_name(name);

	return IS_ERR(zone) ? PTR_ERR(zone) : thermal_zone_get_temp(zone, millicelsius);
}

static void epaper_report_unreadable(struct epaper *epaper, int error)
{
	if (epaper->thermal_zone)
		epaper_report(epaper, "thermal zone %s gives no temperature (%pe)",
			      epaper->thermal_zone, ERR_PTR(error));
	else
		epaper_report(epaper,
			      "the chip gives no temperature: check the wiring for reading back%s",
			      epaper_chip_has_external_sensor(epaper->chip) ?
			      ", and the LM75" : "");
}

static void epaper_thermal_note(struct epaper *epaper, int error, int millicelsius)
{
	struct epaper_temperature *temperature = &epaper->temperature;
	const struct epaper_panel *panel = epaper->panel;
	bool outside = !error && (millicelsius < panel->min_celsius * 1000 ||
				  millicelsius > panel->max_celsius * 1000);

	mutex_lock(&epaper->lock);
	if (error && !temperature->unreadable)
		epaper_report_unreadable(epaper, error);
	if (outside && !temperature->out_of_range)
		epaper_report(epaper, "%d C is outside the panel's rated range of %d to %d C",
			      DIV_ROUND_CLOSEST(millicelsius, 1000), panel->min_celsius,
			      panel->max_celsius);
	*temperature = (struct epaper_temperature){
		.known = !error,
		.millicelsius = millicelsius,
		.sampled_at = epaper_now(),
		.unreadable = error,
		.out_of_range = outside,
	};
	mutex_unlock(&epaper->lock);
}

static void epaper_sample_zone(struct epaper *epaper)
{
	int millicelsius = 0;
	int ret = epaper_read_zone(epaper->thermal_zone, &millicelsius);

	epaper_thermal_note(epaper, ret, millicelsius);
}

static void epaper_sample_chip(struct epaper *epaper)
{
	int millicelsius = 0;
	int ret = epaper_chip_read(epaper->chip, EPAPER_READ_TEMPERATURE, &millicelsius);

	if (!epaper_chip_error(epaper->chip))
		epaper_thermal_note(epaper, ret, millicelsius);
}

/* Before a refresh, with the chip's lock held. */
void epaper_thermal_sample(struct epaper *epaper)
{
	if (epaper->thermal_zone)
		epaper_sample_zone(epaper);
	else if (epaper_chip_can_read(epaper->chip, EPAPER_READ_TEMPERATURE) &&
		 (epaper_chip_power(epaper->chip) == EPAPER_ASLEEP ||
		  epaper_now() - epaper->temperature.sampled_at > EPAPER_SAMPLE_LIFE))
		epaper_sample_chip(epaper);
}

/* While the chip is at work, the answer is the sample from just before. */
static int epaper_hwmon_sample(struct epaper *epaper, long *millicelsius)
{
	int ret;

	if (epaper->thermal_zone) {
		epaper_sample_zone(epaper);
	} else {
		ret = epaper_borrow_chip(epaper, !READ_ONCE(epaper->temperature.known));
		if (ret && ret != -EBUSY)
			return ret;
		if (!ret) {
			epaper_sample_chip(epaper);
			epaper_return_chip(epaper);
		}
	}

	mutex_lock(&epaper->lock);
	*millicelsius = epaper->temperature.millicelsius;
	ret = epaper->temperature.known ? 0 : -ENODATA;
	mutex_unlock(&epaper->lock);

	return ret;
}

static int epaper_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			     int channel, long *value)
{
	struct epaper *epaper = dev_get_drvdata(dev);
	long lowest = epaper->panel->min_celsius * 1000L;
	long highest = epaper->panel->max_celsius * 1000L;
	int ret;

	if (attr == hwmon_temp_min || attr == hwmon_temp_max) {
		*value = attr == hwmon_temp_min ? lowest : highest;
		return 0;
	}

	ret = epaper_hwmon_sample(epaper, value);
	if (!ret && attr == hwmon_temp_min_alarm)
		*value = *value < lowest;
	else if (!ret && attr == hwmon_temp_max_alarm)
		*value = *value > highest;

	return ret;
}

static umode_t epaper_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				       int channel)
{
	return 0444;
}

static const struct hwmon_ops epaper_hwmon_ops = {
	.is_visible = epaper_hwmon_is_visible,
	.read = epaper_hwmon_read,
};

static const struct hwmon_channel_info *epaper_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT | HWMON_T_MIN | HWMON_T_MAX | HWMON_T_MIN_ALARM |
			   HWMON_T_MAX_ALARM),
	NULL
};

static const struct hwmon_chip_info epaper_hwmon_chip = {
	.ops = &epaper_hwmon_ops,
	.info = epaper_hwmon_channels,
};

int epaper_thermal_init(struct epaper *epaper)
{
	struct device *dev = epaper->drm.dev;

	device_property_read_string(dev, "ultrachip,thermal-zone", &epaper->thermal_zone);
	if (!IS_REACHABLE(CONFIG_HWMON) ||
	    (!epaper->thermal_zone && !epaper_chip_can_read(epaper->chip, EPAPER_READ_TEMPERATURE)))
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(dev, "epaper", epaper,
								    &epaper_hwmon_chip, NULL));
}
