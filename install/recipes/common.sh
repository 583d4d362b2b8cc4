# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2034 # for the recipes
# Finds the panel that EPAPER names (spi0.0), or else the first, and its seat.

for link in /dev/dri/epaper-${EPAPER:-spi*}; do break; done
if [ ! -e "$link" ]; then
	echo "${0##*/}: there is no $link; try 'epaperctl doctor'" >&2
	exit 1
fi
device=${link##*/epaper-}
card=$(readlink -f "$link")
framebuffer=$(readlink -f "/dev/fb-${link##*/}")
seat=$(udevadm info --query=property --property=ID_SEAT --value "$card")
seat=${seat:-seat0}
