// SPDX-License-Identifier: GPL-2.0-only
/*
 * What "attach --permanent" saves for a display. The file /etc/default/auxlcd-attach-INSTANCE has
 * the arguments, and the systemd unit auxlcd-attach@INSTANCE.service runs attach with them at boot.
 * INSTANCE names a place on an I2C bus, such as i2c-1-27, or a serial port, such as ttyUSB0.
 */

#include <ctype.h>
#include <linux/major.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "kept.h"

#define PREFIX	"/etc/default/auxlcd-attach-"

/*
 * Read the value of ARGUMENTS from @kept's file. Users edit these files, so allow for comments,
 * spaces and either kind of quote. As for systemd, the last assignment counts.
 */
static void read_arguments(struct kept *kept)
{
	char text[4096], *rest = text, *line;
	int start;

	read_file(text, sizeof(text), "%s", kept->path);
	while ((line = strsep(&rest, "\r\n"))) {
		start = 0;
		if (sscanf(line, " ARGUMENTS = %n", &start) < 0 || !start)
			continue;
		line += start;
		line += strspn(line, "\"'");
		line[strcspn(line, "\"'")] = 0;
		copy_string(kept->arguments, sizeof(kept->arguments), line);
	}
}

/* Find the I2C bus and address, or the port, among @kept's arguments. */
static void find_bus_or_port(struct kept *kept)
{
	char text[sizeof(kept->arguments)], *rest = text;
	struct argument argument;
	const char *word;

	copy_string(text, sizeof(text), kept->arguments);
	while (next_argument(&rest, &argument)) {
		if (argument.option)
			continue;

		word = argument.value;
		if (!strncmp(last_part(word), "i2c-", 4))
			kept->place.bus = atoi(last_part(word) + 4);
		else if (!strncasecmp(word, "0x", 2) && kept->place.address == ANY)
			kept->place.address = strtol(word, NULL, 16);
		else if (*word == '/')
			copy_string(kept->port, sizeof(kept->port), word);
	}
}

/*
 * Fill in @kept for the unit instance @instance. The file's path and the unit's name are set even
 * if nothing is saved.
 * Return: whether the file exists and has arguments.
 */
static bool read_instance(struct kept *kept, const char *instance)
{
	char name[201], *at;

	copy_string(name, sizeof(name), instance);
	for (at = name; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr("_.-:", *at))
			*at = '_';

	*kept = (struct kept){ .place = { ANY, ANY } };
	snprintf(kept->path, sizeof(kept->path), PREFIX "%s", name);
	snprintf(kept->unit, sizeof(kept->unit), "auxlcd-attach@%s.service", name);
	read_arguments(kept);
	find_bus_or_port(kept);

	return *kept->arguments;
}

/* Fill in @now with the current contents of @kept's file, such as after write_kept(). */
void reread_kept(struct kept *now, const struct kept *kept)
{
	read_instance(now, kept->path + strlen(PREFIX));
}

/* Fill in @kept for @place. Return: whether any arguments are saved for @place. */
bool kept_for_place(struct kept *kept, struct place place)
{
	char instance[32];

	snprintf(instance, sizeof(instance), "i2c-%d-%02x", place.bus, place.address);

	return read_instance(kept, instance);
}

/*
 * Fill in @kept for the serial port @port. The arguments may have been saved under another name of
 * the same tty, such as a link in /dev/serial, so look for those first.
 * Return: whether any arguments are saved for the port.
 */
bool kept_for_port(struct kept *kept, const char *port)
{
	char tty[32], other[32];
	struct kept all[MAX_KEPT];
	unsigned int count = find_kept(all);

	link_name(tty, sizeof(tty), "%s", port);
	while (*tty && count--) {
		if (link_name(other, sizeof(other), "%s", all[count].port) && !strcmp(tty, other)) {
			*kept = all[count];
			return true;
		}
	}

	return read_instance(kept, last_part(port));
}

