// SPDX-License-Identifier: GPL-2.0-only
/* Wait until a new display can be used, and notify systemd. */

#include <stddef.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include "../../lib/access.h"
#include "attach.h"

#define UDEV_MS		10000
#define POLL_MS		20
/* How long a missing display may delay the systemd units that are ordered after this one. */
#define PATIENCE_MS	10000

/* Return: whether udev has made the node writable for its group. */
static bool is_group_writable(const struct display *display)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%s", display->name);

	return !stat(path, &status) && (status.st_mode & 0020);
}

/*
 * Wait for udev to set up the node.
 * Return: whether the user who ran sudo can write to it. If not, the reason has been printed.
 */
bool wait_until_usable(const struct display *display)
{
	long end = milliseconds() + UDEV_MS;
	unsigned int before = problems;

	if (!has_node(display)) {
		tell("the kernel has made no node /dev/%s", display->name);
		return false;
	}

	if (exists("/run/udev/control")) {
		while (!is_group_writable(display) && milliseconds() < end && !stopping)
			wait_for_input(-1, -1, POLL_MS);
		/* Also wait for udev to handle the display's links, keypad and settings. */
		run("udevadm", "settle", "--timeout=5");
		if (!is_group_writable(display) && !getenv("SUDO_USER"))
			tell("udev has left /dev/%s to root alone", display->name);
	}
	examine_access("/dev", display->name, W_OK);

	return problems == before;
}

/* Tell systemd that the unit has started, as sd_notify(3) does. Without systemd, do nothing. */
void tell_systemd(const char *status)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *path = getenv("NOTIFY_SOCKET");
	int fd;
	char *message;

	if (!path || strlen(path) >= sizeof(address.sun_path))
		return;

	memcpy(address.sun_path, path, strlen(path));
	if (*path == '@')
		address.sun_path[0] = 0;

	message = xasprintf("READY=1\nSTATUS=%s", status);
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	sendto(fd, message, strlen(message), 0, (struct sockaddr *)&address,
	       offsetof(struct sockaddr_un, sun_path) + strlen(path));
	close(fd);
	free(message);
}

/* Call repeatedly while the display is missing. After PATIENCE_MS this lets the boot go on. */
void tell_systemd_if_late(const char *status)
{
	static long end;

	end = end ?: milliseconds() + PATIENCE_MS;
	if (milliseconds() >= end)
		tell_systemd(status);
}
