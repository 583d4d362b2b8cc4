#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Solomon's chips: each violation beside its clean twin, the glass, and the knobs.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/emulator/lib.sh

run() { echo "cmd 22;data $1;cmd 20;wait"; }
home='cmd 4e;data 00;cmd 4f;data 0000'
asleep='cmd 10;data 01'

panel=gdey0213b74
window='cmd 44;data 000f;cmd 45;data 0000f900'
setup="$reset;cmd 12;wait;cmd 01;data f90000;cmd 3c;data 05;cmd 18;data 80;$window;$home"
old='cmd 26;fill 4000 ff'
new='cmd 24;data 7f;fill 3999 ff'
full=$(run f7)
clean="$setup;$old;$new;$full;$asleep"
provokes busy "a command during a refresh" 'cmd 20;wait' 'cmd 20;sleep 500;cmd 3c;data 05;wait'
provokes asleep "a command in deep sleep" "$asleep" "$asleep;cmd 12"
provokes no-power "a refresh with the booster off" "$full" "$(run b5)"
provokes no-power "a sequence with the clock off" "$full" "$(run 77)"
provokes unwritten-ram "a refresh of unwritten RAM" "$new" ''
provokes unwritten-ram "a refresh after the deepest sleep" "$full" "cmd 10;data 03;$setup;$full"
provokes unwritten-lut "a refresh without a waveform" "$full" "$(run c7)"
provokes set-up "a waveform for no temperature" "$full" "$(run d7)"
provokes byte-count "an image that comes round again" 'data 7f' 'data 7f7f'
provokes byte-count "a short LUT" "$old" "cmd 32;fill 152 00;$old"
provokes byte-count "sleep without its byte" "$asleep" 'cmd 10'
provokes window "a window against the entry mode" "$old" "cmd 11;data 01;$old"
provokes window "a counter outside the window" 'cmd 4e;data 00' 'cmd 4e;data 10'
provokes window "a write outside the RAM" 'data 000f' 'data 0016'
provokes resolution "too few gates" 'data f90000' 'data f80000'
provokes resolution "another order of gates" 'data f90000' 'data f90002'
provokes interrupted "a reset during a refresh" 'cmd 20;wait' "cmd 20;sleep 500;$reset"
provokes booster "sleep with the booster on" "$full" "$(run f4)"
provokes unknown-command "UltraChip's resolution" "$old" "cmd 61;$old"
provokes range "a gate voltage above the datasheet's" "$old" "cmd 03;data 18;$old"
provokes range "VSH2 above VSH1" "$old" "cmd 04;data 414b32;$old"
for code in 08 2a 30 36 39; do
	provokes otp-program "command $code" "$old" "cmd $code;$old"
done
provokes otp-program "command 30 in deep sleep" "$asleep" "$asleep;cmd 30"

play "$clean"
check_equal "the first bit is the top left pixel" "000000 000000:1 FFFFFF:30499 white deep-sleep" \
	"$(row 1+0+0) $(pixels 122x250+0+0) $(seen border) $(seen power)"
play "$setup;cmd 01;data f90001;$old;$new;$full"
check_equal "TB turns the rows over" 000000 "$(row 1+0+249)"
play "$setup;cmd 11;data 02;cmd 44;data 0f00;cmd 4e;data 0f;$old;cmd 24;data fe;fill 3999 ff;$full"
check_equal "falling x reverses the bits of a byte" "ffffff 000000 ffffff" "$(row 3+119+0)"
play "$setup;cmd 21;data 08;$old;$new;$full"
check_equal "21 inverts a RAM" "ffffff 000000" "$(row 2+0+0)"
play "$setup;$old;$new;cmd 1a;data 64;$(run d7)"
check_equal "a false temperature picks the quick waveform" "otp-quick 100" \
	"$(seen waveform) $(seen forced_temperature)"

# The first pixel goes black and then the second. The last refresh trusts both RAMs.
twice="$setup;$old;$new;$(run ff);$home;cmd 24;data 3f;$(run ff)"
play "$setup;$old;$new;$(run ff);$home;cmd 27;read 0000"
check_equal "ping-pong swaps the RAMs" ffff "$(answers)"
play "#! old_ram copy;$setup;$old;$new;$(run ff);$home;cmd 27;read 0000"
check_equal "or copies them, by its knob" ff7f "$(answers)"
play "$twice;$home;cmd 24;data ff;$(run ff)"
check_equal "no-flash drives what differs from the last picture" "ffffff ffffff 3|" \
	"$(row 2+0+0) $(seen refreshes_fast)|$(kinds)"
