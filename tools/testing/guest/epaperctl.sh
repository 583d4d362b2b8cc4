#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew0213z16 --overlay rotate=90 --panel gdew029t5d
# epaperctl with real devices. The host tests have its pictures and its parsing.
. ./lib.sh
# shellcheck source=tools/testing/epaperctl-checks.sh
. /usr/lib/sim/epaperctl-checks.sh

# Standard error is a terminal here, and would get progress.
exec 2>>/tmp/errors
trap 'sed "s/^/# /" /tmp/errors' EXIT

# The picture on the glass, drawn again from the preview, causes no refresh.
matches_preview() {
	cat "$sim/glass" >/tmp/first.ppm
	epaperctl "$@" -d "$spi" --preview /tmp/preview.png
	epaperctl clear -d "$spi" black
	epaperctl show -d "$spi" - </tmp/preview.png
	on_glass same /tmp/first.ppm
}

# bmp: the last picture as a BMP file, top line first.
bmp() {
	paint load "$canvas" save-raw /tmp/raw
	printf 'BM\0\0\0\0\0\0\0\0\66\0\0\0\50\0\0\0\324\0\0\0\230\377\377\377\1\0\40\0'
	head -c 24 /dev/zero
	cat /tmp/raw
}

test_show() {
	client card ff0000
	bmp >'/tmp/une carte é.JPG'
	check "show succeeds" epaperctl show -d "$spi" '/tmp/une carte é.JPG'
	check "and has waited: pure inks are on the glass bit for bit" glass_shows turn 90
	mark
	head -c 9999 '/tmp/une carte é.JPG' >/tmp/short.bmp
	check "a truncated file is refused" ends_with 4 'short.bmp' epaperctl show -d "$spi" /tmp/short.bmp
	sleep 5
	check_equal "and the picture stays" "0 full, 0 fast" "$(refreshes)"
	check "refresh redraws it" epaperctl refresh -d "$spi"
	check_equal "once" "1 full, 0 fast" "$(refreshes)"

	check "test-card draws" epaperctl test-card -d "$spi"
	check "what its preview shows" matches_preview test-card
	epaperctl clear -d gdew0213z16 red
	check_equal "clear fills the panel" 22048 "$(on_glass count ff0000)"
	knob refresh_ms 9000
	check "a timeout has its own status" ends_with 8 '' epaperctl clear -d "$spi" -t 1
	check "wait waits" epaperctl wait -d "$card"
	check_equal "until the picture is there" 22048 "$(on_glass count ffffff)"
	check_equal "no progress goes to a file" 0 "$(grep -c Refreshing /tmp/errors)"
	epaperctl clear -d "$spi" black 2>/dev/tty2 &
	check "but it does to a terminal" within 9 grep -q 'Refreshing \[##' /dev/vcs2
	wait
}

# The guest's libheif is new enough to decode one tile at a time.
test_decoders() {
	epaperctl show -d "$spi" --no-dither grid.heic
	check "a HEIC of tiles has its black bar" between 1200 1350 "$(on_glass count 000000)"
	check "and its red corner, turned as the file says" \
		between 900 1000 "$(on_glass count-in 0 70 29 37 ff0000)"
	echo "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 53 26'>" \
		"<rect width='10' height='5' fill='red'/></svg>" | epaperctl show -d "$spi" -
	check_equal "an SVG is drawn at the panel's size" 800 "$(on_glass count ff0000)"
}

test_owners() {
	attach fill 000000 modeset
	check "a program that has the panel is named" ends_with 5 paint epaperctl clear -d "$spi"
	detach
	console 1
	check "so is the console, with the remedy" ends_with 5 'console off' epaperctl clear -d "$spi"
	check "which works" sh -c "epaperctl console off -d $spi && epaperctl clear -d $spi"
	console 0
}

test_reports() {
	check "two panels need a choice" ends_with 2 'spi0\.1' epaperctl clear
	check "list names both" ends_with 0 'spi0.1 +gdew029t5d +128x296' epaperctl list
	check "status has the counters" ends_with 0 '"errors": ?0' epaperctl status --json -d "$spi"
	check "set sets" epaperctl set -d "$spi" ghost_limit=5 grey_levels=4
	check_equal "each value" "5 4" "$(get ghost_limit) $(get grey_levels)"
	check "and says what the panel lacks" ends_with 9 colour epaperctl set -d "$spi" colour=1
	epaperctl test-card -d "$spi"
	check "the test card has greys on request" [ "$(on_glass count 555555)" -gt 100 ]
}

test_doctor() {
	check "doctor finds nothing wrong" ends_with 0 '' epaperctl doctor
	knob unplugged 1
	check "show names a panel that does not answer" ends_with 7 BUSY epaperctl clear -d "$spi" black
	check "so does doctor" ends_with 7 BUSY epaperctl doctor
	knob unplugged 0
	await idle
	unbind
	check "doctor names a device that is not bound" ends_with 3 "$spi" epaperctl doctor
	rmmod epaper_spi
	check "and a module that is not loaded" ends_with 3 modprobe epaperctl doctor
}

test_show
test_decoders
use 1
test_owners
test_reports
test_doctor
finish
