// SPDX-License-Identifier: GPL-2.0-only
/* The saved arguments of "attach --permanent", as words that need no quoting. */

#include <ctype.h>
#include <string.h>

#include "arguments.h"

/* Return: whether @text has only letters, digits and characters of @more, so needs no quoting. */
bool is_plain(const char *text, const char *more)
{
	for (; *text; text++)
		if (!isalnum((unsigned char)*text) && !strchr(more, *text))
			return false;

	return true;
}

/* Return: whether @word is the option @name, or an abbreviation as getopt_long() accepts. */
bool is_option(const char *word, const char *name)
{
	return *word && !strncmp(word, name, strlen(word));
}

/* The option is empty for a bare "--". */
static bool takes_value(const char *option)
{
	return *option && !is_option(option, "force") && !is_option(option, "permanent") &&
	       !is_option(option, "wait") && !is_option(option, "write-only");
}

static char *next_saved_word(char **rest)
{
	char *word;

	do {
		word = strsep(rest, " \t");
	} while (word && !*word);

	return word;
}

/*
 * Split the next argument off the saved arguments at *@rest, which are modified. Users edit them,
 * so accept --option=value too.
 * Return: false if there are no more.
 */
bool next_argument(char **rest, struct argument *argument)
{
	char *word = next_saved_word(rest);

	*argument = (struct argument){ .value = word };
	if (!word || strncmp(word, "--", 2))
		return word;

	argument->value = word + 2;
	argument->option = strsep(&argument->value, "=");
	if (!argument->value && takes_value(argument->option))
		argument->value = next_saved_word(rest);

	return true;
}
