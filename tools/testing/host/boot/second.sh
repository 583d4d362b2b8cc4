# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh source=tools/testing/host/boot/booted.sh
. ./booted.sh

reboot_with_splash
