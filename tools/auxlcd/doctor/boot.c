// SPDX-License-Identifier: GPL-2.0-only
/* Find the boot file of a Raspberry Pi or a BeagleBone, and hold it against the running tree. */

#include "boot.h"

static const char *const overlays[] = {
	"gfr2002pb", "gfr128032ca", "gfc2002p", "gfoc1602d", "vc2041", "lcd-pcf8574", "hd44780-aux",
	"ws0010", "lcd-aip31068", "lcd-st7032", "lcd-mcp23017",
	/* A BeagleBone's overlays take no parameters. */
	"gfc2002p-8bit", "gfoc1602d-8bit", "gfoc1602d-switched", "vc2041-8bit",
};

/* Return: the longest name of an overlay of ours that the text begins with, or NULL. */
const char *overlay_at(const char *text)
{
	const char *name = NULL;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		if (after(text, overlays[i]) && (!name || after(overlays[i], name)))
			name = overlays[i];

	return name;
}

/* Return: the overlay of ours that a setting's @value names, also as a file, or NULL. */
const char *our_overlay(const char *value)
{
	const char *file = last_part(xasprintf("%.*s", (int)strcspn(value, ",:# \t"), value));
	const char *name = overlay_at(file);

	return name && strchr(".", *after(file, name)) ? name : NULL;
}

void count_overlay(struct boot_file *file, const struct boot_line *line)
{
	if (file->count++)
		return;

	file->first = *line;
	file->first.text = xasprintf("%s", line->text);
}

static void tell_of_missing_nodes(const struct boot_file *file, unsigned int nodes, bool is_u_boot)
{
	problem("%s has %u of auxlcd's overlays, but the running system has %u.", file->path,
		file->count, nodes);
	if (is_u_boot)
		fix("Reboot. If it stays so, an old U-Boot may be starting: run this again.");
	else
		fix("Reboot. If it stays so, look for a wrong parameter, or two lines alike.");
}

/*
 * @nodes is the number of our nodes in the running tree.
 * Return: whether a boot file names an overlay of ours, rightly or in a line that was told of.
 */
bool examine_boot(unsigned int nodes, unsigned int displays)
{
	struct boot_file file = { .is_only_hope = !nodes && !displays };
	unsigned int problems_before = problems;
	bool is_u_boot = false;

	if (exists("/boot/firmware/config.txt")) {
		examine_config_txt(&file, "/boot/firmware");
	} else if (has_string("/boot/config.txt", "moved to /boot/firmware")) {
		note("/boot/firmware is not mounted, so config.txt was not looked at.");
		examine_config_txt(&file, "/boot/firmware");
	} else if (exists("/boot/config.txt")) {
		examine_config_txt(&file, "/boot");
	} else {
		is_u_boot = true;
		examine_uenv_txt(&file);
	}

	/* A reboot does not help while a line is wrong. */
	if (problems > problems_before)
		return true;

	if (file.count > nodes && (nodes || !is_u_boot || !examine_u_boot(&file)))
		tell_of_missing_nodes(&file, nodes, is_u_boot);

	return file.count;
}
