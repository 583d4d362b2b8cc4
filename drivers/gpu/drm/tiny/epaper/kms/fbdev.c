// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * DRM's fbdev emulation, with two changes that it has no hooks for: /dev/fbN works without a
 * console having set a mode, and console text is black on white or white on black.
 */

#include <linux/console.h>
#include <linux/module.h>

#include <drm/drm_client.h>
#include <drm/drm_fb_helper.h>

#include "../compat.h"
#include "../epaper.h"

#define EPAPER_PALETTE_SIZE	16

static unsigned int console_wait_ms = 30000;
module_param(console_wait_ms, uint, 0644);
MODULE_PARM_DESC(console_wait_ms,
		 "how long console text waits after probe for udev to apply /etc/epaper.conf (30000)");

static struct fb_info *epaper_fb_info(struct epaper *epaper)
{
	struct drm_fb_helper *helper = epaper->drm.fb_helper;

	return helper && helper->fb ? epaper_helper_info(helper) : NULL;
}

static struct epaper_fbdev *to_epaper_fbdev(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return &to_epaper(helper->dev)->fbdev;
}

bool epaper_fbdev_owns(struct epaper *epaper, const struct drm_framebuffer *fb)
{
	return epaper_fb_info(epaper) && epaper->drm.fb_helper->fb->obj[0] == fb->obj[0];
}

bool epaper_fbdev_has_console(struct epaper *epaper)
{
	struct fb_info *info = epaper_fb_info(epaper);

	return info && READ_ONCE(info->fbcon_par);
}

/* fbcon draws the boot text at probe, before anyone could say that the panel is for pictures. */
bool epaper_fbdev_in_use(struct epaper *epaper)
{
	return READ_ONCE(epaper->fbdev.written) ||
	       (READ_ONCE(epaper->fbdev.configured) && epaper_fbdev_has_console(epaper));
}

static void epaper_fbdev_redraw(struct fb_info *info)
{
	console_lock();
	if (info->state == FBINFO_STATE_RUNNING) {
		fb_set_suspend(info, 1);
		fb_set_suspend(info, 0);
	}
	console_unlock();
}

/* If the console is on the panel now, it is meant to be. */
void epaper_fbdev_configured(struct epaper *epaper)
{
	struct fb_info *info = epaper_fb_info(epaper);

	cancel_delayed_work(&epaper->fbdev.patience);
	if (READ_ONCE(epaper->fbdev.configured))
		return;

	WRITE_ONCE(epaper->fbdev.configured, true);
	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) && info)
		epaper_fbdev_redraw(info);
}

static void epaper_fbdev_give_up_waiting(struct work_struct *work)
{
	epaper_fbdev_configured(container_of(work, struct epaper, fbdev.patience.work));
}

/* Waits until what has been written to /dev/fbN or the console has been committed. */
void epaper_fbdev_flush(struct epaper *epaper)
{
	if (epaper_fb_info(epaper))
		flush_work(&epaper->drm.fb_helper->damage_work);
}

static int epaper_fbdev_open(struct fb_info *info, int user)
{
	struct drm_fb_helper *helper = info->par;
	struct epaper *epaper = to_epaper(helper->dev);
	int ret;

	/* First, since it is what keeps this module loaded. */
	ret = epaper->fbdev.helper_ops->fb_open(info, user);

	/* This gives way to a DRM master, and by itself changes nothing on the glass. */
	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) && !ret && user &&
	    !epaper_fbdev_has_console(epaper))
		drm_client_modeset_commit(&helper->client);

	return ret;
}

static ssize_t epaper_fbdev_write(struct fb_info *info, const char __user *data, size_t len,
				  loff_t *position)
{
	struct epaper_fbdev *fbdev = to_epaper_fbdev(info);

	WRITE_ONCE(fbdev->written, true);

	return fbdev->helper_ops->fb_write(info, data, len, position);
}

static int epaper_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct epaper_fbdev *fbdev = to_epaper_fbdev(info);

	WRITE_ONCE(fbdev->written, true);

	return fbdev->helper_ops->fb_mmap(info, vma);
}

static unsigned int epaper_palette_luma(const struct fb_info *info, u32 colour)
{
	const u32 *palette = info->pseudo_palette;

	return epaper_luma(palette[colour % EPAPER_PALETTE_SIZE]);
}

static bool epaper_palette_is_light(const struct fb_info *info, u32 colour)
{
	return epaper_palette_luma(info, colour) >= 128;
}

/* The lightest or darkest entry; users can change which that is. */
static u32 epaper_palette_extreme(const struct fb_info *info, bool light)
{
	u32 colour, best = 0;

	for (colour = 1; colour < EPAPER_PALETTE_SIZE; colour++) {
		int gain = epaper_palette_luma(info, colour) - epaper_palette_luma(info, best);

		if (light ? gain > 0 : gain < 0)
			best = colour;
	}

	return best;
}

static void epaper_fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect plain = *rect;

	plain.color = epaper_palette_extreme(info, epaper_palette_is_light(info, rect->color));
	to_epaper_fbdev(info)->helper_ops->fb_fillrect(info, &plain);
}

/* Blue and black have the same nearest ink. Only here is it known which of them is the text. */
static void epaper_fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	bool on_light = epaper_palette_is_light(info, image->bg_color);
	struct fb_image plain = *image;

	if (image->depth == 1) {
		plain.bg_color = epaper_palette_extreme(info, on_light);
		plain.fg_color = epaper_palette_extreme(info, !on_light);
	}
	to_epaper_fbdev(info)->helper_ops->fb_imageblit(info, &plain);
}

void epaper_fbdev_setup(struct epaper *epaper)
{
	struct epaper_fbdev *fbdev = &epaper->fbdev;
	struct fb_info *info;

	INIT_DELAYED_WORK(&fbdev->patience, epaper_fbdev_give_up_waiting);
	epaper_client_setup(&epaper->drm);
	info = epaper_fb_info(epaper);
	if (!IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) || !info)
		return;

	fbdev->helper_ops = info->fbops;
	fbdev->ops = *info->fbops;
	fbdev->ops.fb_open = epaper_fbdev_open;
	fbdev->ops.fb_write = epaper_fbdev_write;
	fbdev->ops.fb_mmap = epaper_fbdev_mmap;
	fbdev->ops.fb_fillrect = epaper_fbdev_fillrect;
	fbdev->ops.fb_imageblit = epaper_fbdev_imageblit;

	/* Pairs with the dependent loads of anyone who has /dev/fbN open already. */
	smp_store_release(&info->fbops, &fbdev->ops);

	if (!epaper_fbdev_has_console(epaper))
		drm_client_modeset_commit(&epaper->drm.fb_helper->client);
	queue_delayed_work(system_freezable_wq, &fbdev->patience,
			   msecs_to_jiffies(READ_ONCE(console_wait_ms)));
}

void epaper_fbdev_stop(struct epaper *epaper)
{
	struct fb_info *info = epaper_fb_info(epaper);

	cancel_delayed_work_sync(&epaper->fbdev.patience);
	if (!epaper->fbdev.helper_ops)
		return;

	/*
	 * An open() that has found the framebuffer holds nothing of this module yet. Naming it as
	 * the owner would not do: fbcon would then keep it loaded for ever.
	 */
	lock_fb_info(info);
	WRITE_ONCE(info->fbops, epaper->fbdev.helper_ops);
	unlock_fb_info(info);
	epaper_fbdev_flush(epaper);
}
