# SPDX-License-Identifier: GPL-2.0-or-later
# Turns the lines of `replay --states` into REFRESH|KEY|VALUE|DIGEST, with short values.

function shortened(bytes,    kept) {
	for (kept = bytes; kept ~ /00$/; kept = substr(kept, 1, length(kept) - 2))
		;
	if (length(bytes) <= 24 || kept == bytes)
		return bytes
	return kept "+" (length(bytes) - length(kept)) / 2
}

function words(from,    text) {
	for (text = $from; ++from <= NF; text = text " " $from)
		;
	return text
}

BEGIN { OFS = "|" }

$2 == "window-mode" { windowed = $3 == "on" }
# A window that is not in force is no part of the state.
$2 == "register" && $3 == "90" && !windowed { next }

$2 == "register" { print $1, "register " $3, shortened($4); next }
$2 == "default" { print $1, "register " $3, $4 " default"; next }
$2 ~ /^ram/ { print $1, $2 " " $3, (NF > 4 ? words(5) : "a picture"), $4; next }
{ print $1, $2, words(3) }
