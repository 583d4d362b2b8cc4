#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay thermal-zone=sim-ambient --panel ed013tc1 --overlay waveform=ed013tc1.bin --panel er-epd0583-1b
# Waveform files in the kernel.
. ./faults.sh

examples=/usr/share/epaper/waveforms
firmware=/lib/firmware

# at MILLIDEGREES: the waveform of a small change, and its VCOM.
at() {
	echo "$1" >$board/ambient
	draw_next && await idle
	on_glass same "$canvas" && echo "$(seen waveform) $(last_sent 82)"
}

# refuses FILE REASON
refuses() {
	chosen=$(get waveform)
	check "$id: $1 is refused" not put waveform "$1"
	check "$id: with its reason" matches "$2" "$(get last_error)"
	check_equal "$id: and changes nothing" "$chosen" "$(get waveform)"
}

# patched NAME OFFSET OCTAL: bands.bin with one byte changed, and the checksum made good.
patched() {
	cp $firmware/bands.bin /tmp/patched
	printf '%b' "\\0$3" | dd of=/tmp/patched bs=1 seek="$2" conv=notrunc status=none
	tail -c +13 /tmp/patched | gzip | tail -c 8 | head -c 4 |
		dd of=/tmp/patched bs=1 seek=8 conv=notrunc status=none
	mv /tmp/patched "$firmware/$1"
}

mkdir -p $firmware
{
	sed 's/^vcom  *12/vcom 13/' $examples/gdew026m01.txt
	sed '/^controller/d; s/10\.\.40/-5..9/; s/^vcom  *12/vcom 14/' $examples/gdew026m01.txt
} | epaper-waveform compile - $firmware/bands.bin
epaper-waveform compile $examples/ed013tc1.txt $firmware/ed013tc1.bin

show card 000000
check "a file is taken" put waveform bands.bin
check_equal "its warm band is used" "register-noflash 13" "$(at 20000)"
check_equal "and its cold one" "register-noflash 14" "$(at 3000)"
check_equal "outside both, the built-in one" "register-noflash 12" "$(at 45000)"
check_equal "which is not for the cold" "otp 12" "$(at -10000)"

head -c 200 $firmware/bands.bin >$firmware/short.bin
sed 's/\x1e/\x1f/' $firmware/bands.bin >$firmware/damaged.bin
head -c 40000 /dev/zero | cat $firmware/bands.bin - >$firmware/large.bin
# The first record is the booster's, with three bytes; the second is the voltages'.
patched otp.bin 38 240
patched volts.bin 49 077
refuses ed013tc1.bin uc8173
refuses short.bin truncated
refuses damaged.bin checksum
refuses large.bin 32768
refuses otp.bin OTP
refuses volts.bin VDH
refuses absent.bin missing
check_equal "the chosen file is still in use" "register-noflash 13" "$(at 20000)"
sed '/^vcom/d' $examples/gdew026m01.txt | epaper-waveform compile - $firmware/no-vcom.bin 2>/dev/null
check "a file without vcom is taken" put waveform no-vcom.bin
check_equal "and is the only one to get a warning of that" 1 "$(log_count 'has no vcom')"
put waveform builtin
check_equal "builtin brings the panel's own back" "register-noflash 12" "$(at 20000)"

use 1
check "a file that is missing at probe is named" matches "ed013tc1.bin is refused" "$(get last_error)"
show card 000000
check_equal "it is tried again before the first refresh" "ed013tc1.bin register " \
	"$(get waveform) $(seen waveform) $(get last_error)"
mv $firmware/ed013tc1.bin /tmp && unbind && bind
show card 000000 invert 0 0 20 20
check_equal "while it stays away, the OTP's waveform is used" otp "$(seen waveform)"
mv /tmp/ed013tc1.bin $firmware && unbind && bind
check_equal "firmware-name loads it at probe" ed013tc1.bin "$(get waveform)"
show card 000000 invert 0 0 50 50
check_equal "for the first refresh" register "$(seen waveform)"
check "and it draws" glass_shows

use 2
refuses bands.bin jd79686
finish
