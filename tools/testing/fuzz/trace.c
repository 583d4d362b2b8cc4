// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * No trace upsets the parser or the model. The first byte chooses the panel.
 *
 * Sources: tools/sim/host/trace.c tools/sim/chip/[a-z]*.c tools/sim/chip/[a-z]*[a-z]/[a-z]*.c
 * Flags: -D_GNU_SOURCE
 */
#include <stdlib.h>

#include "../../sim/host/trace.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const struct sim_model *model;
	static char recording[4096];
	FILE *trace, *messages;
	struct sim_chip *chip;
	int models = 1;

	if (size < 2)
		return 0;
	while (sim_model_at(models))
		models++;
	model = sim_model_at(data[0] % models);

	chip = calloc(1, sim_size(model));
	sim_init(chip, model, 0);
	sim_record_into(chip, recording, sizeof(recording));
	trace = fmemopen((void *)(data + 1), size - 1, "r");
	messages = fopen("/dev/null", "w");
	trace_play(chip, trace, "fuzz", messages);
	fclose(trace);
	fclose(messages);
	free(chip);
	return 0;
}
