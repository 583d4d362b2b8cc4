// SPDX-License-Identifier: GPL-2.0-or-later
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "lexer.h"

#define END_OF_TEXT	(-1)
#define LONGEST_WORD	32
#define DOS_END_OF_FILE	0x1a
#define ESCAPE		0x1b

/*
 * The language is ASCII, and comments may be in any code page. So a byte that does not start
 * a UTF-8 sequence stands for itself, and nothing needs converting.
 */
static int take_utf8(struct lexer *lexer)
{
	int c = *lexer->at++;
	int more = (c & 0xf0) == 0xe0 ? 2 : (c & 0xe0) == 0xc0;
	int code = c & (0x3f >> more);

	if (!more || c < 0xc2 || lexer->end - lexer->at < more)
		return c;
	for (int i = 0; i < more; i++) {
		if ((lexer->at[i] & 0xc0) != 0x80)
			return c;
		code = code << 6 | (lexer->at[i] & 0x3f);
	}
	if (code < 0x80)
		return c;
	lexer->at += more;
	return code;
}

static int take_code(struct lexer *lexer)
{
	const unsigned char *unit = lexer->at;

	if (unit == lexer->end)
		return END_OF_TEXT;
	if (lexer->encoding == BYTES || lexer->end - unit < 2)
		return take_utf8(lexer);
	lexer->at += 2;
	return lexer->encoding == UTF16_LE ? unit[1] << 8 | unit[0] : unit[0] << 8 | unit[1];
}

/* Also undoes what copying from a web page or PDF does to spaces and minus signs. */
static int take(struct lexer *lexer)
{
	int c = take_code(lexer);
	struct lexer ahead = *lexer;

	switch (c) {
	case '\r':
		if (take_code(&ahead) == '\n')
			*lexer = ahead;
		lexer->line++;
		return '\n';
	case '\n':
		lexer->line++;
		return '\n';
	case '\t':
	case '\f':
	case DOS_END_OF_FILE:
	case 0x00a0:	/* no-break space */
	case 0x200b:	/* zero-width space */
	case 0x202f:	/* narrow no-break space */
	case 0x3000:	/* ideographic space */
	case 0xfeff:	/* byte-order mark */
		return ' ';
	case 0x2013:	/* en dash */
	case 0x2212:	/* minus sign */
		return '-';
	default:
		return c;
	}
}

static int peek(const struct lexer *lexer)
{
	struct lexer ahead = *lexer;

	return take(&ahead);
}

static bool take_pair(struct lexer *lexer, const char *pair)
{
	struct lexer ahead = *lexer;

	if (take(&ahead) != pair[0] || take(&ahead) != pair[1])
		return false;
	*lexer = ahead;
	return true;
}

void lexer_start(struct lexer *lexer, const void *text, size_t size)
{
	const unsigned char *bytes = text;

	*lexer = (struct lexer){ .at = bytes, .end = bytes + size, .line = 1 };
	if (size < 2)
		return;
	/* Without a mark, the zero half of the first character gives UTF-16 away. */
	if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]))
		lexer->encoding = UTF16_LE;
	else if ((bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]))
		lexer->encoding = UTF16_BE;
}

static bool is_one_of(int c, const char *set)
{
	return c > 0 && c < 0x80 && strchr(set, c);
}

static bool is_in_word(int c)
{
	return (c > 0 && c < 0x80 && isalnum(c)) || is_one_of(c, "-+_.");
}

/* Returns false if a comment never ends. Leaves in @line where the next thing starts. */
static bool skip_blanks(struct lexer *lexer, unsigned int *line)
{
	for (;;) {
		*line = lexer->line;
		if (take_pair(lexer, "/*")) {
			while (!take_pair(lexer, "*/"))
				if (take(lexer) == END_OF_TEXT)
					return false;
		} else if (peek(lexer) == '#' || take_pair(lexer, "//")) {
			while (peek(lexer) != '\n' && peek(lexer) != END_OF_TEXT)
				take(lexer);
		} else if (is_one_of(peek(lexer), "\n ,;:={}")) {
			take(lexer);
		} else if (!take_pair(lexer, "..")) {
			return true;
		}
	}
}

static void take_word(struct lexer *lexer, struct token *token)
{
	size_t length = 0;

	while (is_in_word(peek(lexer)) && !take_pair(lexer, "..")) {
		int c = take(lexer);

		if (length == LONGEST_WORD) {
			memset(token->text + length, '.', 3);
			break;
		}
		token->text[length++] = c == '_' ? '-' : tolower(c);
	}
	token->kind = TOKEN_WORD;
}

void lexer_next(struct lexer *lexer, struct token *token)
{
	int c;

	*token = (struct token){ .kind = TOKEN_ERROR };
	if (!skip_blanks(lexer, &token->line)) {
		snprintf(token->text, sizeof(token->text), "this /* comment is never closed");
		return;
	}
	if (is_in_word(peek(lexer))) {
		take_word(lexer, token);
		return;
	}

	c = take(lexer);
	if (c == END_OF_TEXT) {
		token->kind = TOKEN_END;
	} else if (c == ESCAPE) {
		snprintf(token->text, sizeof(token->text), "remove the terminal colour codes");
	} else if (is_one_of(c, "()*")) {
		token->kind = c == '(' ? TOKEN_OPEN : c == ')' ? TOKEN_CLOSE : TOKEN_TIMES;
		token->text[0] = c;
	} else if (c > ' ' && c < 0x7f) {
		snprintf(token->text, sizeof(token->text), "unexpected character '%c'", c);
	} else {
		snprintf(token->text, sizeof(token->text), "unexpected character U+%04X: %s", c,
			 c < ' ' ? "this is not a text file" : "only comments may go beyond ASCII");
	}
}
