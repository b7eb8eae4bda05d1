// SPDX-License-Identifier: GPL-2.0-only
/* A display's node in /dev, where a plain file may be in its way. */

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

void tell_of_plain_files(void)
{
	glob_t found;
	size_t i, count = find_plain_files(&found);

	for (i = 0; i < count; i++)
		tell("%s is a plain file, and no display; \"sudo auxlcd attach\" mends that",
		     found.gl_pathv[i]);
	globfree(&found);
}

/*
 * Recreate a missing node by unbinding and binding the driver, as devtmpfs creates a node only when
 * its device is added.
 */
static void bring_back(const struct display *display)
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
 * Give a display that has arrived its node, if a plain file was there before the kernel's.
 * A script that keeps writing would make that file again after an unlink(), but a rename()
 * leaves it no moment to.
 */
void mend_node(const struct display *display)
{
	char path[32], draft[48], text[32];
	unsigned int high, low;

	snprintf(path, sizeof(path), "/dev/%.15s", display->name);
	read_file(text, sizeof(text), "%s/dev", display->sys);
	if (sscanf(text, "%u:%u", &high, &low) != 2 || !lacks_node(path, makedev(high, low)))
		return;

	snprintf(draft, sizeof(draft), "/dev/.%.15s-%d", display->name, getpid());
	if (mknod(draft, S_IFCHR | 0600, makedev(high, low)) || rename(draft, path)) {
		tell("cannot make the node %s: %m", path);
		unlink(draft);
		return;
	}

	/* udev gives it its group and its links. */
	write_file("add", "%s/uevent", display->sys);
	tell("made the node %s, as something else had taken its place", path);
}

/* For a display that has gone. The kernel does not remove a node that mend_node() has made. */
void remove_node(const struct display *display)
{
	char path[32];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%.15s", display->name);
	if (!exists("%s", display->sys) && !lstat(path, &status) && S_ISCHR(status.st_mode))
		unlink(path);
}

/* Clear the way for a display that is to arrive, and give those that are there their nodes. */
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
		/*
		 * A display that is being probed gets its node a moment after its files in sysfs.
		 */
		if (!has_node(&displays[i]))
			pause_ms(ARRIVAL_MS);
		if (!has_node(&displays[i]))
			bring_back(&displays[i]);
	}

	count = find_displays(displays);
	for (i = 0; i < count; i++)
		if (!has_node(&displays[i]))
			mend_node(&displays[i]);
}

/* Return: the sysfs folder of the display's linedisp device. */
const char *linedisp_of(const struct display *display)
{
	return xasprintf("%s/device/linedisp.%d", display->sys,
			 atoi(display->name + strlen("lcd")));
}

bool has_linedisp_message(const struct display *display)
{
	char text[8];

	return read_file(text, sizeof(text), "%s/message", linedisp_of(display)) > 0;
}

/* @name is the node or label that was asked for, or NULL. */
void die_of_no_display(const char *name)
{
	if (name)
		tell("there is no display %s; \"auxlcd list\" shows them", name);
	else
		tell("there is no display; \"sudo auxlcd doctor\" tells why");
	tell_of_plain_files();
	exit(2);
}

/* Open the display that has the node or label @name, or the first if that is NULL. */
void take_display(struct display *display, const char *name)
{
	if (!find_display(display, name))
		die_of_no_display(name);
	open_display_or_die(display);
}

void open_display_or_die(struct display *display)
{
	if (open_display(display))
		return;

	tell("cannot open /dev/%s: %m; \"auxlcd doctor\" tells why", display->name);
	tell_of_plain_files();
	exit(2);
}

/* Write @text and wait until it is on the screen, or exit with an error. */
void show_text(struct display *display, const char *text)
{
	if (!write_display(display, text) || fsync(display->fd))
		die("cannot write to /dev/%s: %m", display->name);
}

/* Open a page by writing @text, which must begin with OWN_PAGE or ALERT_PAGE, or exit. */
void open_page(struct display *display, const char *text)
{
	if (write_display(display, text))
		return;

	if (errno == ENOSPC)
		die("too many menus and alerts are on /dev/%s already", display->name);
	die("cannot write to /dev/%s: %m", display->name);
}

/* Close the page, and wait until the screen shows what was beneath it. */
void close_page(struct display *display)
{
	show_text(display, SHARED_PAGE);
}
