# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # guest.sh has the variables

prepare() {
	echo 'raspberrypi login: pi' >/dev/tty1
	epaperctl wait -q
}

verify() {
	check_equal "terminal: it has 80 columns and 24 lines" "24 80" "$(stty -F /dev/tty1 size)"
	check "terminal: the text is black on white" [ "$(pixels_of ffffff)" -gt 300000 ]
	setfont -C /dev/tty1 Lat15-Terminus12x6
	as_user sh -l -c true
	check_equal "terminal: the next login gets the font" "24 80" "$(stty -F /dev/tty1 size)"

	epaperctl wait -q
	ink=$(pixels_of 000000) flashes=$(seen refreshes_full)
	printf 'hello' >/dev/tty1
	epaperctl wait -q
	check "terminal: what is typed appears" [ "$(pixels_of 000000)" -gt "$ink" ]
	check_equal "terminal: without a flash" "$flashes" "$(seen refreshes_full)"
}
