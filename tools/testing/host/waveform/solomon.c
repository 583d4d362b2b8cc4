// SPDX-License-Identifier: GPL-2.0-or-later
/* The driver's checker against the limits of Solomon's datasheets, stated again here. */
#include "builder.h"

struct chip {
	const char *name;
	int lut_size;
	/* Where the first phase has its level for black to white, its frames and its repeats. */
	int level, frames, repeats;
	const char *settings;
};

#define VOLTS	"\x03\x04\x2c"
#define LINES	"\x3a\x3b"

static const struct chip chips[] = {
	{ "ssd1608", 30, 0, 20, 0, LINES },
	{ "ssd1673", 29, 0, 16, 0, LINES },
	{ "ssd1619a", 70, 7, 35, 39, VOLTS LINES },
	{ "ssd1675a", 70, 7, 35, 39, VOLTS LINES },
	{ "ssd1675b", 100, 10, 50, 54, VOLTS LINES },
	{ "ssd1677", 105, 10, 50, 54, VOLTS },
	{ "ssd1680", 153, 12, 60, 66, VOLTS "\x3f" },
	{ "ssd1681", 153, 12, 60, 66, VOLTS "\x3f" },
	{ "ssd1683", 227, 85, 86, 84, VOLTS "\x3f" },
};

static struct builder b;
static char why[EPAPER_WAVEFORM_WHY_SIZE];
static int failures;

static void report(bool ok, const struct chip *chip, const char *what)
{
	printf("%s waveform: %s %s%s%s\n", ok ? "ok" : "not ok", chip->name, what, ok ? "" : ": ",
	       ok ? "" : why);
	failures += !ok;
}

/* Whether the file passes, or with a @reason is refused for it. */
static bool judged(const struct chip *chip, const char *reason)
{
	int err;

	seal(&b);
	err = epaper_waveform_check(b.bytes, b.size, chip->name, why, sizeof(why));
	return reason ? err && strstr(why, reason) : !err;
}

static bool is_ssd1683(const struct chip *chip)
{
	return chip->lut_size == 227;
}

static u8 *start_with_lut(const struct chip *chip, int length)
{
	u8 *lut;

	start_file(&b, chip->name);
	start_band(&b, FAST, 0, 50);
	lut = add_record(&b, 0x32, length);
	lut[chip->level] = is_ssd1683(chip) ? 0x81 : 0x80;
	lut[chip->frames] = 10;
	/* Only this chip skips what is not repeated. */
	if (is_ssd1683(chip)) {
		lut[chip->repeats] = 1;
		lut[chip->repeats + 5] = 1;
	}
	return lut;
}

static u8 *start_with_setting(const struct chip *chip, int command, int length)
{
	static const u8 voltages[] = { 0x41, 0xa8, 0x32, 0 };
	u8 *data;

	start_with_lut(chip, chip->lut_size);
	data = add_record(&b, command, length);
	memcpy(data, voltages, length);
	if (command != 0x04 && length)
		*data = command == 0x3f ? 0x22 : 0x0f;
	return data;
}

static bool only_listed_commands_pass(const struct chip *chip)
{
	for (int n = 0; n < 256 * 5; n++) {
		int command = n / 5, length = n % 5;
		const char *reason = "is not a LUT or waveform setting";

		if (command && strchr(chip->settings, command))
			reason = length == (command == 0x04 ? 3 : 1) ? NULL : "has a length of";
		else if (command && strchr("\x08\x16\x17\x2a\x30\x36\x39", command))
			reason = "is OTP programming";
		else if (command == 0x32)
			reason = "is given twice";
		start_with_setting(chip, command, length);
		if (!judged(chip, reason))
			return false;
	}
	return true;
}

static bool within(int value, int low, int high)
{
	return value >= low && value <= high;
}

static bool is_allowed(int command, int byte, int value)
{
	switch (command << 4 | byte) {
	case 0x030:
		return within(value, 0x07, 0x17);
	case 0x040:
		return within(value, 0x23, 0x4b);
	case 0x041:
		return !value || within(value, 0x23, 0x41) || within(value, 0x8e, 0xce);
	case 0x042:
		return within(value, 0x1a, 0x3a) && value % 2 == 0;
	case 0x2c0:
		return within(value, 0x08, 0x78);
	case 0x3a0:
		return value < 128;
	case 0x3b0:
		return value < 16;
	default:
		return value == 0x02 || value == 0x07 || value == 0x22;
	}
}

static bool only_values_in_range_pass(const struct chip *chip)
{
	for (const char *command = chip->settings; *command; command++) {
		int length = *command == 0x04 ? 3 : 1;

		for (int n = 0; n < length * 256; n++) {
			char place[24];

			snprintf(place, sizeof(place), "byte %d", n / 256 + 1);
			start_with_setting(chip, *command, length)[n / 256] = n % 256;
			if (!judged(chip, is_allowed(*command, n / 256, n % 256) ? NULL : place))
				return false;
		}
	}
	return true;
}

static bool needs_a_whole_lut(const struct chip *chip)
{
	start_with_lut(chip, chip->lut_size + 1);
	if (!judged(chip, "has a length of"))
		return false;
	start_with_lut(chip, chip->lut_size - 1);
	if (!judged(chip, "has a length of"))
		return false;
	start_file(&b, chip->name);
	start_band(&b, FULL, 0, 50);
	return judged(chip, "lut (32) is missing");
}

static bool needs_levels_and_frames(const struct chip *chip)
{
	u8 *lut = start_with_lut(chip, chip->lut_size);

	lut[chip->level] = 0;
	if (!judged(chip, "nothing would show"))
		return false;
	lut[chip->level] = 0x80;
	lut[chip->frames] = 0;
	return judged(chip, "nothing would show");
}

/* 6000 frames pass, and one more repeat does not. */
static bool duration_is_limited(const struct chip *chip)
{
	u8 *lut = start_with_lut(chip, chip->lut_size);

	lut[chip->frames] = is_ssd1683(chip) ? 59 : 60;
	lut[chip->repeats] = is_ssd1683(chip) ? 100 : 99;
	if (is_ssd1683(chip))
		lut[chip->repeats + 5] = 4;
	if (!judged(chip, NULL))
		return false;
	lut[chip->repeats]++;
	return judged(chip, "over the limit of 6000");
}

int main(void)
{
	for (const struct chip *chip = chips; chip < chips + ARRAY_SIZE(chips); chip++) {
		report(only_listed_commands_pass(chip), chip,
		       "takes only its LUT and settings of all 256 commands, never OTP");
		report(only_values_in_range_pass(chip), chip, "takes only values in range");
		report(needs_a_whole_lut(chip), chip, "needs its whole LUT");
		report(needs_levels_and_frames(chip), chip, "refuses a LUT that drives nothing");
		if (chip->repeats)
			report(duration_is_limited(chip), chip, "limits the duration");
	}
	return failures > 0;
}
