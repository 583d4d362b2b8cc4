// SPDX-License-Identifier: GPL-2.0-or-later
/* The commands that change settings: set, console and apply. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "console.h"
#include "device.h"
#include "settings.h"

static bool is_console(const struct assignment *assignment)
{
	return !strcmp(assignment->setting->name, "console");
}

static const char *explain_refusal(const struct device *device, const struct assignment *assignment,
				   int error, char reason[MAX_SENTENCE])
{
	if (is_denial(error))
		return is_console(assignment) ? "no permission; use sudo" :
						"no permission; use sudo, or join the group video";
	if (is_console(assignment) && error == EBUSY)
		return "the kernel keeps the console where it is; stop the desktop first";
	if (is_console(assignment))
		return error == EOPNOTSUPP ? "this kernel has no console for the panel" :
					     strerror(error);
	if (assignment->setting->kind == SETTING_FILE &&
	    !read_value(device->controls, "last_error", reason, MAX_SENTENCE) && *reason)
		return reason;
	if (error == EINVAL && !strcmp(assignment->setting->name, "border"))
		return "this panel does not have that ink";
	if (error == EOPNOTSUPP)
		return "this panel cannot do that";
	return error == EINVAL ? "the driver does not accept that value" : strerror(error);
}

/* "place" starts the message if it fails. Returns an exit status. */
static int assign(const struct device *device, const struct assignment *assignment,
		  const char *place)
{
	const char *name = assignment->setting->name, *value = assignment->value;
	char reason[MAX_SENTENCE];
	int error;

	if (is_console(assignment))
		error = move_console(device, !strcmp(value, "on"));
	else
		error = write_value(device->controls, name, value);
	if (!error)
		return STATUS_OK;
	complain("%s%s (%s): %s = %s: %s", place, device->name, device->id, name, value,
		 explain_refusal(device, assignment, error, reason));
	return is_denial(error) ? STATUS_DENIED : STATUS_BAD_SETTING;
}

static void parse_or_refuse(struct assignment *assignment, const char *name, const char *value)
{
	char problem[MAX_PROBLEM];

	if (!parse_assignment(assignment, name, value, problem))
		fatal(STATUS_BAD_SETTING, "%s", problem);
}

/* Takes NAME=VALUE, NAME VALUE or NAME = VALUE; returns the words that are left. */
static char **parse_words(struct assignment *assignment, char **words)
{
	char *name = *words++, *value = strchr(name, '=');

	if (value) {
		*value++ = '\0';
	} else {
		words += *words && !strcmp(*words, "=");
		if (!*words)
			fatal(STATUS_USAGE, "%s needs a value, as in 'epaperctl set invert=1'",
			      name);
		value = *words++;
	}
	parse_or_refuse(assignment, name, value);
	return words;
}

int run_set(const struct request *request)
{
	struct assignment *assignments = NULL;
	int status = STATUS_OK;
	struct device device;
	size_t count = 0;

	/* All are read before any is applied, so that a typing error changes nothing. */
	for (char **words = request->operands; *words; count++) {
		assignments = resize(assignments, (count + 1) * sizeof(*assignments));
		words = parse_words(&assignments[count], words);
	}
	device = need_device(request->device);
	for (size_t i = 0; i < count && !status; i++)
		status = assign(&device, &assignments[i], "");
	free(assignments);
	return status;
}

struct settings_file {
	const char *path;
	struct assignment *assignments;
	size_t count;
	int status;
};

static void keep_assignment(void *context, const struct assignment *assignment)
{
	struct settings_file *file = context;

	file->assignments = resize(file->assignments, (file->count + 1) * sizeof(*assignment));
	file->assignments[file->count++] = *assignment;
}

static void print_problem(void *context, unsigned int line, const char *problem)
{
	struct settings_file *file = context;

	if (line)
		complain("%s:%u: %s", file->path, line, problem);
	else
		complain("%s: %s", file->path, problem);
	file->status = STATUS_BAD_SETTING;
}

