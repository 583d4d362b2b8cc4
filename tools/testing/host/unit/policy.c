// SPDX-License-Identifier: GPL-2.0-or-later
/* Properties of the policy, on random histories in a world of eight places. */

#include "check.h"
#include "refresh/policy.h"

#define PLACES		8
#define CURSOR		BIT(0)
#define DAY		EPAPER_MS(86400000)

struct world {
	struct epaper_policy policy;
	struct epaper_means means;
	s64 now, refresh_time;

	/* A picture has one bit for each place. */
	unsigned int wanted, taken, glass, wear[PLACES];
	bool smeared, broken, requested;
	struct epaper_plan running;
	s64 ends_at, last_end;

	unsigned int refreshes, whole_refreshes, attempts;
	const char *broken_rule;
};

static void rule(struct world *w, bool kept, const char *text)
{
	if (!kept && !w->broken_rule) {
		w->broken_rule = text;
		printf("# %s\n", text);
	}
}

static struct world new_world(void)
{
	struct world w = { .ends_at = EPAPER_NEVER, .last_end = -DAY, .smeared = true };

	w.now = EPAPER_MS(below(100000));
	w.means.fast = below(2);
	w.means.fast_by_default = below(4);
	w.means.quick = below(2);
	w.means.window = below(2);
	w.refresh_time = EPAPER_MS(400 + below(29000));
	epaper_policy_init(&w.policy);
	w.policy.mode = below(2) * below(4);

	return w;
}

static void start_refresh(struct world *w, const struct epaper_plan *plan)
{
	bool fast = plan->drive == EPAPER_DRIVE_FAST;

	rule(w, w->policy.has_frame, "no refresh before the first frame");
	rule(w, !plan->windowed || !w->smeared, "unknown glass gets a whole refresh");
	rule(w, !plan->windowed || w->wanted != w->glass, "a window has a change in it");
	rule(w, !fast || (w->means.fast && w->policy.mode != EPAPER_MODE_FULL),
	     "no-flash only where it exists and is allowed");
	rule(w, w->policy.mode != EPAPER_MODE_AUTO || plan->drive == EPAPER_DRIVE_FULL ||
	     (fast && w->means.fast_by_default), "by default only what is proven");
	rule(w, w->requested || w->now - w->last_end >= EPAPER_MS(w->policy.min_interval_ms),
	     "the minimum interval is kept");
	rule(w, !w->requested || !plan->windowed, "a request gets a whole refresh");

	epaper_policy_started(&w->policy, plan);
	w->requested = false;
	w->running = *plan;
	w->taken = w->wanted;
	w->ends_at = w->now + (fast ? EPAPER_MS(400) : w->refresh_time);
}

static void end_refresh(struct world *w)
{
	unsigned int worst = 0;

	w->ends_at = EPAPER_NEVER;
	w->smeared = w->broken;
	if (w->broken) {
		epaper_policy_failed(&w->policy, w->now);
		return;
	}

	for (int place = 0; place < PLACES; place++) {
		bool driven = (w->taken ^ w->glass) & BIT(place);

		w->wear[place] = w->running.windowed ? w->wear[place] + driven : 0;
		if (driven)
			worst = MAX(worst, w->wear[place]);
	}
	rule(w, worst <= w->policy.ghost_limit, "no place is driven beyond the ghost limit");
	epaper_policy_refreshed(&w->policy, w->now, &w->running, worst);
	w->glass = w->taken;
	w->last_end = w->now;
	w->refreshes++;
	w->whole_refreshes += !w->running.windowed;
}

static void pass(struct world *w, s64 time)
{
	s64 until = w->now + time;

	for (;;) {
		struct epaper_plan plan = epaper_policy_plan(&w->policy, &w->means);
		bool busy = w->ends_at != EPAPER_NEVER;
		s64 next = busy ? w->ends_at : plan.at;

		if (next > until)
			break;
		w->now = MAX(w->now, next);
		w->attempts += !busy;
		if (busy)
			end_refresh(w);
		else if (!plan.check)
			start_refresh(w, &plan);
		else if (w->broken)
			epaper_policy_failed(&w->policy, w->now);
		else
			epaper_policy_checked(&w->policy);
	}
	w->now = until;
}

/* Place 0 is solid like a cursor, 1 to 3 are glyphs and the rest are large. */
static void draw(struct world *w, unsigned int flips)
{
	const struct epaper_change change = {
		.any = flips, .small = flips < 16, .solid = flips == CURSOR, .signature = flips,
	};

	w->wanted ^= flips;
	epaper_policy_frame(&w->policy, w->now, &change, EPAPER_FROM_CLIENT, w->wanted != w->taken);
}

static struct world settled_world(void)
{
	struct world w = new_world();

	draw(&w, 0x80);
	pass(&w, EPAPER_MS(60000));
	w.refreshes = 0;
	w.whole_refreshes = 0;
	w.attempts = 0;

	return w;
}

