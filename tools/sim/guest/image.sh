# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # $top is the caller's
# The cached parts of the guest: root file system, sysroot, and each kernel's boot files.

guest=$top/tools/sim/guest

words_in() {
	sed 's/#.*//' "$@" | xargs
}

# The packages' install scripts never run, so do here the little that matters of them.
configure_root() {
	cp "$1/usr/share/base-passwd/passwd.master" "$1/etc/passwd"
	cp "$1/usr/share/base-passwd/group.master" "$1/etc/group"
	printf '%s\n' input:x:101: render:x:102: kvm:x:103: sgx:x:104: clock:x:105: >>"$1/etc/group"
	ln -sf mawk "$1/usr/bin/awk"
	for applet in reboot poweroff halt usleep hexdump xxd bc killall less vi which; do
		[ -e "$1/usr/bin/$applet" ] || ln -s busybox "$1/usr/bin/$applet"
	done
	loaders=/usr/lib/aarch64-linux-gnu/gdk-pixbuf-2.0/2.10.0/loaders
	printf '%s\n' "\"$loaders/libpixbufloader-bmp.so\"" '"bmp" 5 "gdk-pixbuf" "BMP" "LGPL"' \
		'"image/bmp" ""' '"bmp" ""' '"BM" "" 100' '' >"$1$loaders.cache"
	mkdir -p "$1/proc" "$1/sys" "$1/dev" "$1/run" "$1/tmp" "$1/var/log" "$1/lib/firmware"
	rm -rf "$1/usr/share/man" "$1/usr/share/icons" "$1/usr/share/zoneinfo"
}

make_root() {
	say "Fetching the guest's Debian trixie into $EPAPER_CACHE"
	need_packages e2fsprogs
	foreign_open trixie arm64
	# shellcheck disable=SC2046 # lists of names
	foreign_unpack_all "$1/tree" $(words_in "$guest/packages") $(
		for package in $(words_in "$top/tools/epaperctl/packages"); do
			foreign_dependency "$package" '^lib' | grep -v -e '-dev$' || true
		done)
	configure_root "$1/tree"
	cp "$1/tree/usr/bin/busybox" "$1/busybox"
	PATH=$PATH:/usr/sbin mke2fs -q -t ext4 -O ^has_journal -m 0 -d "$1/tree" "$1/root.img" 1G >&2
	rm -rf "$1/tree"
}

make_sysroot() {
	foreign_open trixie arm64
	# shellcheck disable=SC2046 # a list of names
	foreign_unpack_all "$1" libc6-dev libdrm-dev zlib1g-dev \
		$(words_in "$top/tools/epaperctl/packages")
}

# copy_modules KERNEL_FOLDER ROOT NAME...: unpacked, which spares the guest the work.
copy_modules() (
	from=$1/modules
	to=$2/lib/modules/$(cat "$1/release")
	shift 2
	mkdir -p "$to"
	cp "$from"/modules.builtin* "$from/modules.order" "$to"
	while [ $# -gt 0 ]; do
		file=$(find "$from" -name "$(echo "$1" | sed 's/[-_]/[-_]/g').ko*" | head -n 1)
		shift
		name=$(basename "${file%.xz}")
		if [ -z "$file" ] || [ -e "$to/$name" ]; then
			continue
		fi
		xz -dcf "$file" >"$to/$name"
		# shellcheck disable=SC2046 # a list of names
		set -- "$@" $(modinfo -F depends "$to/$name" | tr , ' ')
	done
)

make_boot_files() {
	need_packages kmod cpio
	# shellcheck disable=SC2046 # a list of names
	copy_modules "$kernel" "$1/modules" $(words_in "$guest/modules")
	copy_modules "$kernel" "$1/initramfs" of_pmem nd_pmem ext4 crc32c_generic
	depmod -b "$1/initramfs" "$(cat "$kernel/release")"
	cp "$root/busybox" "$1/initramfs/busybox"
	cp "$guest/early-init" "$1/initramfs/init"
	(cd "$1/initramfs" && find . | cpio -o -H newc --quiet) >"$1/initramfs.cpio"
	rm -rf "$1/initramfs"
}

# Sets $root, $sysroot and, for the kernel in $kernel, $boot.
prepare_guest() {
	PATH=$PATH:/usr/sbin:/sbin
	root=$EPAPER_CACHE/root/$(fingerprint "$guest/packages" "$top/tools/epaperctl/packages" \
		"$guest/image.sh")
	sysroot=$EPAPER_CACHE/sysroot/$(fingerprint "$top/tools/epaperctl/packages")
	boot=$kernel/boot-$(fingerprint "$guest/modules" "$guest/early-init" "$guest/image.sh")
	cached "$root" make_root
	cached "$sysroot" make_sysroot
	cached "$boot" make_boot_files
}
