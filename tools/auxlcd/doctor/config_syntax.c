// SPDX-License-Identifier: GPL-2.0-only
/* Lines of config.txt that the firmware reads otherwise than they were meant. */

#include "boot.h"

#define LONGEST_LINE	98

/* Return: the value of a dtoverlay line, also of one with spaces around its =, or NULL. */
const char *overlay_value(const char *text)
{
	text = after(text, "dtoverlay");
	if (text)
		text = after(text + strspn(text, " \t"), "=");

	return text ? text + strspn(text, " \t") : NULL;
}

/* Return: where a line for an overlay of ours begins within another line, or NULL. */
const char *joined_overlay(const char *text)
{
	const char *second = find_joined(text, "dtoverlay=");

	return second && our_overlay(overlay_value(second)) ? second : NULL;
}

/* A # may be meant in the last parameter, if that is a text. */
static bool ends_in_a_comment(const char *text)
{
	const char *hash = strchr(text, '#'), *parameter;

	if (!hash)
		return false;

	parameter = memrchr(text, ',', hash - text) ?: strchr(text, '=');

	return !after(parameter + 1, "label=") && !after(parameter + 1, "boot_message=");
}

/* The end of a line that has parameters for an overlay of ours. */
static void examine_tail(const struct boot_line *line)
{
	const char *text = line->text;
	const char *second = find_joined(text, "dtoverlay=") ?: find_joined(text, "dtparam=");

	if (second) {
		tell_of_joined_lines(line, second);
	} else if (ends_in_a_comment(text)) {
		tell_of_a_comment(line);
	} else if (strlen(text) > LONGEST_LINE) {
		problem("Line %u of %s is cut at %d characters, and loses \"%s\".", line->number,
			line->path, LONGEST_LINE, text + LONGEST_LINE);
		fix("Put the last parameters on a line of their own below it: dtparam=NAME=VALUE");
	}
}

/* For any dtoverlay line. One for another's overlay is passed over. */
void examine_overlay_syntax(const struct boot_line *line)
{
	const char *value = overlay_value(line->text), *name = our_overlay(value);
	const char *rest = value + strcspn(value, ",:# \t");

	if (!name) {
		name = overlay_at(value);
		if (name && strchrnul(value, '=') < rest)
			tell_of_joined_lines(line, after(value, name));
	} else if (after(value, name) != rest) {
		problem("%s names a file, where the overlay's name belongs.", quote(line));
		fix("Write \"dtoverlay=%s%s\", and reboot.", name, rest);
	} else if (after(line->text, "dtoverlay=") != value) {
		problem("%s has a space beside its =.", quote(line));
		fix("Write \"dtoverlay=%s\", and reboot.", value);
	} else {
		examine_tail(line);
	}
}

/* For a dtparam line below our overlay, whose file is @dtbo. It may still be for the board. */
void examine_parameter_syntax(const struct boot_line *line, const char *dtbo)
{
	const char *first = after(line->text, "dtparam=");

	if (!strchr(first, '#') ||
	    has_string(dtbo, xasprintf("%.*s", (int)strcspn(first, "=,# \t"), first)))
		examine_tail(line);
}
