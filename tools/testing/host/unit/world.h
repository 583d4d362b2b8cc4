/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The policy with a panel and a clock of its own. Every refresh is held to the manual's rules. */

#ifndef WORLD_H
#define WORLD_H

#include "refresh/policy.h"

/* A picture has one bit for each place, which is set where something is drawn on the white. */
#define PLACES		9
#define CURSOR		BIT(0)		/* a small block */
#define GLYPH(n)	BIT(1 + (n))	/* three of them */
#define BANNER(n)	BIT(4 + (n))	/* four, larger than a cursor */
#define PAGE		BIT(8)		/* stays, so that the picture is not blank */

#define SECONDS(n)	EPAPER_MS(1000LL * (n))
#define HOUR		SECONDS(3600)
#define DAY		SECONDS(86400)
#define FAST_TIME	EPAPER_MS(400)

struct world {
	struct epaper_policy policy;
	struct epaper_means means;
	enum epaper_origin origin;
	s64 now, refresh_time;

	struct epaper_planes wanted_planes, taken_planes;
	u32 memory[4][2 * EPAPER_SPAN_WORDS];
	unsigned int wanted, glass, wear[PLACES];
	bool smeared, broken, requested;
	struct epaper_plan running;
	s64 started_at, ends_at, last_end;

	unsigned int refreshes, flashes, attempts, holds, worst_wear;
	s64 flash_times[256];
	const char *broken_rule;
};

/* Both choose the panel at random. The second has drawn PAGE, and has been idle for long. */
struct world *new_world(void);
struct world *settled_world(void);

void rule(struct world *w, bool kept, const char *text);
void draw(struct world *w, unsigned int flips);
void request(struct world *w);
void pass(struct world *w, s64 time);
void await_idle(struct world *w);
unsigned int most_flashes_in_an_hour(const struct world *w);

#endif