play "#! old_ram keep;$twice;$home;cmd 24;data ff;$(run ff)"
check_equal "and nothing where a stale 26 lies" "000000 000000" "$(row 2+0+0)"

again="$setup;$old;$new;$asleep;$setup;$full"
play "$again"
check_equal "RAM outlives sleep" "000000:1 FFFFFF:30499|" "$(pixels 122x250+0+0)|$(kinds)"
play "#! sleep_ram lose;$again"
check_equal "unless its knob says not" unwritten-ram "$(kinds)"
again="$setup;cmd 01;data f90001;$old;$new;$reset;$full"
play "$again"
check_equal "registers outlive a reset while awake" 000000 "$(row 1+0+249)"
play "#! awake_reset wipe;$again"
check_equal "unless its knob says not" 000000 "$(row 1+0+0)"

play "#! temperature -5250;$setup;$(run a1);cmd 1b;read 0000;cmd 2f;read 00"
check_equal "temperature and status can be read" "fac0 01" "$(answers)"
play "#! stuck refresh;$setup;$old;$new;$full;sleep 9000;$reset"
check_equal "a stuck refresh can be reset without blame" "1|" "$(seen refreshes_aborted)|$(kinds)"

panel=depg0213bn
clean="$setup;cmd 21;data 0080;$old;$new;$full"
provokes unwritten-ram "a picture from S0 on glass from S8" 'cmd 21;data 0080' ''
provokes unwritten-lut "no-flash from an OTP without it" "$full" "$(run ff)"
table="cmd 32;fill 12 00;data 80;fill 11 00;data 40;fill 35 00;data 14;fill 83 00;fill 6 22;fill 3 00"
play "${clean%"$full"}$table;$(run cf)"
check_equal "the host's LUT is played" "000000 ffffff register-noflash|" \
	"$(row 2+0+0) $(seen waveform)|$(kinds)"
play "${clean%"$full"}$table;$full"
check_equal "and replaced by a load from the OTP" otp "$(seen waveform)"

panel=gdey0213z98
play "$setup;cmd 26;data 40;fill 3999 00;cmd 24;data 3f;fill 3999 ff;$full"
check_equal "$panel: 26 is red, and wins" "000000 ff0000 ffffff" "$(row 3+0+0)"

panel=gdey042t81
clean="$reset;cmd 18;data 80;cmd 21;data 4000;cmd 26;fill 15000 ff;cmd 24;fill 15000 ff;$full"
provokes ink-mode "a full refresh with a picture in 26" 'data 4000' 'data 0000'
provokes otp-program "command 16" "$full" "cmd 16;$full"
provokes otp-program "command 17" "$full" "cmd 17;$full"

panel=gdey0579t93
half='cmd 01;data 0f0100;cmd 21;data 4010;cmd 24;data 7f;fill 13599 ff'
clean="$reset;cmd 18;data 80;$half;cmd a4;data bf;fill 13599 ff;$full"
provokes unwritten-ram "a picture for one chip only" 'cmd a4;data bf;fill 13599 ff' ''
play "$clean"
check_equal "$panel: the chips count inwards from both edges" "ffffff 000000 ffffff 000000 1" \
	"$(row 2+0+0) $(row 2+790+0) $(seen refreshes_full)"

panel=gdeq0426t82
setup="$reset;cmd 18;data 80;cmd 01;data df0102;cmd 46;data f7;wait;cmd 47;data f7;wait"
clean="$setup;cmd 4e;data 0800;cmd 4f;data df01;cmd 24;data 7f;$full"
provokes window "an x that is not a whole byte" 'data 0800' 'data 0400'
play "$clean"
check_equal "$panel: x counts pixels, and the last row is the top" "ffffff 000000" "$(row 2+7+0)"

panel=waveshare-7in5b-hd
play "$reset;cmd 18;data 80;cmd 46;data 77;wait;cmd 47;data f7;wait;cmd 24;data 7f;cmd 26;data 40;$full"
check_equal "$panel: each RAM has its own counter" "000000 ff0000 ffffff" "$(row 3+0+0)"

panel=gdeh029a1
table='cmd 32;data 11;fill 19 00;data 0f;fill 9 00'
clean="$reset;cmd 01;data 270100;$table;$(run c0);cmd 24;fill 9600 ff;$(run 03)"
provokes unknown-command "a second RAM" 'cmd 24' 'cmd 26'
provokes unwritten-lut "a refresh without the host's LUT" "$table;$(run c0)" "$(run c4)"
finish
