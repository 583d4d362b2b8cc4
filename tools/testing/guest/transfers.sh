#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --panel ed013tc1 --panel er-epd0583-1r --panel gdey0213b74
# sim: --panel gdew0583t8 --panel gdew0213z16 --overlay speed=100000
# Failing, short and slow SPI transfers.
. ./faults.sh

# Whether the glass has the last picture or the one before, and nothing in between.
whole_frame() {
	[ "$(tell differences "$sim/glass")" = 0 ] || on_glass same /tmp/before.ppm
}

finished() { [ "$(get state)" = idle ] && is power deep-sleep; }

# sweep WHAT PREPARATION: fails each transfer of an update in turn.
sweep() {
	nth=0 halves='' lost='' unsaid='' powered=''
	while :; do
		nth=$((nth + 1))
		$2
		cat "$sim/glass" >/tmp/before.ppm
		errors=$(get errors)
		knob fail_transfer $nth
		tell invert $((nth % 20)) "$nth" 70 20 flip
		until [ "$(get errors)" != "$errors" ] || finished; do sleep 0.5; done
		[ "$(cat "$sim/fail_transfer")" = 0 ] || break
		whole_frame || halves="$halves $nth"
		[ "$(get errors)" -gt "$errors" ] || unsaid="$unsaid $nth"
		arrives || lost="$lost $nth"
		rest || powered="$powered $nth"
	done
	knob fail_transfer 0
	check "$id: $1 has transfers to fail" between 8 99 $nth
	check_equal "$id: $1 never shows half a frame" "" "$halves"
	check_equal "$id: $1 counts each failure" "" "$unsaid"
	check_equal "$id: $1 arrives after each" "" "$lost"
	check_equal "$id: $1 ends in deep sleep after each" "" "$powered"
	check "$id: the error is named" matches "SPI transfer failed" "$(get last_error)"
}

warm_up() { tell invert 0 200 70 2 flip await "$controls/state" idle sleep 250; }

test_sweeps() {
	attach card "$(third_ink)" modeset
	arrives
	sweep "an update from deep sleep" rest
	case $id in gdew026m01 | gdey0213b74) sweep "a warm update" warm_up ;; esac
	detach
}

test_limits() {
	for limit in 64 4096 65532; do
		knob max_transfer $limit
		draw card 000000 invert 0 0 $((limit % 500)) 99 && put refresh full && await idle
		check "$id: transfers of $limit bytes carry a frame" glass_shows
		check_equal "$id: in bulk" $((limit < 16384 ? limit : 16384)) "$(seen largest_transfer)"
	done
}

if [ "$id" = gdew0583t8 ]; then
	test_limits
	use 1
	show card ff0000
	check "a clock of 100 kHz carries a frame" glass_shows
	check_equal "and is kept to" "100000 0" "$(seen max_hz) $(get errors)"
else
	for number in $(panel_numbers); do use "$number" && test_sweeps; done
fi
finish