/* Read every saved display into @all, which has room for MAX_KEPT. Return: their number. */
unsigned int find_kept(struct kept *all)
{
	unsigned int count = 0;
	glob_t files;
	size_t i;

	find_files(&files, PREFIX "*");
	for (i = 0; i < files.gl_pathc && count < MAX_KEPT; i++)
		if (is_plain(last_part(files.gl_pathv[i]), "_.-:"))
			count += read_instance(&all[count], files.gl_pathv[i] + strlen(PREFIX));
	globfree(&files);

	return count;
}

bool is_unit_enabled(const char *unit)
{
	char name[16];

	return find_name(name, sizeof(name), "/etc/systemd/system/*.wants/%s", unit);
}

/*
 * Return: whether the saved display is attached at boot. Check the unit as well as the file, which
 * remains after "systemctl disable".
 */
bool is_kept_enabled(const struct kept *kept)
{
	return *kept->arguments && is_unit_enabled(kept->unit);
}

/* Find the display on @port, which is the path of a tty or of a link to a tty. */
bool find_display_on(struct display *display, const char *port)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);
	struct stat status;
	char tty[32];
	bool port_exists = !stat(port, &status);

	/* A pty has no folder in sysfs. */
	if (port_exists && major(status.st_rdev) == UNIX98_PTY_SLAVE_MAJOR)
		snprintf(tty, sizeof(tty), "pts/%u", minor(status.st_rdev));
	else if (!port_exists || !link_name(tty, sizeof(tty), "/sys/dev/char/%u:%u",
					    major(status.st_rdev), minor(status.st_rdev)))
		copy_string(tty, sizeof(tty), last_part(port));

	for (i = 0; i < count; i++) {
		if (*tty && !strcmp(displays[i].port, tty)) {
			*display = displays[i];
			return true;
		}
	}

	return false;
}

/* Find the running display at the port or the I2C address that @kept names. */
bool find_kept_display(struct display *display, const struct kept *kept)
{
	return kept->place.bus == ANY ? find_display_on(display, kept->port) :
					find_display_at(display, kept->place);
}

static const char *backup_path(const struct kept *kept)
{
	return xasprintf("/etc/default/.%s~", last_part(kept->path));
}

/* Return: false, with errno set, unless the file at @path is complete and on the disk. */
static bool write_draft(const char *path, const char *arguments)
{
	FILE *file = fopen(path, "we");

	if (!file || fprintf(file, "ARGUMENTS=\"%s\"\n", arguments) < 0 || fflush(file))
		return false;

	return !fchmod(fileno(file), 0644) && !fsync(fileno(file)) && !fclose(file);
}

/* Return: whether @kept's file now has a backup, or does not exist. */
static bool make_backup(const struct kept *kept)
{
	return !link(kept->path, backup_path(kept)) || errno == ENOENT;
}

/*
 * Save @arguments in @kept's file, or exit. The file is replaced atomically, by renaming a draft.
 * The old file remains as a backup until confirm_kept() or restore_kept().
 */
void write_kept(const struct kept *kept, const char *arguments)
{
	char *draft = xasprintf("/etc/default/.%s", last_part(kept->path));

	mkdir("/etc/default", 0755);
	unlink(backup_path(kept));
	if (!write_draft(draft, arguments) || !make_backup(kept) || rename(draft, kept->path)) {
		int error = errno;

		unlink(draft);
		unlink(backup_path(kept));
		die("cannot write %s: %s", kept->path, strerror(error));
	}
	free(draft);
}

/* Make write_kept() final, by deleting the backup. */
void confirm_kept(const struct kept *kept)
{
	unlink(backup_path(kept));
}

/*
 * Undo write_kept(): rename the backup into place, or delete the file if there was none before. A
 * rename brings back the user's comments too, and works on a full disk.
 */
void restore_kept(const struct kept *kept)
{
	if (rename(backup_path(kept), kept->path) && errno == ENOENT)
		unlink(kept->path);
}
