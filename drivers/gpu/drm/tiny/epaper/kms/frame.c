// SPDX-License-Identifier: GPL-2.0-or-later
/* Keeping the wanted picture in step with what clients draw. */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>

#include "../epaper.h"

static struct epaper_style epaper_current_style(const struct epaper *epaper)
{
	const struct epaper_settings *settings = &epaper->settings;
	struct epaper_style style = {
		.inks = settings->colour ? epaper->panel->inks : EPAPER_INKS_MONO,
		.rotation = epaper->rotation,
		.dither = settings->dither,
		.invert = settings->invert,
	};

	if (settings->grey_levels == 4)
		style.inks = EPAPER_INKS_GREY;

	return style;
}

static void epaper_frame_announce(struct epaper *epaper, const struct epaper_change *change)
{
	bool fbdev = epaper_fbdev_owns(epaper, epaper->source.fb);
	struct epaper_rect difference = epaper_planes_rect(&epaper->wanted);
	enum epaper_origin origin = EPAPER_FROM_CLIENT;

	if (epaper->policy.has_frame && !change->any)
		return;

	if (fbdev && epaper_fbdev_has_console(epaper))
		origin = EPAPER_FROM_CONSOLE;
	if (!epaper->policy.has_frame && epaper_planes_blank(&epaper->wanted)) {
		/* An empty console is no reason to lose the picture from before the boot. */
		if (fbdev && !READ_ONCE(epaper->fbdev.written))
			return;
		origin = EPAPER_FROM_BLANK_START;
	}

	difference = epaper_planes_compare(&epaper->wanted, &epaper->glass, &difference, NULL);
	epaper_policy_frame(&epaper->policy, epaper_now(), change, origin,
			    !epaper_rect_empty(&difference));
	epaper_refresh_kick(epaper);
}

static int epaper_frame_convert(struct epaper *epaper, const struct iosys_map *map,
				const struct epaper_rect *damage)
{
	const struct epaper_rect all = { .x2 = epaper->mode.hdisplay, .y2 = epaper->mode.vdisplay };
	const struct epaper_style style = epaper_current_style(epaper);
	struct drm_framebuffer *fb = epaper->source.fb;
	const struct epaper_image image = {
		.pixels = map->vaddr,
		.pitch = fb->pitches[0],
		.x = epaper->source.x,
		.y = epaper->source.y,
		.one_bit = fb->format->format == DRM_FORMAT_R1,
	};
	struct epaper_changes changes = {};
	const struct epaper_patch *patch = changes.patch;
	struct epaper_change change;
	int ret;

	ret = map->is_iomem ? -EOPNOTSUPP : drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);
	if (ret) {
		epaper_report(epaper, "an imported buffer cannot be read (%pe)", ERR_PTR(ret));
		return ret;
	}
	epaper_convert(&epaper->wanted, &image, &style, damage ?: &all, &changes);
	change = (struct epaper_change){
		.any = changes.count,
		.small = changes.count == 1 && epaper_rect_fits_cursor(&patch->rect),
		.solid = patch->pixels == epaper_rect_area(&patch->rect),
		.signature = patch->signature,
	};
	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
	epaper_frame_announce(epaper, &change);

	return 0;
}

/**
 * epaper_frame_commit() - take a frame from a commit
 * @epaper: the device
 * @source: the frame
 * @map: its pixels
 * @damage: the part that the commit says has changed, or NULL if it does not say
 */
void epaper_frame_commit(struct epaper *epaper, const struct epaper_source *source,
			 const struct iosys_map *map, const struct epaper_rect *damage)
{
	bool fbdev = epaper_fbdev_owns(epaper, source->fb);
	struct epaper_source old;

	mutex_lock(&epaper->lock);
	old = epaper->source;
	/* fbdev is put back whenever a client exits. If nobody draws on it, the picture stays. */
	if (fbdev && old.fb != source->fb && !damage && !epaper_fbdev_has_console(epaper)) {
		mutex_unlock(&epaper->lock);
		return;
	}

	/* Only the kernel's own damage is taken at its word. */
	if (!fbdev || old.fb != source->fb || old.x != source->x || old.y != source->y)
		damage = NULL;
	drm_framebuffer_get(source->fb);
	epaper->source = *source;
	epaper_frame_convert(epaper, map, damage);
	mutex_unlock(&epaper->lock);

	if (old.fb)
		drm_framebuffer_put(old.fb);
}

/* Converts the last frame again, after a change of settings. Needs the lock. */
int epaper_frame_restyle(struct epaper *epaper)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	struct drm_framebuffer *fb = epaper->source.fb;
	int ret;

	lockdep_assert_held(&epaper->lock);
	if (!fb)
		return 0;

	ret = drm_gem_fb_vmap(fb, map, data);
	if (ret)
		return ret;
	ret = epaper_frame_convert(epaper, &data[0], NULL);
	drm_gem_fb_vunmap(fb, map);

	return ret;
}

void epaper_frame_release(struct epaper *epaper)
{
	mutex_lock(&epaper->lock);
	if (epaper->source.fb)
		drm_framebuffer_put(epaper->source.fb);
	epaper->source.fb = NULL;
	mutex_unlock(&epaper->lock);
}

static void epaper_frame_free(struct drm_device *drm, void *memory)
{
	vfree(memory);
}

/* Returns where the next planes go. */
static u8 *epaper_frame_place(struct epaper_planes *planes, u8 *memory)
{
	unsigned int plane;

	for (plane = 0; plane < planes->depth; plane++, memory += epaper_plane_size(planes))
		planes->plane[plane] = memory;
	epaper_planes_whiten(planes);

	return memory;
}

/* Everything that a refresh needs is allocated here, so that none can run out of memory. */
int epaper_frame_init(struct epaper *epaper)
{
	const struct epaper_panel *panel = epaper->panel;
	const struct epaper_planes shape = {
		.width = panel->width,
		.height = panel->height,
		.depth = epaper_inks_depth(panel->inks),
	};
	/* With four inks or more, every refresh is a whole one that starts afresh. */
	bool windows = panel->inks < EPAPER_INKS_FOUR;
	size_t plane = epaper_plane_size(&shape);
	u8 *memory, *rest;

	/* kvzalloc() would round up to a power of two. */
	memory = vzalloc(2 * shape.depth * plane +
			 (windows ? plane + epaper_tile_count(&shape) : 0));
	if (!memory)
		return -ENOMEM;

	epaper->wanted = shape;
	epaper->glass = shape;
	rest = epaper_frame_place(&epaper->glass, epaper_frame_place(&epaper->wanted, memory));
	if (windows) {
		epaper->before = rest;
		epaper->wear = rest + plane;
	}

	epaper->settings.colour = epaper->panel->inks != EPAPER_INKS_MONO;
	epaper->settings.grey_levels = 2;

	return drmm_add_action_or_reset(&epaper->drm, epaper_frame_free, memory);
}
