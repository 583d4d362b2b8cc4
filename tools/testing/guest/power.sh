#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --overlay hat-old,reset-gpio=27,dc-gpio=22,busy-gpio=23 --wiring power=rst --panel gdew029t5d --overlay power-gpio=21 --wiring power=21 --panel gdey0213b74 --panel depg0213bn
# Brown-outs, and boards that switch the panel's supply.
. ./faults.sh

test_brown_out_at_rest() {
	for stage in on standby; do
		draw_next && await idle
		reaches power $stage
		# A dip at the very end of power-off would only lengthen that BUSY.
		sleep 0.05
		knob brown_out dip
		sleep 0.1
		mark
		draw_next && await idle
		check "$id: the frame after a brown-out in '$stage' arrives" glass_shows
		check_equal "$id: by a reset and a full refresh" "1 full, 0 fast 1" \
			"$(refreshes) $(($(since resets) > 0))"
		check "$id: and the supply is named" matches "supply" "$(get last_error)"
	done
}

test_silent_brown_out() {
	for stage in on standby deep-sleep; do
		draw_next && await idle
		reaches power $stage
		knob brown_out silent
		draw_next
		recovers "a brown-out in '$stage' that BUSY does not show"
	done
}

test_brown_out_in_refresh() {
	unbind && knob refresh_ms 4000 && bind
	show card "$(third_ink)"
	for kind in dip silent; do
		draw_next && put refresh full
		reaches refreshing 1 && sleep 0.5
		mark
		knob brown_out $kind
		recovers "a brown-out ($kind) in mid-refresh"
		check_equal "$id: by a full refresh" "1 full, 0 fast" "$(refreshes)"
		put refresh full && await idle
	done
	unbind && knob refresh_ms 0 && bind
}

test_quicker_panel() {
	unbind && knob refresh_ms 30000 && bind
	show card 000000
	knob refresh_ms 0
	put refresh full
	recovers "a refresh that is far quicker than the one before"
	check "$id: the booster was not kept waiting" between 0 1100 "$(seen booster_idle_max_ms)"
}

test_quicker_panel
test_brown_out_at_rest
test_silent_brown_out
test_brown_out_in_refresh

for number in 3 4; do
	use $number
	show card 000000
	test_brown_out_at_rest
	test_silent_brown_out
	test_brown_out_in_refresh
done

use 1
show card ff0000
check "a panel that is powered from RST draws" glass_shows
suffers "BUSY stuck on that board" stuck refresh none "stuck after the refresh"
test_brown_out_in_refresh

use 2
show card 000000
check "a panel with a power pin draws" glass_shows
knob stuck power-off
draw_next && await error
check "a stuck booster is cut off with the power pin" reaches power unpowered
knob stuck none
recovers "that"
cuts=$(grep -c 'supply 0' "$sim/trace")
suspend_devices
check_equal "suspend switches the pin off" $((cuts + 1)) "$(grep -c 'supply 0' "$sim/trace")"
draw_next
recovers "resume"
unbind
check_equal "unbinding switches the pin off" unpowered "$(seen power)"
finish
