// SPDX-License-Identifier: GPL-2.0-or-later
/* What to refresh, and when. Pure: time is an argument, and it also builds on the host. */

#include "policy.h"

/* Before any time that a clock gives, by more than any interval. */
#define EPAPER_LONG_AGO		(-EPAPER_NEVER / 2)

void epaper_policy_init(struct epaper_policy *policy)
{
	*policy = (struct epaper_policy){
		.mode = EPAPER_MODE_AUTO,
		/* GDEW026M01 and ER-EPD0583-1 datasheets: refresh every 24 hours. */
		.max_interval_ms = 24 * 60 * 60 * 1000,
		.ghost_limit = 20,
		.requested_at = EPAPER_NEVER,
		.last_refresh = EPAPER_LONG_AGO,
		.last_drawing = EPAPER_LONG_AGO,
		.last_change = EPAPER_LONG_AGO,
		.last_blink = EPAPER_LONG_AGO,
	};
}

static void epaper_count_drawing(struct epaper_policy *policy, s64 now)
{
	if (!policy->drawings++)
		policy->first_drawing = now;
}

static bool epaper_undoes_last(const struct epaper_policy *policy, s64 now,
			       const struct epaper_change *change)
{
	return change->small && policy->change.small &&
	       change->signature == policy->change.signature &&
	       now - policy->last_change < EPAPER_BLINK_HOLD;
}

/* A cursor's first blink in a new place undoes nothing yet, but it can be guessed. */
static bool epaper_looks_like_cursor(const struct epaper_policy *policy, s64 now,
				     const struct epaper_change *change, enum epaper_origin origin)
{
	return change->small && change->solid && policy->has_frame &&
	       (origin == EPAPER_FROM_CONSOLE || now - policy->last_blink < EPAPER_BLINK_MEMORY);
}

static void epaper_note_blink(struct epaper_policy *policy, s64 now)
{
	if (policy->change_counted)
		policy->drawings--;
	policy->change_counted = false;
	policy->last_blink = now;
	policy->blinks = min(policy->blinks + 1, 2U);
}

static void epaper_note_drawing(struct epaper_policy *policy, s64 now, enum epaper_origin origin)
{
	epaper_count_drawing(policy, now);
	policy->settled_at = now;
	if (origin == EPAPER_FROM_BLANK_START)
		policy->settled_at += EPAPER_BLANK_WAIT;
	else if (now - policy->last_drawing < EPAPER_BURST_GAP)
		policy->settled_at += EPAPER_BURST_GAP;
	policy->last_drawing = now;
}

/**
 * epaper_policy_frame() - a frame has been converted
 * @policy: the policy
 * @now: the time
 * @change: how it differs from the frame before
 * @origin: who drew it
 * @differs: whether it differs from the frame of the last refresh that was started
 */
void epaper_policy_frame(struct epaper_policy *policy, s64 now, const struct epaper_change *change,
			 enum epaper_origin origin, bool differs)
{
	if (!change->any && policy->has_frame)
		return;

	if (epaper_undoes_last(policy, now, change)) {
		epaper_note_blink(policy, now);
	} else {
		/* What was held back as a cursor has stayed, so it was none. */
		if (policy->differs && !policy->drawings)
			epaper_count_drawing(policy, now);
		policy->blinks = 0;
		policy->change_counted = !epaper_looks_like_cursor(policy, now, change, origin);
		if (policy->change_counted)
			epaper_note_drawing(policy, now, origin);
	}

	policy->has_frame = true;
	policy->differs = differs;
	policy->change = *change;
	policy->last_change = now;
}

void epaper_policy_request_full(struct epaper_policy *policy, s64 now)
{
	policy->requested_at = min(policy->requested_at, now);
	policy->retry_at = min(policy->retry_at, now);
}

static bool epaper_requested(const struct epaper_policy *policy)
{
	return policy->requested_at != EPAPER_NEVER;
}

static bool epaper_stale(const struct epaper_policy *policy)
{
	return policy->has_frame && (policy->differs || !policy->glass_known);
}

/* Whether the glass is behind the newest frame or request, or the panel is yet to be checked. */
bool epaper_policy_pending(const struct epaper_policy *policy)
{
	return epaper_stale(policy) || epaper_requested(policy) || !policy->checked;
}

/* Whether stopping now would lose more than the phase of a cursor. */
bool epaper_policy_owes_frame(const struct epaper_policy *policy)
{
	if (epaper_requested(policy))
		return true;

	return epaper_stale(policy) &&
	       (policy->drawings || !policy->glass_known || policy->blinks < 2);
}

