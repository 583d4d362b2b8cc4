// SPDX-License-Identifier: GPL-2.0-or-later
/* The serial interface: words of 8 bits beside a D/C pin, or of 9 with D/C in front. */
#include "family.h"

static void check_clock(struct sim_chip *chip, u32 hz, bool read)
{
	u32 limit = read ? chip->spec.read_hz : chip->spec.write_hz;

	if (hz > limit)
		sim_violate(chip, SIM_V_CLOCK, "%s at %d Hz, above %d", read ? "read" : "write",
			    (int)hz, (int)limit);
}

static void take_word(struct sim_chip *chip, const struct sim_clocking *how, bool dc, u8 byte)
{
	bool read = dc && (!how->driving || (how->listening && sim_is_reading(chip)));

	check_clock(chip, how->hz, read);
	if (chip->spec.single_bytes && !read && chip->serial.written)
		sim_violate(chip, SIM_V_BUS, "the chip select must rise after each byte");
	chip->serial.written = true;
	if (read)
		sim_read(chip);
	else if (dc)
		sim_data(chip, byte);
	else
		sim_command(chip, byte);
}

/* What the chip drives during the eight data bits of a word; a released line reads high. */
static u8 output(const struct sim_chip *chip, bool dc)
{
	return dc && sim_is_reading(chip) ? sim_peek(chip) : 0xff;
}

static bool shift_bit(struct sim_chip *chip, const struct sim_clocking *how, bool pin, bool bit)
{
	struct sim_serial *serial = &chip->serial;
	int length = 8 + chip->nine_bit;
	bool dc = pin, out = true;

	if (chip->nine_bit && !serial->bits && !how->driving)
		sim_violate(chip, SIM_V_READ, "nobody drives the D/C bit of a 9-bit read");
	serial->word = serial->word << 1 | bit;
	serial->bits++;
	if (chip->nine_bit)
		dc = serial->word >> (serial->bits - 1);
	if (how->listening && serial->bits > chip->nine_bit)
		out = output(chip, dc) >> (length - serial->bits) & 1;
	if (serial->bits == length) {
		take_word(chip, how, dc, serial->word);
		serial->bits = 0;
		serial->word = 0;
	}
	return out;
}

/* Clocks the low @bits of @word in, highest first, and returns what came out meanwhile. */
u32 sim_shift(struct sim_chip *chip, const struct sim_clocking *how, u32 word, int bits)
{
	struct sim_serial *serial = &chip->serial;
	u32 out = 0;

	if (chip->spec.command_first && !chip->nine_bit && how->dc == serial->selected_afresh)
		sim_violate(chip, SIM_V_BUS, "a chip select must hold one command, then its data");
	if (serial->selected_afresh || !chip->spec.latches_dc)
		serial->latched_dc = how->dc;
	serial->selected_afresh = false;
	if (!how->driving)
		word = ~0U;

	if (bits == 8 && !chip->nine_bit && !serial->bits) {
		out = how->listening ? output(chip, serial->latched_dc) : 0xff;
		take_word(chip, how, serial->latched_dc, word);
		return out;
	}
	while (bits--)
		out = out << 1 | shift_bit(chip, how, serial->latched_dc, word >> bits & 1);
	return out;
}

void sim_deselect(struct sim_chip *chip)
{
	chip->serial = (struct sim_serial){ .selected_afresh = true };
}

void sim_count_transfer(struct sim_chip *chip, u32 bytes, u32 hz, u64 wire_ns)
{
	struct sim_counters *count = &chip->count;

	count->spi_transfers++;
	count->spi_bytes += bytes;
	count->wire_ns += wire_ns;
	count->last_activity = chip->now;
	if (bytes > count->largest_transfer)
		count->largest_transfer = bytes;
	if (hz > count->max_hz)
		count->max_hz = hz;
}
