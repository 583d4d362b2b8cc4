#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The emulator draws what field drivers' traces should draw. emulator-*.sh have each family's
# violations, and guest/board.sh those that only a real bus can show.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/emulator/lib.sh

traces=${EPAPER_TRACES:-../shared/traces}

replays_exactly() {
	tools/sim/replay --strict --panel "${name%%.*}" "$1" "$work/glass.png" 2>/dev/null &&
		[ "$(compare -metric AE "$work/glass.png" "${1%.trace}.png" null: 2>&1)" = 0 ]
}

if [ -d "$traces" ]; then
	for trace in "$traces"/*.trace "$traces"/*/*.trace; do
		name=${trace##*/}
		check "$name replays exactly, without a violation" replays_exactly "$trace"
	done
else
	skip "field drivers' traces" "EPAPER_TRACES names no folder"
fi

panel=gdew026m01
play 'cs 1'
check_equal "a second chip select is refused where there is none" 2 $?
play 'cmd 04;data xyz'
check_equal "a malformed trace is refused with its line" "2 1" "$? $(grep -c ':2: ' "$work/said")"
finish
