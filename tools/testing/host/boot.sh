#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# A photo frame through two boots like a Pi's: a real initramfs, plymouth, systemd, console=tty1,
# and a GPU with no monitor.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/tap.sh

panel=gdew0213z16
work=build/test/host/boot
rm -rf $work
mkdir -p $work/root/etc
echo 'console = off' >$work/root/etc/epaper.conf

# boot NAME OPTION...: runs boot/NAME.sh, whose checks count as this test's.
boot() {
	name=$1
	shift
	tools/sim/run --kernel "${EPAPER_KERNEL:-6.12}" --panel $panel "$@" --hdmi \
		--append video=Virtual-1:d --extra $work/root --out "$work/$name" \
		"tools/testing/host/boot/$name.sh"
	check_equal "$name: the guest ends without a fault" 0 $?
}

boot_like_pi() {
	boot "$@" --initramfs $work/install/initramfs \
		--append 'console=tty1 splash plymouth.ignore-serial-consoles'
	check "$1: systemd rebooted it" grep -q 'systemd-shutdown.*Rebooting' "$work/$1/dmesg.txt"
}

seen() { sed -n "s/^$2=//p" "$work/$1/report.txt"; }
refreshes() { echo "$(seen "$1" refreshes_full) full, $(seen "$1" refreshes_fast) fast"; }

boot install
boot_like_pi first
check_equal "the picture was the only refresh" "1 full, 0 fast" "$(refreshes first)"

tools/sim/replay --panel $panel --ppm $work/glass.ppm $work/first/wire.trace $work/glass.png
boot_like_pi second --glass $work/glass.ppm
check_equal "the next boot and reboot cause none" "0 full, 0 fast" "$(refreshes second)"
check "and the picture is still there" cmp $work/first/glass.png $work/second/glass.png
finish
