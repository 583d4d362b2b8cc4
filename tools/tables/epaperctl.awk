# SPDX-License-Identifier: GPL-2.0-or-later
# epaperctl's list.
{
	printf "{ \"%s\", %d, %d, \"%s\",\n\t\"%s\" },\n", id, width, height, inks, aliases
}
