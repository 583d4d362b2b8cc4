#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16
# Things that end in mid-refresh, with the card and the framebuffer open and the card mapped.
. ./faults.sh

# Leaves a refresh running, and a newer frame waiting behind it.
start_refresh() {
	knob refresh_ms 3000
	exec 5<"$fb"
	attach card "$(third_ink)" invert "$1" "$1" 80 80 modeset put "$controls/refresh" full
	reaches refreshing 1
	tell invert 0 100 90 "$1" flip save "$canvas"
	mark
}

# survives WHAT
survives() {
	check "$id: $1: the chip goes to sleep" reaches power deep-sleep
	check "$id: $1: the last frame is on the glass" glass_shows
	check_equal "$id: $1: no refresh was cut short" 0 "$(since refreshes_aborted)"
	exec 5<&-
}

test_kill() {
	start_refresh 1
	kill -KILL "$attached"
	detach 2>/dev/null
	survives SIGKILL
}

test_dpms() {
	start_refresh 2
	tell dpms 0
	survives "DPMS off"
	detach
}

test_suspend() {
	start_refresh 3
	check "$id: it suspends" suspend_devices
	survives suspend
	tell invert 0 0 70 9 flip
	check "$id: the client goes on after resume" arrives
	detach
}

test_unbind() {
	start_refresh 4
	unbind
	check_equal "$id: unbinding returns with the chip asleep" deep-sleep "$(seen power)"
	survives unbind
	bind
	tell fill 000000 dirty 0 0 9 9 2>/dev/null
	detach
	check_equal "$id: the old client gets an error, not a signal" 2 $?
	draw_next
	recovers "binding again"
}

test_rmmod() {
	start_refresh 5
	check "$id: rmmod is refused while the device is open" not rmmod epaper_spi
	detach
	check "$id: or only its framebuffer" not rmmod epaper_spi
	exec 5<&-
	check "$id: and works once it is closed" rmmod epaper_spi
	survives rmmod
	modprobe epaper_spi && udevadm settle && console 0
}

test_rebinds() {
	knob refresh_ms 0
	for _ in $(seq "${sim_rebinds:-5}"); do
		draw_next
		unbind && bind
	done
	draw_next
	recovers "${sim_rebinds:-5} rebinds"
}

for number in $(panel_numbers); do
	use "$number"
	test_kill
	test_dpms
	test_suspend
	test_unbind
	test_rmmod
done
use 0
test_rebinds
finish
