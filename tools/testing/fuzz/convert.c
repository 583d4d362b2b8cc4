// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The conversion stays inside its buffers and agrees with the reference.
 *
 * Sources: tools/testing/host/unit/reference.c drivers/gpu/drm/tiny/epaper/picture/[a-z]*.c
 * Flags: -D_GNU_SOURCE -Idrivers/gpu/drm/tiny/epaper
 */
#include <stdlib.h>

#include "../host/unit/reference.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

static const u8 *input;
static size_t input_size, position;

static unsigned int next_choice(unsigned int limit)
{
	return input[position++ % input_size] % limit;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct conversion conversion;

	if (!size)
		return 0;

	input = data;
	input_size = size;
	position = 0;
	conversion_make(&conversion, next_choice);
	if (!conversion_matches_reference(&conversion))
		abort();
	conversion_free(&conversion);
	return 0;
}
