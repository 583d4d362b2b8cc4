#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay thermal-zone=sim-ambient --panel gdew042m01 --panel gdew042z15 --panel gdew0583z83 --panel er-epd0583-1r
# sim: --panel gdeh0213z19 --panel gdew029t5d --panel gdew0583t8
# The habits of field drivers that no record of registers shows.
. ./faults.sh

# The commands since the last reset.
sent() { awk '$1 == "rst" { all = "" } $1 == "cmd" { all = all " " $2 } END { print all }' "$sim/trace"; }
whole_glass() { echo "0,0,$(cat "$controls"/../graphics/fb*/virtual_size)"; }

test_never_a_window() {
	put refresh_mode partial
	show invert 50 40 11 5
	check "$id: a partial change is exact" glass_shows
	check_equal "$id: without any window" 0 "$(grep -c '^cmd 91' "$sim/trace")"
}

test_window_scan() {
	put refresh_mode partial
	show invert 50 40 11 5
	check "$id: a partial change is exact" glass_shows
	check_equal "$id: and scans only the gates of its window" 0030003f0028002c00 "$(last_sent 90)"
}

test_refresh_outside_window() {
	for habit in copy swap keep; do
		knob old_ram $habit
		put refresh full && await idle
		show invert 10 10 30 30
		mark
		show invert 200 200 8 8
		show invert 20 20 30 30
		check "$id: changes in turn are exact with old RAM on $habit" glass_shows
		check_equal "$id: each pixel is driven only when it changes" 2 "$(seen ghost_max)"
		check_equal "$id: by refreshes of the whole glass" "0 full, 2 fast $(whole_glass)" \
			"$(refreshes) $(seen last_window)"
		check "$id: for which only windows were written" between 1 1000 "$(since spi_bytes)"
	done
	reaches power standby
	knob brown_out silent
	draw_next && await idle
	check "$id: a brown-out in standby leaves no noise" glass_shows
}

# test_wear WHAT EXPECTED COMMAND...: four changes, each one byte further right.
test_wear() {
	what=$1 expected=$2
	shift 2
	put refresh full && await idle
	put ghost_limit 3
	mark
	for x in 0 8 16 24; do
		"$@"
	done
	check_equal "$id: $what" "$expected" "$(refreshes)"
	put ghost_limit 20
}

one_place() { show invert $((2 * x)) 100 2 20; }
two_corners() { show invert "$x" 0 2 20 invert $((x + 80)) 200 2 20; }

test_busy_in_sleep() {
	for level in low high; do
		knob busy_in_sleep $level
		draw_next && rest
		sleep 5
		mark
		draw_next && await idle
		check "$id: with BUSY $level in deep sleep the next frame arrives" glass_shows
		check_equal "$id: with no flash and no complaint" "0 full, 1 fast " \
			"$(refreshes) $(get last_error)"
	done
}

at() { echo "$1" >$board/ambient && draw_next && await idle; }

test_time_of_each_band() {
	example=/usr/share/epaper/waveforms/gdew026m01.txt
	mkdir -p /lib/firmware
	{
		sed '/^lut/s/ 1E / 0C /' $example
		sed '/^controller/d; s/10\.\.40/-5..9/; /^lut/s/ 1E / 60 /' $example
	} | epaper-waveform compile - /lib/firmware/bands.bin
	knob speed 1
	put waveform bands.bin
	mark
	at 0 && at 20000 && at 0 && at 20000
	check_equal "$id: a short band after a long one is no brown-out" "0 full, 4 fast 0" \
		"$(refreshes) $(get errors)"
	test_wear "a file's tables are judged like the built-in ones" "1 full, 3 fast" two_corners
	at 0 && at 20000
	echo 0 >$board/ambient
	draw_next && reaches refreshing 1 && sleep 0.3
	knob brown_out silent
	recovers "a long band cut short"
	check "$id: which is known by that band's time" matches "far too early" "$(get last_error)"
}

test_long_rests() {
	rest
	check "$id: 200 ms pass after each reset and each end of BUSY" between 200 260 "$(awk '
		/^rst 1/ || /^wait/ { resting = 1; ms = 0 }
		$1 == "sleep" { ms += $2 }
		$1 == "cmd" && resting { if (!least || ms < least) least = ms; resting = 0 }
		END { print int(least) }' "$sim/trace")"
}

test_tables_after_power_on() {
	put refresh_mode fast
	show invert 50 40 11 5
	check "$id: a fast change is exact" glass_shows
	check "$id: its tables follow power-on" matches "00 61 04 00 20 21 22 23 24 50" "$(sent)"
}

for number in $(panel_numbers); do
	use "$number"
	put blink_hold_ms 0
	show card "$(third_ink)"
	case $id in
	gdew026m01)
		echo 20000 >$board/ambient
		test_busy_in_sleep
		test_wear "all of a window wears" "1 full, 3 fast" two_corners
		test_wear "but nothing around it" "0 full, 4 fast" one_place
		test_time_of_each_band ;;
	gdew042m01)
		test_refresh_outside_window
		test_wear "all of the glass wears" "1 full, 3 fast" one_place ;;
	gdew029t5d) test_wear "only changed pixels wear" "0 full, 4 fast" two_corners ;;
	gdew0583t8) test_refresh_outside_window ;;
	gdew042z15) test_never_a_window ;;
	gdew0583z83) test_window_scan ;;
	er-epd0583-1r) test_long_rests ;;
	gdeh0213z19) test_tables_after_power_on ;;
	esac
done
finish
