# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Fails each allocation of probe in turn. It needs the debug kernel: see tools/testing/debug.
. ./lib.sh

for kind in failslab fail_page_alloc; do
	echo 0 >/sys/kernel/debug/$kind/verbose
	echo N >/sys/kernel/debug/$kind/ignore-gfp-wait
done

nth=0 refusals=0 unsaid='' held=''
unbind
while :; do
	nth=$((nth + 1))
	dmesg -C
	# What is left of the count says whether the Nth allocation was reached.
	left=$(paint fail-nth $nth "$drivers/bind" "$spi")
	if [ -e "$controls" ]; then
		unbind
	else
		refusals=$((refusals + 1))
		[ "$(log_count "$spi")" -gt 0 ] || unsaid="$unsaid $nth"
	fi
	! grep -Eq '\|(reset|dc|busy) ' /sys/kernel/debug/gpio || held="$held $nth"
	[ "$left" = 0 ] || break
done
check "failed allocations make probe fail" between 20 $nth $refusals
echo "# $refusals of $nth; no line in the log for:$unsaid"
check_equal "and no pin is kept" "" "$held"
bind
show card 000000
check "afterwards the panel draws" glass_shows
finish
