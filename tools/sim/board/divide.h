/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the compiler calls for a 64-bit division on 32-bit Arm. */
#ifndef SIM_DIVIDE_H
#define SIM_DIVIDE_H

#include <linux/types.h>

/* The Arm EABI wants quotient and remainder in r0 to r3, where it also returns such a vector. */
typedef u64 division __attribute__((vector_size(16)));

division __aeabi_uldivmod(u64 dividend, u64 divisor);
division __aeabi_ldivmod(s64 dividend, s64 divisor);

#endif
