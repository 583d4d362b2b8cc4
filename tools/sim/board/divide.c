// SPDX-License-Identifier: GPL-2.0-or-later
/* The chip's model is plain C and divides 64-bit times, which a 32-bit kernel has no code for. */
#include <linux/math64.h>

#include "divide.h"

division __aeabi_uldivmod(u64 dividend, u64 divisor)
{
	u64 quotient = div64_u64(dividend, divisor);

	return (division){ quotient, dividend - quotient * divisor };
}

division __aeabi_ldivmod(s64 dividend, s64 divisor)
{
	s64 quotient = div64_s64(dividend, divisor);

	return (division){ quotient, dividend - quotient * divisor };
}
