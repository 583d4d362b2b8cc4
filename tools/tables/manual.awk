# SPDX-License-Identifier: GPL-2.0-or-later
# The manual's table, for someone who holds a box: by size, then inks, then product name.
function ink_words(count) {
	if (count == 2)
		return "black, white"
	if (count == 3)
		return "with " substr(inks, length("black white ") + 1)
	return count == 4 ? "four inks" : count == 6 ? "six inks" : "seven inks"
}

BEGIN {
	print "\n| Size | Inks | Sold as | Id, and other names | Pixels | Chip | Modes | Refresh | Evidence |"
	print "|---|---|---|---|---|---|---|---|---|"
	fflush()
}

{
	modes = (fast == "-" ? "" : ink_count == 2 ? "N " : "n ") (quick == "-" ? "" : "Q ") \
		(grey == "-" ? "" : "G ")
	all_names = "`" id "`"
	for (i = 2; i <= name_count; i++)
		all_names = all_names ", `" names[i] "`"
	printf "%05.2f %d %s %s\t", inches, ink_count, inks, (sold_as == "" ? "~" : sold_as) id | sorted()
	printf "| %s\" | %s | %s | %s | %dx%d | %s | %s| %.0f s | %s: %s |\n", inches,
		ink_words(ink_count), sold_as, all_names, width, height, toupper(chip), modes,
		refresh_ms / 1000, evidence, source | sorted()
}

END {
	close(sorted())
	print ""
}

function sorted() { return "sort | cut -f 2" }
