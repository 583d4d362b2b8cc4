#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --panel er-epd0583-1b
# The files of Documentation/ABI.
. ./lib.sh

settings() { (cd "$controls" && grep . ./*_ms refresh_mode dither invert colour border ./g*); }

# refused ERROR: for each FILE VALUE on standard input.
refused() {
	while read -r file value; do
		before=$(settings)
		check_equal "$id: $file refuses '$value'" "$1" "$(refusal "$file" "$value")"
		[ "$before" = "$(settings)" ] || fail "$id: $file changed all the same"
	done
}

test_defaults() {
	check_equal "the defaults" "auto none 0 0 white 2 0 86400000 20 0 builtin" "$(cd "$controls" &&
		cat refresh_mode dither invert colour border grey_levels min_interval_ms \
			max_interval_ms ghost_limit clear_on_shutdown waveform | xargs)"
	check_equal "of the budget, blinking and the threshold" "180000 8 1500 128" \
		"$(cd "$controls" && cat flash_interval_ms flash_burst blink_hold_ms threshold | xargs)"
	check_equal "what the panel is" "gdew026m01 uc8151 black white 3308" \
		"$(cd "$controls" && cat panel controller inks refresh_time_ms | xargs)"
	check_equal "nothing is read back without the wiring" "" \
		"$(find "$controls/" "$controls/.." -maxdepth 1 -name 'chip_*' -o -name hwmon)"
	check_equal "there is nothing to refresh before a frame" "No data available" \
		"$(refusal refresh full)"
}

test_counters() {
	show card 000000
	show invert 0 0 70 70
	put refresh_mode full
	show invert 0 0 70 70
	put refresh full
	check_equal "a request is pending at once" pending "$(get state)"
	check "poll() sees the refresh begin" await refreshing
	await idle
	check_equal "the counters" "3 1 0 0" \
		"$(cd "$controls" && cat refreshes_full refreshes_fast refreshes_partial errors | xargs)"
	check_equal "agree with the panel's" "3 full, 1 fast" "$(refreshes)"
}

test_connector() {
	modetest -M epaper -c >/tmp/connector
	check "the connector is SPI, with true millimetres" \
		grep -Eq 'connected.SPI-1[[:space:]]+(31x60|2[34]x4[89]|11[89]x8[89])' /tmp/connector
	check "the mode has a plausible rate" grep -Eq '#0 [0-9x]+ 2[45]\.' /tmp/connector
}

test_defaults
test_counters
test_connector
refused "Invalid argument" <<END
refresh_mode quick
refresh_mode Full
dither 1
invert 2
invert -1
invert yes
border red
grey_levels 3
ghost_limit 0
ghost_limit 256
flash_burst 0
blink_hold_ms 60001
threshold 0
threshold 256
configured 0
min_interval_ms 4294967296
min_interval_ms 1.5
max_interval_ms 0x10
clear_on_shutdown 1x
refresh 1
waveform ../x
END
refused "Operation not supported" <<END
colour 1
border colour
grey_levels 4
END
use 1
refused "Operation not supported" <<END
refresh_mode fast
END
show card ff0000
put refresh_mode partial
show invert 0 0 70 70
check_equal "a windowed refresh is counted apart" "1 1" "$(get refreshes_full) $(get refreshes_partial)"
put border red && await idle
check_equal "a border can be named by its ink" "red colour" "$(get border) $(seen border)"
use 2
refused "Operation not supported" <<END
border black
END
finish
