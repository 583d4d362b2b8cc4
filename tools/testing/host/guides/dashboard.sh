# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # guest.sh has the variables

prepare() { :; }

verify() {
	sleep 60
	check "dashboard: it is black text on white" between 5000 100000 "$(pixels_of 000000)"
	flashes=$(seen refreshes_full)
	cat "$sim/glass" >/tmp/before.ppm
	sleep 200
	check "dashboard: three minutes bring the new time" \
		[ "$(paint load "$sim/glass" differences /tmp/before.ppm)" -gt 0 ]
	check_equal "dashboard: without a flash" "$flashes" "$(seen refreshes_full)"
}
