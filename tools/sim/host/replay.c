// SPDX-License-Identifier: GPL-2.0-or-later
/* Plays a wire trace into an emulated panel and saves the glass. */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "../chip/results.h"
#include "files.h"
#include "states.h"
#include "trace.h"

struct request {
	const char *panel, *report, *wire, *ppm, *glass;
	struct states states;
	bool strict;
};

static _Noreturn void usage(FILE *to, int status)
{
	fputs("usage: replay --panel ID [OPTION...] TRACE OUT.png\n"
	      "  --strict       exit with 1 if there was a violation\n"
	      "  --report FILE  save the counters\n"
	      "  --wire FILE    save the trace as the chip saw it, with its answers\n"
	      "  --ppm FILE     save the glass as a binary PPM too\n"
	      "  --states FILE  save the chip's state at the start of each refresh\n"
	      "  --frames NAME  save the glass after each refresh as NAME1.ppm and so on\n"
	      "  --glass FILE   start from this glass, a PPM as --ppm writes it\n"
	      "  --list         list the panels with their sizes\n"
	      "TRACE may be - for standard input.\n", to);
	exit(status);
}

static _Noreturn void list_panels(FILE *to, int status)
{
	const struct sim_model *model;
	int i;

	for (i = 0; (model = sim_model_at(i)); i++)
		fprintf(to, "%s %d %d\n", model->id, model->width, model->height);
	exit(status);
}

static struct request parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "report", required_argument, NULL, 'r' },
		{ "wire", required_argument, NULL, 'w' },
		{ "ppm", required_argument, NULL, 'm' },
		{ "states", required_argument, NULL, 't' },
		{ "frames", required_argument, NULL, 'f' },
		{ "glass", required_argument, NULL, 'g' },
		{ "strict", no_argument, NULL, 's' },
		{ "list", no_argument, NULL, 'l' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	struct request request = { 0 };
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'p':
			request.panel = optarg;
			break;
		case 'r':
			request.report = optarg;
			break;
		case 'w':
			request.wire = optarg;
			break;
		case 'm':
			request.ppm = optarg;
			break;
		case 't':
			request.states.path = optarg;
			break;
		case 'f':
			request.states.frames = optarg;
			break;
		case 'g':
			request.glass = optarg;
			break;
		case 's':
			request.strict = true;
			break;
		case 'l':
			list_panels(stdout, 0);
		case 'h':
			usage(stdout, 0);
		default:
			usage(stderr, EXIT_TROUBLE);
		}
	}
	if (!request.panel || argc - optind != 2)
		usage(stderr, EXIT_TROUBLE);
	return request;
}

static void preset_glass(struct sim_chip *chip, const char *path)
{
	size_t size;
	const u8 *ppm = map_file(path, &size);

	if (size > LARGEST_PPM || !sim_preset_glass(chip, ppm, size))
		errx(EXIT_TROUBLE, "%s is not a binary PPM in the size and inks of %s", path,
		     chip->model->id);
}

int main(int argc, char **argv)
{
	static struct sim_slot out;
	static u8 ppm[LARGEST_PPM];
	struct request request = parse_options(argc, argv);
	const struct sim_model *model = sim_find_model(request.panel);
	const char *name = argv[optind];
	struct sim_text report;
	struct sim_chip *chip;
	size_t ppm_size;
	FILE *trace;

	if (!model) {
		warnx("there is no panel \"%s\"; these exist:", request.panel);
		list_panels(stderr, EXIT_TROUBLE);
	}
	trace = strcmp(name, "-") ? fopen(name, "rb") : stdin;
	if (!trace)
		err(EXIT_TROUBLE, "cannot read %s", name);

	chip = calloc(1, sim_size(model));
	if (!chip)
		err(EXIT_TROUBLE, "cannot make a panel");
	sim_init(chip, model, 0);
	if (request.wire)
		sim_record_into(chip, out.trace, sizeof(out.trace));
	if (request.glass)
		preset_glass(chip, request.glass);
	states_open(&request.states, chip);
	if (!trace_play(chip, trace, name, stderr))
		exit(EXIT_TROUBLE);

	ppm_size = sim_glass_ppm(chip, ppm);
	write_png(argv[optind + 1], ppm, ppm_size);
	sim_text_init(&report, out.report, sizeof(out.report));
	sim_report(chip, &report);
	states_close(&request.states);
	if (request.report)
		write_file(request.report, report.start, report.length);
	if (request.wire)
		write_file(request.wire, out.trace, strlen(out.trace));
	if (request.ppm)
		write_file(request.ppm, ppm, ppm_size);
	exit(request.strict && chip->count.violations);
}
