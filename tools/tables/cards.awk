# SPDX-License-Identifier: GPL-2.0-or-later
# The boots of the card test, after the one that it names itself. The board takes five panels,
# but a panel with two chip selects leaves no room for a second on its bus.
function boot(panels) {
	if (panels != "")
		print "# sim:" panels
}

index(first_boot " ", " " id " ") { next }
selects == 2 { boot(" --panel " id); next }
{ waiting = waiting " --panel " id }
++count % 5 == 0 { boot(waiting); waiting = "" }
END { boot(waiting) }
