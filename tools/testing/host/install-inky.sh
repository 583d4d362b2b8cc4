#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# epaper-setup for an Inky's owner, with a mock i2ctransfer; guest/inky-eeprom has the real one.
set -u
top=$(readlink -f "$(dirname "$(readlink -f "$0")")/../../..")
. "$top/tools/testing/host/install/mock-root.sh"
. "$top/tools/testing/guest/inky-checks.sh"

# The mock serves $work/eeprom in turns, from the place in $work/at.
mkdir "$work/bin"
cat >"$work/bin/i2ctransfer" <<'END'
#!/bin/sh
cd "${0%/bin/*}" && [ "$*" = "-y 1 r1024@0x50" ] || exit 2
[ -e eeprom ] || { echo "Error: Sending messages failed: Remote I/O error" >&2; exit 1; }
at=$(cat at)
cat eeprom eeprom | od -An -v -tx1 -w1024 -j "$at" -N 1024 | sed 's/ / 0x/g; s/^ //'
echo $(((at + 1024) % 4096)) >at
END
chmod +x "$work/bin/i2ctransfer"
PATH=$work/bin:$PATH

# attach WIDTH HEIGHT COLOUR VARIANT [PLACE]
attach() {
	mkdir -p "$root/dev"
	touch "$root/dev/i2c-1"
	inky_eeprom "$@" >"$work/eeprom"
	echo "${5:-0}" >"$work/at"
}

add_missing_inkys "$work/installed/usr/share/epaper/epaper-overlay.dts"
while read -r width height colour variant wanted; do
	given "$stock"
	attach "$width" "$height" "$colour" "$variant"
	setup auto
	check_equal "variant $variant in colour $colour" "dtoverlay=epaper,inky-$wanted" "$(overlay_lines)"
done <<END
212 104 2 1 phat-red-ht,inky
400 300 3 2 what-yellow,inky
400 300 1 3 what-black,inky
212 104 1 4 phat-black,inky
212 104 3 5 phat-yellow,inky
400 300 2 6 what-red-ht,inky
400 300 2 7 what-red,inky
400 300 2 8 what-red,inky
212 104 3 10 phat-ssd1608-yellow,inky
250 122 2 11 phat-ssd1608-red,inky
600 448 5 14 impression-5in7,inky
640 400 4 16 impression-4,inky
400 300 1 17 what-ssd1683-black,inky
800 480 5 20 impression-7in3,inky
1600 1200 6 21 spectra-13in3,inky-13in3
800 480 6 22 spectra-7in3,inky
250 122 7 23 phat-4ink,inky
400 300 7 24 what-4ink,inky
400 600 6 25 spectra-4,inky
800 480 6 26 spectra-7in3,inky
1600 1200 6 27 spectra-13in3,inky-13in3
END
attach 800 480 6 22 5
setup auto,rotate=180
check_equal "a record across two reads is found, and parameters are kept" \
	dtoverlay=epaper,inky-spectra-7in3,inky,rotate=180 "$(overlay_lines)"
setup inky-what-red
check_equal "a named Inky gets its pins too" dtoverlay=epaper,inky-what-red,inky "$(overlay_lines)"

given "$stock"
check "another machine's card is not probed" refuses "the running Pi" auto
attach 1234 777 6 99
check "a newer board is named, not guessed" refuses "variant 99" auto
attach 400 300 0 3
check "so is one with no ink" refuses "colour 0" auto
head -c 4096 /dev/zero | tr '\0' '\377' >"$work/eeprom"
check "a blank EEPROM is no Inky" refuses "does not describe an Inky" auto
rm "$work/eeprom"
check "no EEPROM is said so" refuses "no EEPROM answers" auto
check "with how to choose" said "epaper-setup --help"

check "the 13.3-inch's selects are pins in use" refuses "GPIO 16 has two jobs" \
	inky-spectra-13in3,busy-gpio=16
check "it leaves no select for another panel" refuses "chip select spi0-1" \
	inky-spectra-13in3 gdew026m01,spi0-1,reset-gpio=5
check "nor can it do without D/C" refuses "cannot go with 9bit" inky-spectra-13in3,9bit
check "an Inky's controller has no offset" refuses "no temperature-offset" \
	inky-what-red,temperature-offset=2
check "the 13.3-inch's preset fits no other panel" refuses "has one chip select" inky-what-red,inky-13in3

aside='# e-paper: set aside: '
given 'dtoverlay=i2c1\r\n dtoverlay=spi0-0cs \r\ndtparam=spi=on\r\n'
setup inky-what-red
setup inky-what-red
check "Inky's spi0-0cs is set aside" holds "dtoverlay=i2c1\r\n$aside dtoverlay=spi0-0cs \r
dtparam=spi=on\r\n$first\r\n[all]\r\ndtoverlay=epaper,inky-what-red,inky\r\n$last\r\n"
setup --remove
check "and comes back" untouched
setup gdew026m01
check "the owner is told" said "--remove puts them back"
echo dtoverlay=spi0-0cs >>"$config"
setup gdew026m01
check_equal "so is one that Inky's installer adds later" 2 "$(grep -c "^$aside" "$config")"
setup gdew026m01,spi1-0
check_equal "both come back when SPI0 is not needed" 2 "$(grep -c '^ *dtoverlay=spi0-0cs' "$config")"

given 'dtoverlay=spi0-2cs\n'
setup gdew026m01
check "InkyPi's spi0-2cs stays where it does no harm" grep -qx dtoverlay=spi0-2cs "$config"
setup inky-spectra-13in3
check "and gives way to a panel with its own selects" grep -qx "${aside}dtoverlay=spi0-2cs" "$config"
setup --remove
check "until that is removed" untouched

given 'include inky.txt\n'
echo dtoverlay=spi0-0cs >"$boot/inky.txt"
check "in an included file it is named" refuses "spi0-0cs (inky.txt:1)" inky-what-red
finish
