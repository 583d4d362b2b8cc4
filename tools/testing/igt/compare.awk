# SPDX-License-Identifier: GPL-2.0-or-later
# compare.awk EXPECTED RESULTS: what does not pass has to be listed, with its outcome.

FILENAME == ARGV[1] {
	if ($1 !~ /^#/ && NF)
		expected[$2] = $1
	next
}

$1 == "result" {
	count[$3]++
	wanted = "pass"
	for (pattern in expected)
		if ($2 ~ "^(" pattern ")$")
			wanted = expected[pattern]
	if ($3 != wanted && $3 != "pass") {
		print "unexpected:", $2, $3
		surprises++
	}
}

END {
	for (outcome in count)
		printf "%d %s, ", count[outcome], outcome
	print surprises + 0, "unexpected"
	exit surprises || !count["pass"]
}
