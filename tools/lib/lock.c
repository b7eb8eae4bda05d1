// SPDX-License-Identifier: GPL-2.0-only
/* Files for flock() that only root can open, so that no other user can hold root up. */

#include <fcntl.h>
#include <sys/stat.h>

#include "command.h"
#include "lock.h"

/* Return: the file, or -1 if /run cannot be written, in which case the caller goes on unlocked. */
int open_lock(const char *name)
{
	char path[PATH_MAX];

	mkdir("/run", 0755);
	snprintf(path, sizeof(path), "/run/auxlcd-%s.lock", name);

	return open(path, O_RDONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0600);
}
