#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --overlay rotate=270
# Odd but legal things that a client may do.
. ./lib.sh

# layout WHAT COMMAND...: a framebuffer laid out so gives the same picture.
layout() {
	what=$1
	shift
	shift_by=$((shift_by + 3))
	paint open "$card" "$@" card "$ink" invert $shift_by 0 70 50 modeset save "$canvas"
	await idle
	check "$id: $what" glass_shows turn "$degrees"
}

test_layouts() {
	shift_by=0
	layout "a padded pitch" padding 68
	layout "a pitch that is no multiple of four" padding 3
	layout "an offset" offset 4101
	layout "a larger framebuffer" margin 37
	layout "panned" margin 37 pan 13 37
	layout "all at once" padding 5 offset 7 margin 9 pan 9 1
	layout "a dma-buf from another device" import "$exporter"
	layout "RGB565" rgb565
	layout "RGB565, padded and panned" rgb565 padding 3 margin 20 pan 5 3
	ink=000000
	layout "R1" one-bit
	layout "R1, padded and panned inside a byte" one-bit padding 3 offset 1 margin 20 pan 5 3
}

test_damage() {
	attach margin 400 card 000000 modeset
	for clip in "300 300 9 9" "0 0 500 500" "90 90 400 1" "5000 5000 9 9"; do
		tell invert 3 3 90 90 dirty "$clip" await "$controls/state" idle save "$canvas"
		check "$id: a frame with damage $clip arrives" glass_shows turn "$degrees"
	done
	detach
	# Some kernels refuse an empty clip, and some pass it on.
	client invert 9 9 70 70 modeset save "$canvas" dirty 5 5 0 0 2>/dev/null
	await idle
	check "$id: empty damage does no harm" glass_shows turn "$degrees"
}

test_settings_during_refresh() {
	knob refresh_ms 2000
	draw card ff0000 && put refresh full
	reaches refreshing 1
	put invert 1 && put refresh_mode partial && put border black
	put colour 0 && put waveform builtin && put ghost_limit 1
	check_equal "settings do not wait for the refresh" 1 "$(seen refreshing)"
	await idle
	check "and all take effect after it" \
		glass_shows replace ff0000 000000 invert 0 0 212 104 turn "$degrees"
}

modprobe vgem && udevadm settle
exporter=/dev/dri/$(basename /sys/devices/*/vgem/drm/card*)
for degrees in 0 270; do
	use $((degrees > 0))
	ink=$(third_ink)
	test_layouts
	test_damage
done
test_settings_during_refresh
finish
