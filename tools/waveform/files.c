// SPDX-License-Identifier: GPL-2.0-or-later
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"

void *read_file(const char *path, size_t limit, size_t *size)
{
	bool is_stdin = !strcmp(path, "-");
	FILE *in = is_stdin ? stdin : fopen(path, "rb");
	void *bytes;
	int cause;

	if (!in)
		return NULL;
	bytes = malloc(limit);
	if (bytes)
		*size = fread(bytes, 1, limit, in);
	cause = errno;
	if (ferror(in)) {
		free(bytes);
		bytes = NULL;
	}
	if (!is_stdin)
		fclose(in);
	errno = cause;
	return bytes;
}

static bool put(FILE *out, const void *bytes, size_t size)
{
	return fwrite(bytes, 1, size, out) == size && !fflush(out);
}

/* Closes @out, and keeps the errno of the first failure. */
static bool close_after(FILE *out, bool written)
{
	int cause = errno;

	if (fclose(out) && written)
		return false;
	errno = cause;
	return written;
}

static bool replace(const char *path, mode_t mode, const void *bytes, size_t size)
{
	char temporary[PATH_MAX];
	int fd, cause;
	FILE *out;

	if (snprintf(temporary, sizeof(temporary), "%s.XXXXXX", path) >= (int)sizeof(temporary)) {
		errno = ENAMETOOLONG;
		return false;
	}
	fd = mkstemp(temporary);
	if (fd < 0)
		return false;

	out = fdopen(fd, "wb");
	if (out && close_after(out, put(out, bytes, size) && !fchmod(fd, mode) && !fsync(fd)) &&
	    !rename(temporary, path))
		return true;

	cause = errno;
	if (!out)
		close(fd);
	unlink(temporary);
	errno = cause;
	return false;
}

bool write_file(const char *path, const void *bytes, size_t size)
{
	char target[PATH_MAX];
	struct stat old;
	FILE *out;

	if (!strcmp(path, "-"))
		return put(stdout, bytes, size);

	if (stat(path, &old)) {
		mode_t mask = umask(0);

		umask(mask);
		return replace(path, 0666 & ~mask, bytes, size);
	}
	if (S_ISREG(old.st_mode))
		return realpath(path, target) && replace(target, old.st_mode & 0777, bytes, size);

	/* A device or pipe must stay what it is. */
	out = fopen(path, "wb");
	return out && close_after(out, put(out, bytes, size));
}

bool is_same_file(const char *a, const char *b)
{
	struct stat first, second;

	if (!strcmp(a, "-") ? fstat(STDIN_FILENO, &first) : stat(a, &first))
		return false;
	return S_ISREG(first.st_mode) && !stat(b, &second) &&
	       first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
