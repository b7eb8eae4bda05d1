// SPDX-License-Identifier: GPL-2.0-only
/*
 * Repair a display's node in /dev, if a regular file has taken its place.
 *
 * devtmpfs creates a node only when its device is added, and only if the name is free. It also
 * removes only the nodes that it has created. So the better repair is to clear the name and bind
 * the driver again. mknod() is the last resort, for a display that cannot be rebound (one on a
 * tty) and for a script that keeps recreating the file. Such a node needs remove_node() later.
 */

#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "node.h"

#define ARRIVAL_MS	500

/*
 * Find regular files named /dev/lcd or /dev/lcdN, which "echo Hello > /dev/lcd" creates when root
 * runs it before there is a display.
 * Return: their number. They come first in @found.
 */
size_t find_plain_files(glob_t *found)
{
	struct stat status;
	size_t i, count = 0;
	char *path;

	find_files(found, "/dev/lcd*");
	for (i = 0; i < found->gl_pathc; i++) {
		path = found->gl_pathv[i];
		if (path[8 + strspn(path + 8, "0123456789")] || lstat(path, &status) ||
		    !S_ISREG(status.st_mode))
			continue;

		found->gl_pathv[i] = found->gl_pathv[count];
		found->gl_pathv[count++] = path;
	}

	return count;
}

bool has_node(const struct display *display)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%.15s", display->name);

	return !stat(path, &status) && S_ISCHR(status.st_mode);
}

void warn_of_plain_files(void)
{
	glob_t found;
	size_t i, count = find_plain_files(&found);

	for (i = 0; i < count; i++)
		tell("%s is a plain file, and no display; \"sudo auxlcd attach\" mends that",
		     found.gl_pathv[i]);
	globfree(&found);
}

/* Unbind and bind the display's driver, so that devtmpfs creates the node. */
static void rebind_display(const struct display *display)
{
	char device[64], link[PATH_MAX], driver[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device/driver", display->sys);
	if (link_name(device, sizeof(device), "%s/device", display->sys) &&
	    realpath(link, driver) && write_file(device, "%s/unbind", driver) &&
	    write_file(device, "%s/bind", driver))
		tell("the %s had no node, and has been started again", display->model);
	else
		tell("the %s has no node; attach it again", display->model);
}

/* Return: whether a node belongs at @path, in place of nothing, a plain file or a stale node. */
static bool lacks_node(const char *path, dev_t number)
{
	struct stat status;

	return lstat(path, &status) || S_ISREG(status.st_mode) ||
	       (S_ISCHR(status.st_mode) && status.st_rdev != number);
}

/*
 * Create the display's node with mknod(), unless the right one is there. The node is made under
 * another name and renamed, so that a script that keeps writing cannot recreate its file between
 * an unlink() and the mknod().
 */
void ensure_node(const struct display *display)
{
	char path[32], draft[48], text[32];
	unsigned int major_number, minor_number;
	dev_t number;

	snprintf(path, sizeof(path), "/dev/%.15s", display->name);
	read_file(text, sizeof(text), "%s/dev", display->sys);
	if (sscanf(text, "%u:%u", &major_number, &minor_number) != 2)
		return;
	number = makedev(major_number, minor_number);
	if (!lacks_node(path, number))
		return;

	snprintf(draft, sizeof(draft), "/dev/.%.15s-%d", display->name, getpid());
	if (mknod(draft, S_IFCHR | 0600, number) || rename(draft, path)) {
		tell("cannot make the node %s: %m", path);
		unlink(draft);
		return;
	}

	/* Have udev give the node its group and its links. */
	write_file("add", "%s/uevent", display->sys);
	tell("made the node %s, as something else had taken its place", path);
}

/* Remove the node that ensure_node() may have made for a display that has now gone. */
void remove_node(const struct display *display)
{
	char path[32];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%.15s", display->name);
	if (!exists("%s", display->sys) && !lstat(path, &status) && S_ISCHR(status.st_mode))
		unlink(path);
}

/* Remove the files that find_plain_files() finds, then give each display its missing node. */
void repair_nodes(void)
{
	struct display displays[MAX_DISPLAYS];
	glob_t found;
	size_t i, count = find_plain_files(&found);

	for (i = 0; i < count; i++) {
		if (unlink(found.gl_pathv[i]) && errno != ENOENT)
			die("cannot remove the plain file %s: %m", found.gl_pathv[i]);
		tell("removed %s, a plain file that was written before there was a display",
		     found.gl_pathv[i]);
	}
	globfree(&found);

	count = find_displays(displays);
	for (i = 0; i < count; i++) {
		/* During probe, the node appears a moment after the files in sysfs. */
		if (!has_node(&displays[i]))
			pause_ms(ARRIVAL_MS);
		if (!has_node(&displays[i]))
			rebind_display(&displays[i]);
	}

	count = find_displays(displays);
	for (i = 0; i < count; i++)
		if (!has_node(&displays[i]))
			ensure_node(&displays[i]);
}
