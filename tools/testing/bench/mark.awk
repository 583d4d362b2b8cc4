# SPDX-License-Identifier: GPL-2.0-or-later
# Marks one refresh of a trace for play-trace: "request" where the field driver is asked for it,
# and "shown" once it has ended.
#
# solomon=1	command 20 starts a refresh, not 12, and BUSY is low at rest
# nth=N		which refresh; the first by default
# uncleared=1	leave out the two planes of white that GxEPD2 sends on first use only
# from=wait	the request comes after the wait before it, not at the start of the trace
# from=sleep	it comes at the last sleep but one, since GxEPD2 sleeps before and after it writes
# again=1	play that update twice and mark the second, which finds the booster on
# glyph=1	cut an UltraChip window down to 16x16 pixels, with its data

function byte(hex, at) {
	return 16 * (index(digits, substr(hex, at, 1)) - 1) + index(digits, substr(hex, at + 1, 1)) - 1
}

function field(hex, at, bytes) {
	return bytes == 2 ? 256 * byte(hex, at) + byte(hex, at + 2) : byte(hex, at)
}

# The columns have one byte each on the small chips, and two on the large.
function small_window(hex,   bytes, x, y) {
	bytes = length(hex) == 18 ? 2 : 1
	x = field(hex, 1, bytes)
	y = field(hex, 1 + 4 * bytes, 2)
	return sprintf(bytes == 2 ? "%04x%04x" : "%02x%02x", x, x + 15) sprintf("%04x%04x01", y, y + 15)
}

function cut(i) {
	if (line[i] !~ /^data/)
		return line[i]
	if (line[i - 1] == "cmd 90")
		return "data " small_window(substr(line[i], 6))
	if (line[i - 1] == "cmd 13")
		return substr(line[i], 1, 5 + 2 * 32)
	return line[i - 1] ~ /^data/ && cut(i - 1) != line[i - 1] ? "" : line[i]
}

BEGIN { digits = "0123456789abcdef"; nth = 1 }
$1 == "cmd" { clearing = uncleared && $2 ~ /^1[03]$/ && ++planes <= 2 }
{ line[NR] = clearing && ($1 == "cmd" || $1 == "data") ? "" : $0 }
$0 == (solomon ? "cmd 20" : "cmd 12") && ++refreshes == nth {
	request = from == "wait" ? last_wait + 1 : from == "sleep" ? earlier_sleep : 1
}
$1 == "sleep" { earlier_sleep = last_sleep; last_sleep = NR }
$1 == "wait" { last_wait = NR; if (request && !shown) shown = NR }

END {
	if (!request) {
		print FILENAME ": it has no refresh number " nth >"/dev/stderr"
		exit 1
	}
	# Some field drivers only sleep.
	if (!shown)
		shown = NR
	if (solomon)
		print "idle 0"
	for (i = 1; i <= NR; i++) {
		for (j = request; again && i == request && j <= shown; j++)
			print line[j]
		if (i == request)
			print "request"
		print (glyph && i >= request && i < shown ? cut(i) : line[i])
		if (i == shown)
			print "shown"
	}
}
