// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The glass. Times are those that GxEPD2 logs for the same or the nearest panel; a flashing
 * refresh includes power-on and power-off, as it does there. Glass on which every field driver
 * loads its own LUT has nothing in its OTP.
 */
#include "solomon.h"

const struct sim_model ssd_models[] = {
	{ "gdey0213b74", SSD1680, 122, 250, SIM_MONO, PING_PONG, 95, 140, 3502, 1617, 457, 0 },
	{ "depg0213bn", SSD1680, 122, 250, SIM_MONO, FROM_S8, 96, 140, 4012, 0, 0, 0 },
	{ "gdem029t94", SSD1680, 128, 296, SIM_MONO, FROM_S8, 96, 140, 4012, 0, 0, 0 },
	{ "gdey029t94", SSD1680, 128, 296, SIM_MONO, FROM_S8 | PING_PONG,
	  96, 140, 3155, 1715, 362, 0 },
	{ "depg0290bs", SSD1680, 128, 296, SIM_MONO, FROM_S8, 95, 141, 3839, 0, 0, 0 },
	{ "gdey027t91", SSD1680, 176, 264, SIM_MONO, PING_PONG, 96, 141, 3502, 1627, 459, 0 },
	{ "gdey0266t90", SSD1680, 152, 296, SIM_MONO, FROM_S8 | PING_PONG,
	  96, 140, 3502, 1618, 457, 0 },
	{ "waveshare-2in66", SSD1680, 152, 296, SIM_MONO, FROM_S8, 95, 141, 3854, 0, 0, 0 },
	{ "gdey0213z98", SSD1680, 122, 250, SIM_KWR, 0, 95, 140, 14589, 0, 0, 0 },
	{ "gdem029c90", SSD1680, 128, 296, SIM_KWR, 0, 95, 140, 26130, 18700, 1462, 0 },
	{ "waveshare-2in15b", SSD1680, 160, 296, SIM_KWR, 0, 95, 140, 16882, 0, 0, 0 },
	{ "waveshare-2in66b", SSD1680, 152, 296, SIM_KWR, FROM_S8, 95, 140, 16882, 0, 0, 0 },
	{ "waveshare-2in7b-v2", SSD1680, 176, 264, SIM_KWR, 0, 95, 140, 16882, 0, 0, 0 },

	{ "gdeh0154d67", SSD1681, 200, 200, SIM_MONO, PING_PONG, 96, 141, 2510, 0, 457, 0 },
	{ "gdey0154d67", SSD1681, 200, 200, SIM_MONO, PING_PONG, 96, 141, 2510, 1907, 459, 0 },
	{ "gdeh0154z90", SSD1681, 200, 200, SIM_KWR, 0, 90, 230, 13608, 0, 0, 0 },

	{ "gdey042t81", SSD1683, 400, 300, SIM_MONO, PING_PONG, 96, 268, 3502, 1140, 358, 0 },
	{ "gdey042z98", SSD1683, 400, 300, SIM_KWR, 0, 82, 222, 15085, 10808, 1462, 0 },
	{ "gdey0579t93", SSD1683, 792, 272, SIM_MONO, SIM_CASCADED | PING_PONG,
	  96, 268, 3502, 2184, 421, 0 },
	{ "waveshare-5in79b", SSD1683, 792, 272, SIM_KWR, SIM_CASCADED, 82, 222, 22804, 0, 0, 0 },

	{ "gdeq0426t82", SSD1677, 800, 480, SIM_MONO, GATES_REVERSED | PING_PONG,
	  84, 139, 4069, 1567, 500, 0 },
	{ "waveshare-3in97", SSD1677, 800, 480, SIM_MONO, GATES_REVERSED | PING_PONG,
	  84, 139, 4069, 1837, 408, 3944 },
	{ "waveshare-5in0", SSD1677, 960, 552, SIM_MONO, GATES_REVERSED | PING_PONG,
	  84, 139, 4069, 1837, 408, 0 },
	{ "waveshare-3in7", SSD1677, 280, 480, SIM_MONO, 0, 82, 139, 0, 0, 0, 0 },
	{ "waveshare-7in5-hd", SSD1677, 880, 528, SIM_MONO, 0, 86, 140, 5325, 0, 0, 0 },
	{ "waveshare-7in5b-hd", SSD1677, 880, 528, SIM_KWR, 0, 82, 222, 22780, 0, 0, 0 },
	{ "waveshare-13in3k", SSD1677, 960, 680, SIM_MONO, 0, 86, 141, 4069, 0, 531, 0 },
	{ "waveshare-13in3b", SSD1677, 960, 680, SIM_KWR, 0, 82, 222, 20476, 0, 1462, 0 },

	{ "gdeh0213b72", SSD1675A, 122, 250, SIM_MONO, 0, 91, 173, 0, 0, 0, 0 },
	{ "gdeh0213b73", SSD1675B, 122, 250, SIM_MONO, 0, 90, 230, 0, 0, 0, 0 },
	{ "gdeh029a1", SSD1608, 128, 296, SIM_MONO, 0, 72, 93, 0, 0, 0, 0 },
	{ "waveshare-1in54", SSD1608, 200, 200, SIM_MONO, 0, 74, 69, 0, 0, 0, 0 },
	{ "waveshare-2in13", SSD1673, 122, 250, SIM_MONO, 0, 73, 136, 0, 0, 0, 0 },

	{ "inky-phat-black", SSD1675A, 104, 212, SIM_MONO, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-phat-red", SSD1675A, 104, 212, SIM_KWR, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-phat-red-ht", SSD1675A, 104, 212, SIM_KWR, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-phat-yellow", SSD1675A, 104, 212, SIM_KWY, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-what-black", SSD1619A, 400, 300, SIM_MONO, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-what-red", SSD1619A, 400, 300, SIM_KWR, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-what-red-ht", SSD1619A, 400, 300, SIM_KWR, 0, 91, 173, 0, 0, 0, 0 },
	{ "inky-what-yellow", SSD1619A, 400, 300, SIM_KWY, 0, 91, 173, 0, 0, 0, 0 },
	/* Whatever their name says, these have a RAM 26 and an offset of eight sources. */
	{ "inky-phat-ssd1608-black", SSD1680, 122, 250, SIM_MONO, FROM_S8, 96, 140, 4012, 0, 0, 0 },
	{ "inky-phat-ssd1608-red", SSD1680, 122, 250, SIM_KWR, FROM_S8, 95, 140, 14589, 0, 0, 0 },
	{ "inky-phat-ssd1608-yellow", SSD1680, 122, 250, SIM_KWY, FROM_S8,
	  95, 140, 26130, 0, 0, 0 },
	{ "inky-what-ssd1683-black", SSD1683, 400, 300, SIM_MONO, 0, 96, 268, 3502, 0, 0, 0 },
	{ "inky-what-ssd1683-red", SSD1683, 400, 300, SIM_KWR, 0, 82, 222, 15085, 0, 0, 0 },
	{ "inky-what-ssd1683-yellow", SSD1683, 400, 300, SIM_KWY, 0, 82, 222, 26130, 0, 0, 0 },
	{ 0 }
};
