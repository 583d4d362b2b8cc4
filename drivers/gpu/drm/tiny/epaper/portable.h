/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The kernel basics that the pure files use, so that they also build on the host. */

#ifndef EPAPER_PORTABLE_H
#define EPAPER_PORTABLE_H

#ifdef __KERNEL__

#include <linux/bits.h>
#include <linux/crc32.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

static inline u32 epaper_crc32(const void *data, size_t len)
{
	return ~crc32_le(~0U, data, len);
}

#else
#include "portable-host.h"
#endif

#endif
