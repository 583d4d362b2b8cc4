#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# epaper-setup refuses what the bus, the binding or the chip cannot do, and nothing else.
set -u
top=$(readlink -f "$(dirname "$(readlink -f "$0")")/../../..")
. "$top/tools/testing/host/install/mock-root.sh"

accepts() { setup --check "$@"; }
panel=gdew026m01
free=reset-gpio=22,dc-gpio=23,busy-gpio=27

given "$stock"
for word in dc-gpio=10 reset-gpio=11 busy-gpio=9 power-gpio=8 dc-gpio=7; do
	check "$word is SPI0's" refuses "GPIO ${word#*=} is taken by SPI0" "$panel,$word"
done
check "SPI1 has its own pins" refuses "GPIO 20 is taken by SPI1, as its MOSI" "$panel,spi1-0,dc-gpio=20"
check "its chip select is the HAT's PWR" refuses "GPIO 18 is taken" "$panel,spi1-0,hat-rev23"
check "a bus that is not in use leaves its pins free" accepts "$panel,dc-gpio=20"
check "another panel's bus is in use" \
	refuses "GPIO 20 is taken by SPI1" "$panel,dc-gpio=20" "ed013tc1,spi1-0,$free"
check "so is its power pin" \
	refuses "GPIO 18 is taken" "$panel,hat-rev23" "ed013tc1,spi0-1,$free,dc-gpio=18"
check "9bit needs no D/C pin" accepts "$panel,dc-gpio=10,9bit"

check "9bit with readback-3wire" refuses "9bit cannot" "$panel,readback-3wire,9bit"
check "unless it is turned off again" accepts "$panel,9bit,readback-3wire,9bit=off"
check "both ways of reading" refuses "choose one" "$panel,readback,readback-3wire=on"
check "readback-3wire on SPI1" refuses "not work on spi1-0" "$panel,spi1-0,readback-3wire"
check "an offset beyond the JD79686" refuses "-7 to 7" er-epd0583-1r,temperature-offset=-8
check "which another chip takes" accepts "$panel,temperature-offset=-8"

on_board '4 Model B Rev 1.4'
check "a Pi 4 can read on three wires" accepts "$panel,readback-3wire"
check "its SPI3 has GPIO 2" refuses "GPIO 2 is taken by SPI3" "$panel,spi3-0,dc-gpio=2"
on_board '5 Model B Rev 1.0'
check "a Pi 5 cannot" refuses "Pi 5" "$panel,readback-3wire"
check "its SPI3 is elsewhere" refuses "GPIO 6 is taken by SPI3" "$panel,spi3-0,dc-gpio=6"
check "and it has no SPI4" refuses "has no spi4-0" "$panel,spi4-0"
on_board 'Zero 2 W Rev 1.0'
check "a Zero has no SPI3" refuses "has no spi3-0" "$panel,spi3-0"
check "nor GPIO 54" refuses "no GPIO above 53" "$panel,busy-gpio=54"

given 'dtoverlay=spi0-1cs,no_miso\n'
check "pins that the bus has given up are free" accepts "$panel,dc-gpio=9,busy-gpio=7"
given 'dtoverlay=spi0-2cs,cs0_pin=25\n'
check "a chip select that has been moved is not" refuses "GPIO 25 is taken by SPI0" "$panel"
finish
