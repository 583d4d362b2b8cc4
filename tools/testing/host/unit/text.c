// SPDX-License-Identifier: GPL-2.0-or-later
/* The inks for console text, with the kernel's palette and with the console recipe's. */

#include "check.h"
#include "picture/text.h"

/* In the order of the console's attributes */
enum { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, GREY, BRIGHT };

static u32 palette[EPAPER_PALETTE_SIZE] = {
	0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa,
	0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
};

static bool always_legible(void)
{
	for (enum epaper_inks inks = 0; inks <= EPAPER_INKS_SEVEN; inks++) {
		for (unsigned int pair = 0; pair < 256; pair++) {
			struct epaper_text text = epaper_text_inks(palette, pair / 16, pair % 16,
								   inks);

			if (text.ink == text.paper || !epaper_inks_have(inks, text.ink) ||
			    !epaper_inks_have(inks, text.paper) ||
			    (BIT(text.ink) | BIT(text.paper)) ==
			    (BIT(EPAPER_INK_WHITE) | BIT(EPAPER_INK_YELLOW)))
				return false;
		}
	}

	return true;
}

static bool highlights_survive(void)
{
	/* Plain and selected: reverse video, whiptail twice, dialog, mc, htop and vim's search */
	static const u8 pairs[][4] = {
		{ GREY, BLACK, BLACK, GREY }, { BLACK, GREY, GREY, RED },
		{ BLACK, GREY, GREY, BLUE }, { BLACK, GREY, BRIGHT + GREY, BLUE },
		{ GREY, BLUE, BLACK, CYAN }, { GREY, BLACK, BLACK, CYAN },
		{ GREY, BLACK, BLACK, BROWN },
	};

	for (enum epaper_inks inks = 0; inks <= EPAPER_INKS_SEVEN; inks++)
		for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
			if (epaper_text_inks(palette, pairs[i][0], pairs[i][1], inks).paper ==
			    epaper_text_inks(palette, pairs[i][2], pairs[i][3], inks).paper)
				return false;

	return true;
}

static bool drawn_in(unsigned int colour, enum epaper_inks inks, enum epaper_ink ink)
{
	return epaper_text_inks(palette, colour, BLACK, inks).ink == ink &&
	       epaper_text_inks(palette, BRIGHT + colour, BLACK, inks).ink == ink &&
	       epaper_text_inks(palette, GREY, colour, inks).paper == ink;
}

static void check_palette(enum epaper_ink paper)
{
	check("text: the screen has the palette's colour",
	      epaper_text_inks(palette, GREY, BLACK, EPAPER_INKS_RED).paper == paper);
	check("text: every pair of colours is legible", always_legible());
	check("text: highlights survive", highlights_survive());
	check("text: red, green and blue get their inks",
	      drawn_in(RED, EPAPER_INKS_RED, EPAPER_INK_RED) &&
	      drawn_in(RED, EPAPER_INKS_FOUR, EPAPER_INK_RED) &&
	      drawn_in(GREEN, EPAPER_INKS_SIX, EPAPER_INK_GREEN) &&
	      drawn_in(BLUE, EPAPER_INKS_SEVEN, EPAPER_INK_BLUE));
}

int main(void)
{
	check_palette(EPAPER_INK_BLACK);
	check("text: and yellow, on black", drawn_in(BROWN, EPAPER_INKS_YELLOW, EPAPER_INK_YELLOW));
	palette[BLACK] = 0xffffff;
	palette[GREY] = 0x000000;
	check_palette(EPAPER_INK_WHITE);

	return !!failures;
}
