# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh source=tools/testing/host/boot/booted.sh
. ./booted.sh

check "a picture can be shown" epaperctl test-card -q
reboot_with_splash
