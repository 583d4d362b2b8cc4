// SPDX-License-Identifier: GPL-2.0-or-later
/* The wire trace. Events that the format lacks go into comments that start with "#!". */
#include "family.h"

#define BYTES_PER_LINE 64
#define SHORTEST_SLEEP (100 * SIM_US)
#define RESERVE 256

void sim_record_into(struct sim_chip *chip, char *buffer, u32 size)
{
	sim_text_init(&chip->recorder.text, buffer, size);
	chip->recorder.clock = chip->now;
	chip->recorder.selected = !(chip->model->traits & SIM_TWO_SELECTS);
	sim_print(&chip->recorder.text, "# %s\nrst 1\n", chip->model->id);
}

static bool has_room(struct sim_recorder *recorder)
{
	if (!recorder->text.start || recorder->full)
		return false;
	recorder->full = sim_text_room(&recorder->text) < RESERVE;
	if (recorder->full)
		sim_print(&recorder->text, "# the trace is full; the rest was not recorded\n");
	return !recorder->full;
}

/* Short pauses are added to the next long one, but around a reset every microsecond counts. */
static bool start_line(struct sim_chip *chip, bool exact)
{
	struct sim_recorder *recorder = &chip->recorder;
	u64 pause = chip->now - recorder->clock;
	u64 ms = sim_div(pause, SIM_MS);
	u32 us = (u32)(pause - ms * SIM_MS) / 1000;

	if (!has_room(recorder))
		return false;
	if (pause >= (exact || recorder->after_reset ? SIM_US : SHORTEST_SLEEP)) {
		sim_print(&recorder->text, "sleep %llu.%d%d%d\n",
			  (unsigned long long)ms, (int)us / 100, (int)us / 10 % 10, (int)us % 10);
		recorder->clock = chip->now;
	}
	recorder->after_reset = false;
	recorder->run = NULL;
	return true;
}

/* Only a chip select under which bytes travel is worth a line. */
static void record_selection(struct sim_chip *chip)
{
	static const char *const names[] = { [1] = "0", [2] = "1", [3] = "both" };

	if (!start_line(chip, false))
		return;
	sim_print(&chip->recorder.text, "cs %s\n", names[chip->selected]);
	chip->recorder.selected = chip->selected;
}

void sim_record_command(struct sim_chip *chip, u8 code)
{
	if (chip->recorder.selected != chip->selected)
		record_selection(chip);
	if (start_line(chip, false))
		sim_print(&chip->recorder.text, "cmd %02x\n", code);
}

void sim_record_byte(struct sim_chip *chip, bool read, u8 byte)
{
	static const char *const keywords[] = { "data", "read" };
	struct sim_recorder *recorder = &chip->recorder;
	struct sim_text *text = &recorder->text;

	if (recorder->selected != chip->selected)
		record_selection(chip);
	if (!has_room(recorder))
		return;
	if (recorder->run == keywords[read] && recorder->run_length < BYTES_PER_LINE) {
		text->length--;
	} else {
		recorder->run = keywords[read];
		recorder->run_length = 0;
		sim_print(text, "%s ", recorder->run);
	}
	recorder->run_length++;
	sim_put_hex(text, byte);
	text->start[text->length] = '\n';
	sim_text_cut(text, text->length + 1);
}

void sim_record_reset(struct sim_chip *chip, bool level)
{
	if (start_line(chip, true))
		sim_print(&chip->recorder.text, "rst %d\n", level);
	chip->recorder.after_reset = true;
}

/* A wait stands for the whole operation, so that the trace holds at any speed. */
void sim_record_wait(struct sim_chip *chip)
{
	chip->recorder.clock = chip->now;
	if (start_line(chip, false))
		sim_print(&chip->recorder.text, "wait\n");
}

void sim_record_event(struct sim_chip *chip, const char *name, const char *value)
{
	if (start_line(chip, true))
		sim_print(&chip->recorder.text, "#! %s %s\n", name, value);
	chip->recorder.after_reset = true;
}
