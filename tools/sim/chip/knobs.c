// SPDX-License-Identifier: GPL-2.0-or-later
/* Faults and conditions by name, for debugfs and for the "#!" lines of a trace. */
#include "family.h"

struct knob {
	const char *name;
	size_t offset;
	int least, most;
	const char *const *words;
	void (*act)(struct sim_chip *chip, int value);
	bool trigger;		/* it has no value to keep */
	bool unrecorded;	/* the trace already shows its effect */
};

static const char *const stages[] = { "none", "reset", "power-on", "refresh", "power-off" };
static const char *const old_rams[] = { "auto", "copy", "swap", "keep" };
static const char *const busy_lines[] = { "normal", "never", "inverted" };
static const char *const sleep_rams[] = { "auto", "keep", "lose" };
static const char *const awake_resets[] = { "keep", "wipe" };
static const char *const levels[] = { "low", "high" };
static const char *const brown_outs[] = { "silent", "dip" };

static void set_stuck(struct sim_chip *chip, int stage)
{
	sim_unstick(chip, stage);
}

static void set_stuck_every(struct sim_chip *chip, int every)
{
	chip->count.started = 0;
	if (!every)
		sim_unstick(chip, chip->knobs.stuck);
}

static void set_unplugged(struct sim_chip *chip, int unplugged)
{
	if (unplugged != chip->knobs.unplugged)
		sim_brown_out(chip, false);
}

static void brown_out(struct sim_chip *chip, int dip)
{
	sim_brown_out(chip, dip);
}

static void scribble(struct sim_chip *chip, int yes)
{
	struct sim_die *die;

	for (die = chip->die; yes && die < chip->die + chip->dies; die++)
		sim_smear(die, &(struct sim_rect){ .w = die->area.w, .h = die->area.h });
}

#define KNOB(...) .name = #__VA_ARGS__, .offset = offsetof(struct sim_knobs, __VA_ARGS__)
#define WORDS(...) .words = __VA_ARGS__, .most = ARRAY_SIZE(__VA_ARGS__) - 1

static const struct knob knobs[] = {
	{ KNOB(speed), .least = 1, .most = 1000000, .unrecorded = true },
	{ KNOB(refresh_ms), .most = 3600000 },
	{ KNOB(old_ram), WORDS(old_rams) },
	{ KNOB(sleep_ram), WORDS(sleep_rams) },
	{ KNOB(awake_reset), WORDS(awake_resets) },
	{ KNOB(forgets_setup), .most = 1 },
	{ KNOB(stuck), WORDS(stages), .act = set_stuck },
	{ KNOB(stuck_every), .most = 1000000, .act = set_stuck_every },
	{ KNOB(busy_line), WORDS(busy_lines) },
	{ KNOB(busy_late_us), .most = 10000000 },
	{ KNOB(busy_in_sleep), WORDS(levels) },
	{ KNOB(pof_holds_busy), .most = 1 },
	{ KNOB(unplugged), .most = 1, .act = set_unplugged },
	{ KNOB(temperature), .least = -55000, .most = 125000 },
	{ KNOB(lm75), .most = 1 },
	{ KNOB(low_voltage), .most = 1 },
	{ KNOB(broken_glass), .most = 1 },
	{ KNOB(vcom_mv), .least = -3000, .most = -100 },
	{ KNOB(lost_irq), .most = 1, .unrecorded = true },
	{ KNOB(bounce), .most = 1000, .unrecorded = true },
	{ KNOB(fail_transfer), .most = 100000000, .unrecorded = true },
	{ KNOB(max_transfer), .least = 2, .most = 100000000, .unrecorded = true },
	{ .name = "brown_out", WORDS(brown_outs), .act = brown_out, .trigger = true },
	{ .name = "scribble", .most = 1, .act = scribble, .trigger = true },
};

const char *sim_knob_name(unsigned int index)
{
	return index < ARRAY_SIZE(knobs) ? knobs[index].name : NULL;
}

static const struct knob *find(const char *name)
{
	const struct knob *knob;

	for (knob = knobs; knob < knobs + ARRAY_SIZE(knobs); knob++)
		if (sim_same(knob->name, name))
			return knob;
	return NULL;
}

static bool parse(const struct knob *knob, const char *text, int *value)
{
	if (!knob->words)
		return sim_parse_int(text, value) && *value >= knob->least && *value <= knob->most;
	for (*value = 0; *value <= knob->most; ++*value)
		if (sim_same(knob->words[*value], text))
			return true;
	return false;
}

bool sim_knob_set(struct sim_chip *chip, const char *name, const char *value)
{
	const struct knob *knob = find(name);
	int number;

	if (!knob || !parse(knob, value, &number))
		return false;
	if (!knob->unrecorded)
		sim_record_event(chip, name, value);
	if (knob->act)
		knob->act(chip, number);
	if (!knob->trigger)
		*(int *)((char *)&chip->knobs + knob->offset) = number;
	sim_advance(chip, chip->now);
	return true;
}

void sim_knob_show(const struct sim_chip *chip, const char *name, struct sim_text *out)
{
	const struct knob *knob = find(name);
	int value;

	if (!knob || knob->trigger)
		return;
	value = *(const int *)((const char *)&chip->knobs + knob->offset);
	if (knob->words)
		sim_print(out, "%s\n", knob->words[value]);
	else
		sim_print(out, "%d\n", value);
}
