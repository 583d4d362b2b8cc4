// SPDX-License-Identifier: GPL-2.0-or-later
/* Times our conversion beside the kernel's, and logs "bench NAME OURS THEIRS" in ns. */

#include <linux/font.h>
#include <linux/iosys-map.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/vmalloc.h>

#include <drm/drm_device.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_rect.h>

#include "picture/convert.h"

#define WIDTH		648
#define HEIGHT		480
#define LARGEST		10
#define PLANE		(epaper_stride(WIDTH) * HEIGHT * LARGEST)
#define ROUNDS		3

static u32 *pixels;
static u8 *bits;

static void draw_text(void)
{
	const u8 *glyphs = find_font("VGA8x16")->data;
	unsigned int x, y;

	for (y = 0; y < HEIGHT * LARGEST; y++) {
		for (x = 0; x < WIDTH; x++) {
			u8 row = glyphs[(' ' + (x / 8 + y / 16 * 7) % 95) * 16 + y % 16];
			u32 ink = y / 16 % 5 ? 0 : 0xff0000;

			pixels[y * WIDTH + x] = row & 0x80 >> x % 8 ? ink : 0xffffff;
		}
	}
}

/* Gradients with a sensor's noise: no two neighbours are alike. */
static void draw_photograph(void)
{
	struct rnd_state noise;
	unsigned int x, y;

	prandom_seed_state(&noise, 1);
	for (y = 0; y < HEIGHT * LARGEST; y++)
		for (x = 0; x < WIDTH; x++)
			pixels[y * WIDTH + x] = (prandom_u32_state(&noise) & 0x1f1f1f) +
						(x / 3 << 16 | y % HEIGHT / 3 << 8 | (x ^ y) % 200);
}

static u64 time_ours(const struct epaper_style *style, unsigned int height)
{
	const struct epaper_planes planes = {
		.plane = { bits, bits + PLANE }, .width = WIDTH, .height = height, .depth = 2
	};
	struct epaper_changes changes = {};
	bool turned = style->rotation % 180;
	const struct epaper_rect all = { 0, 0, turned ? height : WIDTH, turned ? WIDTH : height };
	const struct epaper_image image = { .pixels = (u8 *)pixels, .pitch = 4 * all.x2 };
	u64 start;

	/* So that everything has changed. */
	memset(bits, 0x5a, 2 * PLANE);
	start = ktime_get_ns();
	epaper_convert(&planes, &image, style, &all, &changes);

	return ktime_get_ns() - start;
}

static u64 time_theirs(unsigned int height)
{
	static struct drm_device drm;
	const struct drm_framebuffer fb = {
		.dev = &drm,
		.format = drm_format_info(DRM_FORMAT_XRGB8888),
		.pitches = { 4 * WIDTH },
	};
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	struct iosys_map to = IOSYS_MAP_INIT_VADDR(bits), from = IOSYS_MAP_INIT_VADDR(pixels);
	struct drm_rect all = DRM_RECT_INIT(0, 0, WIDTH, height);
	u64 start = ktime_get_ns(), took;

	drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &all, &state);
	took = ktime_get_ns() - start;
	drm_format_conv_state_release(&state);

	return took;
}

static void compare(const char *name, struct epaper_style style, unsigned int height)
{
	u64 ours = U64_MAX, theirs = U64_MAX;
	int round;

	style.inks = EPAPER_INKS_RED;
	style.threshold = EPAPER_DEFAULT_THRESHOLD;
	for (round = 0; round < ROUNDS; round++) {
		ours = min(ours, time_ours(&style, height));
		theirs = min(theirs, time_theirs(height));
	}
	pr_info("bench %s %llu %llu\n", name, ours, theirs);
}

static int __init bench_init(void)
{
	int ret = -ENOMEM;

	pixels = vmalloc(4 * WIDTH * HEIGHT * LARGEST);
	bits = vmalloc(2 * PLANE);
	if (pixels && bits) {
		draw_text();
		compare("text", (struct epaper_style){}, HEIGHT);
		draw_photograph();
		compare("photograph", (struct epaper_style){}, HEIGHT);
		compare("rotated", (struct epaper_style){ .rotation = 90 }, HEIGHT);
		compare("dithered", (struct epaper_style){ .dither = true }, HEIGHT);
		compare("tenfold", (struct epaper_style){}, HEIGHT * LARGEST);
		ret = 0;
	}
	vfree(pixels);
	vfree(bits);

	return ret;
}
module_init(bench_init);

MODULE_DESCRIPTION("Benchmark of the e-paper driver's conversion");
MODULE_LICENSE("GPL");
