// SPDX-License-Identifier: GPL-2.0-only
/* A line of a boot file, and the slips that are the same in config.txt and uEnv.txt. */

#include <ctype.h>

#include "../../lib/text.h"
#include "boot.h"

/* Return: what follows the @prefix, or NULL if the line begins otherwise. */
const char *after(const char *line, const char *prefix)
{
	return strncmp(line, prefix, strlen(prefix)) ? NULL : line + strlen(prefix);
}

/* Return: the text without the white space at its ends. */
char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = 0;

	return text + strspn(text, " \t");
}

/* Return: the line's place and text, as the subject of a sentence. */
const char *quote(const struct boot_line *line)
{
	char *text = xasprintf("%s", line->text);

	make_printable(text);

	return xasprintf("Line %u of %s, \"%s\",", line->number, line->path, text);
}

/*
 * "echo >>" joins its line to a last one that has no newline. Return: the first @key after the
 * start of @text, or NULL. In a comment it counts only if a letter or digit is right before it.
 */
const char *find_joined(const char *text, const char *key)
{
	const char *found = *text ? strstr(text + 1, key) : NULL;

	if (found && found > strchrnul(text, '#') && !isalnum((unsigned char)found[-1]))
		return NULL;

	return found;
}

void tell_of_joined_lines(const struct boot_line *line, const char *second)
{
	problem("%s is two lines that have run together.", quote(line));
	fix("Begin a new line at \"%s\", and reboot.", second);
}

void tell_of_a_comment(const struct boot_line *line)
{
	problem("%s ends in a comment, which is read as part of it.", quote(line));
	fix("Put the comment on a line of its own, and reboot.");
}
