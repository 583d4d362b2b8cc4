#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# doctor on a Raspberry Pi's boot files, mounted where it looks for them.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/epaperctl/setup.sh
need_packages bubblewrap

doctor() {
	bwrap --ro-bind / / --dev /dev --ro-bind boot /boot --ro-bind tree /sys/firmware \
		--ro-bind proc /proc epaperctl doctor
}

# given CONFIG FILE...
given() {
	rm -rf boot
	mkdir -p boot/firmware
	printf %b "$1" >boot/firmware/config.txt
	shift
	for file; do
		printf '\0gdew026m01\0' | install -D /dev/stdin "boot/firmware/$file"
	done
}

misses() { ends_with 3 "/boot/firmware/$1epaper.dtbo is missing" doctor; }

mkdir -p tree/devicetree/base/chosen proc
line='dtoverlay=epaper,gdew026m01\r\n'
set -- overlays/epaper.dtbo new/kernel8.img new/a.dtb

given "$line" "$@"
check "with everything in place, it asks for a reboot" ends_with 3 "Line 1 .* reboot" doctor
given "os_prefix=new/\n$line" "$@" new/overlays/README
check "it looks under os_prefix" misses new/overlays/
given "os_prefix=new/\n$line" "$@"
check "but not without the README" ends_with 3 "asks for it" doctor
given "os_prefix=new/\nkernel=other.img\n$line" "$@" new/overlays/README
check "nor without the kernel" ends_with 3 "asks for it" doctor
given "include more.txt\n" "$@"
printf %b "overlay_prefix=mine/ # why\n$line" >boot/firmware/more.txt
check "it follows overlay_prefix, in an included file" misses mine/
given "[pi5]\noverlay_prefix=five/\n[all]\n$line" "$@"
printf 'five/\0' >tree/devicetree/base/chosen/overlay_prefix
check "a conditional prefix counts if the firmware used it" misses five/
printf 'overlays/\0' >tree/devicetree/base/chosen/overlay_prefix
check "and only then" ends_with 3 "asks for it" doctor

given "#$line" "$@"
check "a line that is commented out is named" ends_with 3 "Line 1 .* is a comment" doctor
given "[pi4]\n$line" "$@"
check "so is one in a section" ends_with 3 'under \[pi4\]' doctor
given 'dtoverlay=epaper,gdew026m01,rotat=90\n' "$@"
check "and an unknown parameter" ends_with 3 "unknown parameter 'rotat'" doctor

echo 'overlayroot / overlay rw 0 0' >proc/mounts
echo 'overlayroot=tmpfs console=tty1' >proc/cmdline
check "a read-only overlay root is mentioned" ends_with 3 "read-only overlay" doctor

mkdir tree/devicetree/base/display@0
printf 'gooddisplay,gdew026m01\0' >tree/devicetree/base/display@0/compatible
given "${line}dtoverlay=spi0-0cs\n" "$@"
check "Inky's spi0-0cs is named" ends_with 3 "Line 2 .* loads spi0-0cs" doctor
finish
