/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef SIM_TEXT_H
#define SIM_TEXT_H

#include "base.h"

/* A bounded, always terminated string. What does not fit is dropped. */
struct sim_text {
	char *start;
	u32 size;
	u32 length;
};

void sim_text_init(struct sim_text *text, char *start, u32 size);
void sim_text_cut(struct sim_text *text, u32 length);
void sim_put_hex(struct sim_text *text, u8 byte);

/* These know %s, %d, %llu and %02x. */
__printf(2, 0) void sim_vprint(struct sim_text *text, const char *format, __builtin_va_list args);
__printf(2, 3) void sim_print(struct sim_text *text, const char *format, ...);

bool sim_same(const char *a, const char *b);
bool sim_parse_int(const char *digits, int *value);

static inline u32 sim_text_room(const struct sim_text *text)
{
	return text->size - text->length;
}

#endif
