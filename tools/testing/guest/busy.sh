#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --panel ed013tc1 --panel gdey0213b74
# sim: --panel gdew026m01 --panel er-epd0583-1r --panel gdeh029a1 --board gpio=noirq --speed 1 --clock virtual
# sim: --panel gdew0213z16 --board gpio=sleeping
# Everything that can be wrong with BUSY. Polling gets pulses of their true length: sped up,
# one is shorter than another task's time slice.
. ./faults.sh

test_stuck() {
	suffers "BUSY stuck in reset" stuck reset none "stuck after reset"
	suffers "BUSY stuck in power-on" stuck power-on none "stuck after power-on"
	suffers "BUSY stuck in the refresh" stuck refresh none "stuck after the refresh"
	case $id in
	# Its drivers do not wait for power-off, and a healthy one may stay busy.
	ed013tc1) tolerates "BUSY low after power-off" pof_holds_busy 1 0 ;;
	# After sleep it flashes, and the power-off is a step of that refresh.
	gdeh029a1) ;;
	*) suffers "BUSY stuck in power-off" stuck power-off none "stuck after power-off" ;;
	esac
}

test_dead_line() {
	suffers "a BUSY that is never asserted" busy_line never normal "never asserted"
	suffers "an inverted BUSY" busy_line inverted normal "polarity"
	suffers "an unplugged panel" unplugged 1 0 "cable"
}

test_fault_in_standby() {
	draw_next && await idle && sleep 5
	sent=$(seen spi_bytes)
	knob busy_line inverted
	draw_next && await error
	check_equal "$id: a BUSY that fails in standby lets nothing be sent" "$sent" "$(seen spi_bytes)"
	knob busy_line normal
	recovers "that"
}

test_poor_line() {
	tolerates "a late BUSY" busy_late_us 20000 0
	tolerates "a lost interrupt" lost_irq 1 0
	tolerates "a bouncing interrupt" bounce 5 0
	tolerates "a refresh of 45 s" refresh_ms 45000 0
	tolerates "a refresh of 60 s" refresh_ms 60000 0
}

test_one_in_fifty() {
	errors=$(get errors)
	knob stuck_every 50
	attach load "$canvas" modeset
	wrong=0
	for turn in $(seq 105); do
		tell invert $((turn % 30)) "$turn" 70 9 flip
		arrives || wrong=$((wrong + 1))
	done
	detach
	knob stuck_every 0
	check_equal "one stuck refresh in fifty loses no frame" "0 2" \
		"$wrong $(($(get errors) - errors))"
}

for number in $(panel_numbers); do
	use "$number"
	standby=
	[ "$id" != gdeh029a1 ] || standby=90
	show card "$(third_ink)"
	test_stuck
	test_dead_line
	[ -z "$standby" ] || test_fault_in_standby
	test_poor_line
done
use 0
standby=
[ "$id" != gdew026m01 ] || test_one_in_fifty
if grep -q "$spi" /proc/interrupts; then
	check_equal "with an interrupt, BUSY is not polled" 0 "$(log_count 'so it is polled')"
else
	check_equal "polling is announced" 1 "$(log_count "$spi: BUSY has no interrupt")"
fi
finish