static struct epaper_plan epaper_plan_whole(const struct epaper_means *means, bool hurry, s64 at)
{
	struct epaper_plan plan = { .at = at, .drive = EPAPER_DRIVE_FULL };

	if (means->grey)
		plan.drive = EPAPER_DRIVE_GREY;
	else if (hurry && means->quick)
		plan.drive = EPAPER_DRIVE_QUICK;

	return plan;
}

static struct epaper_plan epaper_plan_change(const struct epaper_policy *policy,
					     const struct epaper_means *means)
{
	struct epaper_plan plan = epaper_plan_whole(means, policy->mode == EPAPER_MODE_FAST, 0);

	if (!policy->glass_known || policy->full_next || policy->wear >= policy->ghost_limit ||
	    policy->mode == EPAPER_MODE_FULL || means->grey)
		return plan;

	if (means->fast && (means->fast_by_default || policy->mode != EPAPER_MODE_AUTO))
		plan.drive = EPAPER_DRIVE_FAST;
	plan.windowed = plan.drive == EPAPER_DRIVE_FAST ||
			(policy->mode == EPAPER_MODE_PARTIAL && means->window);

	return plan;
}

static s64 epaper_change_due(const struct epaper_policy *policy, bool fast)
{
	s64 settled = policy->settled_at + (fast ? EPAPER_QUIET_FAST : EPAPER_QUIET);
	s64 overdue = policy->first_drawing + (fast ? EPAPER_GATHER_FAST : EPAPER_GATHER);

	if (policy->drawings)
		return min(settled, overdue);

	return policy->glass_known ? policy->last_change + EPAPER_BLINK_HOLD : 0;
}

static s64 epaper_cleaning_due(const struct epaper_policy *policy)
{
	if (2 * policy->wear < policy->ghost_limit)
		return EPAPER_NEVER;

	return max(policy->last_drawing, policy->last_refresh) + EPAPER_PAUSE;
}

static struct epaper_plan epaper_plan_refresh(const struct epaper_policy *policy,
					      const struct epaper_means *means)
{
	s64 earliest = policy->last_refresh + EPAPER_MS(policy->min_interval_ms);
	struct epaper_plan plan = { .at = EPAPER_NEVER };
	s64 care = EPAPER_NEVER;

	if (epaper_requested(policy))
		return epaper_plan_whole(means, false, policy->requested_at + EPAPER_REQUEST_WAIT);

	if (epaper_stale(policy)) {
		plan = epaper_plan_change(policy, means);
		plan.at = epaper_change_due(policy, plan.drive == EPAPER_DRIVE_FAST);
		plan.at = max(plan.at, earliest);
	}

	if (policy->glass_known) {
		if (policy->max_interval_ms)
			care = policy->last_whole_refresh + EPAPER_MS(policy->max_interval_ms);
		care = min(care, epaper_cleaning_due(policy));
		care = max(care, earliest);
	}

	return care <= plan.at ? epaper_plan_whole(means, false, care) : plan;
}

struct epaper_plan epaper_policy_plan(const struct epaper_policy *policy,
				      const struct epaper_means *means)
{
	/* A check does not flash, so a lasting fault does not wear the glass. */
	if (!policy->checked)
		return (struct epaper_plan){ .at = policy->retry_at, .check = true };

	return epaper_plan_refresh(policy, means);
}

/* The wanted picture has been taken for the refresh in @plan. */
void epaper_policy_started(struct epaper_policy *policy, const struct epaper_plan *plan)
{
	policy->differs = false;
	policy->glass_known = true;
	policy->drawings = 0;
	policy->change_counted = false;
	if (!plan->windowed) {
		policy->full_next = false;
		policy->requested_at = EPAPER_NEVER;
	}
}

/* @wear is the most no-flash refreshes that any place in the window has had since cleaning. */
void epaper_policy_refreshed(struct epaper_policy *policy, s64 now, const struct epaper_plan *plan,
			     unsigned int wear)
{
	policy->wear = plan->windowed ? max(policy->wear, wear) : 0;
	policy->backoff = 0;
	policy->last_refresh = now;
	if (!plan->windowed)
		policy->last_whole_refresh = now;
}

void epaper_policy_checked(struct epaper_policy *policy)
{
	policy->checked = true;
	/* Otherwise the refresh may be what fails, and has to show that it no longer does. */
	if (!policy->has_frame)
		policy->backoff = 0;
}

void epaper_policy_failed(struct epaper_policy *policy, s64 now)
{
	policy->glass_known = false;
	policy->checked = false;
	policy->backoff = policy->backoff ? min(2 * policy->backoff, EPAPER_RETRY_LONGEST) :
					    EPAPER_RETRY_FIRST;
	policy->retry_at = now + policy->backoff;
}
