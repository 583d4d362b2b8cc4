// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * No trace upsets the parser or the model. The first byte chooses the panel.
 *
 * Sources: tools/sim/host/trace.c tools/sim/chip/[a-z]*.c
 * Flags: -D_GNU_SOURCE
 */
#include <string.h>

#include "../../sim/host/trace.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct sim_chip chip;
	static char recording[4096];
	FILE *trace, *messages;
	int models = 1;

	if (size < 2)
		return 0;
	while (sim_models[models].id)
		models++;

	memset(&chip, 0, sizeof(chip));
	sim_init(&chip, &sim_models[data[0] % models], 0);
	sim_record_into(&chip, recording, sizeof(recording));
	trace = fmemopen((void *)(data + 1), size - 1, "r");
	messages = fopen("/dev/null", "w");
	trace_play(&chip, trace, "fuzz", messages);
	fclose(trace);
	fclose(messages);
	return 0;
}
