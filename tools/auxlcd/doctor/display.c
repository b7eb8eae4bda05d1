// SPDX-License-Identifier: GPL-2.0-only
/* What can still be wrong with a display that has a node. */

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>

#include "doctor.h"

#define MANY_REPAIRS	10
#define MAX_GROUPS	256
#define GRAPHIC_MODEL	"8020"

static bool is_among(gid_t group, const gid_t *groups, int count)
{
	while (count-- > 0)
		if (groups[count] == group)
			return true;

	return false;
}

/* Under sudo, it is the user who ran that who wants to write. */
static void examine_access(const char *folder, const char *name, int mode)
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
	} else if (!sudoer) {
		problem("%s has joined the group %s since logging in.", user->pw_name,
			group->gr_name);
		fix("Log in again.");
	}
}

static void examine_port(const struct display *d)
{
	char text[256], name[sizeof(d->label) + 2];

	if (read_file(text, sizeof(text), "%s/model_number", d->sys) < 0 && errno != ENOENT) {
		problem("The module of /dev/%s does not answer.", d->name);
		fix("Check its power, and try swapping its pins 3 and 4. If text shows, only the\n"
		    "         wire from pin 3 is missing, which the keys need.");
	}

	if (!strcmp(text, GRAPHIC_MODEL) && strcmp(d->model, "gfr128032ca")) {
		problem("/dev/%s is set up as a %s, but it is a gfr128032ca.", d->name, d->model);
		fix("Name that model in the overlay, or to \"auxlcd attach\".");
	}

	read_file(text + 1, sizeof(text) - 2, "/sys/class/tty/console/active");
	text[0] = ' ';
	strcat(text, " ");
	snprintf(name, sizeof(name), " %s ", d->label);
	if (!strcmp(d->bus, "tty") && strstr(text, name)) {
		problem("%s is also a console.", d->label);
		fix("Take console=%s off the kernel's command line, and reboot.", d->label);
	}
}

void examine_display(const struct display *d)
{
	long repairs = read_number("%s/repairs", d->sys);
	char device[64], line[256];

	link_name(device, sizeof(device), "%s/device", d->sys);
	examine_port(d);

	if (repairs >= MANY_REPAIRS) {
		problem("/dev/%s has had to be repaired %ld times.", d->name, repairs);
		fix("Shorten its wires, keep them from motors and relays, and check its 5 V.");
	}

	if (last_logged(line, sizeof(line), device, " the display ") && strstr(line, "cannot")) {
		problem("/dev/%s: %s", d->name, line);
		fix("Check that the backpack or the adapter is plugged in and has power.");
	}

	if (*d->light && !read_number("/sys/class/backlight/%s/brightness", d->light)) {
		problem("The light of /dev/%s is off.", d->name);
		fix("printf '\\033[L+' > /dev/%s", d->name);
	}

	read_file(line, sizeof(line), "%s/encoding", d->sys);
	if (!strcmp(line, "utf-8") && last_logged(line, sizeof(line), device, "text looks like")) {
		problem("A program writes to /dev/%s, and %s.", d->name, line);
		if (strstr(line, "1252"))
			fix("Use \"auxlcd show\", or: echo windows-1252 > %s/encoding", d->sys);
		else
			fix("Use \"auxlcd show\", which reads it as it is.");
	}

	examine_access("/dev", d->name, W_OK);
	examine_access("/dev/input", d->keypad, R_OK);
}
