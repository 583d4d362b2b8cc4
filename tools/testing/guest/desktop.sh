#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --hdmi
# udev's rules, beside a second display.
console_at_boot=$(con2fbmap 1)
. ./lib.sh

property() { udevadm info --query=property --property="$2" --value "$1"; }
as_video() { setpriv --reuid nobody --regid nogroup --groups video "$@"; }
as_nobody() { setpriv --reuid nobody --regid nogroup --clear-groups "$@"; }
hdmi_framebuffer() { dirname "$(grep -l virtio /sys/class/graphics/fb*/name)" | sed 's/.*fb//'; }
hdmi_card() { echo "/dev/dri/$(basename /sys/bus/pci/devices/*/drm/card*)"; }

test_hdmi_keeps_desktop() {
	check_equal "$1: the panel is on a seat of its own" seat-epaper "$(property "$card" ID_SEAT)"
	check_equal "$1: the other display is on the first" "" "$(property "$(hdmi_card)" ID_SEAT)"
	check_equal "$1: no login screen starts for the panel" 0 \
		"$(property "$card" CURRENT_TAGS | grep -c master-of-seat)"
}

test_names() {
	for number in 0 1; do
		use $number
		check_equal "$1: $card is the panel on that chip select" "$id $id" \
			"$(cat "/sys/class/drm/$(readlink "$card")/device/epaper/panel" \
				"/sys/class/graphics/$(readlink "$fb")/device/epaper/panel" | xargs)"
	done
}

test_permissions() {
	check "group video may use the controls" as_video epaperctl set -d "$spi" ghost_limit=7
	check "and draw" as_video epaperctl test-card -q -d "$spi"
	check "others may not" not as_nobody sh -c "echo 8 >$controls/ghost_limit"
	check_equal "but may look" 7 "$(as_nobody cat "$controls/ghost_limit")"
}

test_lasting_settings() {
	printf 'ghost_limit = 9\r\nnonsense\r\n[gdew0213z16]\r\ninvert = on\r\n' >/etc/epaper.conf
	for number in 0 1; do use $number && unbind && bind; done
	check_equal "/etc/epaper.conf is applied to each panel" "9 0 9 1" \
		"$(cat /sys/bus/spi/devices/spi0.[01]/epaper/[gi][hn][ov]* | xargs)"
	rm /etc/epaper.conf
}

# compositor_card PROGRAM...: the cards that it has open after starting.
compositor_card() {
	LIBSEAT_BACKEND=noop WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 "$@" >/tmp/log 2>&1 &
	within 30 test -e "$XDG_RUNTIME_DIR/wayland-0"
	readlink /proc/$!/fd/* | grep /dev/dri/card | sort -u
	kill $! && wait $!
}

check_equal "the console is on the other display" "console 1 is mapped to framebuffer $(hdmi_framebuffer)" \
	"$console_at_boot"
test_hdmi_keeps_desktop "panel last"
test_names "at boot"
test_permissions
test_lasting_settings

modprobe -r virtio_gpu epaper_spi
modprobe epaper_spi && udevadm settle
check_equal "alone, a panel is on the first seat" "" "$(property "$card" ID_SEAT)"
console 1
modprobe virtio_gpu && udevadm settle
check_equal "the console moves to a display that comes later" \
	"console 1 is mapped to framebuffer $(hdmi_framebuffer)" "$(con2fbmap 1)"
test_hdmi_keeps_desktop "panel first"
check_equal "a compositor takes the other display alone" "$(hdmi_card)" "$(compositor_card labwc)"

use 0 && unbind && use 1 && unbind && use 0 && bind && use 1 && bind
test_names "in one order"
unbind && use 0 && unbind && use 1 && bind && use 0 && bind
test_names "in the other"
finish
