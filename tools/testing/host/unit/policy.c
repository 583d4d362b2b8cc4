// SPDX-License-Identifier: GPL-2.0-or-later
/* When the policy refreshes, for random panels and programs. */

#include "check.h"
#include "world.h"

/* A change in a large place that never repeats the one before, and so is no blinking. */
static void draw_news(struct world *w)
{
	epaper_blinks_forget(&w->policy.blinks, true);
	draw(w, (1 + below(15)) * BANNER(0));
}

static void use_no_flash(struct world *w)
{
	w->means.fast = true;
	w->policy.mode = EPAPER_MODE_FAST;
}

static bool last_frame_arrives(void)
{
	static const int gaps[] = { 0, 3, 40, 199, 500, 500, 900, 1400, 1600, 6000, 40000 };
	struct world *w = new_world();

	w->policy.ghost_limit = 1 + below(12);
	w->policy.min_interval_ms = below(4) ? 0 : below(20000);
	w->policy.flash_interval_ms *= below(2);
	draw(w, PAGE);
	for (int step = 0; step < 300; step++) {
		if (!below(20))
			w->origin = below(EPAPER_FROM_SETTING + 1);
		draw(w, below(4) ? BIT(below(3)) | below(2) * BANNER(0) : below(512));
		if (!below(40))
			request(w);
		if (!below(20))
			w->broken = !below(3);
		pass(w, EPAPER_MS(gaps[below(ARRAY_SIZE(gaps))]));
		if (below(10))
			continue;

		w->broken = false;
		pass(w, EPAPER_RETRY_LONGEST + 3 * w->refresh_time + SECONDS(50));
		rule(w, w->glass == w->wanted && !w->smeared, "the last frame arrives");
		rule(w, !epaper_policy_pending(&w->policy), "and the state says so");
	}

	return !w->broken_rule;
}

static bool identical_frames_are_free(void)
{
	struct world *w = settled_world();

	for (int step = 0; step < 100; step++) {
		draw(w, 0);
		pass(w, EPAPER_MS(below(3000)));
	}

	return !w->attempts;
}

static bool commits_in_a_refresh_cause_one_more(void)
{
	struct world *w = settled_world();

	w->policy.mode = EPAPER_MODE_FULL;
	draw(w, BANNER(3));
	pass(w, EPAPER_MS(50));
	for (unsigned int step = 1; step <= 10; step++) {
		draw(w, (w->wanted & 0x0f) ^ step);
		pass(w, EPAPER_MS(below(30)));
	}
	pass(w, SECONDS(100));

	return w->refreshes == 2 && w->glass == w->wanted;
}

static bool a_burst_is_gathered(void)
{
	struct world *w = settled_world();

	for (int step = 0; step < 9; step++) {
		draw_news(w);
		pass(w, EPAPER_MS(below(100)));
	}
	pass(w, SECONDS(100));

	return w->refreshes <= 2 && w->glass == w->wanted;
}

static bool endless_drawing_is_shown(void)
{
	struct world *w = settled_world();
	s64 gap = EPAPER_MS(1 + below(190)), end = w->now + 6 * (w->refresh_time + EPAPER_GATHER);

	while (w->now < end) {
		draw_news(w);
		pass(w, gap);
	}

	return w->refreshes >= 4;
}

static bool a_blank_frame_waits(void)
{
	struct world *w = settled_world();

	draw(w, BANNER(0));
	pass(w, SECONDS(60));
	draw(w, w->wanted);
	pass(w, EPAPER_MS(below(790)));
	draw(w, PAGE | BANNER(1));
	pass(w, SECONDS(60));
	if (w->refreshes != 2)
		return false;

	/* But not for ever, and a dot on the empty screen does not wait at all. */
	draw(w, w->wanted);
	pass(w, EPAPER_BLANK_WAIT);
	if (w->attempts != 3)
		return false;
	pass(w, SECONDS(60));
	w->attempts = 0;
	draw(w, CURSOR);
	pass(w, EPAPER_QUIET);

	return w->attempts == 1;
}

static bool cleaning_waits_for_a_pause(void)
{
	struct world *w = settled_world();
	unsigned int drives;

	use_no_flash(w);
	w->policy.blinks.hold_ms = 0;
	w->policy.ghost_limit = 5 + below(40);
	drives = 1 + below(w->policy.ghost_limit);
	for (unsigned int step = 0; step < drives; step++) {
		draw(w, BANNER(0));
		pass(w, EPAPER_MS(500 + below(4000)));
	}
	if (w->flashes)
		return false;
	pass(w, SECONDS(60));

	return w->flashes == (2 * drives >= w->policy.ghost_limit);
}

static bool slow_updates_get_the_whole_limit(void)
{
	struct world *w = settled_world();
	s64 period = w->refresh_time + SECONDS(6 + below(600));

	use_no_flash(w);
	w->origin = below(2) ? EPAPER_FROM_CONSOLE : EPAPER_FROM_CLIENT;
	w->policy.max_interval_ms = 0;
	w->policy.flash_interval_ms = 0;
	w->policy.ghost_limit = 1 + below(255);
	for (unsigned int step = 0; step < 3 * (w->policy.ghost_limit + 1); step++) {
		draw(w, GLYPH(0));
		pass(w, period);
	}

	return w->flashes == 3 && w->worst_wear == w->policy.ghost_limit;
}

