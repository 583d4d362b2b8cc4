#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --speed 1 --clock virtual --panel gdew042m01 --panel gdew0213z16 --overlay rotate=90,fbdev-depth=16
# Everyday programs, unmodified, with default settings and the panels' true times.
. ./lib.sh

all_refreshes() { echo $(($(since refreshes_full) + $(since refreshes_fast))); }
snapshot() { cat "$sim/glass" >"$SIM_OUT/$1.ppm"; }
changed_from() { paint load "$SIM_OUT/$1.ppm" differences "$sim/glass"; }

# on_console COMMAND...: starts it on the first console, whose keys `press` presses.
on_console() {
	# shellcheck disable=SC2094 # a terminal
	TERM=linux setsid -c "$@" </dev/tty1 >/dev/tty1 2>&1 &
	program=$!
}

press() {
	python3 -c 'import fcntl, sys, termios, time
for key in sys.argv[1].encode().decode("unicode_escape"):
    fcntl.ioctl(0, termios.TIOCSTI, key.encode())
    time.sleep(float(sys.argv[2]))' "$1" "${2:-0}" </dev/tty1
}

quit() { kill "$program" && wait "$program" 2>/dev/null; }

test_mpv() {
	show card 000000
	paint load "$canvas" invert 0 0 200 300 save /tmp/picture.ppm
	mark
	mpv --no-config --really-quiet --vo=drm --drm-device="$card" --scale=nearest \
		--image-display-duration=6 /tmp/picture.ppm >/tmp/log 2>&1
	check_equal "mpv shows a picture" 0 $?
	await idle && snapshot mpv
	check "which is on the glass" on_glass same /tmp/picture.ppm
	check_equal "and its clearing costs no refresh" 1 "$(all_refreshes)"
}

test_gstreamer() {
	gst-launch-1.0 -q videotestsrc num-buffers=5 pattern=checkers-8 ! \
		video/x-raw,width=400,height=300,framerate=5/1 ! kmssink driver-name=epaper \
		>/tmp/log 2>&1
	check_equal "GStreamer's kmssink plays" "0 " "$? $(cat /tmp/log)"
	await idle && snapshot gstreamer
	check "its chessboard is on the glass" between 59000 61000 "$(on_glass count 000000)"
}

test_whiptail() {
	on_console whiptail --menu Setup 12 40 3 1 Network 2 Display 3 Locale
	sleep 12 && snapshot whiptail
	press '\x1b[B' && sleep 3
	check "whiptail's selection is seen to move" between 500 5000 "$(changed_from whiptail)"
	press '\x1b[A' && sleep 3
	check_equal "and back" 0 "$(changed_from whiptail)"
	quit
}

test_vim() {
	on_console vim -u NONE -N -n -c 'set ruler' /tmp/letter
	sleep 12
	mark
	press "i$(repeat 25 'The quick brown fox.' | xargs)" 0.4
	sleep 7
	check "vim keeps up with typing" glass_shows_fb
	check "mostly without a flash" [ "$(since refreshes_fast)" -gt $((5 * $(since refreshes_full))) ]
	snapshot vim
	quit
}

test_pillow() {
	check_equal "fbdev-depth=16 gives RGB565" "16 5/11,6/5,5/0,0/0" \
		"$(fbset -fb "$fb" | awk '/geometry|rgba/ { print $NF }' | xargs)"
	python3 - "$fb" <<-'END'
		import struct, sys
		from PIL import Image, ImageDraw
		picture = Image.new("RGB", (212, 104), "white")
		ImageDraw.Draw(picture).rectangle((5, 5, 60, 40), "red", "black")
		ImageDraw.Draw(picture).line((0, 103, 211, 0), "black")
		picture.save("/tmp/picture.ppm")
		words = [r >> 3 << 11 | g >> 2 << 5 | b >> 3 for r, g, b in picture.getdata()]
		open(sys.argv[1], "wb").write(struct.pack("<%dH" % len(words), *words))
	END
	await idle
	check "a Pillow script's picture arrives through it" on_glass turn 270 same /tmp/picture.ppm
}

test_top() {
	console 1
	mark
	on_console top
	sleep 600
	check "ten minutes of top flash a three-ink panel a dozen times" \
		between 8 13 "$(since refreshes_full)"
	snapshot top
	check "its text is legible at 16 bits" between 2000 9000 "$(on_glass count ffffff)"
	quit
}

use 1
test_pillow
test_top
console 0 && unbind
use 0
test_mpv
test_gstreamer
check "the console recipe needs no /dev/fb0" /usr/share/epaper/recipes/console
test_whiptail
test_vim
finish
