// SPDX-License-Identifier: GPL-2.0-only
/*
 * serve MODEL LINK LOG COMMAND...: run the command, with LINK leading to a simulated
 * module. Each time the line falls quiet, add the glass to LOG.
 */

#include <fcntl.h>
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
	int log;

	if (argc < 5)
		die("usage: serve gfr2002pb|gfr128032ca LINK LOG COMMAND...");

	pty_open(&module, !strcmp(argv[1], "gfr128032ca"));
	unlink(argv[2]);
	if (symlink(module.path, argv[2]))
		die("%s: %m", argv[2]);

	log = open(argv[3], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
	if (log < 0)
		die("%s: %m", argv[3]);

	child = fork();
	if (!child) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		execvp(argv[4], &argv[4]);
		die("%s: %m", argv[4]);
	}

	while (!waitpid(child, NULL, WNOHANG)) {
		if (!pty_serve(&module, 100))
			continue;
		while (pty_serve(&module, 100))
			;

		text = strdup(pty_glass(&module));
		while ((end = strchr(text, '\n')))
			*end = '|';
		dprintf(log, "glass, %u faults: %s\n", module.lcm.log.faults, text);
		free(text);
	}

	return 0;
}
