/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What to refresh, and when. All times are nanoseconds on one clock of the caller's. */

#ifndef EPAPER_POLICY_H
#define EPAPER_POLICY_H

#include "../picture/convert.h"
#include "../chips/script.h"

#define EPAPER_MS(ms)		((s64)(ms) * 1000000)
#define EPAPER_NEVER		0x7fffffffffffffffLL

/* A lone frame waits this long for a second one; less if that only costs a fast refresh. */
#define EPAPER_QUIET		EPAPER_MS(15)
#define EPAPER_QUIET_FAST	EPAPER_MS(5)
/* Frames closer than this are a burst, which is gathered, but not for ever. */
#define EPAPER_BURST_GAP	EPAPER_MS(200)
#define EPAPER_GATHER		EPAPER_MS(3000)
#define EPAPER_GATHER_FAST	EPAPER_MS(1000)
/* A program that starts with a blank screen is about to draw. */
#define EPAPER_BLANK_WAIT	EPAPER_MS(500)
/* A request for a full refresh waits this long for a frame that goes with it. */
#define EPAPER_REQUEST_WAIT	EPAPER_MS(100)
/* Longer than either phase of the cursors of fbcon, xterm, foot, GTK and Qt. */
#define EPAPER_BLINK_HOLD	EPAPER_MS(1500)
#define EPAPER_BLINK_MEMORY	EPAPER_MS(10000)
/* No drawing for this long is a pause in which to clean. */
#define EPAPER_PAUSE		EPAPER_MS(5000)
#define EPAPER_RETRY_FIRST	EPAPER_MS(1000)
#define EPAPER_RETRY_LONGEST	EPAPER_MS(300000)

enum epaper_mode {
	EPAPER_MODE_AUTO,
	EPAPER_MODE_FULL,
	EPAPER_MODE_FAST,
	EPAPER_MODE_PARTIAL,
};

/* What a frame did: any change, one that fits a cursor, one that fills its rectangle. */
struct epaper_change {
	bool any;
	bool small;
	bool solid;
	u32 signature;
};

enum epaper_origin {
	EPAPER_FROM_CLIENT,
	EPAPER_FROM_CONSOLE,
	EPAPER_FROM_BLANK_START,
};

/**
 * struct epaper_means - what could show the wanted picture just now
 * @fast: a no-flash waveform
 * @fast_by_default: and it is good enough to use unasked
 * @quick: a shortened flashing waveform
 * @window: the full waveform, confined to a window
 * @grey: the picture has greys, and there is a waveform for them
 */
struct epaper_means {
	bool fast;
	bool fast_by_default;
	bool quick;
	bool window;
	bool grey;
};

/**
 * struct epaper_plan - the next thing to do
 * @at: when, or %EPAPER_NEVER
 * @check: see whether the panel answers, rather than refresh it
 * @drive: the waveform
 * @windowed: refresh only where the picture has changed
 */
struct epaper_plan {
	s64 at;
	bool check;
	enum epaper_drive drive;
	bool windowed;
};

struct epaper_policy {
	/* Settings, which the caller may change at any time. */
	unsigned int mode;
	unsigned int min_interval_ms;
	unsigned int max_interval_ms;
	unsigned int ghost_limit;

	/* The wanted picture against the glass, or against the refresh in hand. */
	bool has_frame;
	bool differs;
	bool glass_known;
	bool full_next;
	s64 requested_at;
	unsigned int wear;
	s64 last_refresh;
	s64 last_whole_refresh;

	/* Changes since the last refresh began that are not taken for a cursor. */
	unsigned int drawings;
	s64 first_drawing;
	s64 last_drawing;
	s64 settled_at;

	/* The last change of any kind, to recognise its undoing. */
	struct epaper_change change;
	bool change_counted;
	s64 last_change;
	s64 last_blink;
	unsigned int blinks;

	bool checked;
	s64 backoff;
	s64 retry_at;
};

void epaper_policy_init(struct epaper_policy *policy);
void epaper_policy_frame(struct epaper_policy *policy, s64 now, const struct epaper_change *change,
			 enum epaper_origin origin, bool differs);
void epaper_policy_request_full(struct epaper_policy *policy, s64 now);
struct epaper_plan epaper_policy_plan(const struct epaper_policy *policy,
				      const struct epaper_means *means);
bool epaper_policy_pending(const struct epaper_policy *policy);
bool epaper_policy_owes_frame(const struct epaper_policy *policy);
void epaper_policy_started(struct epaper_policy *policy, const struct epaper_plan *plan);
void epaper_policy_refreshed(struct epaper_policy *policy, s64 now, const struct epaper_plan *plan,
			     unsigned int wear);
void epaper_policy_checked(struct epaper_policy *policy);
void epaper_policy_failed(struct epaper_policy *policy, s64 now);

static inline bool epaper_policy_failing(const struct epaper_policy *policy)
{
	return policy->backoff;
}

#endif
