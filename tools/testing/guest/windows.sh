#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel ed013tc1 --panel gdew0213z16 --panel gdew042m01 --panel gdew029t5d
# sim: --panel gdew0583t8 --panel mt-depg0583rwu790f2 --panel er-epd0583-1r --panel er-epd0583-1b
# Windows at the places where a coordinate carries into its next byte, and old RAM.
. ./faults.sh

# One pixel at each awkward X and Y that the panel has.
places() {
	awk -v width="$width" -v height="$height" 'BEGIN {
		count = split("0,0 7,1 8,255 255,256 256,255 511,256 512,0", places, " ")
		for (i = 1; i <= count; i++) {
			split(places[i], place, ",")
			if (place[1] < width)
				print place[1], place[2] < height ? place[2] : 9
		}
		if (height > 256)
			print 15, 256
		print width - 1, 0
		print 0, height - 1
		print width - 1, height - 1
	}'
}

# The smallest window that the datasheets allow around that pixel.
window_at() {
	echo "$(($1 / 8 * 8 - ($1 >= width - 8) * 8)),$(($2 - ($2 == height - 1))),16,2"
}

# The window of the last refresh or, if that covered the whole glass, of the last write.
window() {
	case $id in
	*042m01 | *t8) ;;
	*) seen last_window && return ;;
	esac
	read -r left right top bottom _ <<-END
		$(last_sent 90 | sed 's/..../0x& /g')
	END
	echo "$((left)),$((top)),$((right + 1 - left)),$((bottom + 1 - top))"
}

test_edges() {
	while read -r x y; do
		tell invert "$x" "$y" 1 1 dirty 0 0 1 1
		check "$id: the pixel at $x,$y arrives" arrives
		check_equal "$id: in its window" "$(window_at "$x" "$y")" "$(window)"
	done <<-END
		$(places)
	END
	tell box 3 5 $((width - 4)) $((height - 6)) "$(third_ink)" dirty 0 0 1 1
	check "$id: a window of nearly everything arrives" arrives
	check_equal "$id: at its size" "0,5,$width,$((height - 6))" "$(window)"
}

test_old_ram() {
	for habit in copy swap keep; do
		knob old_ram $habit
		mark
		for step in 0 1 2; do
			tell invert $((9 * step)) $((7 * step)) 70 30 dirty 0 0 1 1
			check "$id: overlapping change $step is right with old RAM on $habit" arrives
		done
		sleep 90 && rest
		check_equal "$id: none of them flashed" "0 full, 3 fast" "$(refreshes)"
		mark
		tell invert 11 13 70 30 dirty 0 0 1 1
		check "$id: and after deep sleep" arrives
		check "$id: which refills both RAMs" [ "$(since spi_bytes)" -gt $((width * height / 4)) ]
		check_equal "$id: and does not flash" "0 full, 1 fast" "$(refreshes)"
	done
}

for number in $(panel_numbers); do
	use "$number"
	IFS=, read -r width height <"$(echo "$controls"/../graphics/fb*)/virtual_size"
	put ghost_limit 255 && put blink_hold_ms 0
	attach card "$(third_ink)" modeset
	arrives
	case $id in
	*m01 | *t8 | *t5d) test_old_ram ;;
	*) put refresh_mode partial ;;
	esac
	test_edges
	detach
done
finish
