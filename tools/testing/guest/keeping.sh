#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16
# What stays on the glass. tools/testing/host/shutdown.sh has reboots.
. ./lib.sh

# unmoved WHAT: some seconds on, the last picture is there and nothing has been refreshed.
unmoved() {
	sleep 5
	check_equal "$id: $1 causes no refresh" "0 full, 0 fast" "$(refreshes)"
	check "$id: $1 leaves the picture" glass_shows
}

test_picture_stays() {
	show card "$(third_ink)"
	mark
	unmoved "the client's exit"
	client modeset dpms 0 sleep 3000 dpms 1 dpms 0
	unmoved "DPMS off"
	suspend_devices
	unmoved "suspend"
	unbind
	unmoved "unbinding"
	bind
	unmoved "binding"
}

test_framebuffer() {
	paint open "$card" card "$(third_ink)" invert 0 0 50 50 save "$canvas" save-raw /tmp/raw
	cat /tmp/raw >"$fb"
	await idle
	mark
	unmoved "the end of cat to $fb"
	show invert 0 0 80 80
	mark
	unmoved "the exit of a client after cat"
	cat /tmp/raw >"$fb"
	await idle
	check "$id: cat of the same file brings it back" glass_shows invert 0 0 80 80
}

test_reloading() {
	show card 000000
	rmmod epaper_spi && modprobe epaper_spi && udevadm settle
	mark
	unmoved "loading the module again, with an empty console"
}

test_console_returns() {
	printf 'Some text\n' >/dev/tty1
	await idle
	cat "$sim/glass" >/tmp/text.ppm
	attach card 000000 modeset
	check "a client covers the console" arrives
	mark
	detach
	sleep 20
	check_equal "the text returns once" 1 $(($(since refreshes_full) + $(since refreshes_fast)))
	check "as it was" on_glass same /tmp/text.ppm
}

for number in 1 0; do
	use $number
	test_picture_stays
	test_framebuffer
done
test_reloading
console 1
put ghost_limit 255
test_console_returns
finish
