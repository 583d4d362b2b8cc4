#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdep040e01 --panel ac040tc1 --panel gdem037f51
# The console's colours on six, seven and four inks. Its lines are left on the glass to look at.
. ./lib.sh

inks="000000 ffffff ff0000 ffff00 00ff00 0000ff ff8000"

# One line of letters for each of the sixteen colours, then one for each of the eight grounds.
write_colours() {
	printf '\033[?25l\033[%sm\033[8]\033[H\033[2J' "$1"
	for style in $(seq 30 37) $(seq 90 97) $(seq 40 47); do
		printf '\033[%smRRRR\033[0m %s\n' "$style" "$style"
	done
}

# The inks of each line's first cell, as "TEXT/GROUND PIXELS-OF-TEXT".
read_cells() {
	for line in $(seq 0 23); do
		for ink in $inks; do echo count-in 0 $((line * font)) 8 "$font" "$ink"; done
	done | paint load "$sim/glass" - | awk -v inks="$inks" -v cell=$((8 * font)) '
		BEGIN { count = split(inks, names) }
		{ pixels[(NR - 1) % count + 1] = $1 }
		NR % count == 0 {
			ground = 1
			for (i = 2; i <= count; i++)
				if (pixels[i] > pixels[ground])
					ground = i
			text = ""
			for (i = 1; i <= count; i++)
				if (i != ground && pixels[i])
					text = text names[i]
			print text "/" names[ground], cell - pixels[ground]
		}'
}

inks_of_line() { sed -n "$1s/ .*//p" /tmp/cells; }
has() { matches "$1" "$(get inks)" >/dev/null; }

# test_colours NAME SEQUENCE GROUND
test_colours() {
	write_colours "$2" >/dev/tty1
	await idle
	read_cells >/tmp/cells
	check "$id: $1 has a glyph" between 20 60 "$(sed -n '1s/.* //p' /tmp/cells)"
	check_equal "$id: every colour keeps all of it $1" 1 "$(cut -d ' ' -f 2 /tmp/cells | sort -u | wc -l)"
	check_equal "$id: in one ink, and never yellow with white" "" \
		"$(grep -E '^[^/]{7}|ffff00/ffffff|ffffff/ffff00' /tmp/cells)"
	check_equal "$id: red is red $1" "ff0000/$3" "$(inks_of_line 2)"
	check_equal "$id: a yellow ground is yellow" 000000/ffff00 "$(inks_of_line 20)"
	has blue || return 0
	check_equal "$id: green is green and blue is blue $1" "00ff00/$3 0000ff/$3" \
		"$(inks_of_line 3) $(inks_of_line 5)"
}

for number in $(panel_numbers); do
	use "$number"
	put flash_interval_ms 0
	console 1
	font=$(($(cut -d , -f 2 "/sys/class/graphics/$(readlink "$fb")/virtual_size") /
		$(stty -F /dev/tty1 size | cut -d ' ' -f 1)))
	test_colours "light on dark" '37;40' 000000
	test_colours "dark on light" '30;47' ffffff
done
finish
