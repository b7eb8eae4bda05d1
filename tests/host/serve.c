// SPDX-License-Identifier: GPL-2.0-only
/*
 * serve MODEL LINK LOG COMMAND...: run the command, with LINK leading to a simulated
 * module. Each time the line falls quiet, add the screen to LOG.
 */

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

int main(int argc, char **argv)
{
	static struct pty_module module;
	pid_t child;
	int log;

	if (argc < 5)
		die("usage: serve gfr2002pb|gfr128032ca LINK LOG COMMAND...");

	pty_open(&module, !strcmp(argv[1], "gfr128032ca"));
	pty_link(module.path, argv[2]);

	log = open(argv[3], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
	if (log < 0)
		die("%s: %m", argv[3]);

	child = start_client(&argv[4]);
	while (!waitpid(child, NULL, WNOHANG)) {
		if (!pty_serve(&module, 100))
			continue;
		while (pty_serve(&module, 100))
			;

		dprintf(log, "screen, %u faults: %s\n", module.lcm.log.faults,
			pty_screen_line(&module));
	}

	return 0;
}
