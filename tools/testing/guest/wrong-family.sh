#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --speed 1 --clock virtual --panel gdew0102t4 --wiring model=gdey0213b74 --panel gdew026m01 --wiring model=gdeh029a1 --panel gdey0213b74 --wiring model=gdew026m01 --panel inky-phat-red --wiring model=ac057tc1 --panel gdey0213b74 --wiring model=none
# An id of one family on a chip of the other, to which UltraChip's 30 means programming the OTP.
. ./faults.sh

for number in 0 1 2 3; do
	use $number
	what="$(get panel) on a $id"
	draw card 000000
	await error
	check "$what: doctor says what it looks like" matches "looks like the other family" \
		"$(epaperctl doctor -d "$spi" 2>&1 | tr -s ' \n' ' ')"
	check "$what: so does the driver" matches "looks like the other family" "$(get last_error)"
done

sleep 600
suspend_devices
for number in 0 1 2 3; do
	use $number
	unbind
	check_equal "$id has been sent nothing by retries, suspend or unbinding" 0 "$(seen spi_bytes)"
done

use 4
check_equal "a missing Solomon panel reads as busy" "error 0" "$(get state) $(seen spi_bytes)"
check "and is not taken for the other family" matches "stuck after reset (2 s)" "$(get last_error)"
finish
