// SPDX-License-Identifier: GPL-2.0-or-later
/* The trace parser. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "trace.h"

#define BLANKS " \t\r\n"
#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define LONGEST_SLEEP_MS 1e10
#define END_OF_TIME ((u64)1 << 63)

struct player {
	struct sim_chip *chip;
	const char *name;
	FILE *messages;
	unsigned long line, events;
	u32 liberties_told;
};

static int nibble(char digit)
{
	return isdigit((unsigned char)digit) ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

/* Returns the number of bytes, or 0 if this is not an even run of hex digits. */
static size_t hex_length(const char *hex)
{
	size_t length = strspn(hex, "0123456789abcdefABCDEF");

	return hex[length] || length % 2 ? 0 : length / 2;
}

static u8 hex_byte(const char *hex)
{
	return nibble(hex[0]) << 4 | nibble(hex[1]);
}

static const char *play_bytes(struct sim_chip *chip, const char *hex, bool read)
{
	size_t length = hex_length(hex);

	if (!length)
		return "expected pairs of hex digits";
	sim_count_transfer(chip, length, 0, 0);
	for (; *hex; hex += 2) {
		if (read)
			sim_read(chip);
		else
			sim_data(chip, hex_byte(hex));
	}
	return NULL;
}

static const char *play_sleep(struct sim_chip *chip, const char *number)
{
	char *end;
	double ms = strtod(number, &end);

	if (end == number || *end || !(ms >= 0 && ms <= LONGEST_SLEEP_MS))
		return "expected milliseconds between 0 and 1e10";
	if (chip->now > END_OF_TIME)
		return "the trace lasts for centuries";
	sim_advance(chip, chip->now + (u64)(ms * 2e6 + 1) / 2);
	return NULL;
}

static int level(const char *word)
{
	return !strcmp(word, "1") ? 1 : !strcmp(word, "0") ? 0 : -1;
}

static const char *play_select(struct sim_chip *chip, const char *which)
{
	u8 dies = !strcasecmp(which, "both") ? 3 : level(which) + 1;

	if (!dies)
		return "expected 0, 1 or both";
	if (chip->model->traits & SIM_TWO_SELECTS)
		sim_select(chip, dies);
	else if (dies != BIT(0))
		return "this panel has only one chip select";
	return NULL;
}

/* Returns what is wrong with the line, or NULL. */
static const char *play_event(struct sim_chip *chip, const char *keyword, const char *value)
{
	if (!strcasecmp(keyword, "data"))
		return play_bytes(chip, value, false);
	if (!strcasecmp(keyword, "read"))
		return play_bytes(chip, value, true);
	if (!strcasecmp(keyword, "sleep"))
		return play_sleep(chip, value);
	if (!strcasecmp(keyword, "cs"))
		return play_select(chip, value);
	if (!strcasecmp(keyword, "cmd")) {
		if (hex_length(value) != 1)
			return "expected one byte as two hex digits";
		sim_count_transfer(chip, 1, 0, 0);
		sim_command(chip, hex_byte(value));
	} else if (!strcasecmp(keyword, "rst")) {
		if (level(value) < 0)
			return "expected 0 or 1";
		sim_set_reset(chip, level(value));
	} else if (!strcasecmp(keyword, "wait")) {
		if (*value)
			return "expected nothing after it";
		sim_wait(chip);
	} else {
		return "not one of rst, cs, cmd, data, read, sleep and wait";
	}
	return NULL;
}

static const char *play_board_event(struct sim_chip *chip, const char *name, const char *value)
{
	if (!strcmp(name, "torn"))
		sim_transfer_torn(chip);
	else if (!strcmp(name, "supply") && level(value) >= 0)
		sim_set_supply(chip, level(value));
	else if (!sim_knob_set(chip, name, value))
		return "no such knob, or not one of its values";
	return NULL;
}

static void tell(struct player *player)
{
	struct sim_chip *chip = player->chip;
	const char *line, *end;
	int i;

	for (line = chip->log.start; (end = strchr(line, '\n')); line = end + 1)
		fprintf(player->messages, "%s:%lu: violation: %.*s\n", player->name, player->line,
			(int)(end - line), line);
	sim_text_cut(&chip->log, 0);
	for (i = 0; i < SIM_LIBERTIES; i++)
		if (chip->liberties & ~player->liberties_told & BIT(i))
			fprintf(player->messages, "%s:%lu: liberty: %s\n", player->name,
				player->line, sim_liberty_name(i));
	player->liberties_told = chip->liberties;
}

static bool refuse(const struct player *player, const char *keyword, const char *why)
{
	int i;

	fprintf(player->messages, "%s:%lu: error: ", player->name, player->line);
	for (i = 0; keyword[i] && i < 24; i++)
		fputc(isprint((unsigned char)keyword[i]) ? keyword[i] : '?', player->messages);
	fprintf(player->messages, "%s%s\n", i ? ": " : "", why);
	return false;
}

static bool play_line(struct player *player, char *line, size_t length)
{
	const char *keyword, *value, *fault;
	bool board_event;
	char *rest;

	if (strlen(line) != length)
		return refuse(player, "", "a zero byte; a trace is plain ASCII or UTF-8");
	if (player->line == 1 && !strncmp(line, BYTE_ORDER_MARK, 3))
		line += 3;
	board_event = !strncmp(line, "#! ", 3);
	if (board_event)
		line += 3;
	line[strcspn(line, "#")] = '\0';

	keyword = strtok_r(line, BLANKS, &rest);
	if (!keyword)
		return true;
	value = strtok_r(NULL, BLANKS, &rest) ?: "";
	if (*value && strtok_r(NULL, BLANKS, &rest))
		return refuse(player, keyword, "expected one value, without spaces");
	fault = (board_event ? play_board_event : play_event)(player->chip, keyword, value);
	if (fault)
		return refuse(player, keyword, fault);
	player->events++;
	tell(player);
	return true;
}

bool trace_play(struct sim_chip *chip, FILE *trace, const char *name, FILE *messages)
{
	struct player player = { .chip = chip, .name = name, .messages = messages };
	char *line = NULL;
	size_t size = 0;
	ssize_t length;
	bool good = true;

	while (good && (length = getline(&line, &size, trace)) >= 0) {
		player.line++;
		good = play_line(&player, line, length);
	}
	if (good && !feof(trace))
		good = refuse(&player, "", strerror(errno));
	free(line);
	if (!good)
		return false;
	if (!player.events)
		return refuse(&player, "", "the trace has no events");
	sim_wait(chip);
	sim_finish(chip);
	tell(&player);
	return true;
}
