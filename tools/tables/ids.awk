# SPDX-License-Identifier: GPL-2.0-or-later
# The driver's device tables.
!seen[table]++ { tables = tables "EPAPER_TABLE(" table ");\n" }
{ ids = ids "EPAPER_ID(" table ", \"" vendor "\", \"" id "\")\n" }

END {
	print "#ifdef EPAPER_TABLE\n" tables "#undef EPAPER_TABLE\n#endif\n"
	print "#ifdef EPAPER_ID\n" ids "#undef EPAPER_ID\n#endif"
}
