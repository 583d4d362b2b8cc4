# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2034 # the variables are for the tests
# What the guest tests share. They run on the first panel until they `use` another.
# shellcheck source=tools/testing/tap.sh
. /usr/lib/sim/tap.sh

board=/sys/kernel/debug/epaper-sim
drivers=/sys/bus/spi/drivers/epaper

# use N [DEVICE]: the Nth panel of tools/sim/run, from 0; DEVICE if it has been moved.
use() {
	spi=${2:-$(echo spi0.0 spi0.1 spi1.0 spi1.1 spi1.2 | cut -d ' ' -f $(($1 + 1)))}
	controls=/sys/bus/spi/devices/$spi/epaper
	card=/dev/dri/epaper-$spi
	fb=/dev/fb-epaper-$spi
	sim=$board/panel$1
	canvas=/tmp/canvas$1.ppm
	id=$(seen model)
	mark
}

panel_numbers() {
	for folder in "$board"/panel?; do echo "${folder##*panel}"; done
}

# The driver's side.
get() { cat "$controls/$1"; }
put() { echo "$2" >"$controls/$1"; }
await() { paint await "$controls/state" "$1"; }

# The emulator's side.
knob() { echo "$2" >"$sim/$1"; }
seen() { sed -n "s/^$1=//p" "$sim/report"; }

# since KEY: how much a count in the emulator's report has grown since `mark`.
mark() { cat "$sim/report" >"/tmp/mark-$spi"; }
since() { echo $(($(seen "$1") - $(sed -n "s/^$1=//p" "/tmp/mark-$spi"))); }
refreshes() { echo "$(since refreshes_full) full, $(since refreshes_fast) fast"; }

# The colour of the panel's third ink, or black.
third_ink() {
	case $(get inks) in
	*red) echo ff0000 ;;
	*yellow) echo ffff00 ;;
	*) echo 000000 ;;
	esac
}

# The commands for paint that scatter every ink of the panel over a few lines.
every_ink() {
	for name in $(get inks); do
		case $name in
		black) echo speckle 000000 ;;
		red) echo speckle ff0000 ;;
		yellow) echo speckle ffff00 ;;
		green) echo speckle 00ff00 ;;
		blue) echo speckle 0000ff ;;
		orange) echo speckle ff8000 ;;
		esac
	done
}

# client COMMAND...: paint, going on from the last picture.
client() {
	if [ -e "$canvas" ]; then set -- load "$canvas" "$@"; fi
	paint open "$card" "$@" save "$canvas"
}

# draw COMMAND...: commits the result and exits. `show` waits for it as well.
draw() { client "$@" modeset; }
show() { draw "$@" && await idle; }

# attach [COMMAND...] starts a client that stays until `detach`; `tell` gives it more to do.
attach() {
	[ -p /tmp/commands ] || mkfifo /tmp/commands /tmp/answers
	paint open "$card" - </tmp/commands >/tmp/answers &
	attached=$!
	exec 3>/tmp/commands 4</tmp/answers
	tell "$@"
}

tell() {
	echo "$@" say finished >&3
	while read -r answer <&4; do
		[ "$answer" != finished ] || return 0
		echo "$answer"
	done
	return 1
}

detach() {
	exec 3>&- 4<&-
	wait "$attached"
}

# Whether the glass comes to have the attached client's picture.
arrives() { [ "$(tell await "$controls/state" idle differences "$sim/glass")" = 0 ]; }

# glass_shows [COMMAND...]: the glass has the last picture, as changed by the commands.
glass_shows() { paint load "$canvas" "$@" same "$sim/glass"; }
on_glass() { paint load "$sim/glass" "$@"; }

# repeat N WORD...
repeat() {
	count=$1
	shift
	yes "$*" | head -n "$count"
}

# within SECONDS COMMAND...: until it succeeds.
within() {
	tries=$(($1 * 10))
	shift
	until "$@" 2>/dev/null; do
		[ $((tries -= 1)) -gt 0 ] || return 1
		sleep 0.1
	done
}

is() { [ "$(seen "$1")" = "$2" ]; }
matches() { case $2 in *$1*) ;; *) echo "# got $2" && return 1 ;; esac; }
not() { ! "$@" 2>/dev/null; }
reaches() { paint watch "$sim/report" "$1=$2"; }
uptime_ms() { awk '{ print int($1 * 1000) }' /proc/uptime; }
log_count() { dmesg | grep -c -- "$1"; }

# Waits for deep sleep. A test sets $standby for a chip that is kept awake for long.
rest() {
	[ -z "${standby:-}" ] || { await idle && sleep "$standby"; }
	paint await "$controls/state" idle watch "$sim/report" power=deep-sleep
}

# refusal FILE VALUE: the error that writing a control gives, in the C library's words.
refusal() { paint put "$controls/$1" "$2" 2>&1 | sed 's/.*: //'; }

unbind() { echo "$spi" >$drivers/unbind; }
bind() { echo "$spi" >$drivers/bind && udevadm settle && console 0; }

# Suspends every device, and resumes them.
suspend_devices() {
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test && echo freeze >/sys/power/state
}

# console 0|1: takes fbcon away, or puts it on this panel.
console() {
	echo "$1" >"$(dirname "$(grep -l 'frame buffer' /sys/class/vtconsole/vtcon*/name)")/bind"
	[ "$1" = 0 ] || con2fbmap 1 "$(readlink "$fb" | tr -d fb)"
}

# Whether the glass has what the framebuffer has, turned by DEGREES.
glass_shows_fb() { paint open "$card" load-raw "$fb" turn "${1:-0}" same "$sim/glass"; }

# The console would come back over every picture.
console 0
use 0
