# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154,SC2034 # $panel and $clean are the caller's; it uses $reset
# Plays short traces into the emulator.
. tools/lib/host.sh
. tools/testing/tap.sh
need_packages imagemagick

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tools/sim/replay --list >/dev/null || exit 1

# play EVENTS: separated by semicolons, on $panel. "fill COUNT HEX" is that much data.
play() {
	printf '%s\n' "$1" | tr ';' '\n' |
		awk '$1 == "fill" { while ($2--) print "data", $3; next } 1' |
		build/sim-host/replay --panel "$panel" --report "$work/report" \
			--wire "$work/wire" --states "$work/states" --frames "$work/frame" - \
			"$work/glass.png" 2>"$work/said"
}

kinds() { sed -n 's/.*violation: \([a-z-]*\): .*/\1/p' "$work/said" | sort -u | xargs; }
seen() { sed -n "s/^$1=//p" "$work/report"; }
pixels() { convert "$work/glass.png" -crop "$1" -depth 8 -format %c histogram:info: | inks; }
inks() { sed 's/^ *\([0-9]*\):.*#\([0-9A-F]\{6\}\).*/\2:\1/' | sort | xargs; }

# provokes KIND WHAT FROM TO: $clean is clean, and no longer with FROM replaced by TO.
provokes() {
	play "$clean"
	before=$(kinds)
	play "${clean%%"$3"*}$4${clean#*"$3"}"
	check_equal "$panel: $2 is a violation" "|$1" "$before|$(kinds | grep -ow -- "$1")"
}

# answers: what the chip said to each read
answers() { sed -n 's/^read //p' "$work/wire" | xargs; }

# row WIDTH+X+Y: the inks of that many pixels, from left to right
row() {
	convert "$work/glass.png" -crop "${1%%+*}x1+${1#*+}" -depth 8 rgb:- | od -An -v -tx1 -w3 |
		tr -d ' ' | xargs
}

reset='rst 0;sleep 2;rst 1;sleep 10'
