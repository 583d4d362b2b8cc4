# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Photographs from Debian's packages. Source host.sh and foreign.sh first.

photographs=$EPAPER_CACHE/photographs

fetch_photographs() {
	foreign_open bookworm arm64
	foreign_unpack "$1/packages" python3-skimage mate-backgrounds
	for name in astronaut.png chelsea.png coffee.png motorcycle_left.png rocket.jpg; do
		cp "$1/packages/usr/lib/python3/dist-packages/skimage/data/$name" "$1" || exit 1
	done
	cp "$1"/packages/usr/share/backgrounds/mate/nature/*.jpg "$1" || exit 1
	rm -rf "$1/packages"
}

need_photographs() {
	cached "$photographs" fetch_photographs || exit 1
}
