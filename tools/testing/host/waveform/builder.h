/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Makes files from the documented layout alone, without the driver's structures or tables. */
#ifndef WAVEFORM_TEST_BUILDER_H
#define WAVEFORM_TEST_BUILDER_H

#include "waveform/waveform.h"

enum { FULL, FAST, GREY };

struct builder {
	u8 bytes[2 * EPAPER_WAVEFORM_MAX_SIZE];
	size_t size;
	size_t band;
};

static inline void put_le(u8 *at, u32 value, int bytes)
{
	for (int i = 0; i < bytes; i++)
		at[i] = value >> 8 * i;
}

static inline void start_file(struct builder *b, const char *controller)
{
	static const u8 magic[] = { 0x89, 'E', 'P', 'D', 'W', 'A', 'V', 0x0a };

	memset(b->bytes, 0, 32);
	memcpy(b->bytes, magic, sizeof(magic));
	b->bytes[12] = 1;
	snprintf((char *)b->bytes + 20, 12, "%s", controller);
	b->size = 32;
}

static inline void start_band(struct builder *b, int mode, int low, int high)
{
	const u8 band[] = { mode, low, high, 0, 0, 0 };

	b->band = b->size;
	memcpy(b->bytes + b->size, band, sizeof(band));
	b->size += sizeof(band);
	b->bytes[14]++;
}

/* Returns the record's data, all zero. */
static inline u8 *add_record(struct builder *b, int command, size_t length)
{
	u8 *record = b->bytes + b->size;

	record[0] = command;
	put_le(record + 1, length, 2);
	memset(record + 3, 0, length);
	b->size += 3 + length;
	put_le(b->bytes + b->band + 4, b->size - b->band - 6, 2);
	return record + 3;
}

static inline void seal(struct builder *b)
{
	put_le(b->bytes + 16, b->size, 4);
	put_le(b->bytes + 8, crc32_z(0, b->bytes + 12, b->size - 12), 4);
}

#endif
