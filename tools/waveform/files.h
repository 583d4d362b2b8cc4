/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Whole files. "-" is standard input or output. A failure leaves its cause in errno. */
#ifndef WAVEFORM_FILES_H
#define WAVEFORM_FILES_H

#include <stdbool.h>
#include <stddef.h>

/* Reads at most @limit bytes into memory that the caller frees. */
void *read_file(const char *path, size_t limit, size_t *size);
/* An existing file is replaced whole or not at all. */
bool write_file(const char *path, const void *bytes, size_t size);
bool is_same_file(const char *a, const char *b);

#endif
