// SPDX-License-Identifier: GPL-2.0-or-later
/* The families, and finding a panel among their rows. */
#include "family.h"

static const struct sim_family *const families[] = {
	&sim_ultrachip, &sim_solomon, &sim_colour, NULL
};

const struct sim_model *sim_model_at(int index)
{
	const struct sim_model *model;
	unsigned int i;

	for (i = 0; families[i]; i++)
		for (model = families[i]->models; model->id; model++)
			if (!index--)
				return model;
	return NULL;
}

const struct sim_model *sim_find_model(const char *id)
{
	const struct sim_model *model;
	int i;

	for (i = 0; (model = sim_model_at(i)); i++)
		if (sim_same(model->id, id))
			break;
	return model;
}

const struct sim_family *sim_family_of(const struct sim_model *model)
{
	const struct sim_model *row;
	unsigned int i;

	for (i = 0; families[i]; i++)
		for (row = families[i]->models; row->id; row++)
			if (row == model)
				return families[i];
	return NULL;
}
