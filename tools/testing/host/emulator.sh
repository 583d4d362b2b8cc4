#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The emulator: field drivers' traces, each violation beside its clean twin, and the glass.
# The violations that only a real bus can show are in guest/board.sh.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/lib/host.sh
. tools/testing/tap.sh
need_packages imagemagick

traces=${EPAPER_TRACES:-../shared/traces}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tools/sim/replay --list >/dev/null || exit 1

# play EVENTS: separated by semicolons, on $panel. "fill COUNT HEX" is that much data.
play() {
	printf '%s\n' "$1" | tr ';' '\n' |
		awk '$1 == "fill" { while ($2--) print "data", $3; next } 1' |
		build/sim-host/replay --panel "$panel" --report "$work/report" \
			--states "$work/states" --frames "$work/frame" - "$work/glass.png" 2>"$work/said"
}

kinds() { sed -n 's/.*violation: \([a-z-]*\): .*/\1/p' "$work/said" | sort -u | xargs; }
seen() { sed -n "s/^$1=//p" "$work/report"; }
pixels() { convert "$work/glass.png" -crop "$1" -depth 8 -format %c histogram:info: | inks; }
inks() { sed 's/^ *\([0-9]*\):.*#\([0-9A-F]\{6\}\).*/\2:\1/' | sort | xargs; }

# provokes KIND WHAT FROM TO: $clean is clean, and no longer with FROM replaced by TO.
provokes() {
	play "$clean"
	before=$(kinds)
	play "${clean%%"$3"*}$4${clean#*"$3"}"
	check_equal "$panel: $2 is a violation" "|$1" "$before|$(kinds | grep -ow -- "$1")"
}

replays_exactly() {
	tools/sim/replay --strict --panel "${name%%.*}" "$1" "$work/glass.png" 2>/dev/null &&
		[ "$(compare -metric AE "$work/glass.png" "${1%.trace}.png" null: 2>&1)" = 0 ]
}

