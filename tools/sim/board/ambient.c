// SPDX-License-Identifier: GPL-2.0-or-later
/* A thermal zone whose temperature a test sets. */
#include <linux/thermal.h>

#include "board.h"

atomic_t sim_ambient = ATOMIC_INIT(23000);

static struct thermal_zone_device *zone;

static int get_temp(struct thermal_zone_device *unused, int *millidegrees)
{
	*millidegrees = atomic_read(&sim_ambient);
	return 0;
}

int sim_ambient_register(void)
{
	static struct thermal_zone_device_ops ops = { .get_temp = get_temp };
	static struct thermal_zone_params params = { .no_hwmon = true };
	int error;

#ifdef HAVE_TRIPLESS_ZONE
	zone = thermal_tripless_zone_device_register("sim-ambient", NULL, &ops, &params);
#else
	zone = thermal_zone_device_register("sim-ambient", 0, 0, NULL, &ops, &params, 0, 0);
#endif
	if (IS_ERR(zone))
		return PTR_ERR(zone);
	error = thermal_zone_device_enable(zone);
	if (error)
		sim_ambient_unregister();
	return error;
}

void sim_ambient_unregister(void)
{
	thermal_zone_device_unregister(zone);
}
