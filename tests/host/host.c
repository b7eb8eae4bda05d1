// SPDX-License-Identifier: GPL-2.0-only
/* What the tests' programs on the host need around a simulated module. */

#include <signal.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "host.h"

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	exit(1);
}

void pty_link(const char *path, const char *link)
{
	unlink(link);
	if (symlink(path, link))
		die("%s: %m", link);
}

const char *pty_screen(struct pty_module *module)
{
	static char text[SIM_TEXT_SIZE];
	struct sim_screen screen = { };

	lcm_look(&module->lcm, &screen);
	text[sim_format_text(&screen, text)] = 0;

	return text;
}

/* Return: the screen on one line, with | at the end of each row. */
const char *pty_screen_line(struct pty_module *module)
{
	static char line[SIM_TEXT_SIZE];
	char *end;

	snprintf(line, sizeof(line), "%s", pty_screen(module));
	while ((end = strchr(line, '\n')))
		*end = '|';

	return line;
}

/* Return: the process that runs @command, and is ended if this one ends. */
pid_t start_client(char **command)
{
	pid_t child = fork();

	if (child < 0)
		die("fork: %m");
	if (child)
		return child;

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	execvp(*command, command);
	die("%s: %m", *command);
}
