// SPDX-License-Identifier: GPL-2.0-or-later
/* Telling user space how things stand. Both functions need the lock. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../epaper.h"

/* A lasting fault is logged once, and one that comes and goes no more often than this. */
#define EPAPER_REPEAT_AFTER	EPAPER_MS(60000)

static enum epaper_state epaper_current_state(const struct epaper *epaper)
{
	if (epaper->status.refreshing)
		return EPAPER_STATE_REFRESHING;
	if (epaper_policy_failing(&epaper->policy))
		return EPAPER_STATE_ERROR;

	return epaper_policy_pending(&epaper->policy) ? EPAPER_STATE_PENDING : EPAPER_STATE_IDLE;
}

void epaper_status_update(struct epaper *epaper)
{
	enum epaper_state state = epaper_current_state(epaper);

	lockdep_assert_held(&epaper->lock);
	if (state == epaper->status.state)
		return;

	epaper->status.state = state;
	sysfs_notify(&epaper->drm.dev->kobj, EPAPER_SYSFS_FOLDER, "state");
}

void epaper_report(struct epaper *epaper, const char *format, ...)
{
	struct epaper_status *status = &epaper->status;
	char message[EPAPER_MESSAGE_SIZE];
	s64 now = epaper_now();
	va_list args;

	lockdep_assert_held(&epaper->lock);
	va_start(args, format);
	vsnprintf(message, sizeof(message), format, args);
	va_end(args);

	if (!strcmp(message, status->last_error) &&
	    (epaper->policy.last_refresh < status->logged_at ||
	     now - status->logged_at < EPAPER_REPEAT_AFTER))
		return;

	dev_err(epaper->drm.dev, "%s\n", message);
	status->logged_at = now;
	strscpy(status->last_error, message, sizeof(status->last_error));
}
