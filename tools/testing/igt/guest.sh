# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Runs in the guest. ./chosen names a PROGRAM or a PROGRAM@PATTERN on each line. Every subtest
# gets a process of its own, a log in $SIM_OUT/logs, and a line "result NAME OUTCOME".

programs=/usr/libexec/igt-gpu-tools
time_limit=300

outcome_of() {
	case $1 in
	0) echo pass ;;
	77) echo skip ;;
	98) echo fail ;;
	124) echo timeout ;;
	*) echo "crash($1)" ;;
	esac
}

# run_one NAME COMMAND...
run_one() {
	name=$1
	shift
	echo "igt: $name" >/dev/kmsg
	timeout -k 10 $time_limit "$@" </dev/null >"$SIM_OUT/logs/$name" 2>&1
	echo "result $name $(outcome_of $?)"
}

# run_program PROGRAM PATTERN
run_program() {
	subtests=$("$programs/$1" --list-subtests </dev/null)
	# 79 is IGT's "this program has no subtests".
	if [ $? -eq 79 ]; then
		run_one "$1" "$programs/$1"
		return
	fi
	found=
	for subtest in $subtests; do
		# shellcheck disable=SC2254 # it is a pattern
		case $subtest in
		$2) found=yes && run_one "$1@$subtest" "$programs/$1" --run-subtest "$subtest" ;;
		esac
	done
	[ -n "$found" ] || echo "result $1@$2 missing"
}

mkdir "$SIM_OUT/logs"
# kms_prime shares buffers with it.
modprobe vgem
while IFS=@ read -r program pattern; do
	run_program "$program" "${pattern:-*}"
done <chosen
