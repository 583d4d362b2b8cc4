#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --board max_transfer=100 --panel gdey0213b74 --overlay readback,rotate=90 --wiring read=miso --panel gdey042t81 --overlay 9bit,readback --wiring dc=none,read=miso --panel gdeh0213b72 --overlay readback,rotate=180 --wiring read=miso --panel gdey029t94 --overlay thermal-zone=sim-ambient --panel depg0213bn --overlay 9bit,rotate=270 --wiring dc=none
# Solomon's chips turned, in 9-bit mode, read from and told the temperature.
. ./faults.sh

# A reading stands for a minute.
temperature() { sleep 61 && cat "$controls"/../hwmon/hwmon*/temp1_input; }
reads() { knob "$2" "$3" && get "$1"; }

# draws DEGREES: clockwise, from the picture to the glass.
draws() {
	show card 000000
	check "$id: the card is exact" glass_shows turn "$1"
	mark
	show invert 0 0 9 3 && show invert 113 100 9 7
	check "$id: and so are changes" glass_shows turn "$1"
	check_equal "$id: which do not flash" "0 full, 2 fast" "$(refreshes)"
}

test_readings() {
	check_equal "$id: low voltage" "1 0" \
		"$(reads chip_low_voltage low_voltage 1) $(reads chip_low_voltage low_voltage 0)"
	check_equal "$id: VCOM" -2050 "$(reads chip_vcom_mv vcom_mv -2050)"
	check_equal "$id: the flags" 0x01 "$(get chip_flags)"
	check "$id: the revision" grep -Eqx '([0-9a-f]{2})+' "$controls/chip_revision"
	check "$id: reading ends in deep sleep" rest
}

# test_sensor MILLIDEGREES: what -12.5 degrees read as.
test_sensor() {
	knob temperature -12500
	check_equal "$id: the temperature" "$1" "$(temperature)"
	draw_next && await idle
	check_equal "$id: at which a change flashes" otp "$(seen waveform)"
	knob temperature 23000
	check_equal "$id: the user's id is whole and in order" " a0 a1 a2 a3 a4 a5 a6 a7 a8 a9" \
		"$(od -An -tx1 "$controls/chip_otp")"
}

# refresh_at MILLIDEGREES: the waveform and the forced temperature of a small change.
refresh_at() {
	echo "$1" >$board/ambient
	draw_next && await idle
	on_glass same "$canvas" && echo "$(seen waveform) $(seen forced_temperature)"
}

draws 90
test_readings
test_sensor -12500

use 1
draws 0
test_readings
test_sensor -13000

use 2
draws 180
test_readings

use 3
show card 000000
check_equal "a warm panel does not flash" "otp-noflash none" "$(refresh_at 20000)"
check_equal "a cold one does, at the zone's temperature" "otp 5" "$(refresh_at 5000)"
check_equal "which does not leak into a no-flash refresh" "otp-noflash none" "$(refresh_at 20000)"
put refresh_mode full
check_equal "heat never selects the quick mode" "otp 50" "$(refresh_at 100000)"

use 4
draws 270
finish
