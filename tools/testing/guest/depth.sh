#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew0213z16 --overlay fbdev-depth=16
# A 16-bit framebuffer, which each kernel's fbdev emulation is asked for in another way.
. ./lib.sh

pixels=$((104 * 212))

check_equal "it has 16 bits a pixel" 16 "$(cat "/sys/class/graphics/$(readlink "$fb")/bits_per_pixel")"
# F800, which is red, with its low byte first.
yes ab | tr -d '\n' | head -c $((2 * pixels)) | tr ab '\000\370' >"$fb"
sleep 1 && await idle
check_equal "RGB565 written to it reaches the glass" $pixels "$(on_glass count ff0000)"

printf '\033[H\033[2J\033[31mred\033[m white' >/dev/tty1
console 1 && sleep 1 && await idle
check "the console's red is red" between 30 200 "$(on_glass count ff0000)"
check "and its plain text is white" between 50 400 "$(on_glass count ffffff)"
finish
