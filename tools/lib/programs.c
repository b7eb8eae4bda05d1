// SPDX-License-Identifier: GPL-2.0-only
/* Run other programs. */

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include "programs.h"

/*
 * Start a program with @input and @output as its stdin and stdout. @words is its argv, which ends
 * in NULL; no shell is involved.
 * Return: its process ID, or -1 with errno set.
 */
pid_t start_program(const char *const *words, int input, int output)
{
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t none;
	pid_t child;
	int error;

	posix_spawn_file_actions_init(&files);
	if (input != STDIN_FILENO)
		posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
	if (output != STDOUT_FILENO)
		posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);

	/* The program must not inherit the signal mask that catch_signals() has set. */
	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	fflush(stdout);
	error = posix_spawnp(&child, words[0], &files, &attributes, (char **)words, environ);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&files);
	errno = error;

	return error ? -1 : child;
}

/* Wait for the end of @child, which may be -1. Return: whether it has succeeded. */
bool has_succeeded(pid_t child)
{
	int status;

	return child > 0 && waitpid(child, &status, 0) == child && !status;
}

bool run_words(const char *const *words)
{
	return has_succeeded(start_program(words, STDIN_FILENO, STDOUT_FILENO));
}

/* Return: what the program prints, which is nothing if it cannot be run. */
const char *output_of_words(const char *const *words)
{
	char *text = NULL;
	FILE *output;
	int ends[2];
	pid_t child;
	size_t size;

	if (pipe2(ends, O_CLOEXEC))
		return "";

	child = start_program(words, STDIN_FILENO, ends[1]);
	close(ends[1]);
	output = fdopen(ends[0], "r");
	if (!output)
		die("out of memory");
	if (getdelim(&text, &size, 0, output) < 0)
		text = "";
	fclose(output);
	has_succeeded(child);

	return text;
}

/* Load a kernel module if necessary. @name has underscores, as in /sys/module. */
bool load_module(const char *name)
{
	return exists("/sys/module/%s", name) || run("modprobe", "-q", name);
}

void need_module(const char *name)
{
	if (!load_module(name))
		die("cannot load the driver %s; \"sudo auxlcd doctor\" tells why", name);
}
