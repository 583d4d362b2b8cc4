# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Runs in the guest: the time from a request until the ink starts to move, for each line of
# latency.txt about these panels. First the driver has a panel, then spidev and the traces.
# shellcheck source=tools/testing/bench/guest/figures.sh
. ./figures.sh

since_request() { echo $(($(sed -n 's/^last_refresh_start_ns=//p' "$2") - $1)); }

# update COMMAND...: draws, flips, and prints the time. Nothing else runs meanwhile.
update() {
	mark
	requested=$(tell "$@" flip await "$controls/state" idle started)
	[ "$(refreshes)" = "1 full, 0 fast" ] || [ "$(refreshes)" = "0 full, 1 fast" ] ||
		{ refreshes && return; }
	since_request "$requested" "$sim/report"
}

glyph() { update "$(glyph_at "$1")"; }

case_cold() {
	put refresh_mode full
	deep_sleep
	update invert 0 0 100 100
	put refresh_mode auto
}

case_glyph() { glyph 44 >/dev/null && sleep 0.3 && glyph 60; }
case_minute() { glyph 76 >/dev/null && sleep 60 && glyph 92; }

# No stretch of the picture is flat, so the conversion has no short cut.
case_crowded() {
	update ramp box 0 0 10 10 ffffff >/dev/null && sleep 1
	glyph 600 >/dev/null && sleep 0.3 && glyph 616
}

# The windows are those of GxEPD2's trace.
window() { update invert 24 83 56 156; }
case_window() { window >/dev/null && sleep 0.3 && window; }
case_standby() { put refresh full && await idle && sleep 0.3 && window; }
case_woken() { deep_sleep && update invert 64 21 48 92; }

title() {
	case $1 in
	cold) echo "from deep sleep" ;;
	glyph) echo "one glyph, warm" ;;
	minute) echo "one glyph, a minute after the last" ;;
	crowded) echo "one glyph, warm, on a gradient" ;;
	window) echo "a window, warm" ;;
	standby) echo "a window, booster off" ;;
	woken) echo "a window, from deep sleep" ;;
	esac
}

rows() { awk -v id="$id" '$1 == id' latency.txt; }
pin() { sed -n "s/^panel$number=.*,$1=\([0-9]*\).*/\1/p" /usr/lib/sim/board; }

# The pins of a panel with two chip selects.
selects() {
	od -An -w12 -tu4 --endian=big "/sys/bus/spi/devices/$spi/of_node/select-gpios" 2>/dev/null |
		awk '{ print $2 }'
}

measure_driver() {
	attach card "$(third_ink)" modeset flip flip await "$controls/state" idle
	for name in $(rows | awk '!seen[$2]++ { print $2 }'); do
		"case_$name" >"/tmp/$name"
	done
	detach
}

give_to_spidev() {
	unbind
	echo spidev >"/sys/bus/spi/devices/$spi/driver_override"
	echo "$spi" >/sys/bus/spi/drivers/spidev/bind
	udevadm settle
}

# play TRACE: prints its time, or nothing if there is no such file.
play() {
	[ -f "$1" ] || return 0
	# shellcheck disable=SC2046 # none or two
	play-trace "/dev/spidev${spi#spi}" "$gpio_chip" "$(pin rst)" "$(pin dc)" "$(pin busy)" \
		"$sim/report" $(selects) <"$1" >/tmp/played || { echo failed && return; }
	since_request "$(sed -n 's/^request_ns=//p' /tmp/played)" /tmp/played
	# The field drivers' liberties are not under test.
	echo >"$sim/violations"
}

modprobe spidev
gpio_chip=/dev/$(basename /sys/bus/platform/drivers/epaper-sim-gpio/*/gpiochip*)
for number in $(panel_numbers); do
	use "$number"
	measure_driver
	give_to_spidev
	rows | while read -r _ name target driver _; do
		ours=$(cat "/tmp/$name")
		if [ -z "$driver" ]; then
			figure "$id, $(title "$name")" "$ours" - ns "${target#-}"
		else
			figure "$id, $(title "$name"), beside $driver" "$ours" \
				"$(play "$id.$name.$driver.trace")" ns "${target#-}"
		fi
	done
done
