// SPDX-License-Identifier: GPL-2.0-only
/* Check the lines for our overlays in a BeagleBone's uEnv.txt. */

#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <time.h>

#include "boot.h"

#define UENV		"/boot/uEnv.txt"
#define VARIABLE	"uboot_overlay_addr"
#define DTBO		"/boot/dtbs/*/overlays/%s.dtbo"

/* Return: which of our overlays the value of the line @text names, or NULL. */
static const char *overlay_of(const char *text)
{
	return strchr(text, '=') ? our_overlay(strchr(text, '=') + 1) : NULL;
}

/*
 * Find the last later line that sets the same variable as @line, since the last value wins.
 * Return: its number, or 0 if there is none or it is identical to @line.
 */
static unsigned int find_override(const struct boot_line *line)
{
	const char *variable = xasprintf("%.*s=", (int)strcspn(line->text, "="), line->text);
	unsigned int number = 0, last = 0;
	FILE *file = fopen(UENV, "re");
	char *text = NULL;
	size_t size;

	while (file && getline(&text, &size, file) > 0)
		if (++number > line->number && skip_prefix(trim(text), variable))
			last = strcmp(trim(text), line->text) ? number : 0;
	free(text);
	if (file)
		fclose(file);

	return last;
}

static void examine_overlay_line(const struct boot_line *line, const char *name)
{
	const char *value = strchr(line->text, '=') + 1;
	unsigned int override = find_override(line);
	char found[64];

	if (strchr(value, '#')) {
		report_trailing_comment(line);
	} else if (strcmp(last_part(value), xasprintf("%s.dtbo", name))) {
		problem("%s must end in the overlay's file, with no parameters.", quote_line(line));
		fix("Write \"%.*s%s.dtbo\", and reboot.", (int)(value - line->text), line->text,
		    name);
	} else if (override) {
		problem("%s is undone by line %u.", quote_line(line), override);
		fix("Give one of them another number, as in " VARIABLE "5, and reboot.");
	} else if (!find_name(found, sizeof(found), DTBO, name)) {
		problem("%s.dtbo is missing from /boot/dtbs.", name);
		fix("sudo auxlcd-setup overlays");
	}
}

static void examine_line(struct boot_file *file, const struct boot_line *line)
{
	const char *second = find_joined(line->text, VARIABLE), *name = overlay_of(line->text);

	if (second && (overlay_of(second) || (name && *line->text != '#'))) {
		report_joined_lines(line, second);
	} else if (name && skip_prefix(line->text, "dtoverlay=")) {
		problem("%s is for a Raspberry Pi.", quote_line(line));
		fix("Write \"" VARIABLE "4=%s.dtbo\", and reboot.", name);
	} else if (name && (skip_prefix(line->text, VARIABLE) ||
			    skip_prefix(line->text, "dtb_overlay="))) {
		count_overlay(file, line);
		examine_overlay_line(line, name);
	}
}

void examine_uenv_txt(struct boot_file *file)
{
	struct boot_line line = { .path = UENV };
	FILE *stream = fopen(UENV, "re");
	bool enabled = false;
	char *text = NULL;
	size_t size;

	file->path = UENV;
	while (stream && getline(&text, &size, stream) > 0) {
		line.number++;
		line.text = trim(text);
		enabled |= !!skip_prefix(line.text, "enable_uboot_overlays=1");
		examine_line(file, &line);
	}
	free(text);
	if (stream)
		fclose(stream);

	if (file->count && !enabled) {
		problem(UENV " names an overlay, but overlays are not switched on.");
		fix("Add the line enable_uboot_overlays=1, and reboot.");
	}
}

/* Return: whether some file that matches the pattern was last written before this boot. */
static bool was_there_at_boot(const char *pattern)
{
	struct sysinfo system;
	bool is_old = false;
	struct stat status;
	glob_t found;
	size_t i, count = find_files(&found, "%s", pattern);

	sysinfo(&system);
	for (i = 0; i < count; i++)
		is_old |= !stat(found.gl_pathv[i], &status) &&
			  status.st_mtime < time(NULL) - (time_t)system.uptime;
	globfree(&found);

	return is_old;
}

/*
 * Call when uEnv.txt is correct, but the running device tree has none of our nodes. If uEnv.txt and
 * the first overlay's file both predate this boot, report that U-Boot has ignored the line.
 * Return: whether that was reported.
 */
bool report_u_boot_ignored(const struct boot_file *file)
{
	if (!was_there_at_boot(UENV) ||
	    !was_there_at_boot(xasprintf(DTBO, overlay_of(file->first.text))))
		return false;

	problem("%s was there at boot, but U-Boot ignored it.", quote_line(&file->first));
	fix("An old U-Boot in the eMMC may start before the card's. Hold the button S2 while\n"
	    "         you plug in the power; if that helps, update the eMMC's boot loader.");

	return true;
}
