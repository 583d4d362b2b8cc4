#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-or-later
# field.sh [PATTERN]: the driver leaves each chip in the state that its field driver does, at every
# refresh of every trace whose name matches, but for what field/differences lists.
set -u
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/field/lib.sh

traces=${EPAPER_TRACES:-../shared/traces}
out=build/test/host/field
slots=5 boots=0 panels=() names=()

panel_for() {
	awk -v trace="$1" '$1 == "panel" && $2 == trace { id = $3 } END { print id ? id : own }' \
		own="${1%%.*}" $field/differences/*.txt
}

# Adds a trace to the next boot.
take() {
	mkdir -p "$work/guest"
	states "$id" "$1" --frames "$work/guest/$name-" | sed "s/^/$name|field|/" >"$work/theirs"
	awk -F '|' '$4 == "waveform" { print $1, $3, $5 }' "$work/theirs" >"$work/guest/plan${#names[@]}"
	check "$name has a refresh" [ -s "$work/theirs" ]
	cat "$work/theirs" >>"$work/states"
	panels+=(--panel "$id") names+=("$name")
}

boot() {
	local results=$out/$((++boots)) folder number=0

	[ ${#names[@]} -gt 0 ] || return 0
	cp $field/guest.sh tools/testing/guest/lib.sh "$work/guest"
	tools/sim/run "${panels[@]}" --out "$results" "$work/guest/guest.sh" </dev/null ||
		fail "the driver shows the pictures of ${names[*]}"
	for folder in $(panel_folders "$results"); do
		states "$(model_in "$folder")" "$folder/wire.trace" |
			sed "s/^/${names[number]}|ours|/" >>"$work/states"
		number=$((number + 1))
	done
	rm -r "$work/guest"
	panels=() names=()
}

if [ ! -d "$traces" ]; then
	skip "the comparison with field drivers" "EPAPER_TRACES names no folder"
	finish
fi

rm -rf $out
while read -r trace; do
	name=$(basename "$trace" .trace)
	id=$(panel_for "$name")
	if ! grep -q -- "- [a-z]*,$id\( .*\)\{0,1\}$" dt-bindings/*.yaml; then
		skip "$name" "the driver has no panel $id"
	elif grep -q '^cs ' "$trace"; then
		# Two chips need the first two chip selects.
		boot && take "$trace" && boot
	else
		take "$trace"
		[ ${#names[@]} -lt $slots ] || boot
	fi
done < <(find "$traces/" -name "${1:-*}.trace" | sort)
boot

awk -f $field/compare.awk $field/differences/*.txt "$work/states" || exit 1
finish
