#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01
# sim: --panel gdew0213z16 --overlay rotate=90
# fbcon, with the kernel's default settings.
. ./lib.sh

degrees=$([ "$id" = gdew026m01 ] && echo 0 || echo 90)
type_text() { printf '%b' "$1" >/dev/tty1; }
upright() { on_glass turn $(((360 - degrees) % 360)) "$@"; }
all_refreshes() { echo $(($(since refreshes_full) + $(since refreshes_fast))); }

test_cursor() {
	type_text 'login: '
	await idle && sleep 10
	check "$id: text appears" between 100 200 "$(on_glass count ffffff)"
	check_equal "$id: the cursor is steady, though fbcon blinks" "1 1" \
		"$(for turn in $(seq 9); do cksum <"$fb" && sleep 0.11; done | sort -u | wc -l) $(
			cat /sys/class/graphics/fbcon/cursor_blink)"
	mark
	sleep 60
	check_equal "$id: an idle prompt costs nothing" "0 0" "$(all_refreshes) $(since spi_bytes)"
	for turn in 1 2 3; do
		before=$(on_glass count ffffff)
		mark
		type_text W
		sleep "1.$((3 * turn))"
		check "$id: a typed character appears" \
			between 25 70 $(($(on_glass count ffffff) - before))
		sleep 5
		check "$id: without many refreshes" between 1 2 "$(all_refreshes)"
	done
	type_text '\033[?25l_'
	sleep 3
	check "$id: even one that looks like the cursor" glass_shows_fb "$degrees"
}

# The colours of dircolors and of systemd's status lines and log.
colours="30 31 32 33 34 35 36 37 01;30 01;31 01;32 01;33 01;34 01;35 01;36 01;37 90 2 \
40;33 40;31;01 40;35;01 37;41 30;43 30;41 30;42 34;42 37;44 38;5;245 38;5;185 1;38;5;185 1;39"

# Pixels of the first cell that are not of its commonest ink: the glyph's, if it is legible.
strokes() {
	upright count-in 0 0 8 8 000000 count-in 0 0 8 8 ffffff count-in 0 0 8 8 ff0000 |
		awk '$1 > most { most = $1 } END { print 64 - most }'
}

# The cursor is the bottom line of its cell, and the kernel gives small screens a font of 8x8.
test_cursor_moves() {
	type_text '\033[H\033[2Jx\033[?25h' && await idle
	missing=0
	for column in $(seq 2 11); do
		type_text "\033[3;${column}H" && sleep "3.$((column * 37 % 100))"
		[ "$(upright count-in 0 16 150 8 ffffff count-in $((8 * column - 8)) 16 8 8 ffffff |
			xargs)" = "8 8" ] ||
			missing=$((missing + 1))
	done
	check_equal "$id: the cursor is on the glass after every move, and only there" 0 $missing
	type_text '\033[?25l'
}

# cell COLOURS: what a space in those colours looks like.
cell() {
	type_text "\033[H\033[$1m \033[0m" && await idle
	upright count-in 0 0 1 1 000000 count-in 0 0 1 1 ffffff
}

test_highlights() {
	check "$id: reverse video shows $1" [ "$(cell 0)" != "$(cell 7)" ]
	check "$id: a menu's selected row shows $1" [ "$(cell '30;47')" != "$(cell '37;41')" ]
	check "$id: and a highlight in colour" [ "$(cell 0)" != "$(cell '30;46')" ]
	[ "$(third_ink)" = ff0000 ] || return 0
	type_text '\033[H\033[31mR\033[0m' && await idle
	red=$(on_glass count ff0000)
	check "$id: red text is red $1" between 10 60 "$red"
	put colour 0 && await idle
	check_equal "$id: and legible with colour=0" "0 $red" \
		"$(on_glass count ff0000 count 000000 count ffffff | sort -n | head -n 2 | xargs)"
	put colour 1
}

# test_colours NAME SEQUENCE
test_colours() {
	type_text "$2\033[8]\033[H\033[2JR" && await idle
	plain=$(strokes)
	check "$id: $1 has a glyph" between 20 60 "$plain"
	lost=''
	for colour in $colours; do
		type_text "\033[H\033[${colour}mR\033[0m" && await idle
		[ "$(strokes)" = "$plain" ] || lost="$lost $colour"
	done
	check_equal "$id: every colour is legible $1" "" "$lost"
}

test_recipe() {
	type_text '\033[37;40m\033[8]\033[0m'
	check "$id: the console recipe runs" /usr/share/epaper/recipes/console
	type_text '\033[?25lHello'
	await idle
	check "$id: its text is black on white" between 50 120 "$(on_glass count 000000)"
	check_equal "$id: in a small font" "$(on_glass count 000000)" \
		"$(on_glass turn $(((360 - degrees) % 360)) count-in 0 0 30 12 000000)"
}

console 1
put flash_interval_ms 0
test_cursor
test_cursor_moves
test_highlights "on black"
test_colours "light on dark" '\033[37;40m'
test_colours "dark on light" '\033[30;47m'
test_recipe
type_text '\033[H\033[2J'
test_highlights "after the recipe"
finish
