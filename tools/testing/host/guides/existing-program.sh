# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # guest.sh has the variables

prepare() { :; }

verify() {
	sleep 120
	check_equal "existing-program: the service has run and ended well" "inactive success" \
		"$(systemctl is-active clock) $(systemctl show -P Result clock)"
	check "existing-program: the time is on the glass" between 50 500 "$(pixels_of 000000)"
	check "existing-program: both runs drew without a flash" between 3 6 "$(seen refreshes_fast)"
	check_equal "existing-program: the panel sleeps afterwards" deep-sleep "$(seen power)"
}
