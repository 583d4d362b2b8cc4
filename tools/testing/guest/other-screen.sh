#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --panel gdew0213z16 --hdmi
# Another screen goes away, as the firmware's framebuffer does when vc4 starts.
. ./lib.sh

where() { echo "$(epaperctl console -d spi0.0) $(epaperctl console -d spi0.1)"; }
take_screen() { modprobe -r virtio_gpu; }
# virtio_gpu warns if it is removed with drawing still queued: its own first, or the cursor's.
give_screen() { modprobe virtio_gpu && udevadm settle && sleep 1; }
rests() { udevadm settle && sleep 10 && await idle; }

con2fbmap 1 0
printf '\033[?25l' >/dev/tty1
seq 9 >/dev/tty1
check_equal "the console starts on the other screen" "off off" "$(where)"

take_screen && sleep 1 && give_screen && rests
check_equal "a screen that is replaced costs no refresh" "off off 0 full, 0 fast" \
	"$(where) $(refreshes)"

echo 'console = off' >/etc/epaper.conf
take_screen && rests
check_equal "nor does one that goes, with console = off" "off off 0 full, 0 fast" \
	"$(where) $(refreshes)"

printf '[spi0.0]\nconsole = off\n' >/etc/epaper.conf
give_screen && take_screen && rests
check_equal "the console goes to the panel that takes it" "off on" "$(where)"

rm /etc/epaper.conf
give_screen
check_equal "it returns with the screen" "off off" "$(where)"
take_screen && rests
check_equal "without settings it goes to the first panel" "on off" "$(where)"
check "and its text is on the glass" between 100 3000 "$(on_glass count ffffff)"

use 1 && unbind && use 0
give_screen && take_screen && rests
unbind
check_equal "it lets go of a panel that goes, as at a reboot" "(S) dummy device" \
	"$(cat /sys/class/vtconsole/vtcon*/name)"
check "and can still be written to" sh -c 'seq 50 >/dev/tty1'

echo 'console = off' >/etc/epaper.conf
echo "$spi" >$drivers/bind
give_screen && take_screen && rests
/usr/share/epaper/recipes/console
check_equal "the recipe finds a console that has no screen" on "$(epaperctl console)"
finish
