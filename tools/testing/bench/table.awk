# SPDX-License-Identifier: GPL-2.0-or-later
# Lays out the guests' figures, and fails if one misses its target or is no number.

function shown(value) {
	if (value !~ /^[0-9]+$/)
		return value == "" ? "no trace" : value
	return $4 == "ns" ? sprintf("%.2f ms", value / 1e6) : value " " $4
}

function row(name, ours, baseline, ratio, target, verdict) {
	printf "%-58s %13s %13s %6s %7s %s\n", name, ours, baseline, ratio, target, verdict
	fflush()
}

function verdict() {
	if ($2 !~ /^[0-9]+$/ || $3 !~ /^([0-9]*|-)$/)
		return "FAILED"
	if ($3 == "")
		return "skipped"
	if ($5 == "")
		return ""
	if ($5 ~ /[a-z]$/)
		return $2 <= $5 * ($4 == "ns" ? 1e6 : 1) ? "met" : "MISSED"
	return $2 <= $3 * $5 ? "met" : "MISSED"
}

BEGIN { FS = "|"; row(title, "ours", "baseline", "ratio", "target") }
NF != 5 { print; next }
{
	figures++
	bad += verdict() ~ /^[A-Z]/
	row($1, shown($2), shown($3), $3 + 0 ? sprintf("%.3f", $2 / $3) : "", $5, verdict())
}
END { print ""; exit bad || !figures }
