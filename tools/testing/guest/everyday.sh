#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --speed 1 --clock virtual --panel gdew0213z16 --panel gdew026m01 --overlay rotate=90 --panel gdey075t7
# What programs commonly do, with default settings and the panels' true times.
. ./lib.sh

type_text() { printf '%b' "$1" >/dev/tty1; }
all_refreshes() { echo $(($(since refreshes_full) + $(since refreshes_fast))); }

test_budget() {
	console 1
	mark
	for line in $(seq 300); do type_text "line $line\n" && sleep 3; done
	check "a busy console flashes a few times, and then once in 180 s" \
		between 11 14 "$(since refreshes_full)"
	until [ "$(get held_ms)" -gt 20000 ]; do type_text . && sleep 5; done
	check "status says that a frame is held" matches "a frame is held for" \
		"$(epaperctl status -d "$spi")"
	await idle
	check "the last frame arrives" glass_shows_fb

	type_text 'one more' && sleep 1 && put refresh full && sleep 1
	check_equal "a request is not held" refreshing "$(get state)"
	await idle && type_text 'and another' && sleep 1 && console 0
	attach card ff0000 modeset
	started=$(uptime_ms)
	for place in 1 2 3; do arrives && tell invert $place 0 70 70 flip; done
	arrives
	check "nor is a client that waits for the panel" between 0 65000 $(($(uptime_ms) - started))
	detach
}

test_clearing() {
	for ink in 000000 ffffff ff0000; do
		mark
		attach fill $ink modeset sleep 1200 card ff0000 flip
		arrives
		check_equal "clearing to $ink before drawing costs nothing more" \
			"$([ $ink = 000000 ] && echo 1 || echo 0) full, 0 fast" "$(refreshes)"
		detach
	done
}

# A warning, a large banner and a colon, beside a reading that changes now and then.
test_blinking() {
	console 1
	type_text '\033[H\033[2Jboiler\033[3;30H90\033[8;1H09 41' && sleep 10
	mark
	dark=0
	for second in $(seq 0 59); do
		word=HOT colon=: banner='TOO HOT, TURN IT OFF NOW'
		[ $((second % 2)) = 0 ] || word='   ' colon=' ' banner='                        '
		type_text "\033[3;1H$word\033[3;30H$((90 + second / 15))\033[5;1H$banner\033[8;1H09${colon}41"
		sleep 1
		[ "$second" = 0 ] || ! on_glass turn 270 count-in 0 16 24 8 ffffff count-in 0 32 192 8 ffffff \
			count-in 16 56 8 8 ffffff | grep -qx 0 || dark=$((dark + 1))
	done
	check_equal "all that blinks stays on the glass" 0 $dark
	check_equal "only the reading costs refreshes" "0 full, 4 fast" "$(refreshes)"
	sleep 4
	check "what stays away goes" glass_shows_fb 90

	put blink_hold_ms 0
	mark
	for colon in : ' ' : ' ' : ' '; do type_text "\033[8;1H09${colon}41" && sleep 1.4; done
	check_equal "with blink_hold_ms=0 every blink is shown" 6 "$(all_refreshes)"
	put blink_hold_ms 1500
}

test_clock() {
	put refresh full && await idle
	mark
	for minute in $(seq 21); do type_text "\033[8;1H09:$((minute % 2))" && sleep 60; done
	check_equal "a clock gets the whole ghost limit" "1 full, 20 fast" "$(refreshes)"
}

test_blanking() {
	check_equal "a display is not blanked at first" 0 "$(get blanked)"
	TERM=linux setterm --blank force </dev/tty1 >/dev/tty1
	check "status says when it is, and what to do" matches "blanked, so" \
		"$(epaperctl status -d "$spi")"
	check "so does doctor" matches "WRONG  display: the display is blanked" \
		"$(epaperctl doctor -d "$spi")"
	type_text 'new value'
	TERM=linux setterm --blank poke </dev/tty1 >/dev/tty1
	await idle
	check_equal "the remedy works" 0 "$(get blanked)"
	check "and brings the glass up to date" glass_shows_fb 90
	console 0
}

test_threshold() {
	show fill ffffff box 0 0 100 1 808080 box 0 9 100 1 ffa500
	check_equal "mid-grey and orange are white" 0 "$(on_glass count 000000)"
	epaperctl set -d "$spi" threshold=200 && await idle
	check_equal "until the threshold is raised" 200 "$(on_glass count 000000)"
}

test_standby() {
	attach card 000000 modeset
	arrives
	tell invert 20 20 9 16 flip sleep 60000
	mark
	tell invert 40 20 9 16 flip
	check "a change a minute after the last arrives" arrives
	check_equal "without a reset" 0 "$(since resets)"
	check "or the whole planes" between 1 1000 "$(since spi_bytes)"
	sleep 92
	check_equal "a panel that is no longer in use goes to sleep" deep-sleep "$(seen power)"
	detach
}

test_budget
test_clearing
use 1
test_blinking
test_clock
test_blanking
test_threshold
use 2
test_standby
finish
