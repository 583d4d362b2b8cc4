#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The fuzzers' seeds, and what they have found.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/lib/host.sh
. tools/testing/tap.sh
. tools/testing/fuzz/targets.sh
need_packages gcc libc6-dev zlib1g-dev

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

survives() {
	build_target "$1" "$work/$1" "${CC:-cc}" tools/testing/host/unit/corpus.c &&
		"$work/$1" "$fuzz/corpus/$1"/*
}

for target in $(fuzz_targets); do
	check "the corpus of $target passes" survives "$target"
done
finish
