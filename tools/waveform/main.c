// SPDX-License-Identifier: GPL-2.0-or-later
/* epaper-waveform: the command line. */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <unistd.h>

#include "files.h"
#include "text.h"

#define MAX_TEXT_SIZE	(4 << 20)
#define EXIT_USAGE	2

static const char help[] =
"Usage: epaper-waveform compile IN.txt OUT.bin\n"
"       epaper-waveform decompile FILE\n"
"       epaper-waveform check FILE\n"
"\n"
"Make and read waveform files for the epaper_spi driver.\n"
"\n"
"  compile     turn the text form into a file for /lib/firmware\n"
"  decompile   print a file in the text form\n"
"  check       check a file, in either form, as the driver will, and list its bands\n"
"\n"
"  -c, --controller NAME   refuse a file that is for another controller\n"
"  -h, --help              show this text\n"
"\n"
"A file named - is standard input or output. The exit status is 0 on success, 1 for a\n"
"refused file or an I/O error, and 2 for wrong usage. See epaper-waveform(1) for the text form.\n";

static bool is_compiled(const u8 *bytes, size_t size)
{
	/* Half the magic, so that a file which a text transfer mangled is still called damaged. */
	return size >= 4 && !memcmp(bytes, WAVEFORM_MAGIC, 4);
}

static bool compile_text(const char *path, const u8 *text, size_t size, struct compiled *out)
{
	if (size > MAX_TEXT_SIZE) {
		warnx("%s: the text is too large: the limit is %d bytes", path, MAX_TEXT_SIZE);
		return false;
	}
	if (!waveform_compile(text, size, out)) {
		fprintf(stderr, "%s:%u: %s\n", path, out->error.line, out->error.text);
		return false;
	}
	if (out->warning.line)
		fprintf(stderr, "%s:%u: warning: %s\n", path, out->warning.line, out->warning.text);
	return true;
}

static bool check_file(const char *path, const u8 *file, size_t size, const char *controller)
{
	char why[EPAPER_WAVEFORM_WHY_SIZE];

	if (!epaper_waveform_check(file, size, controller, why, sizeof(why)))
		return true;
	warnx("%s: %s", path, why);
	return false;
}

/* Reads either form, and leaves a checked file in @out. */
static bool load(const char *path, const char *controller, bool text_only, struct compiled *out)
{
	bool loaded = false;
	size_t size;
	u8 *bytes;

	bytes = read_file(path, MAX_TEXT_SIZE + 1, &size);
	if (!bytes) {
		warn("cannot read %s", path);
	} else if (!is_compiled(bytes, size)) {
		loaded = compile_text(path, bytes, size, out) &&
			 check_file(path, out->file, out->size, controller);
	} else if (text_only) {
		warnx("%s is compiled already; the text comes first, then the output", path);
	} else if (check_file(path, bytes, size, controller)) {
		memcpy(out->file, bytes, size);
		out->size = size;
		loaded = true;
	}
	free(bytes);
	return loaded;
}

static bool save(const char *source, const char *path, const struct compiled *waveform)
{
	if (!strcmp(path, "-") && isatty(STDOUT_FILENO))
		warnx("the output is binary, so it is not written to a terminal");
	else if (is_same_file(source, path))
		warnx("the output %s would overwrite the text", path);
	else if (!write_file(path, waveform->file, waveform->size))
		warn("cannot write %s", path);
	else
		return true;
	return false;
}

static void list_bands(const struct compiled *waveform)
{
	const struct waveform_header *header = (const void *)waveform->file;
	const struct waveform_band *band = waveform_first_band(waveform->file);

	printf("%s, format version %u, %zu bytes\n", header->controller,
	       le16_to_cpu(header->version), waveform->size);
	for (unsigned int left = waveform_band_count(waveform->file); left; left--) {
		printf("%s %d..%d\n", epaper_waveform_mode_names[band->mode], band->min_celsius,
		       band->max_celsius);
		band = waveform_next_band(band);
	}
}

static int run(const char *command, int count, char **paths, const char *controller)
{
	bool compiling = !strcmp(command, "compile"), checking = !strcmp(command, "check");
	static struct compiled waveform;

	if (!compiling && !checking && strcmp(command, "decompile") != 0)
		errx(EXIT_USAGE, "'%s' is not a command; see --help", command);
	if (count != (compiling ? 2 : 1))
		errx(EXIT_USAGE, "%s takes %s; see --help", command,
		     compiling ? "an input and an output" : "one file");

	if (!load(paths[0], controller, compiling, &waveform))
		return EXIT_FAILURE;
	if ((compiling || checking) && epaper_waveform_lacks_vcom(waveform.file))
		fprintf(stderr, "%s: warning: %s\n", paths[0], EPAPER_WAVEFORM_NO_VCOM);
	if (compiling)
		return save(paths[0], paths[1], &waveform) ? EXIT_SUCCESS : EXIT_FAILURE;

	if (checking)
		list_bands(&waveform);
	else
		waveform_decompile(waveform.file, stdout);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "controller", required_argument, NULL, 'c' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *controller = NULL;
	int option;

	while ((option = getopt_long(argc, argv, "c:h", options, NULL)) != -1) {
		if (option == 'h') {
			fputs(help, stdout);
			return EXIT_SUCCESS;
		}
		if (option != 'c')
			return EXIT_USAGE;
		controller = optarg;
	}
	if (optind == argc) {
		fputs(help, stderr);
		return EXIT_USAGE;
	}
	return run(argv[optind], argc - optind - 1, argv + optind + 1, controller);
}
