#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdep040e01 --panel ac040tc1 --panel waveshare-1in64g --panel gdew075z09
# sim: --panel el133uf1
# Faults on the smallest panel of each packed kind, and on the one with two chips.
. ./faults.sh

refresh_commands() { grep -c '^cmd 12$' "$sim/trace"; }

# after_refresh N: what the chip heard between its Nth refresh command and the reset after that.
after_refresh() {
	awk -v n="$1" '$0 == "cmd 12" && !--n { open = 1; next }
		open && $0 == "rst 0" { print heard "reset"; exit }
		open && $1 == "cmd" { heard = heard $2 " " }' "$sim/trace"
}

test_stuck_refresh() {
	knob stuck refresh
	doubtful=$(($(refresh_commands) + 1))
	draw_next && await error && sleep 10
	check "$id: BUSY stuck in the refresh is named" matches "stuck after the refresh" "$(get last_error)"
	knob stuck none
	recovers "that"
	check_equal "$id: a reset has ended it, and no power-off" reset "$(after_refresh $doubtful)"
}

# BUSY says that the refresh is over, and then that it is not.
test_false_end() {
	unbind && knob refresh_ms 8000 && bind
	draw_next && rest
	draw_next && reaches refreshing 1 && sleep 1
	doubtful=$(refresh_commands)
	knob busy_line never
	await error
	check "$id: an early end is named" matches "too early" "$(get last_error)"
	knob busy_line normal
	recovers "that"
	check_equal "$id: no power-off has followed it" reset "$(after_refresh "$doubtful")"
}

test_brown_out() {
	draw_next && reaches refreshing 1 && sleep 0.5
	knob brown_out silent
	recovers "a brown-out in mid-refresh"
	unbind && knob refresh_ms 0 && bind
}

test_power_off_holds_busy() {
	errors=$(get errors)
	knob pof_holds_busy 1
	draw_next
	recovers "a BUSY that rests low after power-off"
	check_equal "$id: which is no error" "$errors" "$(get errors)"
	knob pof_holds_busy 0
}

# fails_transfer N: the glass keeps its picture until the new one arrives whole.
fails_transfer() {
	cat "$sim/glass" >/tmp/before.ppm
	knob fail_transfer "$1"
	draw_next && await error
	check "$id: transfer $1 fails and leaves the glass" on_glass same /tmp/before.ppm
	recovers "that"
}

for number in $(panel_numbers); do
	use "$number"
	rest && mark
	# shellcheck disable=SC2046 # a list of commands
	show card 000000 $(every_ink) && rest
	transfers=$(since spi_transfers) pulses_per_reset=$(since resets)
	suffers "BUSY stuck in reset" stuck reset none "stuck after reset"
	suffers "BUSY stuck in power-on" stuck power-on none "stuck after power-on"
	suffers "a BUSY that is never asserted" busy_line never normal "never asserted"
	suffers "an unplugged panel" unplugged 1 0 "cable"
	test_stuck_refresh
	test_false_end
	test_brown_out
	test_power_off_holds_busy
	# In the set-up, and in the picture.
	fails_transfer 2
	fails_transfer $((transfers - 9))
done
finish
