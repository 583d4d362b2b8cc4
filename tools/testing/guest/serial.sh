#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --board max_transfer=100 --panel gdew026m01 --overlay 9bit,readback --wiring dc=none,read=miso --panel ed013tc1 --overlay 9bit --wiring dc=none --panel er-epd0583-1r --overlay 9bit --wiring dc=none --panel gdew0583t8 --overlay 9bit --wiring dc=none
# sim: --board nine_bit=1 --panel gdew026m01 --overlay 9bit,readback --wiring dc=none,read=miso --panel ed013tc1 --overlay 9bit --wiring dc=none --panel er-epd0583-1r --overlay 9bit --wiring dc=none --panel gdew0583t8 --overlay 9bit --wiring dc=none
# The 9-bit serial mode: packed into bytes, and in native words.
. ./lib.sh

knob temperature -7000
check_equal "reading back works in 9-bit words" -7000 "$(cat "$controls"/../hwmon/hwmon*/temp1_input)"
knob temperature 23000
for number in $(panel_numbers); do
	use "$number"
	show card "$(third_ink)"
	check "$id: the card is exact" glass_shows
	put refresh_mode partial
	# Every count of bits that can be left over at the end of a transfer.
	wrong=''
	attach load "$canvas" modeset
	for lines in 2 3 4 5 6 7 8 9; do
		tell invert 8 8 72 $lines flip
		arrives || wrong="$wrong $lines"
	done
	detach
	check_equal "$id: windows of every length are exact" "" "$wrong"
done
finish
