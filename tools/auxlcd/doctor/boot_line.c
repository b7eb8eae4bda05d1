// SPDX-License-Identifier: GPL-2.0-only
/* Helpers for parsing a boot file, and the mistakes that config.txt and uEnv.txt have in common. */

#include <ctype.h>

#include "../../lib/text.h"
#include "boot.h"

/* Return: the rest of @line after @prefix, or NULL if @line does not begin with @prefix. */
const char *skip_prefix(const char *line, const char *prefix)
{
	return strncmp(line, prefix, strlen(prefix)) ? NULL : line + strlen(prefix);
}

/* Cut trailing white space off @text, in place. Return: @text past its leading spaces and tabs. */
char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = 0;

	return text + strspn(text, " \t");
}

/* Return: the number, file and text of @line, worded as the subject of a sentence. */
const char *quote_line(const struct boot_line *line)
{
	char *text = xasprintf("%s", line->text);

	make_printable(text);

	return xasprintf("Line %u of %s, \"%s\",", line->number, line->path, text);
}

/*
 * Find a second line that has been joined to @text, as "echo >>" does when a file lacks its final
 * newline. Inside a comment, @key counts only if a letter or digit comes right before it.
 * Return: the first @key after the start of @text, or NULL.
 */
const char *find_joined(const char *text, const char *key)
{
	const char *found = *text ? strstr(text + 1, key) : NULL;

	if (found && found > strchrnul(text, '#') && !isalnum((unsigned char)found[-1]))
		return NULL;

	return found;
}

void report_joined_lines(const struct boot_line *line, const char *second)
{
	problem("%s is two lines that have run together.", quote_line(line));
	fix("Begin a new line at \"%s\", and reboot.", second);
}

void report_trailing_comment(const struct boot_line *line)
{
	problem("%s ends in a comment, which is read as part of it.", quote_line(line));
	fix("Put the comment on a line of its own, and reboot.");
}
