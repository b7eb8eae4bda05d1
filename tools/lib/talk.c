// SPDX-License-Identifier: GPL-2.0-only
/* Ask the owner. */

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
	/* No terminal shows the answer and ends the line. */
	if (!has_terminal() || !isatty(STDOUT_FILENO))
		putchar('\n');
	fflush(stdout);
}

/* Return: the next line, trimmed. A signal or the end of the input ends the program. */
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

unsigned int ask_number(const char *question, unsigned int max)
{
	const char *answer;
	char choices[32];
	unsigned long n;
	char *end;

	snprintf(choices, sizeof(choices), "0 to %u", max);
	do {
		prompt(question, choices);
		answer = read_answer();
		n = strtoul(answer, &end, 10);
	} while (!*answer || *end || n > max);

	return n;
}

/* @letters have a slash between them. A word counts as its first letter. */
char ask_letter(const char *question, const char *letters)
{
	char c;

	do {
		prompt(question, letters);
		c = tolower((unsigned char)*read_answer());
	} while (!c || c == '/' || !strchr(letters, c));

	return c;
}

/* Only a yes is a yes. */
bool may(const char *question)
{
	prompt(question, "y/N");

	return tolower((unsigned char)*read_answer()) == 'y';
}
