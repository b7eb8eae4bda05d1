// SPDX-License-Identifier: GPL-2.0-only
/*
 * serve MODEL LINK COMMAND...: run the command, with LINK leading to a simulated
 * module. Each time the line falls quiet, print the glass.
 */

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pty.h"

int main(int argc, char **argv)
{
	static struct pty_module module;
	char *text, *end;
	pid_t child;

	if (argc < 4)
		die("usage: serve gfr2002pb|gfr128032ca LINK COMMAND...");

	pty_open(&module, !strcmp(argv[1], "gfr128032ca"));
	unlink(argv[2]);
	if (symlink(module.path, argv[2]))
		die("%s: %m", argv[2]);

	child = fork();
	if (!child) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		execvp(argv[3], &argv[3]);
		die("%s: %m", argv[3]);
	}

	while (!waitpid(child, NULL, WNOHANG)) {
		if (!pty_serve(&module, 100))
			continue;
		while (pty_serve(&module, 100))
			;

		text = strdup(pty_glass(&module));
		while ((end = strchr(text, '\n')))
			*end = '|';
		dprintf(1, "\nglass, %u faults: %s\n", module.lcm.log.faults, text);
		free(text);
	}

	return 0;
}
