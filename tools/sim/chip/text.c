// SPDX-License-Identifier: GPL-2.0-or-later
/* Formatting that is the same on the host and in the kernel. */
#include "text.h"

void sim_text_init(struct sim_text *text, char *start, u32 size)
{
	text->start = start;
	text->size = size;
	sim_text_cut(text, 0);
}

void sim_text_cut(struct sim_text *text, u32 length)
{
	text->length = length;
	text->start[length] = '\0';
}

static void put(struct sim_text *text, char c)
{
	if (sim_text_room(text) < 2)
		return;
	text->start[text->length] = c;
	sim_text_cut(text, text->length + 1);
}

void sim_put_hex(struct sim_text *text, u8 byte)
{
	static const char digits[] = "0123456789abcdef";

	put(text, digits[byte >> 4]);
	put(text, digits[byte & 15]);
}

static void put_unsigned(struct sim_text *text, u64 value)
{
	u64 tens = sim_div(value, 10);

	if (tens)
		put_unsigned(text, tens);
	put(text, '0' + value - 10 * tens);
}

static void put_signed(struct sim_text *text, long long value)
{
	if (value < 0)
		put(text, '-');
	put_unsigned(text, value < 0 ? -value : value);
}

void sim_vprint(struct sim_text *text, const char *format, __builtin_va_list args)
{
	const char *s;

	for (; *format; format++) {
		if (*format != '%') {
			put(text, *format);
			continue;
		}
		switch (*++format) {
		case 's':
			for (s = __builtin_va_arg(args, const char *); *s; s++)
				put(text, *s);
			break;
		case 'd':
			put_signed(text, __builtin_va_arg(args, int));
			break;
		case 'l':
			put_unsigned(text, __builtin_va_arg(args, unsigned long long));
			format += 2;
			break;
		default:
			sim_put_hex(text, __builtin_va_arg(args, int));
			format += 2;
		}
	}
}

void sim_print(struct sim_text *text, const char *format, ...)
{
	__builtin_va_list args;

	__builtin_va_start(args, format);
	sim_vprint(text, format, args);
	__builtin_va_end(args);
}

bool sim_same(const char *a, const char *b)
{
	while (*a && *a == *b) {
		a++;
		b++;
	}
	return *a == *b;
}

bool sim_parse_int(const char *digits, int *value)
{
	bool negative = *digits == '-';
	int count, sum = 0;

	digits += negative;
	for (count = 0; digits[count]; count++) {
		if (digits[count] < '0' || digits[count] > '9' || count == 9)
			return false;
		sum = sum * 10 + digits[count] - '0';
	}
	*value = negative ? -sum : sum;
	return count;
}
