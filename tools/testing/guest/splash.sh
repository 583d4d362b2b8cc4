#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew0213z16 --hdmi --append splash --append plymouth.ignore-serial-consoles
# sim: --panel gdew0213z16 --append splash --append plymouth.ignore-serial-consoles
# Programs that take no notice of seats: plymouth and SDL, with a monitor and without.
. ./lib.sh

panel=$(readlink -f "$card")
monitor=
for node in /dev/dri/card*; do [ "$node" = "$panel" ] || monitor=$node; done

# Prints the cards that it held.
show_splash() {
	mark
	plymouthd --mode=reboot --pid-file=/tmp/pid && plymouth show-splash && sleep "$1"
	readlink "/proc/$(cat /tmp/pid)/fd/"* | grep /dev/dri/card | sort -u | xargs
	plymouth quit && sleep 5 && await idle
}

sdl_screens() {
	SDL_VIDEODRIVER=kmsdrm SDL_KMSDRM_DEVICE_INDEX=${1#/dev/dri/card} python3 -c \
		'import pygame; pygame.display.init(); print(pygame.display.get_desktop_sizes())' |
		tail -n 1
}

mkdir -p /run/plymouth
printf '[Daemon]\nTheme=fade-in\nDeviceTimeout=1\n' >/etc/plymouth/plymouthd.conf
show card ff0000
check_equal "plymouth holds the monitor, if there is one" "$monitor" "$(show_splash 2)"
check_equal "and causes no refresh" "0 full, 0 fast" "$(refreshes)"
check "so the picture stays" glass_shows

if [ -n "$monitor" ]; then
	check_equal "SDL can be sent to the monitor" "[(1280, 800)]" "$(sdl_screens "$monitor")"
	check_equal "or to the panel" "[(104, 212)]" "$(sdl_screens "$panel")"
else
	echo >/sys/module/epaper_spi/parameters/ignore_program
	check_equal "without ignore_program, plymouth takes the panel" "$panel" "$(show_splash 2)"
	check "and paints over the picture" not glass_shows
fi
finish
