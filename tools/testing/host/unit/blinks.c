// SPDX-License-Identifier: GPL-2.0-or-later
/* What the policy makes of things that blink. */

#include "check.h"
#include "world.h"

static s64 random_phase(void)
{
	return EPAPER_MS(250 + below(1200));
}

static void blink(struct world *w, unsigned int things, s64 phase, int times)
{
	while (times--) {
		draw(w, things);
		pass(w, phase);
	}
}

/* Small or large, one or several, and whichever phase the glass has to begin with. */
static bool things_settle_visible(void)
{
	struct world *w = settled_world();
	unsigned int things = 1 + below(255), before;
	s64 phase = random_phase();

	draw(w, below(2) * things);
	pass(w, SECONDS(60));
	w->refreshes = 0;
	blink(w, things, phase, 400);
	before = w->refreshes;
	for (int step = 0; step < 100; step++) {
		blink(w, things, phase, 1);
		rule(w, (w->glass & things) == things, "it stays visible");
	}

	return before <= 2 && w->refreshes == before && !w->broken_rule;
}

static bool two_rhythms_are_free(void)
{
	const unsigned int things[2] = { BIT(below(4)), BANNER(below(4)) };
	const s64 phases[2] = { random_phase(), random_phase() };
	struct world *w = settled_world();
	s64 next[2] = { w->now, w->now + EPAPER_MS(below(2) * below(1000)) };
	unsigned int before = 0;

	for (int step = 0; step < 1000; step++) {
		int first = next[1] < next[0];

		pass(w, next[first] - w->now);
		draw(w, things[first]);
		next[first] += phases[first];
		if (step == 800)
			before = w->refreshes;
	}

	return before <= 3 && w->refreshes == before && w->glass == (PAGE | things[0] | things[1]);
}

static bool other_changes_leave_it_visible(void)
{
	struct world *w = settled_world();
	unsigned int thing = below(2) ? CURSOR : BANNER(0);
	s64 phase = random_phase();

	w->policy.flash_interval_ms = 0;
	blink(w, thing, phase, 400);
	for (int step = 0; step < 10; step++) {
		unsigned int before = w->refreshes;

		draw(w, thing | GLYPH(1));
		pass(w, phase);
		blink(w, thing, phase, 300 + below(2));
		if (w->refreshes != before + 1 || w->glass != (w->wanted | thing))
			return false;
	}

	return true;
}

static bool what_stays_away_goes(void)
{
	struct world *w = settled_world();
	unsigned int things = 1 + below(255);

	blink(w, things, random_phase(), 400);
	pass(w, EPAPER_MS(EPAPER_BLINK_HOLD_MS) + w->refresh_time);

	return w->glass == PAGE && !epaper_policy_pending(&w->policy);
}

static bool holding_can_be_turned_off(void)
{
	struct world *w = settled_world();

	w->means.fast = true;
	w->policy.mode = EPAPER_MODE_FAST;
	w->policy.blinks.hold_ms = 0;
	blink(w, 1 + below(255), SECONDS(1), 20);

	return w->refreshes == 20;
}

int main(void)
{
	check_rounds("blinks: things settle in their visible phase", 100, things_settle_visible);
	check_rounds("blinks: two with rhythms of their own are free", 60, two_rhythms_are_free);
	check_rounds("blinks: other changes arrive and leave it visible", 20,
		     other_changes_leave_it_visible);
	check_rounds("blinks: what stays away goes from the glass", 50, what_stays_away_goes);
	check_rounds("blinks: holding can be turned off", 20, holding_can_be_turned_off);

	return !!failures;
}
