// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * A text is refused with a line and a cause, or gives a file that survives decompiling.
 *
 * Sources: tools/waveform/lexer.c tools/waveform/compile.c tools/waveform/decompile.c
 * Sources: drivers/gpu/drm/tiny/epaper/waveform/waveform*.c
 * Flags: -Idrivers/gpu/drm/tiny/epaper -Itools/waveform -lz
 */
#include <stdlib.h>

#include "text.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct compiled first, second;
	size_t length;
	FILE *stream;
	char *text;

	if (!waveform_compile(data, size, &first)) {
		if (!first.error.line || first.error.line > size + 1 || !first.error.text[0])
			abort();
		return 0;
	}

	stream = open_memstream(&text, &length);
	if (!stream)
		return 0;
	waveform_decompile(first.file, stream);
	fclose(stream);
	if (first.error.line || !waveform_compile(text, length, &second) ||
	    first.size != second.size || memcmp(first.file, second.file, first.size) != 0)
		abort();
	free(text);
	return 0;
}
