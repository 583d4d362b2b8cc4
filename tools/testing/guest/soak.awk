# SPDX-License-Identifier: GPL-2.0-or-later
# The commands of a soak, for paint.

# Park and Miller's generator: awk's own differs between implementations.
function below(limit) {
	seed = seed * 16807 % 2147483647
	return int(seed / 2147483647 * limit)
}

function one_of(list,    words) {
	return words[1 + below(split(list, words, " "))]
}

function update(    w, h) {
	w = 1 + below(below(4) ? 20 : width)
	h = 1 + below(below(4) ? 20 : height)
	print "box", below(width - w + 1), below(height - h + 1), w, h, one_of("000000 ffffff " ink)
	print below(2) ? "flip" : "dirty " below(width) " " below(height) " 8 8"
	print "sleep", one_of("0 0 10 60 250 250 1200 3500")
}

function setting(    choice) {
	choice = one_of("refresh_mode=auto refresh_mode=auto refresh_mode=partial refresh_mode=full " \
		"ghost_limit=3 ghost_limit=40 min_interval_ms=0 min_interval_ms=700 refresh=full " \
		"waveform=builtin border=black border=white")
	sub("=", " ", choice)
	print "put", controls "/" choice
}

function fault(    parts) {
	split(one_of("stuck=reset=none stuck=power-on=none stuck=refresh=none stuck=power-off=none " \
		"fail_transfer=" 1 + below(30) "=0 fail_transfer=" 1 + below(9) "=0 lost_irq=1=0 " \
		"bounce=3=0 busy_late_us=9000=0 unplugged=1=0 brown_out=dip"), parts, "=")
	# Late in a refresh, BUSY cannot tell a loss of supply from its end. power.sh has the rest.
	if (parts[1] == "unplugged" || parts[1] == "brown_out")
		print "await", controls "/state", "idle"
	print "put", sim "/" parts[1], parts[2]
	if (3 in parts)
		cure = "put " sim "/" parts[1] " " parts[3]
}

function pause() {
	if (cure)
		print "sleep", one_of("0 2000 7000"), cure
	cure = ""
	print "await", controls "/state", "idle", "differences", sim "/glass"
}

BEGIN {
	for (count = 0; count < 9; count++)
		below(1)
	for (count = 1; count <= updates; count++) {
		if (!cure && !below(12))
			fault()
		if (!below(15))
			setting()
		update()
		if (!below(6))
			pause()
	}
	pause()
}
