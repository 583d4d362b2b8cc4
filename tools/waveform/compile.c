// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Text to binary. Only syntax is judged here: the rest is left to the driver's own checker,
 * and its complaint is traced back to a line.
 */
#include <endian.h>
#include <stdarg.h>
#include <stdlib.h>

#include "lexer.h"
#include "text.h"

#define HEX_DIGITS	"0123456789abcdef"
#define DECIMAL_DIGITS	"0123456789"
/* The VCOM table as field drivers write it: seven groups and two option bytes. */
#define FIELD_VCOM_LUT	44

struct compiler {
	struct lexer lexer;
	struct token token;
	struct compiled *out;
	const struct waveform_controller *chip;
	struct waveform_band *band;
	unsigned int bands;
	/* Of the register being read: a byte with 0x, and one that could be meant as decimal. */
	bool saw_prefix;
	struct token bare_digits;
	unsigned int line_of[EPAPER_WAVEFORM_MAX_SIZE];
};

static __printf(3, 4) bool fail(struct compiler *c, unsigned int line, const char *format, ...)
{
	struct diagnostic *error = &c->out->error;
	va_list args;

	/* What the lexer could not read is the real cause of whatever was then missed. */
	if (error->line)
		return false;
	error->line = line;
	va_start(args, format);
	vsnprintf(error->text, sizeof(error->text), format, args);
	va_end(args);
	return false;
}

static void add_to_error(struct compiler *c, const char *name)
{
	struct diagnostic *error = &c->out->error;
	size_t used = strlen(error->text);

	snprintf(error->text + used, sizeof(error->text) - used, " %s", name);
}

static void advance(struct compiler *c)
{
	lexer_next(&c->lexer, &c->token);
	if (c->token.kind == TOKEN_ERROR)
		fail(c, c->token.line, "%s", c->token.text);
}

static bool at_word_on(const struct compiler *c, unsigned int line)
{
	return c->token.kind == TOKEN_WORD && c->token.line == line;
}

static bool at_word(const struct compiler *c, const char *word)
{
	return c->token.kind == TOKEN_WORD && !strcmp(c->token.text, word);
}

static bool emit(struct compiler *c, const void *bytes, size_t count, unsigned int line)
{
	struct compiled *out = c->out;

	if (count > sizeof(out->file) - out->size)
		return fail(c, line, "the file would be too large: the limit is %zu bytes",
			    sizeof(out->file));
	memcpy(out->file + out->size, bytes, count);
	while (count--)
		c->line_of[out->size++] = line;
	return true;
}

/* 1F, 0x1F or 1Fh. Returns -1 for anything else. */
static int hex_byte(const struct token *token)
{
	bool prefixed = !strncmp(token->text, "0x", 2);
	const char *digits = token->text + (prefixed ? 2 : 0);
	size_t count = strspn(digits, HEX_DIGITS);

	if (token->kind != TOKEN_WORD || count < 1 || count > 2)
		return -1;
	if (digits[count] && (prefixed || strcmp(digits + count, "h") != 0))
		return -1;
	return strtol(digits, NULL, 16);
}

static bool take_decimal(struct compiler *c, unsigned int line, long min, long max, long *value)
{
	char *end;

	if (!at_word_on(c, line))
		return false;
	*value = strtol(c->token.text, &end, 10);
	if (*end || *value < min || *value > max)
		return false;
	advance(c);
	return true;
}

/* In a C table that is pasted in, a number without 0x was decimal. */
static void watch_for_decimal(struct compiler *c)
{
	struct diagnostic *warning = &c->out->warning;
	const char *text = c->token.text;

	if (!strncmp(text, "0x", 2))
		c->saw_prefix = true;
	else if (text[0] != '0' && strspn(text, DECIMAL_DIGITS) == 2 && !text[2])
		c->bare_digits = c->token;

	if (c->saw_prefix && c->bare_digits.line && !warning->line) {
		warning->line = c->bare_digits.line;
		snprintf(warning->text, sizeof(warning->text),
			 "%.2s is read as hex, though bytes beside it have 0x and it has not",
			 c->bare_digits.text);
	}
}

static bool take_byte(struct compiler *c)
{
	u8 byte = hex_byte(&c->token);

	watch_for_decimal(c);
	if (!emit(c, &byte, 1, c->token.line))
		return false;
	advance(c);
	return true;
}

