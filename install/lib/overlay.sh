# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What the overlay offers, read from its source, so that there is no second list.

# compile_overlay SOURCE OUTPUT
compile_overlay() {
	dtc -@ -q -I dts -O dtb -o "$2" "$1"
}

# parameter_names SOURCE
parameter_names() {
	sed -n '/__overrides__/,$s/^\t\t\([a-z0-9-]*\) = .*/\1/p' "$1"
}

# panel_names SOURCE: the ids, then the aliases.
panel_names() {
	sed -n 's/^\t\t\([a-z0-9-]*\) = <0>, "=0=1=2",.*/\1/p' "$1"
}
