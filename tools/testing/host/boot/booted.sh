# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What must hold after every boot.
# shellcheck source=tools/testing/tap.sh
. /usr/lib/sim/tap.sh

line_of() { dmesg | sed -n "/$1/=" | head -n 1; }

# Longer than the driver waits for its settings.
sleep 40
check "the console has text" grep -aq '[a-z]' /dev/vcs1
check_equal "the GPU has no monitor" disconnected "$(cat /sys/class/drm/card*-Virtual-1/status)"
check "the initramfs ran" test -d /run/initramfs
check "the driver started after it" \
	[ "$(line_of 'Initialized epaper')" -gt "$(line_of 'systemd.*running in system mode')" ]
check_equal "the console is not on the panel" off "$(epaperctl console)"

reboot_with_splash() {
	systemctl start --no-block reboot.target
	sleep 300
}
