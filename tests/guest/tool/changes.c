// SPDX-License-Identifier: GPL-2.0-only
/* Print a file of sysfs, and again each time that poll() tells of a change. */

#include <poll.h>

#include "tool.h"

int changes_main(char **argv)
{
	struct pollfd file = { open_or_die(argv[0], O_RDONLY), POLLPRI };
	char text[TEXT_SIZE];
	ssize_t length;

	do {
		length = pread(file.fd, text, sizeof(text), 0);
		if (length < 0 || write(STDOUT_FILENO, text, length) != length)
			die("%s: %m", argv[0]);
	} while (poll(&file, 1, -1) == 1);

	return 1;
}
