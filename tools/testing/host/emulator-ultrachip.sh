#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The two-plane chips of UltraChip's kind: each violation beside its clean twin, and the glass.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/emulator/lib.sh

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

panel=gdew0102t4
planes="cmd 10;fill 1280 ff;cmd 13;data 7f;fill 1279 ff"
setup="$reset;cmd 00;data 6f;cmd 61;data 5080;$(lut 23 80);$(lut 24 40)"
clean="$setup;cmd 50;data f2;$planes;$on;$refresh;$off"
provokes unknown-command "a table for VCOM" "$on" "$(lut 20 00);$on"
provokes unwritten-lut "a refresh without the table for black" "$(lut 24 40)" ''
play "$clean"
check_equal "$panel: DDX[1] drives only what differs" "000000 ffffff register-noflash" \
	"$(row 2+0+0) $(seen waveform)"
play "$setup;cmd 50;data 57;cmd 13;data 7f;fill 1279 ff;$on;$refresh;$off"
check_equal "and without it the old picture has no say" "000000 ffffff register|" \
	"$(row 2+0+0) $(seen waveform)|$(kinds)"

panel=gdew027w3
tables="cmd 20;fill 44 00;$(lut 21 00);$(lut 22 80);$(lut 23 40);$(lut 24 00)"
clean="$reset;cmd 16;data 00;cmd 00;data bf;$tables;cmd 14;data 0008000200080001ff"
clean="$clean;cmd 15;data 00080002000800017f;$on;cmd 16;data 0008000200080001;wait;$off"
provokes unwritten-lut "a refresh from an empty OTP" 'data bf' 'data 9f'
provokes byte-count "a table for VCOM without its options" 'fill 44' 'fill 42'
provokes byte-count "half a window" 'cmd 16;data 00' 'cmd 16;data 0000'
play "$clean"
check_equal "$panel: each command has its own window" "ffffff 000000 ffffff" "$(row 3+7+2)"

panel=gdew0154z04
stage() { echo "cmd $1;data ${2}0001;fill 12 00"; }
tables="$(stage 20 20);$(stage 21 a0);$(stage 22 60);$(stage 25 20);$(stage 26 60);$(stage 27 20)"
planes="cmd 10;data 3f;fill 9999 ff;cmd 13;data bf;fill 4999 ff"
clean="$reset;cmd 01;data 07000800;cmd 00;data cf;cmd 61;data c800c8;$tables;$planes;$on;$refresh"
clean="$clean;cmd 01;data 02000000;$off"
provokes unknown-command "deep sleep" "$off" "$off;$asleep"
provokes unwritten-lut "a refresh without the table for red" "$(stage 26 60)" ''
provokes no-power "a refresh with the gate supply off" 'data 07000800' 'data 02000000'
play "$clean"
check_equal "$panel: black has two bits and red one" "000000 ff0000 ffffff" "$(row 3+0+0)"

panel=waveshare-3in52
group() { echo "cmd $1;data 01${2}0000000101;fill 35 00"; }
setup="$reset;cmd 00;data ff01;cmd 61;data f00168;$(group 20 0f);$(group 21 0f);$(group 24 0f)"
first="cmd 10;fill 10800 ff;cmd 13;data 7f;fill 10799 ff;cmd 17;data a5;wait"
second="cmd 13;data bf;fill 10799 ff;cmd 17;data a5;wait"
play "$setup;$(group 22 8f);$(group 23 4f);$first;$(group 22 4f);$(group 23 8f);$second"
check_equal "$panel: 22 and 23 change places after a refresh" "ffffff 000000|" \
	"$(row 2+0+0)|$(kinds)"

panel=waveshare-3in52b
play "$reset;cmd 00;data 030d;cmd 61;data f00168;cmd 10;data 80;fill 10799 00;cmd 13;data 40
fill 10799 00;$on;$refresh;$off"
check_equal "$panel: the OTP has its own polarity, and the glass is turned" \
	"000000 ff0000 ffffff|" "$(row 3+0+0)|$(kinds)"

panel=gdem1085t51
planes="cmd 10;fill 40800 ff;cs 0;cmd 13;fill 40800 ff;cs 1;cmd 13;data 7f;fill 40799 ff;cs both"
clean="$reset;cs both;cmd 4d;data 55;cmd 00;data 9f0d;cmd 61;data 02a801e0;$planes;$on;$refresh;$off"
provokes set-up "a refresh without the vendor's key" 'cmd 4d;data 55' ''
play "$clean"
check_equal "$panel: the second chip has the right half" "ffffff 000000 ffffff" "$(row 3+679+0)"
finish