if [ -d "$traces" ]; then
	for trace in "$traces"/*.trace "$traces"/*/*.trace; do
		name=${trace##*/}
		check "$name replays exactly, without a violation" replays_exactly "$trace"
	done
else
	skip "field drivers' traces" "EPAPER_TRACES names no folder"
fi

reset='rst 0;sleep 2;rst 1;sleep 10'
on='cmd 04;wait' refresh='cmd 12;wait' off='cmd 02;wait' asleep='cmd 07;data a5;wait'

panel=gdew026m01
old="cmd 10;fill 5624 ff"
new="cmd 13;data 7f;fill 5623 ff"
setup="$reset;cmd 00;data 1f;cmd 50;data 97"
clean="$setup;$old;$new;$on;$refresh;$off;$asleep"
window='cmd 91;cmd 90;data 000f0000000101'
provokes busy "a command during a refresh" "$refresh" 'cmd 12;cmd 50;data 97;wait'
provokes busy "a command during power-on" "$on" 'cmd 04'
provokes asleep "a command in deep sleep" "$asleep" "$asleep;cmd 04"
provokes unpowered "a command without a supply" "$asleep" '#! supply 0;cmd 07'
provokes reset-timing "a command too soon after reset" 'sleep 10' 'sleep 0.5'
provokes reset-timing "a short reset" 'sleep 2' 'sleep 0.01'
provokes no-power "a refresh without power" "$on" ''
provokes unwritten-ram "a refresh of unwritten RAM" "$old" ''
provokes unwritten-ram "a refresh after deep sleep" "$on" "$asleep;$setup;$on"
provokes unwritten-lut "a refresh from empty LUTs" 'data 1f' 'data 3f'
provokes byte-count "a short plane" 'data 7f' ''
provokes byte-count "a long plane" 'data 7f' 'data 7f7f'
provokes byte-count "a long register" 'data 97' 'data 9797'
provokes window "a window off the panel" "$on" "cmd 91;cmd 90;data 009f0000000101;$on"
provokes window "an empty window" "$on" "cmd 91;cmd 90;data 000f0005000401;$on"
provokes resolution "another panel's resolution" "$old" "cmd 61;data 800128;$old"
provokes ink-mode "three inks on two-ink glass" 'data 1f' 'data 0f'
provokes interrupted "a reset during a refresh" "$refresh" "cmd 12;sleep 100;$reset"
provokes interrupted "power-off during a refresh" "$refresh" 'cmd 12;sleep 100'
provokes booster "the booster left on" "$off;$asleep" ''
provokes booster "the booster on for long" "$off" "sleep 6000;$off"
provokes unknown-command "another chip's command" "$old" "cmd 16;$old"
provokes range "a voltage above the datasheet's" "$old" "cmd 01;data 03003f2b03;$old"
provokes otp-program "program mode" "$old" "cmd a0;$old"
provokes otp-program "active programming" "$old" "cmd a1;$old"

play "$clean"
check_equal "the first bit is the top left pixel" "000000:1 000000:1 FFFFFF:44991" \
	"$(pixels 1x1+0+0) $(pixels 152x296+0+0)"
play "$setup;cmd 00;data 13;$old;$new;$on;$refresh;$off"
check_equal "both scan directions turn it round" 000000:1 "$(pixels 1x1+151+295)"
play "$setup;cmd 50;data 87;$old;$new;$on;$refresh;$off"
check_equal "DDX inverts it" "000000:44991 FFFFFF:1" "$(pixels 152x296+0+0)"
play "$setup;cmd 50;data 57;$old;$new;$on;$refresh;$off"
check_equal "VBD chooses the border" black "$(seen border)"
play "$setup;$old;$new;$on;$off"
check_equal "RAM alone changes nothing on the glass" FFFFFF:44992 "$(pixels 152x296+0+0)"
play "$setup;$old;$new;$asleep;$setup;$on;$refresh;$off"
check "RAM is noise after deep sleep" [ "$(pixels 152x296+0+0 | cut -c 8-12)" -gt 15000 ]

lut() { echo "cmd $1;data ${2}1900000001;fill 36 00"; }
no_flash="cmd 00;data 3f;$(lut 20 00);$(lut 21 00);$(lut 22 80);$(lut 23 40);$(lut 24 00)"
black="cmd 13;data 00000000"
play "$setup;$no_flash;$old;$new;$window;$black;$on;$refresh;$off"
check_equal "a no-flash window drives what differs" "000000:32 000000:32 FFFFFF:44960 1" \
	"$(pixels 16x2+0+0) $(pixels 152x296+0+0) $(seen refreshes_fast)"
play "$setup;$no_flash;$old;$new;$window;cmd 10;data 00000000;$black;$on;$refresh;$off"
check_equal "and nothing where the old RAM lies" FFFFFF:44992 "$(pixels 152x296+0+0)"
play "$setup;cmd 82;data 1c;$old;$new;$on;$refresh;$no_flash;$window;$black;$refresh;$off"
state() { sed -n "s/^$1 //p" "$work/states"; }
check_equal "states give writes, defaults and VCOM" "1f 3f 3c -1500" \
	"$(state '. register 00' | xargs) $(state '1 default 30') $(state '1 vcom')"
check_equal "and tell how each RAM stands to the glass" "all-1 same-as-glass|same-as-glass|all-0" \
	"$({ state '. ram 10' && state '2 ram-in-window 13'; } | cut -d ' ' -f 2- | paste -sd '|')"
from_frame() {
	echo wait | build/sim-host/replay --panel "$1" --glass "$work/frame1.ppm" - "$work/glass.png"
}
from_frame "$panel"
check_equal "a saved frame presets the glass" "000000:1 FFFFFF:44991" "$(pixels 152x296+0+0)"
from_frame gdew029t5d 2>/dev/null
check_equal "but not another panel's" 2 $?

panel=mt-depg0583rwu790f2
planes="cmd 61;data 028801e0;cmd 10;fill 38880 ff;cmd 13;data 80;fill 38879 00"
clean="$reset;cmd 00;data 0f;cmd 50;data 1107;$planes;$on;$refresh;$off"
provokes byte-count "a UC8151's short CDI" 'data 1107' 'data 11'
provokes range "dual SPI" "$on" "cmd 15;data 10;$on"
play "$clean"
check_equal "$panel: the second plane is red" "FF0000:1 FFFFFF:7" "$(pixels 8x1+0+0)"

panel=er-epd0583-1r
clean="$reset;$on;cmd 00;data 4f;$planes;$refresh;$off"
provokes unknown-command "a UC8179's window" "$refresh" "cmd 91;$refresh"
provokes otp-program "programming a backup" "$refresh" "cmd ed;$refresh"
provokes no-power "a temperature before power-on" "$on" "cmd 40;$on"

panel=ed013tc1
planes="cmd 14;data 0000007f00ff;cmd 15;fill 4096 ff;cmd 16;data 7f;fill 4095 ff"
clean="$reset;cmd 00;data 0706;cmd 61;data 7f00ff;cmd 50;data 312010;$planes;$on"
clean="$clean;cmd 12;data 010000007f00ff;wait;$off"
provokes byte-count "a refresh without its window" 'data 010000007f00ff' 'data 01'
provokes window "a window that is too wide" 'data 010000007f00ff' 'data 010800007f00ff'

play 'cmd 04;data xyz'
check_equal "a malformed trace is refused with its line" "2 1" "$? $(grep -c ':2: ' "$work/said")"
finish
