// SPDX-License-Identifier: GPL-2.0-only
/* Write to a display as a program would, and report its errors. */

#include <signal.h>

#include "tool.h"

/* Undo \e, \b, \f, \n, \r, \t, \\ and \xHH in place. Return: the length. */
static size_t unescape(char *text)
{
	static const char names[] = "ebfnrt\\", bytes[] = "\033\b\f\n\r\t\\";
	char *in, *out = text;

	for (in = text; *in; in++) {
		if (*in != '\\' || !in[1]) {
			*out++ = *in;
		} else if (*++in == 'x') {
			char digits[] = { in[1], in[2], 0 };

			*out++ = strtoul(digits, NULL, 16);
			in += 2;
		} else if (strchr(names, *in)) {
			*out++ = bytes[strchr(names, *in) - names];
		} else {
			die("unknown escape \\%c", *in);
		}
	}

	return out - text;
}

int put_main(char **argv)
{
	bool o_sync = !strcmp(argv[1], "--sync");
	int fd = open_or_die(argv[0], O_WRONLY | (o_sync ? O_SYNC : 0));

	for (argv += 1 + o_sync; *argv; argv++) {
		if (!strcmp(*argv, "--pause"))
			usleep(125000);
		else
			write_all(fd, *argv, unescape(*argv));
	}
	if (!o_sync)
		wait_for_text(fd);

	return 0;
}

int hold_main(char **argv)
{
	int number, fd = open_or_die(argv[0], O_WRONLY);
	sigset_t wake;

	sigemptyset(&wake);
	sigaddset(&wake, SIGUSR1);
	sigprocmask(SIG_BLOCK, &wake, NULL);
	sigwait(&wake, &number);

	write_all(fd, argv[1], unescape(argv[1]));
	wait_for_text(fd);

	return 0;
}
