# SPDX-License-Identifier: GPL-2.0-or-later
# replay and collect, and the model as a library for tests.

O ?= ../../../build/sim-host
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

flags = -std=gnu11 -Wall -Wextra -MMD -MP $(CPPFLAGS) $(CFLAGS)
model := $(patsubst ../chip/%.c,$(O)/chip/%.o,$(wildcard ../chip/*.c))

all: $(O)/replay $(O)/collect

$(O)/replay: $(O)/trace.o $(O)/states.o
$(O)/replay $(O)/collect: $(O)/%: $(O)/%.o $(O)/files.o $(O)/libchip.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@.new $(filter %.o,$^) $(O)/libchip.a \
		$(shell $(PKG_CONFIG) --libs libpng)
	mv $@.new $@

$(O)/libchip.a: $(model)
	rm -f $@
	$(AR) rcs $@ $^

$(O)/chip/%.o: ../chip/%.c | $(O)/chip
	$(CC) $(flags) -ffreestanding -c -o $@ $<

$(O)/%.o: %.c | $(O)/chip
	$(CC) $(flags) $(shell $(PKG_CONFIG) --cflags libpng) -c -o $@ $<

$(O)/chip:
	mkdir -p $@

.PHONY: all
-include $(wildcard $(O)/*.d $(O)/chip/*.d)
