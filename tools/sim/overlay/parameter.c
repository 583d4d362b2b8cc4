// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Interprets __overrides__. A parameter is a list of (phandle, declaration):
 *
 *	property	a string; "name" renames the node
 *	property:N	the cell at byte N; "reg:0" also sets the unit address
 *	property?	a flag
 *	...=TEXT	any of these with a fixed value
 *	...{KEY=TEXT,}	any of these with the value looked up
 *	+N -N =N !N	with phandle 0: wake fragment N always, never, if true, if false
 *
 * The firmware has more forms. They are refused here, never misread.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static bool parse_number(const char *text, uint32_t *number)
{
	static const char *const truths[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	char *end;

	for (size_t i = 0; i < sizeof(truths) / sizeof(truths[0]); i++) {
		*number = i % 2;
		if (!strcmp(text, truths[i]))
			return true;
	}
	*number = strtoull(text, &end, 0);
	return !*end;
}

static uint32_t number_of(const char *parameter, const char *text)
{
	uint32_t number;

	if (!parse_number(text, &number))
		errx(1, "%s: '%s' is not a number, on or off", parameter, text);
	return number;
}

static void switch_fragments(void *overlay, char *switches, const char *value)
{
	uint32_t number;
	bool truth = !parse_number(value, &number) || number;

	while (*switches) {
		char sign = *switches;
		bool awake = sign == '+' || (sign == '=' && truth) || (sign == '!' && !truth);
		char path[TEXT_SIZE];
		int content;

		if (!strchr("+-=!", sign))
			errx(1, "malformed fragment switch '%s'", switches);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(switches + 1, &switches, 0));
		content = fdt_first_subnode(overlay, must(fdt_path_offset(overlay, path), path));
		must(fdt_set_name(overlay, content, awake ? "__overlay__" : "__dormant__"), path);
	}
}

static const char *look_up(const char *parameter, char *table, const char *key)
{
	while (table) {
		char *value = strsep(&table, ",}");

		if (!strcmp(strsep(&value, "="), key) && value)
			return value;
	}
	errx(1, "%s: '%s' is not one of its values", parameter, key);
}

static void set_cell(void *overlay, int node, const char *property, size_t offset, uint32_t value)
{
	char cells[TEXT_SIZE] = { 0 };
	int length;
	const void *old = fdt_getprop(overlay, node, property, &length);
	size_t size = old ? length : 0;

	if (size > sizeof(cells) || offset > sizeof(cells) - sizeof(value))
		errx(1, "the property %s is too long", property);
	if (old)
		memcpy(cells, old, size);
	fdt32_st(cells + offset, value);
	if (size < offset + sizeof(value))
		size = offset + sizeof(value);
	must(fdt_setprop(overlay, node, property, cells, size), property);
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	must(fdt_set_name(overlay, node, name), name);
}

static void set_property(void *overlay, int node, const char *parameter, char *declaration,
			 const char *value)
{
	char *given = declaration + strcspn(declaration, "={");
	char *type = declaration + strcspn(declaration, ":?.;#![={");
	char kind = type < given ? *type : '\0';
	const char *property = declaration;

	if (*given && !given[1])
		errx(1, "%s: values in cells are not supported", parameter);
	if (*given)
		value = *given == '=' ? given + 1 : look_up(parameter, given + 1, value);
	*type = '\0';

	if (kind == ':') {
		uint32_t number = number_of(parameter, value);
		size_t offset = strtoul(type + 1, NULL, 10);

		set_cell(overlay, node, property, offset, number);
		if (!strcmp(property, "reg") && !offset)
			set_unit_address(overlay, node, number);
	} else if (kind == '?') {
		if (number_of(parameter, value))
			must(fdt_setprop(overlay, node, property, "", 0), property);
		else if (fdt_getprop(overlay, node, property, NULL))
			must(fdt_delprop(overlay, node, property), property);
	} else if (kind || strchr(value, '\\')) {
		errx(1, "%s: the form '%c' is not supported", parameter, kind ? kind : '\\');
	} else if (!strcmp(property, "name")) {
		must(fdt_set_name(overlay, node, value), value);
	} else {
		must(fdt_setprop_string(overlay, node, property, value), property);
	}
}

void apply_parameter(void *overlay, const char *name, const char *value)
{
	int length;
	const void *found = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name,
					&length);
	char *targets;

	if (!found)
		errx(1, "unknown parameter '%s'", name);
	/* The original moves as the overlay is edited. The padding ends a cut-off target. */
	targets = calloc(1, length + sizeof(fdt32_t) + 1);
	if (!targets)
		err(1, "%s", name);
	memcpy(targets, found, length);

	for (char *next = targets; next < targets + length;) {
		uint32_t phandle = fdt32_ld((fdt32_t *)next);
		char *declaration = next + sizeof(fdt32_t);

		next = declaration + strlen(declaration) + 1;
		if (phandle)
			set_property(overlay,
				     must(fdt_node_offset_by_phandle(overlay, phandle), name),
				     name, declaration, value);
		else
			switch_fragments(overlay, declaration, value);
	}
	free(targets);
}
