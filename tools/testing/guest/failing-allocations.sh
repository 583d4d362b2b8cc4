# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Fails each allocation of probe in turn. It needs the debug kernel: see tools/testing/debug.
. ./lib.sh

# Only those within a few calls of the driver: deeper down, DRM's core has error paths that crash.
start=$(cat /sys/module/epaper_spi/sections/.text)
end=$(awk '$4 == "[epaper_spi]" && $2 ~ /^[tT]$/ { print "0x" $1 }' /proc/kallsyms | sort | tail -n 1)
for kind in /sys/kernel/debug/failslab /sys/kernel/debug/fail_page_alloc; do
	echo 0 >$kind/verbose
	echo N >$kind/ignore-gfp-wait
	echo 7 >$kind/stacktrace-depth
	echo "$start" >$kind/require-start
	echo "$end" >$kind/require-end
done

nth=0 refusals=0 unsaid='' held='' warned=''
unbind
# The kernel's own reports of the failures are expected, so the log is judged here.
dmesg -n 1
while :; do
	nth=$((nth + 1))
	dmesg -C
	# What is left of the count says whether the Nth allocation was reached.
	left=$(paint fail-nth $nth "$drivers/bind" "$spi")
	if [ -e "$controls" ]; then
		unbind
	else
		refusals=$((refusals + 1))
		[ "$(log_count "$spi: .*\(memory\|ENOMEM\)")" -gt 0 ] || unsaid="$unsaid $nth"
	fi
	! grep -Eq '\|(reset|dc|busy) ' /sys/kernel/debug/gpio || held="$held $nth"
	[ "$(log_count 'WARNING:\|BUG:\|UBSAN:')" = 0 ] || warned="$warned $nth"
	[ "$left" = 0 ] || break
done
dmesg -n 7
check "failed allocations make probe fail" between 10 $nth $refusals
echo "# $refusals of $nth"
check_equal "each with a message" "" "$unsaid"
check_equal "without a warning" "" "$warned"
check_equal "and no pin is kept" "" "$held"
bind
show card 000000
check "afterwards the panel draws" glass_shows
finish
