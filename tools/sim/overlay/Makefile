# SPDX-License-Identifier: GPL-2.0-or-later
O ?= $(abspath ../../../build/overlay)
CFLAGS ?= -O2 -g

objects := $(patsubst %.c,$(O)/overlay-%.o,$(wildcard *.c))

$(O)/apply-overlay: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt

$(O)/overlay-%.o: %.c
	@mkdir -p $(O)
	$(CC) -Wall -Wextra -MMD -MP $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(objects:.o=.d)
