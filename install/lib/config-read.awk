# SPDX-License-Identifier: GPL-2.0-or-later
# Lists the overlays that a config.txt and its includes load, one a line:
#	FILE:LINE <tab> ours|always|sometimes <tab> NAME <tab> PARAMETERS
# ENVIRON: CONFIG is the file; FIRST_LINE and LAST_LINE enclose our own lines.

function flush() {
	if (name != "")
		print place "\t" when "\t" name "\t" parameters
	name = ""
}

function start_overlay(text, where, ours) {
	flush()
	name = parameters = text
	sub(/[,:].*/, "", name)
	parameters = substr(text, length(name) + 2)
	place = where
	when = ours ? "ours" : conditional ? "sometimes" : "always"
}

function read_file(file, depth,    line, number, ours, key, value) {
	while ((getline line < file) > 0) {
		number++
		gsub(/^(\357\273\277)?[ \t]*|[ \t\r]+$/, "", line)
		if (line == ENVIRON["FIRST_LINE"] || line == ENVIRON["LAST_LINE"])
			ours = depth == 0 && line == ENVIRON["FIRST_LINE"]
		sub(/[ \t]*#.*/, "", line)
		key = value = line
		sub(/[ \t=].*/, "", key)
		sub(/^[^ \t=]*[ \t=]*/, "", value)
		key = tolower(key)

		if (key ~ /^\[/) {
			conditional = key != "[all]"
			never = conditional && (never || key == "[none]")
		} else if (never) {
			continue
		} else if (key == "include" && depth < 4 && !seen[value]++) {
			read_file(folder value, depth + 1)
		} else if (key == "dtoverlay") {
			start_overlay(value, substr(file, length(folder) + 1) ":" number, ours)
		} else if (key == "dtparam") {
			parameters = parameters "," value
		}
	}
	close(file)
}

BEGIN {
	folder = ENVIRON["CONFIG"]
	sub(/[^\/]*$/, "", folder)
	seen[substr(ENVIRON["CONFIG"], length(folder) + 1)] = 1
	read_file(ENVIRON["CONFIG"], 0)
	flush()
}
