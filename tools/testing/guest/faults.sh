# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What the fault tests share.
. ./lib.sh

driver_lines() { dmesg -l err,warn | grep -c "epaper $spi:"; }
last_sent() { grep -A 1 "^cmd $1" "$sim/trace" | sed -n 's/^data //p' | tail -n 1; }
booster_off() { ! is power on; }

# A small change, so that every call draws a new frame.
draw_next() {
	turn=$((${turn:-0} + 1))
	draw invert $((turn % 23)) $((turn * 7 % 120)) 70 9
}

# recovers WHAT: the newest frame reaches the glass without a new commit.
recovers() {
	await idle
	check "$id: after $1 the newest frame arrives" glass_shows
	check "$id: and the panel goes to sleep" rest
}

# suffers WHAT KNOB VALUE CURE MESSAGE: a lasting fault, met by a new frame.
suffers() {
	rest
	lines=$(driver_lines) done_before=$(cat "$controls"/refreshes_*)
	knob "$2" "$3"
	draw_next
	await error
	check "$id: $1 is named" matches "$5" "$(get last_error)"
	mark
	sleep 600
	await error && sleep 6
	check "$id: $1: the booster is off" within 100 booster_off
	check "$id: $1: ten minutes bring few resets" \
		between 0 30 $(($(since resets) / ${pulses_per_reset:-1}))
	check_equal "$id: $1: and one line in the log" 1 $(($(driver_lines) - lines))
	[ "$3" = power-off ] || check_equal "$id: $1 is never counted as a refresh" "$done_before" \
		"$(cat "$controls"/refreshes_*)"
	knob "$2" "$4"
	recovers "$1"
}

# tolerates WHAT KNOB VALUE CURE: it is no error.
tolerates() {
	errors=$(get errors)
	knob "$2" "$3"
	for kind in full ordinary; do
		draw_next
		[ $kind = ordinary ] || put refresh full
		await idle
		check "$id: with $1 the $kind refresh arrives" glass_shows
	done
	rest
	check_equal "$id: $1 is no error" "$errors" "$(get errors)"
	knob "$2" "$4"
}
