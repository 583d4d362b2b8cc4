// SPDX-License-Identifier: GPL-2.0-or-later
/* Changing the first panel for another, so that one boot can try many. */
#include <linux/of.h>
#include <linux/string.h>

#include "board.h"

/* The device tree's own bytes, which it gets back before this module goes. */
static struct property *relabelled, original;
static char label[SIM_COMPATIBLE_SIZE];

static void relabel(struct property *compatible, const char *name)
{
	if (!relabelled)
		original = *compatible;
	relabelled = compatible;
	compatible->length = strscpy(label, name, sizeof(label)) + 1;
	compatible->value = label;
}

void sim_restore_label(void)
{
	if (!relabelled)
		return;
	relabelled->value = original.value;
	relabelled->length = original.length;
}

static int replace_chip(struct sim_panel *panel, const struct sim_model *model)
{
	sim_panel_destroy(panel);
	panel->wiring.model = model;
	return sim_panel_create(panel, panel->results);
}

/* Only the compatible changes, so the new panel must suit the pins and polarity of the old. */
int sim_swap_panel(struct sim_panel *panel, const char *compatible)
{
	const char *comma = strchr(compatible, ',');
	const struct sim_model *model = comma ? sim_find_model(comma + 1) : NULL;
	struct device *dev;
	char name[16];
	int error;

	if (!model || !panel->chip)
		return -EINVAL;
	snprintf(name, sizeof(name), "spi%d.%d", panel->wiring.bus, panel->wiring.cs);
	dev = bus_find_device_by_name(&spi_bus_type, NULL, name);
	if (!dev)
		return -ENODEV;

	device_lock(dev);
	error = dev->driver ? -EBUSY : replace_chip(panel, model);
	if (!error)
		relabel(of_find_property(dev->of_node, "compatible", NULL), compatible);
	device_unlock(dev);
	put_device(dev);
	return error;
}