static void load_settings(struct settings_file *file, bool optional)
{
	const struct settings_reader reader = { keep_assignment, print_problem, file };
	FILE *stream = strcmp(file->path, "-") ? fopen(file->path, "rbe") : stdin;
	static char data[MAX_SETTINGS_FILE + 1];
	size_t size;

	if (!stream && errno == ENOENT && optional)
		return;
	if (!stream)
		fatal_errno("read", file->path);
	size = fread(data, 1, sizeof(data), stream);
	if (ferror(stream))
		fatal_errno("read", file->path);
	fclose(stream);
	if (size > MAX_SETTINGS_FILE)
		fatal(STATUS_BAD_SETTING, "%s: a settings file has at most %d bytes", file->path,
		      MAX_SETTINGS_FILE);
	parse_settings(data, size, &reader);
}

static bool is_for(const struct assignment *assignment, const struct device *device)
{
	const char *section = assignment->section;

	return !*section || !strcmp(section, device->name) || !strcmp(section, device->id);
}

/* Only the last line that works is written: passing through the others could refresh the glass. */
static void apply_setting(struct settings_file *file, const struct device *device,
			  const struct setting *setting)
{
	for (size_t i = file->count; i--;) {
		const struct assignment *assignment = &file->assignments[i];
		char place[PATH_MAX];
		int status;

		if (assignment->setting != setting || !is_for(assignment, device))
			continue;
		make_path(place, "%s:%u: ", file->path, assignment->line);
		status = assign(device, assignment, place);
		if (!status)
			return;
		file->status = status;
	}
}

static void print_assignments(const struct settings_file *file)
{
	const char *section = "";

	for (size_t i = 0; i < file->count; i++) {
		const struct assignment *assignment = &file->assignments[i];

		if (strcmp(section, assignment->section) != 0) {
			section = assignment->section;
			printf("[%s]\n", *section ? section : "all");
		}
		printf("%s = %s\n", assignment->setting->name, assignment->value);
	}
}

int run_apply(const struct request *request)
{
	const char *path = request->operands[0];
	struct settings_file file = { .path = path ? path : SETTINGS_FILE };
	struct devices devices = { .count = 0 };

	load_settings(&file, !path);
	if (request->check)
		print_assignments(&file);
	else
		need_devices(&devices, request->device);
	for (size_t i = 0; i < devices.count; i++)
		for (size_t j = 0; j < setting_count; j++)
			apply_setting(&file, &devices.each[i], &settings[j]);
	free(file.assignments);
	return file.status;
}

static bool declines_console(const struct settings_file *file, const struct device *device)
{
	for (size_t i = file->count; i--;)
		if (is_console(&file->assignments[i]) && is_for(&file->assignments[i], device))
			return !strcmp(file->assignments[i].value, "off");
	return false;
}

static int set_console(const struct device *device, const char *value)
{
	struct assignment assignment;

	parse_or_refuse(&assignment, "console", value);
	return assign(device, &assignment, "");
}

/* A console without a screen goes to the first panel whose settings allow it. */
static int adopt_console(const char *selector)
{
	struct settings_file file = { .path = SETTINGS_FILE };
	struct devices devices = { .count = 0 };
	size_t first = 0;

	load_settings(&file, true);
	find_devices(&devices, selector);
	while (first < devices.count && declines_console(&file, &devices.each[first]))
		first++;
	free(file.assignments);
	if (first == devices.count || console_finds_screen())
		return STATUS_OK;
	return set_console(&devices.each[first], "on");
}

int run_console(const struct request *request)
{
	const char *value = request->operands[0];
	struct device device;

	if (value && !strcmp(value, "auto"))
		return adopt_console(request->device);
	device = need_device(request->device);
	if (value)
		return set_console(&device, value);
	puts(console_is_on(&device) ? "on" : "off");
	return STATUS_OK;
}
