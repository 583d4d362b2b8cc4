// SPDX-License-Identifier: GPL-2.0-or-later
#include "text.h"

#define NAME_WIDTH	15
#define BYTES_PER_LINE	16

/* Without the zeros that the compiler adds again. */
static unsigned int used_length(const struct waveform_register *reg, const u8 *data)
{
	unsigned int length = reg->length;

	if (!reg->step)
		return length;
	while (length > 1 && !data[length - 1])
		length--;
	while (length % reg->step && length < reg->length)
		length++;
	return length;
}

static void print_register(const struct waveform_register *reg, const u8 *data, FILE *out)
{
	unsigned int per_line = reg->step > 1 ? reg->step : BYTES_PER_LINE;
	unsigned int length = used_length(reg, data);

	fprintf(out, "%-*s", NAME_WIDTH, reg->name);
	for (unsigned int i = 0; i < length; i++) {
		if (i && i % per_line == 0)
			fprintf(out, "\n%*s", NAME_WIDTH, "");
		fprintf(out, " %02X", data[i]);
	}
	fputc('\n', out);
}

void waveform_decompile(const u8 *file, FILE *out)
{
	const struct waveform_header *header = (const void *)file;
	const struct waveform_controller *chip = epaper_waveform_controller(header->controller);
	const struct waveform_band *band = waveform_first_band(file);

	fprintf(out, "controller %s\n", chip->name);
	for (unsigned int left = waveform_band_count(file); left; left--) {
		const u8 *at = waveform_band_start(band);

		fprintf(out, "\nband %s %d..%d\n", epaper_waveform_mode_names[band->mode],
			band->min_celsius, band->max_celsius);
		while (at < waveform_band_end(band)) {
			const struct waveform_record *record = (const void *)at;

			print_register(epaper_waveform_register(chip, record->command),
				       waveform_record_data(record), out);
			at = waveform_record_end(record);
		}
		band = waveform_next_band(band);
	}
}
