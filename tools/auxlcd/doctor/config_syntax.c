// SPDX-License-Identifier: GPL-2.0-only
/* Report lines of config.txt that the firmware does not read as the user meant them. */

#include "boot.h"

/* The firmware ignores the rest of a longer line. */
#define LONGEST_LINE	98

/* Return: the value of a "dtoverlay=" line, or NULL for other lines. Allow spaces around the =. */
const char *overlay_value(const char *text)
{
	text = skip_prefix(text, "dtoverlay");
	if (text)
		text = skip_prefix(text + strspn(text, " \t"), "=");

	return text ? text + strspn(text, " \t") : NULL;
}

/* Return: the start of a "dtoverlay=" for one of our overlays in the middle of @text, or NULL. */
const char *joined_overlay(const char *text)
{
	const char *second = find_joined(text, "dtoverlay=");

	return second && our_overlay(overlay_value(second)) ? second : NULL;
}

/*
 * Return: whether @text has a # that is meant as a comment. In the value of label= or
 * boot_message=, a # may be part of the text.
 */
static bool ends_in_a_comment(const char *text)
{
	const char *hash = strchr(text, '#'), *parameter;

	if (!hash)
		return false;

	parameter = memrchr(text, ',', hash - text) ?: strchr(text, '=');

	return !skip_prefix(parameter + 1, "label=") &&
	       !skip_prefix(parameter + 1, "boot_message=");
}

/*
 * Report a line for one of our overlays that has another line joined to it, ends in a comment, or
 * is too long.
 */
static void examine_line_end(const struct boot_line *line)
{
	const char *text = line->text;
	const char *second = find_joined(text, "dtoverlay=") ?: find_joined(text, "dtparam=");

	if (second) {
		report_joined_lines(line, second);
	} else if (ends_in_a_comment(text)) {
		report_trailing_comment(line);
	} else if (strlen(text) > LONGEST_LINE) {
		problem("Line %u of %s is cut at %d characters, and loses \"%s\".", line->number,
			line->path, LONGEST_LINE, text + LONGEST_LINE);
		fix("Put the last parameters on a line of their own below it: dtparam=NAME=VALUE");
	}
}

/* Report syntax mistakes in a dtoverlay line, unless it is for an overlay that is not ours. */
void examine_overlay_syntax(const struct boot_line *line)
{
	const char *value = overlay_value(line->text), *name = our_overlay(value);
	const char *rest = value + strcspn(value, ",:# \t");

	if (!name) {
		/* Look for a joined line, as in "dtoverlay=vc2041enable_uart=1". */
		name = overlay_at_start(value);
		if (name && strchrnul(value, '=') < rest)
			report_joined_lines(line, skip_prefix(value, name));
	} else if (skip_prefix(value, name) != rest) {
		problem("%s names a file, where the overlay's name belongs.", quote_line(line));
		fix("Write \"dtoverlay=%s%s\", and reboot.", name, rest);
	} else if (skip_prefix(line->text, "dtoverlay=") != value) {
		problem("%s has a space beside its =.", quote_line(line));
		fix("Write \"dtoverlay=%s\", and reboot.", value);
	} else {
		examine_line_end(line);
	}
}

/*
 * Report syntax mistakes in a dtparam line below one of our overlays, whose file is @dtbo. The line
 * may set a parameter of the board instead. So if it has a #, examine it only if the name of its
 * first parameter occurs in @dtbo.
 */
void examine_parameter_syntax(const struct boot_line *line, const char *dtbo)
{
	const char *first = skip_prefix(line->text, "dtparam=");

	if (!strchr(first, '#') ||
	    has_string(dtbo, xasprintf("%.*s", (int)strcspn(first, "=,# \t"), first)))
		examine_line_end(line);
}
