#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01
# Vblank events, and their timer.
. ./lib.sh

timers() { grep -c epaper_vblank_timer /proc/timer_list; }

attach card 000000 modeset
check_equal "nothing ticks for a client that only shows a picture" 0 "$(timers)"
sleep 6 | vbltest -M epaper >/tmp/log 2>&1 &
sleep 3
check_equal "a timer runs while somebody waits" 1 "$(timers)"
wait $!
check_equal "vbltest counts 25 a second" 25 \
	"$(awk '/^freq/ { rate = $2 } END { printf "%.0f", rate }' /tmp/log)"
sleep 0.2
check_equal "and then it stops" 0 "$(timers)"
tell flip flip sleep 200
check_equal "as it does after a flip" 0 "$(timers)"
detach

console 1 && sleep 1
seen_timers=$(for _ in $(seq 20); do printf x >/dev/tty1 && sleep 0.01 && timers; done | sort -u)
check_equal "the console never starts it" 0 "$seen_timers"
finish
