// SPDX-License-Identifier: GPL-2.0-or-later
/* The panelN module parameters: what is plugged in where. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

bool sim_bus_has(int bus, int cs)
{
	return (bus == 0 || bus == 1) && cs >= 0 && cs < 2 + bus;
}

static bool parse_line(const char *value, int *line, bool optional)
{
	if (optional && !strcmp(value, "none")) {
		*line = SIM_NO_LINE;
		return true;
	}
	return !kstrtoint(value, 10, line) && *line >= 0 && *line < SIM_LINES;
}

static bool parse_model(struct sim_wiring *wiring, const char *value)
{
	/* An absent panel keeps a model, so that a test can plug it in later. */
	wiring->absent = !strcmp(value, "none");
	if (wiring->absent)
		wiring->model = wiring->model ?: sim_model_at(0);
	else
		wiring->model = sim_find_model(value);
	return wiring->model;
}

static bool parse_key(struct sim_wiring *wiring, const char *key, const char *value)
{
	static const char *const reads[] = { "none", "miso", "3wire" };

	if (!strcmp(key, "model"))
		return parse_model(wiring, value);
	if (!strcmp(key, "bus"))
		return !kstrtoint(value, 10, &wiring->bus);
	if (!strcmp(key, "cs"))
		return !kstrtoint(value, 10, &wiring->cs);
	if (!strcmp(key, "rst"))
		return parse_line(value, &wiring->rst, false);
	if (!strcmp(key, "dc"))
		return parse_line(value, &wiring->dc, true);
	if (!strcmp(key, "busy"))
		return parse_line(value, &wiring->busy, false);
	if (!strcmp(key, "select0") || !strcmp(key, "select1"))
		return parse_line(value, &wiring->select[!strcmp(key, "select1")], false);
	if (!strcmp(key, "lm75"))
		return !kstrtobool(value, &wiring->lm75);
	if (!strcmp(key, "power")) {
		wiring->rst_cuts_power = !strcmp(value, "rst");
		return parse_line(wiring->rst_cuts_power ? "none" : value, &wiring->power, true);
	}
	if (!strcmp(key, "read")) {
		int read = match_string(reads, ARRAY_SIZE(reads), value);

		wiring->read = max(read, 0);
		return read >= 0;
	}
	return false;
}

/* Two chip selects are where the panel's maker has them, unless the wiring names others. */
static void default_selects(struct sim_wiring *wiring)
{
	static const int waveshare[] = { 8, 7 }, pimoroni[] = { 26, 16 };
	const int *lines = strstarts(wiring->model->id, "inky-") ? pimoroni : waveshare;
	int i;

	for (i = 0; i < SIM_DIES; i++)
		if (wiring->select[i] == SIM_NO_LINE)
			wiring->select[i] = lines[i];
}

int sim_parse_wiring(struct sim_wiring *wiring, const char *text)
{
	char *copy = kstrdup(text, GFP_KERNEL), *rest = copy, *value;
	bool good = true;

	if (!copy)
		return -ENOMEM;
	*wiring = (struct sim_wiring){ .rst = 17, .dc = 25, .busy = 24, .power = SIM_NO_LINE,
				       .select = { SIM_NO_LINE, SIM_NO_LINE } };
	while (good && (value = strsep(&rest, ","))) {
		const char *key = strsep(&value, "=");

		good = value && parse_key(wiring, key, value);
		if (!good)
			pr_err("cannot wire a panel with %s=%s\n", key, value ?: "");
	}
	kfree(copy);
	if (good && (!wiring->model || !sim_bus_has(wiring->bus, wiring->cs))) {
		pr_err("\"%s\" needs a model and a chip select that exists\n", text);
		good = false;
	}
	if (good)
		default_selects(wiring);
	return good ? 0 : -EINVAL;
}
