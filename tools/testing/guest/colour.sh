#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdep040e01 --panel ac040tc1 --panel waveshare-1in64g --panel gdew075z09
# sim: --panel el133uf1
# The smallest panel of each packed kind, and the one with two chips: what stays on the glass,
# when it is refreshed, and its border. colour-faults.sh has what goes wrong.
. ./faults.sh

test_picture_stays() {
	show invert 0 0 30 30
	mark
	client modeset dpms 0 sleep 3000 dpms 1 dpms 0
	suspend_devices
	unbind && bind
	sleep 5
	check_equal "$id: DPMS, suspend and binding cause no refresh" "0 full, 0 fast" "$(refreshes)"
	check "$id: and leave the picture" glass_shows
}

test_daily_refresh() {
	check_equal "$id: an idle panel is refreshed once a day" 86400000 "$(get max_interval_ms)"
	mark
	put max_interval_ms 600000 && sleep 590
	check_equal "$id: and has no traffic before that" 0 "$(since spi_transfers)"
	sleep 60 && rest
	check_equal "$id: at that time it gets one refresh" "1 full, 0 fast" "$(refreshes)"
	check "$id: which keeps the picture" glass_shows
	put max_interval_ms 86400000
}

# A client that draws during every refresh, for ten minutes.
test_budget() {
	put flash_burst 1
	attach load "$canvas" modeset
	mark
	tell invert 0 0 70 9 flip
	for line in 1 2 3; do
		tell await "$controls/state" refreshing invert 0 $((10 * line)) 70 9 flip \
			await "$controls/state" pending
	done
	check "$id: the last frame of a client that outruns it arrives" arrives
	check "$id: and the budget held it back" \
		[ $(($(since now_ns) / 1000000000)) -ge 180 ]
	detach
	put flash_burst 8
}

test_borders() {
	if [ "$id" = el133uf1 ]; then
		check_equal "$id: its maker leaves the border alone" "Operation not supported" \
			"$(refusal border black)"
		return
	fi
	for ink in $(get inks); do
		[ "$ink" != white ] || continue
		put border "$ink" && await idle
		check_equal "$id: the border can be $ink" "$ink" "$(seen border_ink | sed s/colour/red/)"
	done
	put border white && await idle
	check_equal "$id: and white again" white "$(seen border_ink)"
}

test_commands() {
	check_equal "$id: each refresh has a reset and a power-off of its own" "" "$(awk '
		$0 == "rst 0" { fresh = 1 }
		$0 == "cmd 12" { if (!fresh || powered) print "line " NR; fresh = 0; powered = 1 }
		$0 == "cmd 02" { powered = 0 }' "$sim/trace")"
	check_equal "$id: 90, 91 and 92 are never sent" 0 "$(grep -c '^cmd 9[012]' "$sim/trace")"
}

for number in $(panel_numbers); do
	use "$number"
	# shellcheck disable=SC2046 # a list of commands
	show card 000000 $(every_ink) && rest
	test_daily_refresh
	test_budget
	test_borders
	test_picture_stays
	test_commands
done
finish
