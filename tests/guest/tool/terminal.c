// SPDX-License-Identifier: GPL-2.0-only
/* Run a program as an owner does: by sudo, or on a terminal where our own input is typed. */

#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

/* What sudo does, in a copy of this program that is set-user-ID. */
int as_root_main(char **argv)
{
	if (setuid(0))
		die("setuid: %m");
	execvp(argv[0], argv);
	die("%s: %m", argv[0]);
}

int terminal_main(char **argv)
{
	int status, master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	pid_t program, typist;
	char byte;

	if (master < 0 || unlockpt(master))
		die("no terminal: %m");

	program = fork();
	if (!program) {
		dup2(open_or_die(ptsname(master), O_RDWR | O_NOCTTY), STDIN_FILENO);
		execvp(argv[0], argv);
		die("%s: %m", argv[0]);
	}

	typist = fork();
	if (!typist) {
		while (read(STDIN_FILENO, &byte, 1) == 1)
			write_all(master, &byte, 1);
		return 0;
	}

	waitpid(program, &status, 0);
	kill(typist, SIGKILL);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128;
}
