# SPDX-License-Identifier: GPL-2.0-or-later
# replay and collect, and the model as a library for tests.

O ?= ../../../build/sim-host
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

flags = -std=gnu11 -Wall -Wextra $(CPPFLAGS) $(CFLAGS)
model := $(patsubst ../chip/%.c,$(O)/chip/%.o,$(wildcard ../chip/*.c ../chip/*/*.c))
# Not gcc's dependency files: they hold for only one spelling of O.
headers := $(wildcard *.h ../chip/*.h ../chip/*/*.h)

all: $(O)/replay $(O)/collect

$(O)/replay: $(O)/trace.o $(O)/states.o
$(O)/replay $(O)/collect: $(O)/%: $(O)/%.o $(O)/files.o $(O)/libchip.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@.new $(filter %.o,$^) $(O)/libchip.a \
		$(shell $(PKG_CONFIG) --libs libpng)
	mv $@.new $@

$(O)/libchip.a: $(model)
	rm -f $@
	$(AR) qcs $@ $^

$(O)/chip/%.o: ../chip/%.c $(headers)
	mkdir -p $(@D)
	$(CC) $(flags) -ffreestanding -c -o $@ $<

$(O)/%.o: %.c $(headers)
	mkdir -p $(@D)
	$(CC) $(flags) $(shell $(PKG_CONFIG) --cflags libpng) -c -o $@ $<

.PHONY: all
