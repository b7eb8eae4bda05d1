// SPDX-License-Identifier: GPL-2.0-only
/* What "attach --permanent" keeps: a file of arguments, and a unit that runs them. */

#include <ctype.h>
#include <linux/major.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "kept.h"

#define PREFIX	"/etc/default/auxlcd-attach-"

/* Return: whether it has only letters, digits and @more, and so needs no quoting. */
bool is_plain(const char *text, const char *more)
{
	for (; *text; text++)
		if (!isalnum((unsigned char)*text) && !strchr(more, *text))
			return false;

	return true;
}

/* Owners edit these files, so allow for comments, either quote, and options in front. */
static void read_arguments(struct kept *kept)
{
	char text[4096], *rest = text, *line, *word;

	read_file(text, sizeof(text), "%s", kept->path);
	while ((line = strsep(&rest, "\r\n"))) {
		line = strstr(line, "ARGUMENTS=") && *line != '#' ? strchr(line, '=') + 1 : NULL;
		if (!line)
			continue;
		line += strspn(line, "\"'");
		line[strcspn(line, "\"'")] = 0;
		copy_string(kept->arguments, sizeof(kept->arguments), line);
	}

	copy_string(text, sizeof(text), kept->arguments);
	for (rest = text; (word = strsep(&rest, " \t"));) {
		if (!strncmp(last_part(word), "i2c-", 4))
			kept->place.bus = atoi(last_part(word) + 4);
		else if (!strncasecmp(word, "0x", 2) && kept->place.address == ANY)
			kept->place.address = strtol(word, NULL, 16);
		else if (*word == '/')
			copy_string(kept->port, sizeof(kept->port), word);
	}
}

/* Return: whether there is such a file. Either way @kept has its names. */
static bool kept_as(struct kept *kept, const char *instance)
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

	return *kept->arguments;
}

void reread_kept(struct kept *now, const struct kept *kept)
{
	kept_as(now, kept->path + strlen(PREFIX));
}

bool kept_for_place(struct kept *kept, struct place place)
{
	char instance[32];

	snprintf(instance, sizeof(instance), "i2c-%d-%02x", place.bus, place.address);

	return kept_as(kept, instance);
}

/* It may have been kept under another of the port's names. */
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

	return kept_as(kept, last_part(port));
}

/* @all has room for MAX_KEPT. Return: how many there are. */
unsigned int find_kept(struct kept *all)
{
	unsigned int count = 0;
	glob_t files;
	size_t i;

	find_files(&files, PREFIX "*");
	for (i = 0; i < files.gl_pathc && count < MAX_KEPT; i++)
		if (is_plain(last_part(files.gl_pathv[i]), "_.-:"))
			count += kept_as(&all[count], files.gl_pathv[i] + strlen(PREFIX));
	globfree(&files);

	return count;
}

bool is_unit_enabled(const char *unit)
{
	char name[16];

	return find_name(name, sizeof(name), "/etc/systemd/system/*.wants/%s", unit);
}

/* The file outlives "systemctl disable". */
bool is_enabled(const struct kept *kept)
{
	return *kept->arguments && is_unit_enabled(kept->unit);
}

/* @port is the path of a tty, or of a link to one. */
bool find_display_on(struct display *display, const char *port)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);
	struct stat status;
	char tty[32];
	bool is_there = !stat(port, &status);

	/* A pty has no folder in sysfs. */
	if (is_there && major(status.st_rdev) == UNIX98_PTY_SLAVE_MAJOR)
		snprintf(tty, sizeof(tty), "pts/%u", minor(status.st_rdev));
	else if (!is_there || !link_name(tty, sizeof(tty), "/sys/dev/char/%u:%u",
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

bool find_kept_display(struct display *display, const struct kept *kept)
{
	return kept->place.bus == ANY ? find_display_on(display, kept->port) :
					find_display_at(display, kept->place);
}

static const char *backup_of(const struct kept *kept)
{
	return xasprintf("/etc/default/.%s~", last_part(kept->path));
}

/* The old file stays whole until the new one is, and has a backup until confirm_kept(). */
void write_kept(const struct kept *kept, const char *arguments)
{
	char *draft = xasprintf("/etc/default/.%s", last_part(kept->path));
	FILE *file;

	mkdir("/etc/default", 0755);
	unlink(backup_of(kept));
	file = fopen(draft, "we");
	if (!file || fprintf(file, "ARGUMENTS=\"%s\"\n", arguments) < 0 || fflush(file) ||
	    fchmod(fileno(file), 0644) || fsync(fileno(file)) || fclose(file) ||
	    (link(kept->path, backup_of(kept)) && errno != ENOENT) || rename(draft, kept->path)) {
		int error = errno;

		unlink(draft);
		unlink(backup_of(kept));
		die("cannot write %s: %s", kept->path, strerror(error));
	}
	free(draft);
}

void confirm_kept(const struct kept *kept)
{
	unlink(backup_of(kept));
}

/* Undo write_kept(). The old file comes back with its owner's comments, even on a full disk. */
void restore_kept(const struct kept *kept)
{
	if (rename(backup_of(kept), kept->path) && errno == ENOENT)
		unlink(kept->path);
}
