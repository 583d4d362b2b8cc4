# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# For epaperctl's host and guest tests.

# ends_with STATUS PATTERN COMMAND...: it exits so and says so. Its output stays in "said".
ends_with() {
	wanted_status=$1 wanted_text=$2
	shift 2
	"$@" >said 2>&1
	status=$?
	[ "$status" -eq "$wanted_status" ] && { [ -z "$wanted_text" ] || grep -qE -- "$wanted_text" said; } &&
		return
	echo "# exit status $status"
	sed 's/^/# /' said
	return 1
}
