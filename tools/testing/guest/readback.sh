#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay readback --wiring read=miso --panel gdew0213z16 --overlay readback-3wire --wiring read=3wire --panel mt-depg0583rwu790f2 --overlay readback,speed=10000000 --wiring read=miso --panel er-epd0583-1b --overlay readback,speed=20000000 --wiring read=miso --panel ed013tc1 --overlay readback --wiring read=miso
# sim: --panel gdew042m01 --overlay readback,temperature-offset=-3 --wiring read=miso --panel er-epd0583-1b --overlay readback,temperature-offset=-3 --wiring read=miso --panel gdew026m01 --overlay readback,external-sensor --wiring read=miso,lm75=1 --panel gdew029t5d --overlay readback
# Reading back, on each controller.
. ./lib.sh

# A reading stands for a minute.
temperature() { sleep 61 && last_temperature; }
last_temperature() { cat "$controls"/../hwmon/hwmon*/temp1_input; }

# reads FILE KNOB VALUE: what the file says with the knob set so.
reads() { knob "$2" "$3" && get "$1"; }

test_readings() {
	knob temperature -12500
	check_equal "$id: the temperature, in its own unit" \
		"$([ "$id" = ed013tc1 ] && echo -12500 || echo -13000)" "$(temperature)"
	knob temperature 23000
	check_equal "$id: low voltage" "1 0" \
		"$(reads chip_low_voltage low_voltage 1) $(reads chip_low_voltage low_voltage 0)"
	check_equal "$id: VCOM" -2050 "$(reads chip_vcom_mv vcom_mv -2050)"
	check "$id: the flags" grep -Eqx '0x[0-9a-f]{2}' "$controls/chip_flags"
	check "$id: the revision" grep -Eqx '([0-9a-f]{2})+' "$controls/chip_revision"
	case $id in
	gdew0213z16 | ed013tc1)
		check "$id: has no glass check" [ ! -e "$controls/chip_glass_broken" ] ;;
	*)
		check_equal "$id: the glass check" "1 0" \
			"$(reads chip_glass_broken broken_glass 1) $(reads chip_glass_broken broken_glass 0)"
		knob broken_glass 1
		check "$id: status says what else fails it" matches "without the check loop" \
			"$(epaperctl status -d "$spi")"
		knob broken_glass 0 ;;
	esac
	check "$id: reading ends in deep sleep" rest
}

test_otp() {
	case $id in
	ed013tc1) check "$id: has no OTP to read" [ ! -e "$controls/chip_otp" ] && return ;;
	gdew*) size=4096 ;;
	*) size=6144 ;;
	esac
	epaperctl otp -q -d "$spi" /tmp/otp
	check_equal "$id: the OTP is whole and in order" "$size 0" "$(od -An -v -tu1 -w1 /tmp/otp |
		awk '{ n = NR - 1; wrong += $1 != (n ? (7 * n + int(n / 256)) % 256 : 165) }
		     END { print NR, wrong }')"
	check "$id: and cannot be written" not put chip_otp 1
}

test_during_refresh() {
	knob refresh_ms 5000
	draw card "$(third_ink)"
	reaches refreshing 1
	check_equal "$id: hwmon answers during a refresh" "23000 1" "$(last_temperature) $(seen refreshing)"
	epaperctl status -d "$spi" --json >/tmp/status
	check "$id: epaperctl status has the readings" grep -q '"chip_vcom_mv": *-2050' /tmp/status
	await idle
	check "$id: the refresh was not disturbed" glass_shows
}

test_sensors() {
	for number in 0 1; do
		use $number
		check_equal "$id: the offset is added" 20000 "$(temperature)"
	done
	use 2
	knob temperature -500
	check_equal "an LM75 gives half degrees" -500 "$(temperature)"
	knob lm75 0
	check "a missing LM75 gives no value" not temperature
	check "and is named" matches LM75 "$(get last_error)"

	use 3
	check "a data line that is not wired gives no temperature" not temperature
	check "and no revision" not get chip_revision
	show card 000000
	check "but the panel draws" glass_shows
	rest
	# The emulator rightly objects to those reads.
	echo >"$sim/violations"
}

if [ "$id" = gdew042m01 ]; then
	test_sensors
	finish
fi
for number in $(panel_numbers); do
	use "$number"
	test_readings
	test_otp
	test_during_refresh
done
finish
