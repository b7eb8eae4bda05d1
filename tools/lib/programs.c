// SPDX-License-Identifier: GPL-2.0-only
/* Run other programs. */

#include <spawn.h>
#include <sys/wait.h>

#include "programs.h"

/* No shell reads the @words, which end in NULL. Return: whether the program succeeded. */
bool run_words(const char *const *words)
{
	posix_spawnattr_t attributes;
	int error, status;
	sigset_t none;
	pid_t child;

	/* It must not inherit the signals that catch_signals() holds back. */
	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	fflush(stdout);
	error = posix_spawnp(&child, words[0], NULL, &attributes, (char **)words, environ);
	posix_spawnattr_destroy(&attributes);

	return !error && waitpid(child, &status, 0) == child && !status;
}

/* @name is spelt as in /sys/module. */
bool load_module(const char *name)
{
	return exists("/sys/module/%s", name) || run("modprobe", "-q", name);
}

void need_module(const char *name)
{
	if (!load_module(name))
		die("cannot load the driver %s; \"sudo auxlcd doctor\" tells why", name);
}
