# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# For the host and guest tests of "epaper-setup auto".

# inky_eeprom WIDTH HEIGHT COLOUR VARIANT: 4 KiB, as Pimoroni's library writes them.
inky_eeprom() {
	for byte in $(($1 % 256)) $(($1 / 256)) $(($2 % 256)) $(($2 / 256)) "$3" 12 "$4" 21; do
		printf %b "\\0$(printf %o "$byte")"
	done
	printf '2021-07-12 10:11:12.1'
	head -c 4067 /dev/zero | tr '\0' '\377'
}

# add_missing_inkys OVERLAY_SOURCE: detection is tested for boards that the driver lacks, too.
add_missing_inkys() {
	for name in phat-black phat-yellow phat-red-ht what-black what-red what-yellow what-red-ht \
		phat-ssd1608-red phat-ssd1608-yellow what-ssd1683-black phat-4ink what-4ink \
		impression-4 impression-5in7 impression-7in3 spectra-4 spectra-7in3 spectra-13in3; do
		grep -q "inky-$name =" "$1" ||
			printf '\t\tinky-%s = "compatible=pimoroni,inky-%s";\n' "$name" "$name" >>"$1"
	done
	echo 'inky-spectra-13in3 el133uf1 2' >>"${1%/*}/lib/panel-chips.txt"
	grep -q 'inky-13in3 =' "$1" || printf '\t\tinky-13in3 = <0>;\n' >>"$1"
}
