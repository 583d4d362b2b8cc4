# SPDX-License-Identifier: GPL-2.0-or-later
$(O)/fixture: fixture.c
	$(CC) -O2 -Wall -Wextra -o $@ $< -ljpeg -llcms2 -lz
