// SPDX-License-Identifier: GPL-2.0-only
/* Check whether the user can use a device node, and report why not. */

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>

#include "access.h"

#define MAX_GROUPS	256

static bool is_among(gid_t group, const gid_t *groups, int count)
{
	while (count-- > 0)
		if (groups[count] == group)
			return true;

	return false;
}

/* Return: the rest of the line that begins with @key in /proc/@pid/status, or "". */
static const char *status_field(pid_t pid, const char *key)
{
	static char text[4096];
	char *line;

	read_file(text, sizeof(text), "/proc/%d/status", pid);
	line = strstr(text, key);
	if (!line)
		return "";
	line += strlen(key);
	line[strcspn(line, "\n")] = 0;

	return line;
}

/*
 * Under sudo, look for the nearest ancestor process that runs as @user, usually the login shell. A
 * group that the user has joined since logging in is missing from that process.
 * Return: whether the process has @group, or true if there is no such process.
 */
static bool session_has_group(const struct passwd *user, gid_t group)
{
	unsigned int real, effective;
	pid_t pid;

	for (pid = getppid(); pid > 1; pid = atoi(status_field(pid, "\nPPid:")))
		if (sscanf(status_field(pid, "\nUid:"), "%u %u", &real, &effective) == 2 &&
		    effective == user->pw_uid)
			return user->pw_gid == group ||
			       strstr(xasprintf(" %s ", status_field(pid, "\nGroups:\t")),
				      xasprintf(" %u ", group));

	return true;
}

/*
 * Report a problem, with its fix, if the user lacks the access @mode (R_OK or W_OK) to the node
 * @folder/@name. Under sudo, check for the user who ran sudo instead of root.
 */
void examine_access(const char *folder, const char *name, int mode)
{
	const char *sudoer = geteuid() ? NULL : getenv("SUDO_USER");
	const struct passwd *user = sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	const struct group *group;
	int count = MAX_GROUPS;
	gid_t groups[MAX_GROUPS];
	char path[PATH_MAX];
	struct stat status;
	bool is_member;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	if (!*name || !user || !user->pw_uid || stat(path, &status) || (status.st_mode & mode) ||
	    (!sudoer && !access(path, mode)))
		return;

	group = getgrgid(status.st_gid);
	is_member = getgrouplist(user->pw_name, user->pw_gid, groups, &count) >= 0 &&
		    is_among(status.st_gid, groups, count);

	if (!status.st_gid || !group) {
		problem("Only root may use %s, so udev has not applied its rules.", path);
		fix("sudo udevadm control --reload && sudo udevadm trigger --action=add");
	} else if (!is_member) {
		problem("%s may not use %s, which is the group %s's.", user->pw_name, path,
			group->gr_name);
		fix("Run \"sudo adduser %s %s\", and log in again.", user->pw_name, group->gr_name);
	} else if (!sudoer || !session_has_group(user, status.st_gid)) {
		problem("%s has joined the group %s since logging in.", user->pw_name,
			group->gr_name);
		fix("Log in again.");
	}
}
