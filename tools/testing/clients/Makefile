# SPDX-License-Identifier: GPL-2.0-or-later
# paint: the KMS client of the guest tests. O is the folder to build in.
O ?= ../../../build/clients
CFLAGS ?= -O2 -Wall -Wextra -Werror
SOURCES := paint.c canvas.c display.c

$(O)/paint: $(SOURCES) canvas.h display.h
	mkdir -p $(O)
	$(CC) $(CFLAGS) -D_GNU_SOURCE -o $@ $(SOURCES) $(shell pkg-config --cflags --libs libdrm)
