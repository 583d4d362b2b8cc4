// SPDX-License-Identifier: GPL-2.0-or-later
/* Gives files to a fuzz target, without a fuzzer. */

#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		FILE *file = fopen(argv[i], "rb");
		struct stat status;
		uint8_t *data;

		if (!file || fstat(fileno(file), &status))
			err(1, "%s", argv[i]);
		data = malloc(status.st_size);
		LLVMFuzzerTestOneInput(data, fread(data, 1, status.st_size, file));
		free(data);
		fclose(file);
	}

	return 0;
}
