#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# What only shows from outside the guest: reboots, and tools/sim/run's own verdict.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/script"
cp tools/testing/guest/lib.sh "$work/script"

# boot OPTION...: runs standard input in a guest.
boot() {
	cat >"$work/script/test.sh"
	tools/sim/run --kernel "${EPAPER_KERNEL:-6.12}" "$@" --out "$work/out" "$work/script/test.sh" \
		>"$work/said" 2>&1
}

seen() { sed -n "s/^$2=//p" "$work/out/$1/report.txt"; }
said() { grep -q "$1" "$work/said"; }

# shows FOLDER COLOUR WIDTH HEIGHT: the glass is all one colour, given as three octal bytes.
shows() {
	{ printf 'P6\n%d %d\n255\n' "$3" "$4" && yes abc | head -n $(($3 * $4)) | tr -d '\n' |
		tr abc "$2"; } >"$work/wanted.ppm"
	build/sim-host/collect --png "$work/wanted.ppm" "$work/wanted.png" &&
		cmp -s "$work/wanted.png" "$work/out/$1/glass.png"
}

boot --panel gdew0213z16 --panel gdew026m01 --panel gdew029t5d <<'END'
. ./lib.sh
use 2 && show fill 000000
use 1 && show fill 000000 && put clear_on_shutdown 1
use 0 && knob refresh_ms 5000
exec 5<"$fb"
attach card 000000 modeset
reaches refreshing 1
tell fill ff0000 flip
reboot -f
END
check_equal "a reboot in mid-refresh, with the device open and mapped, is clean" "0 " \
	"$? $(cat "$work/said")"
check "the last frame is on the glass" shows . '\377\0\0' 104 212
check_equal "and the chip is asleep" deep-sleep "$(seen . power)"
check "clear_on_shutdown makes a panel white" shows panel1 '\377\377\377' 152 296
check "without it the picture stays" shows panel2 '\0\0\0' 128 296
check_equal "untouched" 1 "$(seen panel2 refreshes_full)"

boot --panel gdew0213z16 --overlay speed=10000000 --wiring dc=none <<'END'
echo 'WARNING: pretended' >/dev/kmsg
exit 3
END
check_equal "tools/sim/run fails when it should" 1 $?
check "it names the script's status" said "status 3"
check "the emulator's violations" said "saw violations"
check "and the kernel's warning" said "WARNING: pretended"
check "and leaves all four files" test -s "$work/out/glass.png" -a -s "$work/out/wire.trace" \
	-a -s "$work/out/report.txt" -a -s "$work/out/dmesg.txt"
finish
