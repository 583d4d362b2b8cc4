# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC1091 # the guide's own file differs from boot to boot
# Runs a guide's commands after the reboot, as a user who has logged in on the console.
# The file that is named after the guide says what the reader brings, and what must come of it.
# shellcheck source=tools/testing/tap.sh
. /usr/lib/sim/tap.sh

sim=/sys/kernel/debug/epaper-sim/panel0
home=/home/pi

seen() { sed -n "s/^$1=//p" "$sim/report"; }
pixels_of() { paint load "$sim/glass" count "$1"; }

as_user() {
	setpriv --reuid pi --regid pi --init-groups env -C "$home" HOME="$home" USER=pi TERM=linux \
		PATH=/usr/local/bin:/usr/bin "$@" </dev/tty1 >>"$SIM_OUT/said.txt" 2>&1 ||
		! tail -n 5 "$SIM_OUT/said.txt"
}

echo 'pi:x:1000:1000::/home/pi:/bin/sh' >>/etc/passwd
echo 'pi:x:1000:' >>/etc/group
sed -i '/^video:/s/$/pi/' /etc/group
install -m 4755 /usr/bin/setpriv /usr/local/bin/become
printf '#!/bin/sh\nexec become --reuid 0 --regid 0 --clear-groups "$@"\n' >/usr/local/bin/sudo
chmod +x /usr/local/bin/sudo

guide=$(cat /guide/name)
[ ! -d /run/systemd/system ] ||
	check "$guide: a service can wait for the panel" systemctl start dev-epaper.device
mkdir -p /home
cp -r /guide/home $home
. "./$guide.sh"
prepare
chown -R pi:pi $home /dev/tty1
check "$guide: every command after the reboot works" as_user sh -e /guide/after.sh
verify
finish