static bool last_frame_arrives(void)
{
	static const int gaps[] = { 0, 3, 40, 199, 500, 1400, 1600, 6000, 40000 };
	struct world w = new_world();

	w.policy.ghost_limit = 1 + below(12);
	w.policy.min_interval_ms = below(4) ? 0 : below(20000);
	draw(&w, 0x80);
	for (int step = 0; step < 300; step++) {
		draw(&w, below(2) ? BIT(below(3)) : below(256));
		if (!below(40)) {
			epaper_policy_request_full(&w.policy, w.now);
			w.requested = true;
		}
		if (!below(20))
			w.broken = !below(3);
		pass(&w, EPAPER_MS(gaps[below(ARRAY_SIZE(gaps))]));
		if (below(10))
			continue;

		w.broken = false;
		pass(&w, EPAPER_RETRY_LONGEST + 3 * w.refresh_time + EPAPER_MS(50000));
		rule(&w, w.glass == w.wanted && !w.smeared, "the last frame arrives");
		rule(&w, !epaper_policy_pending(&w.policy), "and the state says so");
	}

	return !w.broken_rule;
}

static bool identical_frames_are_free(void)
{
	struct world w = settled_world();

	for (int step = 0; step < 100; step++) {
		draw(&w, 0);
		pass(&w, EPAPER_MS(below(3000)));
	}

	return !w.attempts;
}

static bool commits_in_a_refresh_cause_one_more(void)
{
	struct world w = settled_world();

	w.policy.mode = EPAPER_MODE_FULL;
	draw(&w, 0x80);
	pass(&w, EPAPER_MS(50));
	for (unsigned int step = 1; step <= 10; step++) {
		draw(&w, (w.wanted & 0x0f) ^ step);
		pass(&w, EPAPER_MS(below(30)));
	}
	pass(&w, EPAPER_MS(100000));

	return w.refreshes == 2 && w.glass == w.wanted;
}

static bool a_burst_is_gathered(void)
{
	struct world w = settled_world();

	for (int step = 0; step < 9; step++) {
		draw(&w, 16 + below(240));
		pass(&w, EPAPER_MS(below(100)));
	}
	pass(&w, EPAPER_MS(100000));

	return w.refreshes <= 2 && w.glass == w.wanted;
}

static bool endless_drawing_is_shown(void)
{
	struct world w = settled_world();
	s64 gap = EPAPER_MS(1 + below(190)), end = w.now + 5 * (w.refresh_time + EPAPER_GATHER);

	while (w.now < end) {
		draw(&w, 16 + below(240));
		pass(&w, gap);
	}

	return w.refreshes >= 4;
}

static void blink(struct world *w, s64 phase, int times)
{
	while (times--) {
		draw(w, CURSOR);
		pass(w, phase);
	}
}

static bool a_blinking_cursor_is_free(void)
{
	struct world w = settled_world();
	s64 phase = EPAPER_MS(200 + below(1200));
	unsigned int before;

	blink(&w, phase, 400);
	before = w.refreshes;
	blink(&w, phase, 1000);
	if (before > 2 || w.refreshes != before)
		return false;

	draw(&w, BIT(1));
	blink(&w, phase, 400);

	return w.glass & BIT(1) && w.refreshes <= before + 2;
}

static bool cleaning_waits_for_a_pause(void)
{
	struct world w = settled_world();
	unsigned int drives;

	w.means.fast = true;
	w.policy.mode = EPAPER_MODE_FAST;
	w.policy.ghost_limit = 2 + below(40);
	drives = 1 + below(w.policy.ghost_limit);
	for (unsigned int step = 0; step < drives; step++) {
		draw(&w, 0x40);
		pass(&w, EPAPER_MS(500 + below(4000)));
	}
	if (w.whole_refreshes)
		return false;
	pass(&w, EPAPER_MS(60000));

	return w.whole_refreshes == (2 * drives >= w.policy.ghost_limit);
}

static bool a_still_picture_is_refreshed_daily(void)
{
	struct world w = settled_world();

	pass(&w, 30 * DAY + DAY / 2);

	return w.whole_refreshes == 30 && w.attempts == 30;
}

static bool retries_back_off(void)
{
	struct world w = settled_world();

	w.broken = true;
	draw(&w, 0x40);
	pass(&w, EPAPER_MS(3600000));

	return w.attempts >= 12 && w.attempts <= 25;
}

int main(void)
{
	check_rounds("policy: every rule holds, and the last frame arrives", 2000,
		     last_frame_arrives);
	check_rounds("policy: identical frames are free", 200, identical_frames_are_free);
	check_rounds("policy: ten commits in a refresh cause one more", 200,
		     commits_in_a_refresh_cause_one_more);
	check_rounds("policy: a burst is gathered", 500, a_burst_is_gathered);
	check_rounds("policy: endless drawing is shown", 200, endless_drawing_is_shown);
	check_rounds("policy: a blinking cursor is free, and typing is seen", 500,
		     a_blinking_cursor_is_free);
	check_rounds("policy: cleaning waits for a pause", 500, cleaning_waits_for_a_pause);
	check_rounds("policy: a still picture is refreshed daily", 50,
		     a_still_picture_is_refreshed_daily);
	check_rounds("policy: retries back off", 50, retries_back_off);

	return !!failures;
}
