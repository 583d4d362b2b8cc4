# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# The fuzz targets. Each file's first comment lists its sources and flags. Run from the top.

fuzz=tools/testing/fuzz

fuzz_targets() { basename -s .c $fuzz/*.c; }

# build_target NAME OUTPUT COMPILER [ARGUMENT]...
build_target() {
	source=$fuzz/$1.c program=$2
	shift 2
	# shellcheck disable=SC2046 # lists of words and patterns
	"$@" -g -fsanitize=address,undefined -fno-sanitize-recover=all -o "$program" "$source" \
		$(sed -n 's/^ \* \(Sources\|Flags\): //p' "$source")
}
