# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# The demo's four pictures, drawn as on a Raspberry Pi.
set -e

epaperctl console on -d spi0.0
EPAPER=spi0.0 /usr/share/epaper/recipes/console
for command in 'uname -sr' 'epaperctl list' 'ls -C /dev/dri' \
	'ls -C -w 66 /sys/bus/spi/devices/spi0.0/epaper'; do
	printf '# %s\n%s\n' "$command" "$($command)" >/dev/tty1
done

epaperctl test-card -q -d spi0.1

epaperctl show -q -d spi1.1 --fill photo.jpg
# The emulator's inks are pure. This is its glass in the colours that real ink has.
epaperctl show -d spi1.1 --measured --preview "$SIM_OUT/colour.png" - \
	</sys/kernel/debug/epaper-sim/panel3/glass

epaperctl set -d spi1.0 dither=ordered
# It ends at once if its standard input does.
sleep 30 | kmscube -D /dev/dri/epaper-spi1.0 -c 20 >/dev/null 2>&1