/* Draws for a time, faster than the panel can flash. */
static void outrun(struct world *w, s64 time)
{
	s64 gap = EPAPER_MS(100) + w->refresh_time / 200 * below(100), end = w->now + time;

	while (w->now < end) {
		draw_news(w);
		pass(w, gap);
	}
}

static bool flashes_keep_to_the_budget(void)
{
	struct world *w = settled_world();
	s64 start = w->now;

	w->origin = below(EPAPER_FROM_SETTING);
	w->policy.ghost_limit = 1 + below(20);
	outrun(w, 2 * HOUR);
	rule(w, most_flashes_in_an_hour(w) <= 30, "30 flashes in any hour");
	if (!w->means.fast || w->policy.mode == EPAPER_MODE_FULL) {
		rule(w, w->flashes >= 40 && w->holds, "one in 180 s, with frames held between");
		rule(w, w->flash_times[3] - start < 8 * (w->refresh_time + EPAPER_GATHER),
		     "the first few go at once");
	}
	pass(w, SECONDS(180) + 2 * w->refresh_time);

	return w->glass == w->wanted && !w->broken_rule;
}

static bool a_slow_console_is_on_the_budget(void)
{
	struct world *w = settled_world();

	w->origin = EPAPER_FROM_CONSOLE;
	w->policy.mode = EPAPER_MODE_FULL;
	for (int step = 0; step < 100; step++) {
		draw_news(w);
		pass(w, SECONDS(35));
	}

	return most_flashes_in_an_hour(w) <= 30;
}

static bool a_terminal_never_freezes(void)
{
	struct world *w = settled_world();

	use_no_flash(w);
	w->origin = EPAPER_FROM_CONSOLE;
	for (int step = 0; step < 2000; step++) {
		draw_news(w);
		pass(w, SECONDS(1));
	}
	pass(w, SECONDS(240));

	return !w->holds && !w->policy.wear && !w->broken_rule;
}

static bool the_patient_are_never_held(void)
{
	struct world *w = settled_world();
	bool newcomer = below(2);

	w->policy.mode = EPAPER_MODE_FULL;
	w->origin = below(EPAPER_FROM_SETTING);
	outrun(w, HOUR);
	/* The budget is spent. Another program comes, or this one mends its ways. */
	if (!newcomer) {
		await_idle(w);
		pass(w, w->refresh_time);
	}
	while (w->policy.refreshing)
		pass(w, EPAPER_MS(100));
	if (newcomer || w->origin == EPAPER_FROM_CONSOLE)
		w->origin = EPAPER_FROM_NEW_CLIENT;

	for (int step = 0; step < 50; step++) {
		s64 drawn = w->now;

		draw_news(w);
		await_idle(w);
		if (w->now - drawn > w->refresh_time + EPAPER_GATHER)
			return false;
	}

	return true;
}

static bool a_request_is_never_held(void)
{
	struct world *w = settled_world();
	s64 asked;

	w->origin = EPAPER_FROM_CONSOLE;
	outrun(w, HOUR);
	asked = w->now;
	request(w);
	pass(w, w->refresh_time + EPAPER_REQUEST_WAIT);

	return !w->requested && w->started_at >= asked;
}

static bool a_still_picture_is_refreshed_daily(void)
{
	struct world *w = settled_world();

	pass(w, 30 * DAY + DAY / 2);

	return w->flashes == 30 && w->attempts == 30;
}

static bool retries_back_off(void)
{
	struct world *w = settled_world();

	w->broken = true;
	draw(w, BANNER(0));
	pass(w, HOUR);

	return w->attempts >= 12 && w->attempts <= 25;
}

int main(void)
{
	check_rounds("policy: every rule holds, and the last frame arrives", 600,
		     last_frame_arrives);
	check_rounds("policy: identical frames are free", 100, identical_frames_are_free);
	check_rounds("policy: ten commits in a refresh cause one more", 200,
		     commits_in_a_refresh_cause_one_more);
	check_rounds("policy: a burst is gathered", 500, a_burst_is_gathered);
	check_rounds("policy: endless drawing is shown", 50, endless_drawing_is_shown);
	check_rounds("policy: a blank frame waits for its successor", 200, a_blank_frame_waits);
	check_rounds("policy: cleaning waits for a pause", 300, cleaning_waits_for_a_pause);
	check_rounds("policy: slow updates get the whole ghost limit", 50,
		     slow_updates_get_the_whole_limit);
	check_rounds("policy: flashes keep to the budget", 60, flashes_keep_to_the_budget);
	check_rounds("policy: so does a slow console", 20, a_slow_console_is_on_the_budget);
	check_rounds("policy: a terminal with no-flash refreshes never freezes", 20,
		     a_terminal_never_freezes);
	check_rounds("policy: a client that waits is never held", 50, the_patient_are_never_held);
	check_rounds("policy: nor is a request", 20, a_request_is_never_held);
	check_rounds("policy: a still picture is refreshed daily", 50,
		     a_still_picture_is_refreshed_daily);
	check_rounds("policy: retries back off", 50, retries_back_off);

	return !!failures;
}
