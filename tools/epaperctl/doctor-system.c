// SPDX-License-Identifier: GPL-2.0-or-later
/* What doctor learns from outside the driver: boot files, installed modules and the kernel log. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor.h"

#define QUOTED_LINES 3
#define MAX_OVERLAY_BYTES 262144

struct overlay_line {
	char text[256];
	char section[64];	/* the condition that it stands under, or empty */
	unsigned int number;
	bool commented_out;
};

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static bool names_overlay(const char *text)
{
	static const char start[] = "dtoverlay=epaper";

	return starts_with(text, start) && strchr(",: \t", text[strlen(start)]);
}

/* The first line in force, or failing that one that is commented out. */
static bool find_overlay_line(FILE *config, struct overlay_line *found)
{
	char buffer[1024], section[sizeof(found->section)] = "";

	found->number = 0;
	for (unsigned int number = 1; fgets(buffer, sizeof(buffer), config); number++) {
		char *line = buffer + strspn(buffer, " \t"), *text = line + strspn(line, "# \t");

		line[strcspn(line, "\r\n")] = '\0';
		if (*line == '[')
			snprintf(section, sizeof(section), "%.60s",
				 starts_with(line, "[all]") ? "" : line);
		if (!names_overlay(text))
			continue;
		snprintf(found->text, sizeof(found->text), "%.250s", text);
		memcpy(found->section, section, sizeof(section));
		found->number = number;
		found->commented_out = text != line;
		if (!found->commented_out)
			break;
	}
	return found->number;
}

/* An overlay holds the names of its parameters as strings, so this follows the installed one. */
static const char *unknown_parameter(FILE *overlay, char *parameters)
{
	static char data[MAX_OVERLAY_BYTES];
	size_t size = fread(data, 1, sizeof(data), overlay);
	char *rest;

	for (char *name = strtok_r(parameters, ",: \t", &rest); name;
	     name = strtok_r(NULL, ",: \t", &rest)) {
		const char *at = data;

		name[strcspn(name, "=")] = '\0';
		while ((at = memmem(at, data + size - at, name, strlen(name) + 1)) &&
		       at > data && isalnum((unsigned char)at[-1]))
			at++;
		if (!at)
			return name;
	}
	return NULL;
}

static void explain_line(const char *boot, struct overlay_line *line)
{
	char path[PATH_MAX], *parameters = line->text + strlen("dtoverlay=epaper");
	FILE *overlay = fopen(make_path(path, "%s/overlays/epaper.dtbo", boot), "rbe");
	bool bare = !parameters[strspn(parameters, ",: \t")];
	const char *unknown = overlay ? unknown_parameter(overlay, parameters) : NULL;

	if (line->commented_out) {
		finding_remedy("Line %u of %s/config.txt is a comment; remove the # and reboot.",
			       line->number, boot);
	} else if (!overlay) {
		finding_remedy("%s is missing; run 'sudo make install PANEL=ID' and reboot.", path);
	} else if (bare || unknown) {
		if (bare)
			finding_remedy("Line %u of %s/config.txt names no panel.",
				       line->number, boot);
		else
			finding_remedy("Line %u of %s/config.txt has the unknown parameter '%s'.",
				       line->number, boot, unknown);
		finding_remedy("'epaperctl list --panels' gives the ids; correct it and reboot.");
	} else if (*line->section) {
		finding_remedy("Line %u of %s/config.txt is under %s, which may not be this Pi.",
			       line->number, boot, line->section);
		finding_remedy("Move it under [all] and reboot.");
	} else {
		finding_remedy("Line %u of %s/config.txt asks for it: reboot.", line->number, boot);
		finding_remedy("If you have, check that the line names a panel, and read");
		finding_remedy("the firmware's reason with 'sudo vclog --msg'.");
	}
	if (overlay)
		fclose(overlay);
}

