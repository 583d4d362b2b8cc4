/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Splits the text form into words, whatever editor saved it. */
#ifndef WAVEFORM_LEXER_H
#define WAVEFORM_LEXER_H

#include <stddef.h>

enum token_kind {
	TOKEN_END,
	TOKEN_WORD,
	TOKEN_OPEN,
	TOKEN_CLOSE,
	TOKEN_TIMES,
	TOKEN_ERROR,
};

struct token {
	enum token_kind kind;
	unsigned int line;
	/* Printable ASCII: a word in lower case, a sign, or the cause of TOKEN_ERROR. */
	char text[96];
};

struct lexer {
	const unsigned char *at;
	const unsigned char *end;
	unsigned int line;
	enum { BYTES, UTF16_LE, UTF16_BE } encoding;
};

void lexer_start(struct lexer *lexer, const void *text, size_t size);
void lexer_next(struct lexer *lexer, struct token *token);

#endif
