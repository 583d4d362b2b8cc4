# SPDX-License-Identifier: GPL-2.0-or-later
# Judges DIFFERENCES... and then the states of the field and of ours, as TRACE|SIDE|states.awk.

function pattern(glob) {
	gsub(/[.+()]/, "[&]", glob)
	gsub(/\*/, ".*", glob)
	gsub(/\?/, ".", glob)
	return "^" glob "$"
}

function result(good, text) {
	print (good ? "ok " : "not ok ") text
	failed += !good
}

function is_listed(trace, refresh, key, field, ours,    row, found) {
	for (row = 1; row <= rows; row++) {
		if (trace ~ wants[row, 1] && refresh ~ wants[row, 2] && key ~ wants[row, 3] &&
		    field ~ wants[row, 4] && ours ~ wants[row, 5])
			found = used[row] = 1
	}
	return found
}

function shown(side, item) {
	return (side, item) in value ? value[side, item] : "none"
}

function differs(item) {
	if (!(("field", item) in value && ("ours", item) in value))
		return item !~ /ram-in-window/
	if (digest["field", item] != "")
		return digest["field", item] != digest["ours", item]
	return value["field", item] != value["ours", item]
}

FILENAME ~ /\.txt$/ {
	if (!sub(/^\t/, "")) {
		if (!/^(#|panel )/)
			has_reason = NF
		next
	}
	place[++rows] = FILENAME ":" FNR
	if (split($0, parts, / *\| */) != 5 || !has_reason)
		result(0, place[rows] " needs five columns, and a reason above it")
	for (column = 1; column <= 5; column++)
		wants[rows, column] = pattern(parts[column])
	next
}

{
	split($0, parts, "|")
	item = parts[1] "|" parts[3] "|" parts[4]
	if (!(parts[1] in unlisted))
		unlisted[traces[++trace_count] = parts[1]] = 0
	if (!(("field", item) in value || ("ours", item) in value))
		items[++item_count] = item
	value[parts[2], item] = parts[5] ""
	digest[parts[2], item] = parts[6] ""
}

END {
	for (i = 1; i <= item_count; i++) {
		split(item = items[i], parts, "|")
		field = shown("field", item)
		ours = shown("ours", item)
		if (!differs(item) || is_listed(parts[1], parts[2], parts[3], field, ours))
			continue
		printf "#\t%s | %s | %s | %s | %s\n", parts[1], parts[2], parts[3], field, ours
		unlisted[parts[1]]++
	}
	for (i = 1; i <= trace_count; i++) {
		result(!unlisted[traces[i]], traces[i] ": every difference from the field is listed")
		for (row = 1; row <= rows; row++)
			if (traces[i] ~ wants[row, 1] && !used[row]++)
				result(0, place[row] " lists a difference that is no longer there")
	}
	exit failed > 0
}
