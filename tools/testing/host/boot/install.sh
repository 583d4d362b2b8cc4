# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Makes the initramfs as Raspberry Pi OS does, with the panel running.
# shellcheck source=tools/testing/tap.sh
. /usr/lib/sim/tap.sh

mkdir -p /boot /var/tmp
echo CONFIG_RD_GZIP=y >"/boot/config-$(uname -r)"
printf 'MODULES=dep\nCOMPRESS=gzip\nCOMPRESSLEVEL=1\nFSTYPE=ext4\n' >/etc/initramfs-tools/conf.d/pi
printf '[Daemon]\nTheme=fade-in\n' >/etc/plymouth/plymouthd.conf
# The splash needs no text, whose libraries would double the work.
rm /usr/lib/*/plymouth/label-pango.so
check "mkinitramfs works with the hook" mkinitramfs -o "$SIM_OUT/initramfs"
lsinitramfs "$SIM_OUT/initramfs" >/tmp/files
check "and copies the driver in" grep -q epaper_spi.ko /tmp/files
check "beside plymouth" grep -q renderers/drm.so /tmp/files
finish
