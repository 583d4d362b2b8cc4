#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay speed=50000000 --panel gdew0213z16 --wiring model=none --panel gdew026m01 --overlay rotate=45 --panel gdew026m01 --overlay reset-gpio=17 --panel gdew026m01 --overlay none --dts tools/testing/guest/probe.dtso
# Bad device trees, and no panel at all.
. ./faults.sh

# refused N WHAT MESSAGE
refused() {
	use "$1"
	check "$2 is refused" [ ! -e "$controls" ]
	check "with its cause" [ "$(log_count "$spi: .*$3")" -ge 1 ]
	check_equal "and nothing is sent" 0 "$(seen spi_bytes)"
}

# Either of the two that share a pin may have come first.
if [ ! -e "$controls" ]; then
	echo spi1.1 >$drivers/unbind && bind
	echo spi1.1 2>/dev/null >$drivers/bind
fi
show card 000000
check "with a clock that is too high the panel draws" glass_shows
check_equal "at the datasheet's, and says so" "10000000 1" \
	"$(seen max_hz) $(log_count "$spi: spi-max-frequency is above")"

refused 2 "rotation 45" "rotation is 45"
refused 3 "a taken pin" "reset-gpios"
refused 4 "a missing pin" "busy-gpios is missing"
check_equal "they hold no pins" 6 "$(grep -Ec '\|(reset|dc|busy) ' /sys/kernel/debug/gpio)"

use 1
sleep 600
check_equal "no panel at all is an error" error "$(get state)"
check_equal "with one message" 1 "$(driver_lines)"
check "that says what to check" matches "cable" "$(get last_error)"
check "a client is not held up" timeout 1 paint open "$card" card ff0000 modeset flip save "$canvas"
knob unplugged 0
recovers "plugging a panel in"
finish
