#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay rotate=90
# sim: --panel mt-depg0583rwu790f2
# Unmodified programs. Each puts up a picture, and goes on through a refresh of 29 s.
. ./lib.sh

recipes=/usr/share/epaper/recipes
degrees=$([ "$id" = gdew026m01 ] && echo 90 || echo 0)
IFS=, read -r width height <"$(echo "$controls"/../graphics/fb*)/virtual_size"

count() { on_glass count "$1"; }
has() { [ "$(count "$1")" -gt "$2" ]; }
snapshot() { cat "$sim/glass" >"$SIM_OUT/$1.ppm"; }
stop() { kill "$@" && wait "$@" 2>/dev/null; }
all_refreshes() { echo $(($(since refreshes_full) + $(since refreshes_fast))); }

# A terminal that draws whatever is written to /tmp/typed, black on white.
typist='exec cat 0<>/tmp/typed'
type_text() { printf '%b' "$1" 1<>/tmp/typed; }

# A block of 10 by 3 cells below the first line, which is on the right half of no screen.
shows_block() {
	on_glass turn $(((360 - degrees) % 360)) count-in 4 30 40 8 000000 \
		count-in $((width / 2)) 0 $((width / 2)) "$height" 000000 | xargs | grep -qx '320 0'
}

begin_long_refresh() {
	knob refresh_ms 29000
	put refresh full && reaches refreshing 1
}

end_long_refresh() { knob refresh_ms 0 && await idle; }

# A cursor that blinks makes the state swing between pending and idle.
states_seen() { for _ in $(seq 12); do get state && sleep 0.23; done | sort -u | xargs; }

test_modetest() {
	connector=$(modetest -M epaper -c | awk '/connected/ { print $1 }')
	sleep 3 | modetest -M epaper -F smpte -s "$connector:${width}x$height" >/tmp/log 2>&1
	await idle
	snapshot modetest
	# The first and the last of SMPTE's bars are light grey and blue.
	check_equal "$id: modetest's bars" "400 400" "$(on_glass turn $(((360 - degrees) % 360)) \
		count-in 0 0 20 20 ffffff count-in $((width - 20)) 0 20 20 000000 | xargs)"

	begin_long_refresh
	sleep 8 | modetest -M epaper -v -s "$connector:${width}x$height" >/tmp/log 2>&1
	check_equal "$id: modetest flips at the mode's rate during a long refresh" "25 1" \
		"$(awk '/^freq/ { rate = $2 } END { printf "%.0f", rate }' /tmp/log) $(seen refreshing)"
	end_long_refresh
}

test_kmscube() {
	put dither ordered
	begin_long_refresh
	sleep 20 | kmscube -D "$card" -c 12 >/tmp/log 2>&1
	check "$id: kmscube draws its frames during a long refresh" grep -q '^Rendered 11 frames' /tmp/log
	check_equal "$id: and ends before it does" 1 "$(seen refreshing)"
	check "$id: no faster than the mode" \
		between 0 27 "$(sed -n 's/^Rendered 11.*(\([0-9]*\).*/\1/p' /tmp/log | head -n 1)"
	end_long_refresh
	snapshot kmscube
	# The background is half grey, and the cube is not.
	check "$id: its background is on the glass" between 190 210 "$(on_glass count-in 0 0 20 20 000000)"
	check "$id: and its cube" between 240 400 "$(on_glass turn $(((360 - degrees) % 360)) \
		count-in $((width / 2 - 30)) $((height / 2)) 20 20 000000)"
	put dither none
}

# test_terminal NAME: once its program has been started.
test_terminal() {
	type_text '\033[H\033[2JHello\r\n\033[7m          \r\n          \r\n          \033[m\r\n'
	check "$id: $1 puts its picture on the glass" within 60 shows_block
	sleep 15
	snapshot "$1"
	mark
	check_equal "$id: $1 blinks its cursor" "idle pending" "$(states_seen)"
	sleep 4
	check_equal "$id: $1: which causes no refresh" 0 "$(all_refreshes)"
	before=$(count 000000)
	type_text 'WWWWWWWWWWWWWWWWWW'
	check "$id: $1: typed text appears" within 10 has 000000 $((before + 100))

	await idle
	begin_long_refresh
	type_text '\033[?25l\033[H\033[2J'
	for word in one two three; do type_text "$word" && sleep 1; done
	type_text '\033[H\033[2J'
	sleep 1
	check_equal "$id: $1 draws during a long refresh" 1 "$(seen refreshing)"
	end_long_refresh
	# labwc draws a pointer.
	check "$id: $1: and its last frame arrives" between 0 60 "$(count 000000)"
}

test_xorg() {
	"$recipes/xorg" >/tmp/log 2>&1 &
	server=$!
	within 60 test -e /tmp/.X11-unix/X1
	DISPLAY=:1 xterm -ah -bc -b 0 -bw 0 -fn fixed -geometry 22x9+0+0 -e sh -c "stty -echo; $typist" \
		>>/tmp/log 2>&1 &
	test_terminal xorg
	stop $! "$server"
}

foot_options='-o cursor.blink=yes -o colors.background=ffffff -o colors.foreground=000000
	-o csd.preferred=none -f monospace:pixelsize=12 -F'

# test_compositor NAME DISPLAY
test_compositor() {
	"$recipes/$1" >/tmp/log 2>&1 &
	server=$!
	within 60 test -e "$XDG_RUNTIME_DIR/$2"
	# shellcheck disable=SC2086 # a list of options
	LANG=C.UTF-8 WAYLAND_DISPLAY=$2 foot $foot_options sh -c "stty -echo; $typist" >>/tmp/log 2>&1 &
	test_terminal "$1"
	stop $! "$server"
}

# Terminals blink only while they have the keyboard.
modprobe -a evdev uinput && keyboard && udevadm settle
mkfifo /tmp/typed
exec 6<>/tmp/typed
for program in modetest kmscube xorg "compositor weston epaper" "compositor labwc wayland-0"; do
	before_program=$failures
	# shellcheck disable=SC2086 # a function and its arguments
	test_$program
	[ "$failures" = "$before_program" ] || tail -n 12 /tmp/log | sed 's/^/# /'
done
check_equal "$id: the kernel logs no timeout, and the driver no error" "0 0" \
	"$(log_count 'timed out') $(get errors)"
finish
