// SPDX-License-Identifier: GPL-2.0-or-later
/* Loading waveform files, and handing them to the worker. */

#include <linux/firmware.h>
#include <linux/property.h>
#include <linux/slab.h>

#include <drm/drm_managed.h>

#include "../epaper.h"
#include "waveform.h"

/* At any temperature. Needs the lock. */
bool epaper_has_drive(const struct epaper *epaper, enum epaper_drive drive)
{
	return epaper_panel_has_drive(epaper->panel, drive) ||
	       epaper->file_choice.drives & BIT(drive);
}

/* A copy, because the loader would serve the old content for as long as we held on to it. */
static u8 *epaper_firmware_load(struct epaper *epaper, const char *name, char *why)
{
	const struct firmware *firmware;
	u8 *file = NULL;
	int ret;

	if (!*name || *name == '/' || strstr(name, "..")) {
		strscpy(why, "the name must be that of a file in /lib/firmware",
			EPAPER_WAVEFORM_WHY_SIZE);
		return ERR_PTR(-EINVAL);
	}

	ret = firmware_request_nowarn(&firmware, name, epaper->drm.dev);
	if (!ret) {
		ret = epaper_waveform_check(firmware->data, firmware->size,
					    epaper_panel_chip_variant(epaper->panel),
					    why, EPAPER_WAVEFORM_WHY_SIZE);
		if (!ret)
			file = kmemdup(firmware->data, firmware->size, GFP_KERNEL);
		release_firmware(firmware);
		if (ret)
			return ERR_PTR(ret);
	}
	if (file)
		return file;

	file = ERR_PTR(ret ?: -ENOMEM);
	snprintf(why, EPAPER_WAVEFORM_WHY_SIZE,
		 "it is missing from /lib/firmware, empty or unreadable (%pe)", file);

	return file;
}

static void epaper_firmware_offer(struct epaper *epaper, const char *name, u8 *file)
{
	struct epaper_file_choice *choice = &epaper->file_choice;
	enum epaper_drive drive;

	kfree(choice->next);
	choice->next = file;
	choice->changed = true;
	strscpy(choice->name, name, sizeof(choice->name));
	choice->drives = 0;
	for (drive = 0; file && drive < EPAPER_DRIVE_COUNT; drive++)
		if (epaper_waveform_has(file, drive))
			choice->drives |= BIT(drive);

	if (epaper->settings.grey_levels == 4 && !epaper_has_drive(epaper, EPAPER_DRIVE_GREY)) {
		epaper->settings.grey_levels = 2;
		epaper_frame_restyle(epaper);
	}
	epaper_refresh_kick(epaper);
}

/* @name may be "builtin". A file that is refused changes nothing but the last error. */
int epaper_firmware_choose(struct epaper *epaper, const char *name)
{
	char why[EPAPER_WAVEFORM_WHY_SIZE];
	u8 *file = NULL;

	if (strcmp(name, "builtin"))
		file = epaper_firmware_load(epaper, name, why);

	mutex_lock(&epaper->lock);
	if (IS_ERR(file))
		epaper_report(epaper, "waveform %.48s is refused: %s", name, why);
	else
		epaper_firmware_offer(epaper, name, file);
	mutex_unlock(&epaper->lock);

	return PTR_ERR_OR_ZERO(file);
}

/* Needs both locks. */
void epaper_firmware_adopt(struct epaper *epaper)
{
	struct epaper_file_choice *choice = &epaper->file_choice;

	if (!choice->changed)
		return;

	epaper_chip_forget_waveforms(epaper->chip);
	kfree(epaper->file);
	epaper->file = choice->next;
	choice->next = NULL;
	choice->changed = false;
}

static void epaper_firmware_free(struct drm_device *drm, void *unused)
{
	kfree(to_epaper(drm)->file);
	kfree(to_epaper(drm)->file_choice.next);
}

int epaper_firmware_init(struct epaper *epaper)
{
	const char *name;
	int ret;

	ret = drmm_add_action(&epaper->drm, epaper_firmware_free, NULL);
	if (ret)
		return ret;

	epaper_firmware_choose(epaper, "builtin");
	/* A panel with its built-in waveform is better than none. */
	if (!device_property_read_string(epaper->drm.dev, "firmware-name", &name))
		epaper_firmware_choose(epaper, name);

	return 0;
}
