// SPDX-License-Identifier: GPL-2.0-only
/* Find a device's messages in the kernel log. */

#include <fcntl.h>

#include "log.h"

/*
 * Copy to @line the kernel's last message about @device that contains @words. Ignore the driver
 * core's generic "probe failed" message, and all messages before the last successful probe.
 * Return: whether there is such a message.
 */
bool last_logged(char *line, size_t size, const char *device, const char *words)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[2048], prefix[PATH_MAX], *text;
	ssize_t length;

	*line = 0;
	snprintf(prefix, sizeof(prefix), " %s: ", device);
	lseek(fd, 0, SEEK_DATA);
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		record[length < 0 ? 0 : length] = 0;
		*strchrnul(record, '\n') = 0;
		text = strstr(record, prefix);
		if (text && strstr(text, ", is /dev/"))
			*line = 0;
		else if (text && strstr(text, words) && !strstr(text, "failed with error"))
			copy_string(line, size, text + strlen(prefix));
	}
	close(fd);

	return *line;
}
