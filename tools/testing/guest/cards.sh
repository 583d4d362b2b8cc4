#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew0213z16 --panel gdew026m01 --panel mt-depg0583rwu790f2 --panel er-epd0583-1b --panel er-epd0583-1r
# Written by `make tables` from the driver's rows.
# sim: --panel er-epd0583-1y --panel inky-phat-black --panel inky-phat-red --panel inky-phat-red-ht --panel inky-phat-yellow
# sim: --panel inky-what-black --panel inky-what-red --panel inky-what-red-ht --panel inky-what-yellow --panel inky-phat-ssd1608-black
# sim: --panel inky-phat-ssd1608-red --panel inky-phat-ssd1608-yellow --panel inky-what-ssd1683-black --panel inky-what-ssd1683-red --panel inky-what-ssd1683-yellow
# sim: --panel gdey0213b74 --panel depg0213bn --panel gdey0213z98 --panel waveshare-2in15b --panel gdey0266t90
# sim: --panel waveshare-2in66 --panel waveshare-2in66b --panel gdey027t91 --panel waveshare-2in7b-v2 --panel gdem029t94
# sim: --panel gdey029t94 --panel depg0290bs --panel gdem029c90 --panel gdeh0154d67 --panel gdey0154d67
# sim: --panel gdeh0154z90 --panel gdey042t81 --panel gdey042z98 --panel gdey0579t93 --panel waveshare-5in79b
# sim: --panel waveshare-3in7 --panel waveshare-3in97 --panel gdeq0426t82 --panel waveshare-5in0 --panel waveshare-7in5-hd
# sim: --panel waveshare-7in5b-hd --panel waveshare-13in3k --panel waveshare-13in3b --panel gdeh0213b72 --panel gdeh0213b73
# sim: --panel waveshare-2in13 --panel waveshare-1in54 --panel gdeh029a1 --panel ed013tc1 --panel gdew0213c38
# sim: --panel gdew029z10 --panel gdew029c32 --panel gdeh0213z19 --panel gdeh029z13 --panel gdew0213m21
# sim: --panel gdew029m06 --panel gdew0213t5d --panel gdew029t5d --panel gdew029i6fd --panel gdew042m01
# sim: --panel gdew042z15 --panel gdew042c37 --panel gdew0583t8 --panel gdeq0583t31 --panel gdew0583z83
# sim: --panel gdew075t7 --panel gdey075t7 --panel gdey075t7-early --panel gdew075z08 --panel gdey075z08
# End of `make tables`.
# then: tools/testing/field/check-registers
# Every panel, in every mode that it has.
. ./lib.sh

test_card() {
	check_equal "$id: the driver knows it" "$id" "$(get panel)"
	rest
	check_equal "$id: loading leaves the glass alone" "0 0" \
		"$(seen refreshes_full) $(seen refreshes_fast)"
	# shellcheck disable=SC2046 # a list of commands
	show card "$ink" $(every_ink)
	check "$id: the card is exact" glass_shows
	check_equal "$id: modeset and picture are one refresh" "1 full, 0 fast" "$(refreshes)"
	check_equal "$id: the border is white" white "$(seen border)"
	check "$id: it goes to deep sleep" rest
}

test_default_change() {
	mark
	show invert 50 40 11 5
	check "$id: a change is exact" glass_shows
	if [ "$no_flash" != - ] && [ "$ink" = 000000 ]; then
		check_equal "$id: and does not flash" "$no_flash" "$(seen waveform)"
		# The register records say which panels refresh inside their window.
		[ "$family" = solomon ] || [ "$(since refreshes_windowed)" = 0 ] ||
			check_equal "$id: in the least window" 48,40,16,5 "$(seen last_window)"
	else
		check_equal "$id: and is a whole refresh" "1 full, 0 fast 0" \
			"$(refreshes) $(since refreshes_windowed)"
	fi
}

test_fast_mode() {
	if [ "$no_flash$quick" = -- ]; then
		check_equal "$id: has no fast mode" "Operation not supported" "$(refusal refresh_mode fast)"
		return
	fi
	put refresh_mode fast
	show invert 50 40 11 5
	check "$id: a fast change is exact" glass_shows
	check_equal "$id: by its fast waveform" "$([ "$no_flash" = - ] && echo "$quick" ||
		echo "$no_flash")" "$(seen waveform)"
	if [ "$no_flash" != - ] && [ "$quick" != - ]; then
		put ghost_limit 1
		show invert 50 40 11 5
		check_equal "$id: fast mode cleans with the quick waveform" "$quick" "$(seen waveform)"
		put ghost_limit 20
	fi
	put refresh full && await idle
	check_equal "$id: the next full refresh is the plain one" "$full none" \
		"$(seen waveform) $(seen forced_temperature)"
	check "$id: and exact" glass_shows
}

test_greys() {
	if [ "$grey" = - ]; then
		check_equal "$id: has no greys" "Operation not supported" "$(refusal grey_levels 4)"
		return
	fi
	put grey_levels 4
	show box 50 60 20 9 555555 box 61 70 30 9 aaaaaa
	check "$id: four greys are exact" glass_shows
	check_equal "$id: by its grey waveform" "$grey" "$(seen waveform)"
	put grey_levels 2 && await idle
	check "$id: and go again" glass_shows replace 555555 000000 replace aaaaaa ffffff
}

for number in $(panel_numbers); do
	use "$number"
	ink=$(third_ink)
	read -r _ family full no_flash quick grey <<-END
		$(grep "^$id " panel-modes.txt)
	END
	test_card
	test_default_change
	test_fast_mode
	test_greys
done
finish
