# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # $top, $guest, $arch and $triplet are the caller's
# The guest's root file system. Any change to this file makes the cached one stale.

package_lists() {
	echo "$guest/packages"
	[ ! -e "$guest/packages-$arch" ] || echo "$guest/packages-$arch"
}

wanted_packages() {
	package_lists | xargs -d '\n' sed 's/#.*//' | xargs -n 1
	for package in $(words_in "$top/tools/epaperctl/packages"); do
		case $package in
		*-dev) foreign_dependency "$package" '^lib' | grep -v -e '-dev$' || true ;;
		*) echo "$package" ;;
		esac
	done
}

unpack_root() {
	foreign_open trixie "$arch"
	# shellcheck disable=SC2046 # a list of names
	foreign_unpack_all "$1" $(wanted_packages | grep -v :)
	for part in $(wanted_packages | grep :); do
		foreign_unpack "$1/.whole" "${part%:*}"
		install -D "$1/.whole/${part#*:}" "$1/${part#*:}"
		rm -rf "$1/.whole"
	done
}

# alternative ROOT LINK TARGET, with TARGET relative to LINK
alternative() {
	[ ! -e "$1/${2%/*}/$3" ] || [ -e "$1/$2" ] || ln -s "$3" "$1/$2"
}

# The packages' install scripts never run, so do here the little that matters of them.
configure_root() {
	cp "$1/usr/share/base-passwd/passwd.master" "$1/etc/passwd"
	cp "$1/usr/share/base-passwd/group.master" "$1/etc/group"
	printf '%s\n' input:x:101: render:x:102: kvm:x:103: sgx:x:104: clock:x:105: >>"$1/etc/group"
	alternative "$1" usr/bin/awk mawk
	alternative "$1" usr/bin/vi vim.tiny
	alternative "$1" usr/bin/vim vim.tiny
	alternative "$1" "usr/lib/$triplet/libblas.so.3" blas/libblas.so.3
	alternative "$1" "usr/lib/$triplet/liblapack.so.3" lapack/liblapack.so.3
	for applet in reboot poweroff halt usleep hexdump xxd bc killall less vi which; do
		alternative "$1" "usr/bin/$applet" busybox
	done
	# These come first in PATH, and systemd's own need it to be the first process.
	rm -f "$1/usr/sbin/reboot" "$1/usr/sbin/poweroff" "$1/usr/sbin/halt"
	mkdir -p "$1/proc" "$1/sys" "$1/dev" "$1/run" "$1/tmp" "$1/var/log" "$1/lib/firmware"
	rm -rf "$1/usr/share/man" "$1/usr/share/icons" "$1/usr/share/zoneinfo"
}

make_native_python() {
	foreign_open trixie "$(dpkg --print-architecture)"
	foreign_unpack_all "$1" python3
}

# The same Python, but for this machine, spares each guest from compiling all that it imports.
compile_python() {
	native=$EPAPER_CACHE/trixie-python
	cached "$native" make_native_python
	loader=$(find "$native/usr/lib" -type f -name 'ld-linux*' | head -n 1)
	PYTHONHOME=$native/usr "$loader" --library-path "${loader%/*}" "$native/usr/bin/python3" \
		-m compileall -q -x '/tests?/' -s "$1" -p / "$1"/usr/lib/python3* >&2
}

make_root() {
	say "Fetching the guest's Debian trixie for $arch into $EPAPER_CACHE"
	need_packages e2fsprogs
	unpack_root "$1/tree"
	configure_root "$1/tree"
	compile_python "$1/tree"
	cp "$1/tree/usr/bin/busybox" "$1/busybox"
	mke2fs -q -t ext4 -O ^has_journal -m 0 -d "$1/tree" "$1/root.img" 1G >&2
	rm -rf "$1/tree"
}
