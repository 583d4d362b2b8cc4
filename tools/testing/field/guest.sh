#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Shows each panel the pictures of a field trace, with the kind of waveform that the trace used.
# shellcheck source=tools/testing/guest/lib.sh
. ./lib.sh

# choose REFRESH WAVEFORM
choose() {
	case $2 in
	*noflash) put refresh_mode fast ;;
	*grey) put grey_levels 4 ;;
	*quick)
		# The driver flashes in this mode only while it does not know the glass.
		[ "$1" = 1 ] || { unbind && bind; }
		put refresh_mode fast ;;
	*) put refresh_mode full ;;
	esac
}

for number in $(panel_numbers); do
	use "$number"
	while read -r trace refresh waveform; do
		choose "$refresh" "$waveform"
		mark
		show load "$trace-$refresh.ppm"
		[ "$(refreshes)" != "0 full, 0 fast" ] || { put refresh full && await idle; }
		check "$trace: picture $refresh is exact" glass_shows
	done <"plan$number"
done
finish
