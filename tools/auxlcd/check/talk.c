// SPDX-License-Identifier: GPL-2.0-only
/* Ask the owner, and put back what was changed for the asking. */

#include <ctype.h>
#include <fcntl.h>

#include "check.h"

static struct saved {
	char path[PATH_MAX];
	char bytes[32];
	size_t count;
} saved[8];
static unsigned int saved_count;

void keep_bytes(const char *path, const void *bytes, size_t count)
{
	struct saved *entry = saved;

	while (entry < saved + saved_count && strcmp(entry->path, path))
		entry++;
	if (entry < saved + saved_count)
		return;

	copy_string(entry->path, sizeof(entry->path), path);
	memcpy(entry->bytes, bytes, count);
	entry->count = count;
	saved_count++;
}

void change(const char *value, const char *folder, const char *name)
{
	char path[PATH_MAX], old[sizeof(saved->bytes)];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	if (read_file(old, sizeof(old), "%s", path) <= 0 || !write_file(value, "%s", path))
		die("cannot set %s: %m; run it with sudo", path);
	keep_bytes(path, old, strlen(old));
}

void put_back(void)
{
	const struct saved *entry;
	int fd;

	while (saved_count) {
		entry = &saved[--saved_count];
		fd = open(entry->path, O_WRONLY | O_CLOEXEC);
		if (write(fd, entry->bytes, entry->count) < 0)
			fprintf(stderr, "auxlcd: cannot put %s back: %m\n", entry->path);
		close(fd);
	}
}

void pause_ms(int ms)
{
	wait_for_input(-1, -1, ms);
	if (stopping)
		exit(1);
}

void prompt(const struct check *check, const char *question, const char *choices)
{
	printf("%s\n%s [%s] ", question, check->step->name, choices);
	/* No terminal shows the answer and ends the line. */
	if (!isatty(STDIN_FILENO))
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

unsigned int ask_number(const struct check *check, const char *question, unsigned int max)
{
	const char *answer;
	char choices[32];
	unsigned long n;
	char *end;

	snprintf(choices, sizeof(choices), "0 to %u", max);
	do {
		prompt(check, question, choices);
		answer = read_answer();
		n = strtoul(answer, &end, 10);
	} while (!*answer || *end || n > max);

	return n;
}

/* @letters have a slash between them. A word counts as its first letter. */
char ask_letter(const struct check *check, const char *question, const char *letters)
{
	char c;

	do {
		prompt(check, question, letters);
		c = tolower((unsigned char)*read_answer());
	} while (!c || c == '/' || !strchr(letters, c));

	return c;
}

enum verdict ask(const struct check *check, const char *question)
{
	char c = ask_letter(check, question, "y/n/s");

	return c == 'y' ? HOLDS : c == 'n' ? FAILS : SKIPPED;
}

/* Only a yes is a yes. */
bool may(const struct check *check, const char *question)
{
	prompt(check, question, "y/N");

	return tolower((unsigned char)*read_answer()) == 'y';
}
