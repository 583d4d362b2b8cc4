# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# The result lines that tools/testing/run counts, for host and guest tests.

failures=0

fail() {
	printf 'not ok %s\n' "$1"
	failures=$((failures + 1))
}

# check WHAT COMMAND...
check() {
	check_name=$1
	shift
	if "$@"; then printf 'ok %s\n' "$check_name"; else fail "$check_name"; fi
}

# check_equal WHAT EXPECTED ACTUAL
check_equal() {
	if [ "$2" = "$3" ]; then printf 'ok %s\n' "$1"; else fail "$1: expected '$2', got '$3'"; fi
}

# between LEAST MOST NUMBER
between() { [ "$3" -ge "$1" ] && [ "$3" -le "$2" ] && return || echo "# got $3"; return 1; }

# skip WHAT WHY
skip() {
	printf 'ok %s # SKIP %s\n' "$1" "$2"
}

finish() {
	exit $((failures > 0))
}
