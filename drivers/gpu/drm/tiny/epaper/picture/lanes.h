/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Arithmetic on several pixels at once, without the FPU's vector registers. A long is cut into
 * lanes of 16 bits, and each lane holds a value for one pixel. Sums, differences and multiples
 * are the ordinary ones, provided that the result in every lane fits.
 *
 * A comparison gives a flag: the answer is in each lane's top bit, and the other bits mean
 * nothing. Flags are combined with &, | and ~.
 */

#ifndef EPAPER_LANES_H
#define EPAPER_LANES_H

#include "../portable.h"

/* @value in every lane. */
#define LANES(value)	((value) * (~0UL / 0xffff))
#define LANES_TOP	LANES(0x8000)

/* These take values below 0x8000. */
static __always_inline unsigned long lanes_at_least(unsigned long a, unsigned long b)
{
	return a + (LANES_TOP - b);
}

/* @value in the lanes where @flag is set, and 0 in the others. */
static __always_inline unsigned long lanes_if(unsigned long flag, unsigned long value)
{
	flag &= LANES_TOP;

	return value & (flag - (flag >> 15));
}

/* @a - @b, or 0 where that would be negative. */
static __always_inline unsigned long lanes_excess(unsigned long a, unsigned long b)
{
	unsigned long difference = lanes_at_least(a, b);

	return lanes_if(difference, difference);
}

static __always_inline unsigned long lanes_min(unsigned long a, unsigned long b)
{
	return a - lanes_excess(a, b);
}

static __always_inline unsigned long lanes_max(unsigned long a, unsigned long b)
{
	return b + lanes_excess(a, b);
}

/* This takes any value. */
static __always_inline unsigned long lanes_high_byte(unsigned long value)
{
	return value >> 8 & LANES(0xff);
}

#endif