static bool take_bracket(struct compiler *c)
{
	unsigned int line = c->token.line;

	advance(c);
	if (c->token.kind == TOKEN_CLOSE)
		return fail(c, line, "there are no bytes between ( and )");
	while (hex_byte(&c->token) >= 0)
		if (!take_byte(c))
			return false;
	if (c->token.kind == TOKEN_END)
		return fail(c, line, "this ( is never closed");
	if (c->token.kind != TOKEN_CLOSE)
		return fail(c, c->token.line, "expected a hex byte or ) but found '%s'",
			    c->token.text);
	advance(c);
	return true;
}

/* Repeats what was emitted from @start on. */
static bool take_repeat(struct compiler *c, size_t start)
{
	size_t length = c->out->size - start;
	unsigned int line = c->token.line;
	long count;

	advance(c);
	if (!take_decimal(c, line, 1, EPAPER_WAVEFORM_MAX_SIZE, &count))
		return fail(c, line, "* must be followed by a decimal count from 1 to %u",
			    EPAPER_WAVEFORM_MAX_SIZE);
	while (--count)
		if (!emit(c, c->out->file + start, length, line))
			return false;
	return true;
}

static const struct waveform_register *named_register(const struct compiler *c)
{
	for (const struct waveform_register *const *reg = c->chip->registers; *reg; reg++)
		if (at_word(c, (*reg)->name))
			return *reg;
	return NULL;
}

static bool take_data(struct compiler *c)
{
	unsigned int line = c->line_of[c->out->size - 1];

	c->saw_prefix = false;
	c->bare_digits.line = 0;
	while (c->token.kind == TOKEN_OPEN || hex_byte(&c->token) >= 0) {
		size_t start = c->out->size;

		if (!(c->token.kind == TOKEN_OPEN ? take_bracket(c) : take_byte(c)))
			return false;
		if (c->token.kind == TOKEN_TIMES && !take_repeat(c, start))
			return false;
		line = c->line_of[c->out->size - 1];
	}

	if (c->token.kind == TOKEN_END || named_register(c) || at_word(c, "band") ||
	    at_word(c, "register") || at_word(c, "controller"))
		return true;
	if (c->token.line == line || strspn(c->token.text, DECIMAL_DIGITS))
		return fail(c, c->token.line, "'%s' is not a hex byte (00 to FF)", c->token.text);
	return true;
}

/* Zeros at the end of a LUT mean nothing, so they are added or dropped to suit the chip. */
static bool fit_lut(struct compiler *c, const struct waveform_register *reg, size_t start,
		    unsigned int line)
{
	struct compiled *out = c->out;
	size_t count = out->size - start;
	static const u8 zero;

	if (count == reg->length)
		return true;
	if (!count)
		return fail(c, line, "%s has no bytes", reg->name);
	if (count == FIELD_VCOM_LUT && reg->command == WAVEFORM_LUT_VCOM &&
	    !out->file[out->size - 1] && !out->file[out->size - 2])
		count -= count % reg->step;
	if (count % reg->step)
		return fail(c, line, "%s has %zu bytes: not a whole number of groups of %u",
			    reg->name, count, reg->step);

	for (size_t i = start + reg->length; i < out->size; i++)
		if (out->file[i])
			return fail(c, c->line_of[i], "%s is too long: the %s holds %u bytes",
				    reg->name, c->chip->name, reg->length);
	while (out->size < start + reg->length)
		if (!emit(c, &zero, 1, line))
			return false;
	out->size = start + reg->length;
	return true;
}

static bool fail_unknown_register(struct compiler *c)
{
	if (c->out->error.line)
		return false;
	if (c->token.kind != TOKEN_WORD || hex_byte(&c->token) >= 0)
		return fail(c, c->token.line, "expected a register name before '%s'",
			    c->token.text);
	fail(c, c->token.line, "'%s' is not a register of the %s, which has:", c->token.text,
	     c->chip->name);
	for (const struct waveform_register *const *reg = c->chip->registers; *reg; reg++)
		add_to_error(c, (*reg)->name);
	return false;
}

static bool take_register(struct compiler *c)
{
	const struct waveform_register *reg = named_register(c);
	struct waveform_record *record = (void *)(c->out->file + c->out->size);
	struct waveform_record head = { };
	unsigned int line = c->token.line;
	size_t start;

	if (at_word(c, "register")) {
		advance(c);
		if (!at_word_on(c, line) || hex_byte(&c->token) < 0)
			return fail(c, line, "'register' must be followed by a hex command byte");
		head.command = hex_byte(&c->token);
		reg = epaper_waveform_register(c->chip, head.command);
	} else if (reg) {
		head.command = reg->command;
	} else {
		return fail_unknown_register(c);
	}
	if (!c->band)
		return fail(c, line, "a 'band' line must come before the first register");
	advance(c);

	if (!emit(c, &head, sizeof(head), line))
		return false;
	start = c->out->size;
	if (!take_data(c) || (reg && reg->step && !fit_lut(c, reg, start, line)))
		return false;
	record->length = htole16(c->out->size - start);
	c->band->length = htole16(c->out->file + c->out->size - waveform_band_start(c->band));
	return true;
}

