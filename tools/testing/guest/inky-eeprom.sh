#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# epaper-setup reads an Inky's EEPROM through /dev/i2c-1; host/install-eeprom.sh boots this.
. ./lib.sh
. ./inky-checks.sh
# shellcheck source=tools/testing/epaperctl-checks.sh
. /usr/lib/sim/epaperctl-checks.sh

eeprom=/sys/kernel/debug/epaper-sim-eeprom
config=/boot/firmware/config.txt

setup() { /usr/share/epaper/epaper-setup "$@"; }

if ! modinfo i2c-dev >/dev/null 2>&1; then
	skip "reading an EEPROM" "this kernel has no i2c-dev"
	finish
fi
ln -s /usr/bin/busybox /usr/local/bin/i2ctransfer
add_missing_inkys /usr/share/epaper/epaper-overlay.dts
mkdir -p "${config%/*}"
echo dtoverlay=spi0-0cs >"$config"

check "with I2C off and no dtparam, it says so" ends_with 1 "I2C is off" setup auto
# The Pi's dtparam makes the bus appear.
printf '#!/bin/sh\n[ "$*" = i2c_arm=on ] && modprobe epaper_sim_eeprom\n' >/usr/local/bin/dtparam
chmod +x /usr/local/bin/dtparam
check "otherwise it switches I2C on" ends_with 1 "Switched I2C on" setup auto
check "and finds that a blank EEPROM is no Inky" grep -q "does not describe an Inky" said

inky_eeprom 1600 1200 6 21 >"$eeprom/cells"
# Where Pimoroni's library leaves it.
echo 29 >"$eeprom/pointer"
check "an Inky is found" ends_with 0 "" setup auto
check_equal "config.txt has its id and board, and no spi0-0cs" \
	dtoverlay=epaper,inky-spectra-13in3,inky-13in3 "$(grep ^dtoverlay "$config")"

echo 1 >"$eeprom/one_address_byte"
inky_eeprom 400 300 3 2 >"$eeprom/cells"
check "so is one with a smaller EEPROM" ends_with 0 inky-what-yellow setup --check auto
check_equal "nothing has been written to either" 0 "$(cat "$eeprom/bytes_stored")"
i2ctransfer -y 1 w2@0x50 0 0
check_equal "as a two-byte address would have been" 1 "$(cat "$eeprom/bytes_stored")"

echo 0 >"$eeprom/present"
check "without an EEPROM it says so" ends_with 1 "no EEPROM answers" setup auto
finish
