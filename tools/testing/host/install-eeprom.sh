#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Boots guest/inky-eeprom.sh, which needs epaper-setup installed in the guest.
set -u
top=$(readlink -f "$(dirname "$(readlink -f "$0")")/../../..")
. "$top/tools/testing/host/install/mock-root.sh"

"$top/tools/sim/run" --panel gdew026m01 --overlay none --extra "$work/installed" \
	--out "$top/build/test/host/install-eeprom" "$top/tools/testing/guest/inky-eeprom.sh"
