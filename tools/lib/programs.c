// SPDX-License-Identifier: GPL-2.0-only
/* Run other programs. */

#include <spawn.h>
#include <sys/wait.h>

#include "programs.h"

/* No shell reads these words. Return: whether the program succeeded. */
bool run(const char *program, const char *first, const char *second)
{
	const char * const words[] = { program, first, second, NULL };
	int status;
	pid_t child;

	return !posix_spawnp(&child, program, NULL, NULL, (char **)words, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

void need_module(const char *name)
{
	if (!exists("/sys/module/%s", name) && !run("modprobe", name, NULL))
		die("cannot load the module %s; \"sudo auxlcd doctor\" tells why", name);
}
