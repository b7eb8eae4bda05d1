// SPDX-License-Identifier: GPL-2.0-only
/* Find the processes that have a device open. Only root sees those of others. */

#include <sys/stat.h>

#include "processes.h"
#include "text.h"

static bool has_device_open(pid_t pid, dev_t device)
{
	struct stat status;
	bool found = false;
	glob_t files;
	size_t i;

	find_files(&files, "/proc/%d/fd/*", pid);
	for (i = 0; i < files.gl_pathc && !found; i++)
		found = !stat(files.gl_pathv[i], &status) && S_ISCHR(status.st_mode) &&
			status.st_rdev == device;
	globfree(&files);

	return found;
}

static void describe_process(struct process *process, pid_t pid)
{
	ssize_t i, length;

	process->pid = pid;
	read_file(process->name, sizeof(process->name), "/proc/%d/comm", pid);
	length = read_file(process->command, sizeof(process->command), "/proc/%d/cmdline", pid);
	for (i = 0; i + 1 < length; i++)
		if (!process->command[i])
			process->command[i] = ' ';
	make_printable(process->command);
}

/*
 * Fill @holders, which has room for MAX_HOLDERS, with the other processes that have @device open.
 * Return: their number.
 */
unsigned int find_holders(struct process *holders, const char *device)
{
	unsigned int count = 0;
	struct stat status;
	glob_t all;
	pid_t pid;
	size_t i;

	if (stat(device, &status) || !S_ISCHR(status.st_mode))
		return 0;

	find_files(&all, "/proc/[0-9]*");
	for (i = 0; i < all.gl_pathc && count < MAX_HOLDERS; i++) {
		pid = atoi(last_part(all.gl_pathv[i]));
		if (pid != getpid() && has_device_open(pid, status.st_rdev))
			describe_process(&holders[count++], pid);
	}
	globfree(&all);

	return count;
}
