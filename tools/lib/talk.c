// SPDX-License-Identifier: GPL-2.0-only
/* Ask the user questions on the terminal. */

#include <ctype.h>

#include "talk.h"

const char *topic = "";

bool has_terminal(void)
{
	return isatty(STDIN_FILENO);
}

void prompt(const char *question, const char *choices)
{
	printf("%s\n%s%s[%s] ", question, topic, *topic ? " " : "", choices);
	/* Without a terminal, no echo of the answer will end the line. */
	if (!has_terminal() || !isatty(STDOUT_FILENO))
		putchar('\n');
	fflush(stdout);
}

/* Return: the next line of input without its white space. A signal or end of file exits. */
const char *read_answer(void)
{
	static char line[64];
	size_t length = 0;
	char c;

	for (;;) {
		if (!wait_for_input(STDIN_FILENO, -1, -1) || read(STDIN_FILENO, &c, 1) != 1)
			exit(1);
		if (c == '\n')
			break;
		if (!isspace((unsigned char)c) && length < sizeof(line) - 1)
			line[length++] = c;
	}
	line[length] = 0;

	return line;
}

/* Return: whether the answer is a number up to @max. */
bool is_number(const char *answer, unsigned int max)
{
	char *end;

	return isdigit((unsigned char)*answer) && strtoul(answer, &end, 10) <= max && !*end;
}

unsigned int ask_number(const char *question, unsigned int max)
{
	const char *answer;

	for (;;) {
		prompt(question, xasprintf("0 to %u", max));
		answer = read_answer();
		if (is_number(answer, max))
			return atoi(answer);
		printf("Please type a number from 0 to %u.\n", max);
	}
}

/*
 * Read one of @letters, such as "y/n/s". "Yes", "no" and "skip" count as their first letters.
 * Return: the letter, 0 for an empty line, or '?' for anything else.
 */
static char read_letter(const char *letters)
{
	const char *answer = read_answer();
	char c = tolower((unsigned char)*answer);

	if (!c)
		return 0;
	if (c != '/' && strchr(letters, c) &&
	    (!answer[1] || strcasestr(" yes no skip ", xasprintf(" %s ", answer))))
		return c;

	return '?';
}

char ask_letter(const char *question, const char *letters)
{
	char c;

	for (;;) {
		prompt(question, letters);
		c = read_letter(letters);
		if (c && c != '?')
			return c;
		printf("Please type one of the letters %s, and Enter.\n", letters);
	}
}

/* Ask a yes-or-no question, where an empty answer means no. Return: true for yes. */
bool confirm(const char *question)
{
	char c;

	for (;;) {
		prompt(question, "y/N");
		c = read_letter("y/n/s");
		if (c != '?')
			return c == 'y';
		puts("Please type y for yes or n for no, and Enter.");
	}
}
