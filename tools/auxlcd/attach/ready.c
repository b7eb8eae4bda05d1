// SPDX-License-Identifier: GPL-2.0-only
/* Wait until a new display can be used, and tell whoever waits for that. */

#include <stddef.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include "../../lib/access.h"
#include "attach.h"

#define UDEV_MS		10000
#define POLL_MS		20
/* For so long a display that is missing holds up the units that come after it. */
#define PATIENCE_MS	10000

static bool has_a_group(const struct display *display)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%s", display->name);

	return !stat(path, &status) && (status.st_mode & 0020);
}

/* Return: whether the user who ran sudo can write to it. If not, this has said why. */
bool wait_until_usable(const struct display *display)
{
	long end = milliseconds() + UDEV_MS;
	unsigned int before = problems;

	if (!has_node(display)) {
		tell("the kernel has made no node /dev/%s", display->name);
		return false;
	}

	if (exists("/run/udev/control")) {
		while (!has_a_group(display) && milliseconds() < end && !stopping)
			wait_for_input(-1, -1, POLL_MS);
		/* For its links, its keypad and its settings. */
		run("udevadm", "settle", "--timeout=5");
		if (!has_a_group(display) && !getenv("SUDO_USER"))
			tell("udev has left /dev/%s to root alone", display->name);
	}
	examine_access("/dev", display->name, W_OK);

	return problems == before;
}

/* As sd_notify(3) describes it: the unit has started. Without systemd this does nothing. */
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

	message = spell("READY=1\nSTATUS=%s", status);
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	sendto(fd, message, strlen(message), 0, (struct sockaddr *)&address,
	       offsetof(struct sockaddr_un, sun_path) + strlen(path));
	close(fd);
	free(message);
}

/* Call while there is no display, so that the boot does not wait for ever. */
void tell_systemd_if_late(const char *status)
{
	static long end;

	end = end ?: milliseconds() + PATIENCE_MS;
	if (milliseconds() >= end)
		tell_systemd(status);
}
