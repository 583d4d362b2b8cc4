# SPDX-License-Identifier: GPL-2.0-or-later
# Sorts a guide's blocks into the folder "to": commands into before.sh and after.sh, on either side
# of "sudo reboot", and each program that begins with "# NAME.py" into home/NAME.py.

function fail(why) {
	print FILENAME ":" FNR ": " why >"/dev/stderr"
	exit 1
}

BEGIN { commands = to "/before.sh" }

/^```/ {
	if (kind == "" && $0 !~ /^```(sh|python|text)$/)
		fail("a block must be sh, python or text")
	kind = substr($0, 4)
	program = ""
	next
}

kind == "sh" && $0 == "sudo reboot" {
	commands = to "/after.sh"
	next
}

kind == "sh" { print >commands }

kind == "python" {
	if (program == "" && $0 !~ /^# [a-z_]+\.py$/)
		fail("a program must begin with its name")
	if (program == "")
		program = to "/home/" $2
	print >program
}
