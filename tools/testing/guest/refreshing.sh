#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16
# When a refresh happens, and when none does.
. ./lib.sh

tracing=/sys/kernel/tracing

test_comparing() {
	attach card 000000 modeset
	arrives
	mark
	tell flip flip dirty 0 0 104 212 modeset sleep 3000
	check_equal "$id: an identical frame causes no refresh" "0 full, 0 fast" "$(refreshes)"
	tell invert 60 100 20 20 dirty 0 0 1 1
	check "$id: a change outside the claimed damage arrives" arrives
	detach
}

test_commits_during_refresh() {
	attach card 000000 modeset
	arrives
	knob refresh_ms 3000
	mark
	tell invert 0 0 100 100 flip await "$controls/state" refreshing
	for line in $(seq 10); do tell box 0 $((100 + 4 * line)) 90 2 000000 flip; done
	check_equal "$id: ten commits do not wait for the refresh" "1 0 full, 0 fast" \
		"$(seen refreshing) $(refreshes)"
	check "$id: the last of them arrives" arrives
	check_equal "$id: by one more refresh" 2 $(($(since refreshes_full) + $(since refreshes_fast)))
	detach
	unbind && knob refresh_ms 0 && bind
}

# strokes N: a tenth of a second apart, each in a new place.
strokes() {
	seq "$1" | awk '{ print "invert", $1 % 20, $1 % 200, 70, 1, "dirty 0 0 104 212 sleep 100" }'
}

test_bursts() {
	attach card 000000 modeset
	arrives
	rest
	mark
	tell "$(strokes 8)"
	check "$id: a burst arrives" arrives
	check "$id: and is gathered" between 1 2 $(($(since refreshes_full) + $(since refreshes_fast)))
	mark
	tell "$(strokes 120)"
	check "$id: a client that never stops gets refreshes" \
		between 3 14 $(($(since refreshes_full) + $(since refreshes_fast)))
	check "$id: and its last frame" arrives
	tell longest >/dev/null
	started=$(uptime_ms)
	tell "$(repeat 50 flip)"
	check "$id: 50 flips take two seconds" between 1900 2200 $(($(uptime_ms) - started))
	detach
}

# change X Y: one change, seen through.
change() { tell invert "$1" "$2" 72 4 flip await "$controls/state" idle sleep 250; }

test_ghosting() {
	attach card 000000 modeset
	put blink_hold_ms 0 && put ghost_limit 6 && put refresh full && arrives
	mark
	for place in $(seq 0 16 280); do change 0 "$place"; done
	sleep 10
	check_equal "places that are driven once need no cleaning" "0 full, 18 fast" "$(refreshes)"

	put refresh full && arrives
	mark
	for turn in 1 2 3; do change 0 0; done
	check_equal "half the budget does not interrupt drawing" "0 full, 3 fast" "$(refreshes)"
	sleep 6
	check_equal "but is cleaned in a pause" "1 full, 3 fast 0" "$(refreshes) $(seen ghost_max)"

	mark
	for turn in $(seq 6); do change 0 0; done
	check_equal "without a pause the budget is used up" "0 full, $turn fast 6" \
		"$(refreshes) $(seen ghost_max)"
	change 0 0
	check_equal "and then the refresh is full" "1 full, 6 fast 0" "$(refreshes) $(seen ghost_max)"
	check "the picture is right after cleaning" arrives
	put ghost_limit 20
	detach
}

test_booster() {
	attach card 000000 modeset
	arrives
	change 0 0
	check_equal "the booster stays on between fast updates" on "$(seen power)"
	sleep 1.2
	check_equal "but only briefly" standby "$(seen power)"
	check "never for much over a second" between 900 1100 "$(seen booster_idle_max_ms)"
	put refresh full && arrives && sleep 0.1
	check_equal "and not after a full refresh" standby "$(seen power)"
	detach
}

test_minimum_interval() {
	check_equal "there is no minimum interval by default" 0 "$(get min_interval_ms)"
	show fill 000000
	put min_interval_ms 180000
	mark
	draw card 000000
	sleep 170
	check_equal "a minimum interval holds a frame back" "0 full, 0 fast pending" \
		"$(refreshes) $(get state)"
	sleep 15
	check "until it is over" glass_shows
	draw invert 0 0 50 50
	put min_interval_ms 0 && sleep 2
	check "or until it is lifted" glass_shows
}

wake_ups() { grep -c 'function epaper_work' $tracing/trace; }

test_idle_day() {
	mount -t tracefs tracing $tracing
	echo 1 >$tracing/events/workqueue/workqueue_execute_start/enable
	echo 'function.function == epaper_work' \
		>$tracing/events/workqueue/workqueue_execute_start/filter
	show card 000000 && put refresh full && rest
	mark
	echo >$tracing/trace
	sleep 600
	check_equal "an idle panel costs no traffic and no wake-up" "0 0" \
		"$(since spi_transfers) $(wake_ups)"
	check "its one timer is set for a day after the refresh" between 85700 85800 "$(awk '
		/epaper_timer/ { getline; print int($7 / 1e9) }' /proc/timer_list)"
	put max_interval_ms 700000 && sleep 110
	check_equal "at that time it gets one full refresh" "1 full, 0 fast" "$(refreshes)"
	check "which the trace sees" between 1 20 "$(wake_ups)"
	check "and which keeps the picture" glass_shows
}

for number in 0 1; do
	use $number
	test_comparing
	test_commits_during_refresh
	test_bursts
done
test_minimum_interval
unbind
use 0
test_ghosting
test_booster
test_idle_day
finish
