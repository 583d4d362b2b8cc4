#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay spi1-0,reset-gpio=4,dc-gpio=5,busy-gpio=6 --wiring bus=1,cs=0,rst=4,dc=5,busy=6 --panel gdew042z15 --overlay spi1-1 --wiring bus=1,cs=1 --board chatter=1.2,max_transfer=256
# Two panels and a chatty third device on one bus.
. ./faults.sh

chatter() { sed -n "s/^$1=//p" $board/chatter; }

test_together() {
	use 0 spi1.0 && show card 000000
	use 1 spi1.1 && show card ff0000
	for turn in 1 2 3; do
		use 0 spi1.0
		draw invert $turn 9 80 80 &
		use 1 spi1.1
		draw invert 9 $turn 80 80
		wait
		await idle
		check "round $turn: the large panel has its own picture" glass_shows
		use 0 spi1.0 && await idle
		check "round $turn: and the small one" glass_shows
	done
	check_equal "the third device had no errors" 0 "$(chatter errors)"
	check "it had the bus during BUSY" [ "$(chatter transfers_during_busy)" -gt 1000 ]
	check "and never waited out a refresh of 630 ms" between 0 100000000 "$(chatter longest_wait_ns)"
}

test_stuck_neighbour() {
	use 1 spi1.1
	knob stuck refresh
	draw_next && reaches refreshing 1
	use 0 spi1.0
	started=$(uptime_ms)
	draw_next && await idle
	check "a stuck panel does not hold up the other" between 0 2000 $(($(uptime_ms) - started))
	check "whose picture is right" glass_shows
	use 1 spi1.1
	knob stuck none
	recovers "being stuck"
}

test_together
test_stuck_neighbour
finish