static int named_mode(const struct compiler *c)
{
	for (int mode = 0; mode < WAVEFORM_MODES; mode++)
		if (at_word(c, epaper_waveform_mode_names[mode]))
			return mode;
	return at_word(c, "gray") ? WAVEFORM_GREY : -1;
}

static bool take_band(struct compiler *c)
{
	long min = WAVEFORM_COLDEST, max = WAVEFORM_HOTTEST;
	unsigned int line = c->token.line;
	struct waveform_band band;
	int mode;

	advance(c);
	mode = named_mode(c);
	if (!at_word_on(c, line) || mode < 0)
		return fail(c, line, "'band' must be followed by a mode: full, fast or grey");
	advance(c);

	if (at_word_on(c, line) &&
	    (!take_decimal(c, line, WAVEFORM_COLDEST, WAVEFORM_HOTTEST, &min) ||
	     !take_decimal(c, line, WAVEFORM_COLDEST, WAVEFORM_HOTTEST, &max) ||
	     at_word_on(c, line)))
		return fail(c, line, "a band takes two whole degrees from %d to %d, such as 0..50",
			    WAVEFORM_COLDEST, WAVEFORM_HOTTEST);

	band = (struct waveform_band){ .mode = mode, .min_celsius = min, .max_celsius = max };
	c->band = (void *)(c->out->file + c->out->size);
	c->bands++;
	return emit(c, &band, sizeof(band), line);
}

static bool take_controller(struct compiler *c)
{
	struct waveform_header header = { .version = htole16(WAVEFORM_VERSION) };
	unsigned int line = c->token.line;

	if (!at_word(c, "controller"))
		return fail(c, line, "the text must start with a line like 'controller uc8151d'");
	advance(c);

	c->chip = at_word_on(c, line) ? epaper_waveform_controller(c->token.text) : NULL;
	if (!c->chip) {
		if (c->out->error.line)
			return false;
		fail(c, line, "the controller must be one of:");
		for (const struct waveform_controller *chip = epaper_waveform_controllers;
		     chip->name; chip++)
			if (!chip->refusal)
				add_to_error(c, chip->name);
		return false;
	}
	if (c->chip->refusal)
		return fail(c, line, "the %s takes no waveform file: %s", c->chip->name,
			    c->chip->refusal);
	advance(c);

	memcpy(header.magic, WAVEFORM_MAGIC, sizeof(header.magic));
	snprintf(header.controller, sizeof(header.controller), "%s", c->chip->name);
	return emit(c, &header, sizeof(header), line);
}

static bool seal_and_check(struct compiler *c)
{
	struct compiled *out = c->out;
	struct waveform_header *header = (void *)out->file;
	struct waveform_fault fault = {
		.why = out->error.text,
		.why_size = sizeof(out->error.text),
	};

	header->bands = htole16(c->bands);
	header->size = htole32(out->size);
	header->crc = htole32(epaper_crc32(out->file + WAVEFORM_CRC_START,
					   out->size - WAVEFORM_CRC_START));
	if (!epaper_waveform_inspect(out->file, out->size, NULL, &fault))
		return true;
	out->error.line = c->line_of[fault.at - out->file];
	return false;
}

static bool take_file(struct compiler *c)
{
	advance(c);
	if (!take_controller(c))
		return false;

	while (c->token.kind != TOKEN_END) {
		if (at_word(c, "controller"))
			return fail(c, c->token.line, "a file is for one controller only");
		if (!(at_word(c, "band") ? take_band(c) : take_register(c)))
			return false;
	}
	return seal_and_check(c);
}

bool waveform_compile(const void *text, size_t size, struct compiled *out)
{
	struct compiler *c = calloc(1, sizeof(*c));
	bool compiled;

	memset(out, 0, sizeof(*out));
	if (!c) {
		out->error = (struct diagnostic){ .line = 1, .text = "out of memory" };
		return false;
	}
	c->out = out;
	lexer_start(&c->lexer, text, size);
	compiled = take_file(c);
	free(c);
	return compiled;
}