void explain_missing_overlay(void)
{
	/* Where the first exists, the second is only a note that the file has moved. */
	const char *boot = exists("/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
	struct overlay_line line;
	char path[PATH_MAX];
	FILE *config;

	finding_wrong("overlay", "the device tree has no e-paper panel");
	config = fopen(make_path(path, "%s/config.txt", boot), "re");
	if (!config) {
		if (errno != ENOENT) {
			finding_remedy("Run 'sudo epaperctl doctor', which can read %s.", path);
			return;
		}
		finding_remedy("There is no config.txt, so this is no Raspberry Pi: add the panel");
		finding_remedy("to the board's device tree, as the binding describes.");
		return;
	}
	if (find_overlay_line(config, &line)) {
		explain_line(boot, &line);
	} else {
		finding_remedy("%s has no dtoverlay=epaper line.", path);
		finding_remedy("Run 'sudo make install PANEL=ID' and reboot.");
	}
	fclose(config);
}

static bool file_has_line(const char *path, bool (*matches)(const char *line))
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char line[4096];

	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = matches(line);
	fclose(file);
	return found;
}

static bool lists_module(const char *line)
{
	return strstr(line, "epaper_spi.ko");
}

static bool blacklists_module(const char *line)
{
	char name[32];

	return sscanf(line, " blacklist %31s", name) == 1 &&
	       (!strcmp(name, "epaper_spi") || !strcmp(name, "epaper-spi"));
}

void explain_missing_module(void)
{
	char path[PATH_MAX];
	struct utsname system;
	size_t count;
	glob_t files;

	uname(&system);
	if (!file_has_line(make_path(path, "/lib/modules/%s/modules.dep", system.release),
			   lists_module)) {
		finding_wrong("module", "epaper_spi is not installed for the running kernel, %s",
			      system.release);
		if (!exists(make_path(path, "/lib/modules/%s/build", system.release)))
			finding_remedy("Get the headers: sudo apt install linux-headers-%s",
				       system.release);
		finding_remedy("Run 'sudo dkms autoinstall' or 'sudo make install' in the source.");
		return;
	}
	finding_wrong("module", "epaper_spi is installed but not loaded");
	count = find_paths(&files, "/etc/modprobe.d/*.conf");
	for (size_t i = 0; i < count; i++)
		if (file_has_line(files.gl_pathv[i], blacklists_module))
			finding_remedy("Remove its blacklist line from %s.", files.gl_pathv[i]);
	globfree(&files);
	finding_remedy("Run 'sudo modprobe epaper_spi', which gives the reason if it cannot load.");
}

/* spi0.1 is not spi0.10. */
static bool mentions(const char *message, const char *device)
{
	const char *at = strstr(message, device);

	return at && !isdigit((unsigned char)at[strlen(device)]);
}

/* A probe that waits for a pin or supply logs nothing, and leaves its reason here. */
static bool quote_deferral(const char *device)
{
	FILE *file = fopen("/sys/kernel/debug/devices_deferred", "re");
	bool found = false;
	char line[512];

	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = starts_with(line, device) && mentions(line, device);
	fclose(file);
	if (found)
		printf("       kernel: waiting: %.*s\n", (int)strcspn(line, "\n"), line);
	return found;
}

bool quote_kernel_log(const char *device)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], last[QUOTED_LINES][512];
	unsigned int count = 0;
	ssize_t length;

	if (log < 0)
		return finding_remedy("'sudo epaperctl doctor' can read the kernel's reason.");
	/* A record is "level,sequence,time,flags;message". EPIPE only says that some were lost. */
	while ((length = read(log, record, sizeof(record) - 1)) > 0 ||
	       (length < 0 && errno == EPIPE)) {
		char *message;

		record[MAX(length, 0)] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		if (!message || !mentions(message, device))
			continue;
		/* What came before a probe that worked is history. */
		if (strstr(message, "[drm]"))
			count = 0;
		else
			snprintf(last[count++ % QUOTED_LINES], sizeof(*last), "%.500s",
				 message + 1);
	}
	close(log);
	for (unsigned int i = count - MIN(count, QUOTED_LINES); i < count; i++)
		printf("       kernel: %s\n", last[i % QUOTED_LINES]);
	return quote_deferral(device) || count;
}
