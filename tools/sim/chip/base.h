/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The little that the model takes from the kernel or from a freestanding compiler. */
#ifndef SIM_BASE_H
#define SIM_BASE_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define u8 uint8_t
#define u16 uint16_t
#define u32 uint32_t
#define u64 uint64_t
#define BIT(n) (1U << (n))
#define ARRAY_SIZE(...) (sizeof(__VA_ARGS__) / sizeof(*(__VA_ARGS__)))
#define __printf(string, first) __attribute__((__format__(printf, string, first)))
#endif

/* Times are nanoseconds. */
#define SIM_US ((u64)1000)
#define SIM_MS (1000 * SIM_US)
#define SIM_NEVER (~(u64)0)

/* A 32-bit kernel has no plain division of 64 bits. */
static inline u64 sim_div(u64 dividend, u32 divisor)
{
#ifdef __KERNEL__
	return div_u64(dividend, divisor);
#else
	return dividend / divisor;
#endif
}

static inline bool sim_differ(const void *a, const void *b, size_t size)
{
	return __builtin_memcmp(a, b, size) != 0;
}

static inline int sim_min(int a, int b)
{
	return a < b ? a : b;
}

static inline int sim_max(int a, int b)
{
	return a > b ? a : b;
}

#endif
