// SPDX-License-Identifier: GPL-2.0-or-later
/* The panels that the driver knows, for work without one attached. */
#include <strings.h>

#include "panels.h"
#include "util.h"

const struct panel panels[] = {
#include "panel-list.h"
};

const size_t panel_count = LENGTH(panels);

const struct panel *panel_by_id(const char *id)
{
	for (size_t i = 0; i < panel_count; i++)
		if (!strcasecmp(panels[i].id, id))
			return &panels[i];
	return NULL;
}
