// SPDX-License-Identifier: GPL-2.0-only
/* Find a Raspberry Pi's or BeagleBone's boot file, and compare it with the running device tree. */

#include "boot.h"

static const char *const overlays[] = {
	"gfr2002pb", "gfr128032ca", "gfc2002p", "gfoc1602d", "vc2041", "lcd-pcf8574", "hd44780-aux",
	"ws0010", "lcd-aip31068", "lcd-st7032", "lcd-mcp23017",
	/* A BeagleBone's overlays take no parameters, so each variant has an overlay of its own. */
	"gfc2002p-8bit", "gfoc1602d-8bit", "gfoc1602d-switched", "vc2041-8bit",
};

/* Return: the longest name in overlays[] that @text begins with, or NULL. */
const char *overlay_at_start(const char *text)
{
	const char *name = NULL;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		if (skip_prefix(text, overlays[i]) && (!name || skip_prefix(overlays[i], name)))
			name = overlays[i];

	return name;
}

/*
 * Return: the entry of overlays[] that a setting's @value names, or NULL. Ignore a folder, a file
 * extension and any parameters.
 */
const char *our_overlay(const char *value)
{
	const char *file = last_part(xasprintf("%.*s", (int)strcspn(value, ",:# \t"), value));
	const char *name = overlay_at_start(file);

	/* The name must end at a dot or at the NUL, which strchr() matches too. */
	return name && strchr(".", *skip_prefix(file, name)) ? name : NULL;
}

/* Count a line that applies one of our overlays, and keep a copy of the first such line. */
void count_overlay(struct boot_file *file, const struct boot_line *line)
{
	if (file->count++)
		return;

	file->first = *line;
	file->first.text = xasprintf("%s", line->text);
}

static void report_missing_nodes(const struct boot_file *file, unsigned int nodes, bool is_u_boot)
{
	problem("%s has %u of auxlcd's overlays, but the running system has %u.", file->path,
		file->count, nodes);
	if (is_u_boot)
		fix("Reboot. If it stays so, an old U-Boot may be starting: run this again.");
	else
		fix("Reboot. If it stays so, look for a wrong parameter, or two lines alike.");
}

/*
 * Examine config.txt or uEnv.txt. @nodes is the number of our enabled nodes in the running device
 * tree, and @displays the number of displays.
 * Return: whether the file applies one of our overlays, or has a faulty line that was reported.
 */
bool examine_boot(unsigned int nodes, unsigned int displays)
{
	struct boot_file file = { .system_has_no_display = !nodes && !displays };
	unsigned int problems_before = problems;
	bool is_u_boot = false;

	if (exists("/boot/firmware/config.txt")) {
		examine_config_txt(&file, "/boot/firmware");
	} else if (has_string("/boot/config.txt", "moved to /boot/firmware")) {
		note("/boot/firmware is not mounted, so config.txt was not looked at.");
		/* This still finds lines that were added to the stub /boot/config.txt. */
		examine_config_txt(&file, "/boot/firmware");
	} else if (exists("/boot/config.txt")) {
		examine_config_txt(&file, "/boot");
	} else {
		is_u_boot = true;
		examine_uenv_txt(&file);
	}

	/* If a problem was found, do not go on to advise a reboot, which would not help. */
	if (problems > problems_before)
		return true;

	if (file.count && !nodes && is_u_boot && report_u_boot_ignored(&file))
		return true;
	if (file.count > nodes)
		report_missing_nodes(&file, nodes, is_u_boot);

	return file.count;
}
