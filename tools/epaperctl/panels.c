// SPDX-License-Identifier: GPL-2.0-or-later
/* The panels that the driver knows, for work without one attached. */
#include <strings.h>

#include "panels.h"
#include "util.h"

const struct panel panels[] = {
	{ "ed013tc1", 128, 256, "black white" },
	{ "er-epd0583-1b", 648, 480, "black white" },
	{ "er-epd0583-1r", 648, 480, "black white red" },
	{ "er-epd0583-1y", 648, 480, "black white yellow" },
	{ "gdeh0213z19", 104, 212, "black white red" },
	{ "gdeh029z13", 128, 296, "black white red" },
	{ "gdeq0583t31", 648, 480, "black white" },
	{ "gdew0213m21", 104, 212, "black white" },
	{ "gdew0213t5d", 104, 212, "black white" },
	{ "gdew0213z16", 104, 212, "black white red" },
	{ "gdew026m01", 152, 296, "black white" },
	{ "gdew029i6fd", 128, 296, "black white" },
	{ "gdew029m06", 128, 296, "black white" },
	{ "gdew029t5d", 128, 296, "black white" },
	{ "gdew029z10", 128, 296, "black white red" },
	{ "gdew042m01", 400, 300, "black white" },
	{ "gdew042z15", 400, 300, "black white red" },
	{ "gdew0583t8", 648, 480, "black white" },
	{ "gdew0583z83", 648, 480, "black white red" },
	{ "gdew075t7", 800, 480, "black white" },
	{ "gdew075z08", 800, 480, "black white red" },
	{ "gdey075t7", 800, 480, "black white" },
	{ "gdey075z08", 800, 480, "black white red" },
	{ "mt-depg0583rwu790f2", 648, 480, "black white red" },
};

const size_t panel_count = LENGTH(panels);

const struct panel *panel_by_id(const char *id)
{
	for (size_t i = 0; i < panel_count; i++)
		if (!strcasecmp(panels[i].id, id))
			return &panels[i];
	return NULL;
}
