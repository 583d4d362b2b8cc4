#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The chips with one plane of ink codes: each violation beside its clean twin, and the glass.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/emulator/lib.sh

on='cmd 04;wait' refresh='cmd 12;data 00;wait' off='cmd 02;data 00;wait'
asleep='cmd 07;data a5;wait'
# white BYTES HEX: in long lines, which are quicker to play
white() { echo "fill $(($1 / 100)) $(printf "$2%.0s" $(seq 100))"; }

panel=gdep073e01
key='cmd aa;data 495520080918'
picture="cmd 10;data 012356;fill 97 11;$(white 191900 11)"
setup="$reset;$key;cmd 00;data 5f69;cmd 50;data 3f;cmd 61;data 032001e0"
clean="$setup;$picture;$on;$refresh;$off;$asleep"
provokes set-up "a refresh without the chip's key" "$key" ''
provokes resolution "another panel's resolution" 'data 032001e0' 'data 01900258'
provokes byte-count "a refresh without its byte" 'cmd 12;data 00' 'cmd 12'
provokes byte-count "a short picture" 'fill 97' 'fill 96'
provokes ink-mode "the unused code 4" 'data 012356' 'data 012346'
provokes no-power "a refresh without power" "$on" ''
provokes unwritten-ram "a refresh after deep sleep" "$on" "$asleep;$setup;$on"
provokes interrupted "power-off during a refresh" "$refresh" 'cmd 12;data 00;sleep 100'
provokes booster "two refreshes without a power-off" "$refresh" "$refresh;$refresh"
check_equal "which turns blue white and green yellow" "ffffff ffff00" "$(row 2+4+0)"
play "$clean"
check_equal "$panel: six inks" "000000 ffffff ffff00 ff0000 0000ff 00ff00 white" \
	"$(row 6+0+0) $(seen border)"

panel=gdey0213f51
picture="cmd 10;data 1b;fill 99 55;$(white 7900 55)"
setup="$reset;cmd 00;data 0f29;cmd 61;data 008000fa;cmd e9;data 01"
clean="$setup;$picture;$on;$refresh;$off;$asleep"
for code in 90 91 92; do
	provokes otp-program "command $code" "$on" "cmd $code;$on"
done
provokes window "a window off the panel" "$on" "cmd 83;data 000000830000000101;$on"
provokes range "a wrong check code" 'data a5' 'data a4'
provokes busy "a command during a refresh" "$refresh" 'cmd 12;data 00;cmd 50;data 37;wait'
play "$clean"
check_equal "$panel: four inks" "000000 ffffff ffff00 ff0000" "$(row 4+0+0)"
twice="$setup;$picture;$on;$refresh;$off;$on;$refresh;$off"
play "$twice"
check_equal "its set-up outlives power-off" "" "$(kinds)"
play "#! forgets_setup 1;$twice"
check_equal "unless its knob says not" "resolution set-up" "$(kinds)"

panel=ac040tc1
picture="cmd 10;data 01234567;fill 96 11;$(white 127900 11)"
setup="$reset;cmd 00;data 2f00;cmd 50;data 37;cmd 61;data 02800190"
clean="$setup;$picture;$on;cmd 12;wait;cmd 02;wait"
provokes byte-count "a refresh with a byte" 'cmd 12' 'cmd 12;data 00'
provokes otp-program "a write to the waveform flash" "$on" "cmd 65;data 01;cmd 06;cmd 65;data 00;$on"
provokes unwritten-lut "a refresh with that flash asleep" "$on" \
	"cmd 65;data 01;cmd b9;cmd 65;data 00;$on"
play "$clean"
check_equal "$panel: seven inks, and the cleaning code" \
	"000000 ffffff 00ff00 0000ff ff0000 ffff00 ff8000 aaaaaa" "$(row 8+0+0)"
play "#! temperature -5500;$setup;cmd 40;wait;read 0000"
check_equal "its temperature can be read" fa80 "$(answers)"

panel=gdew075z09
setup="$reset;cmd 00;data cf08;cmd 50;data 77;cmd 61;data 02800180;cmd 10;fill 80 33;$(white 122800 33)"
play "$setup;cmd 91;cmd 90;data 0008000f0002000201;cmd 10;data 03433333;cmd 92;$on;cmd 12;wait;cmd 02"
check_equal "$panel: three inks, in a window" "ffffff 000000 ffffff ff0000|" "$(row 4+7+2)|$(kinds)"

panel=gdey0579f51
setup="$reset;cmd 00;data 0729;cmd 61;data 018c0110;cmd e9;data 01"
halves="cmd a2;data 02;cmd 10;data 15;fill 98 55;data d5;fill 28 55;$(white 26800 55)"
halves="$halves;cmd a2;data 01;cmd 10;data 95;fill 27 55;$(white 26900 55)"
play "$setup;$halves;$on;cmd a2;data 00;$refresh;$off"
check_equal "$panel: A2 picks a chip, and rows come from both ends" "000000 ff0000 ffff00|" \
	"$(row 1+0+0) $(row 1+0+271) $(row 1+791+0)|$(kinds)"

panel=el133uf1
setup="$reset;cs both;cmd f0;data 4955135d0510;cmd 00;data df69;cmd 61;data 04b00320"
right="cs 1;cmd 10;data 51;fill 99 11;$(white 479900 11)"
picture="cs 0;cmd 10;$(white 480000 11);$right;cs both"
clean="$setup;$picture;$on;$refresh;$off;$asleep"
provokes unwritten-ram "a picture for one chip only" "$right" ''
provokes no-power "power for one chip only" "$on" "cs 0;$on;cs both"
play "$clean"
check_equal "$panel: the second chip has the right half" "ffffff 0000ff ffffff 1" \
	"$(row 3+599+0) $(seen refreshes_full)"
check_equal "its trace names the chips" "both 0 1 both" "$(sed -n 's/^cs //p' "$work/wire" | xargs)"
early="$setup;$picture;$on;cmd 12;data 00;sleep 100;$off"
second="$setup;$picture;$on;$refresh;$off"
play "$early;$second"
check_equal "power-off during a refresh locks it, through a reset" "interrupted 1" \
	"$(kinds) $(seen refreshes_full)"
play "$early;#! supply 0;#! supply 1;$second"
check_equal "until its supply is cut" 2 "$(seen refreshes_full)"
finish
