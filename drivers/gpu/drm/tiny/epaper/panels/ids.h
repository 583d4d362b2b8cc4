/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Whoever includes this file defines one of the two macros. */

/* Written by `make tables` from the driver's rows. */
#ifdef EPAPER_TABLE
EPAPER_TABLE(jd79686)
EPAPER_TABLE(uc8173)
EPAPER_TABLE(uc81xx)
#undef EPAPER_TABLE
#endif

#ifdef EPAPER_ID
EPAPER_ID(jd79686, "eastrising", "er-epd0583-1b")
EPAPER_ID(jd79686, "eastrising", "er-epd0583-1r")
EPAPER_ID(jd79686, "eastrising", "er-epd0583-1y")
EPAPER_ID(uc8173, "eink", "ed013tc1")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0213z16")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0213c38")
EPAPER_ID(uc81xx, "gooddisplay", "gdew029z10")
EPAPER_ID(uc81xx, "gooddisplay", "gdew029c32")
EPAPER_ID(uc81xx, "gooddisplay", "gdeh0213z19")
EPAPER_ID(uc81xx, "gooddisplay", "gdeh029z13")
EPAPER_ID(uc81xx, "gooddisplay", "gdew026m01")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0213m21")
EPAPER_ID(uc81xx, "gooddisplay", "gdew029m06")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0213t5d")
EPAPER_ID(uc81xx, "gooddisplay", "gdew029t5d")
EPAPER_ID(uc81xx, "gooddisplay", "gdew029i6fd")
EPAPER_ID(uc81xx, "gooddisplay", "gdew042m01")
EPAPER_ID(uc81xx, "gooddisplay", "gdew042z15")
EPAPER_ID(uc81xx, "gooddisplay", "gdew042c37")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0583t8")
EPAPER_ID(uc81xx, "gooddisplay", "gdeq0583t31")
EPAPER_ID(uc81xx, "gooddisplay", "gdew0583z83")
EPAPER_ID(uc81xx, "microtips", "mt-depg0583rwu790f2")
EPAPER_ID(uc81xx, "gooddisplay", "gdew075t7")
EPAPER_ID(uc81xx, "gooddisplay", "gdey075t7")
EPAPER_ID(uc81xx, "gooddisplay", "gdey075t7-early")
EPAPER_ID(uc81xx, "gooddisplay", "gdew075z08")
EPAPER_ID(uc81xx, "gooddisplay", "gdey075z08")
#undef EPAPER_ID
#endif
/* End of `make tables`. */
