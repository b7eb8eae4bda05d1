// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lock files for flock(). Only root can open them, so no other user can take a lock and block a
 * command that root runs.
 */

#include <fcntl.h>
#include <sys/stat.h>

#include "command.h"
#include "lock.h"

/*
 * Open or create /run/auxlcd-@name.lock, without locking it.
 * Return: a file descriptor, or -1 on failure, such as a read-only /run. Callers then go on without
 * the lock.
 */
int open_lock(const char *name)
{
	char path[PATH_MAX];

	mkdir("/run", 0755);
	snprintf(path, sizeof(path), "/run/auxlcd-%s.lock", name);

	return open(path, O_RDONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0600);
}
