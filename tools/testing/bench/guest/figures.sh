# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What the benchmark's guest scripts share.
# shellcheck source=tools/testing/guest/lib.sh
. ./lib.sh

# figure NAME OURS BASELINE UNIT [TARGET]: a line for table.awk. The baseline is "-" if there is
# none, and empty if its trace is absent. The target is the highest ratio allowed, or the highest
# figure with its unit.
figure() { echo "$1|$2|$3|$4|${5:-}"; }

# glyph_at X: paint's commands for an L of 9x16 pixels. A solid block could pass for a cursor.
glyph_at() { echo "invert $1 64 2 14 invert $1 78 9 2"; }

# Sleeps in long steps, since a panel in use stays awake for minutes.
deep_sleep() {
	await idle
	for _ in $(seq 360); do
		! is power deep-sleep || return 0
		sleep 10
	done
	echo "$id never reached deep sleep"
	exit 1
}
