# SPDX-License-Identifier: GPL-2.0-or-later
O ?= $(abspath ../../build/waveform)
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

# The checker is the driver's own, so that the two cannot disagree.
DRIVER := ../../drivers/gpu/drm/tiny/epaper
vpath %.c $(DRIVER)/waveform
OBJECTS := $(addprefix $(O)/waveform-objects/,main.o files.o lexer.o compile.o decompile.o \
	waveform.o waveform-registers.o waveform-solomon.o)

all: $(O)/epaper-waveform

$(O)/epaper-waveform: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs zlib)

$(O)/waveform-objects/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -I$(DRIVER) -MMD -MP $(shell $(PKG_CONFIG) --cflags zlib) \
		$(CPPFLAGS) $(CFLAGS) -c -o $@ $<

install: all
	install -D -m 755 -t "$(DESTDIR)$(PREFIX)/bin" $(O)/epaper-waveform
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/man/man1" epaper-waveform.1
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/epaper-waveform" examples/*.txt

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/epaper-waveform" \
		"$(DESTDIR)$(PREFIX)/share/man/man1/epaper-waveform.1"
	rm -rf "$(DESTDIR)$(PREFIX)/share/epaper-waveform"

clean:
	rm -rf $(O)/waveform-objects $(O)/epaper-waveform

-include $(OBJECTS:.o=.d)

.PHONY: all install uninstall clean
