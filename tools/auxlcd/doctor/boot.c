// SPDX-License-Identifier: GPL-2.0-only
/* Find the boot file of a Raspberry Pi or a BeagleBone, and hold it against the running tree. */

#include "boot.h"

static const char *const overlays[] = {
	"gfr2002pb", "gfr128032ca", "gfc2002p", "gfoc1602d", "vc2041", "lcd-pcf8574", "hd44780-aux",
	"ws0010", "lcd-aip31068", "lcd-st7032", "lcd-mcp23017",
	/* A BeagleBone's overlays take no parameters. */
	"gfc2002p-8bit", "gfoc1602d-8bit", "gfoc1602d-switched", "vc2041-8bit",
};

/* Return: the overlay of ours whose name the text begins with, or NULL. */
const char *our_overlay(const char *text)
{
	size_t i, length = strcspn(text, ",:. \t");

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		if (strlen(overlays[i]) == length && !strncmp(text, overlays[i], length))
			return overlays[i];

	return NULL;
}

const char *after(const char *line, const char *prefix)
{
	return strncmp(line, prefix, strlen(prefix)) ? NULL : line + strlen(prefix);
}

/* @nodes is the number of our nodes in the running tree. Return: that of our overlays. */
unsigned int examine_boot(unsigned int nodes)
{
	const char *folder = "/boot", *path;
	unsigned int count;

	if (exists("/boot/firmware/config.txt")) {
		folder = "/boot/firmware";
	} else if (has_string("/boot/config.txt", "moved to /boot/firmware")) {
		note("/boot/firmware is not mounted, so config.txt was not looked at.");
		return 0;
	}
	path = spell("%s/config.txt", folder);
	if (exists("%s", path)) {
		count = examine_config_txt(folder);
	} else {
		path = "/boot/uEnv.txt";
		count = examine_uenv_txt(path);
	}

	if (count > nodes) {
		problem("%s has %u of auxlcd's overlays, but the running system has %u.", path,
			count, nodes);
		fix("Reboot. If it stays so, look for a wrong parameter, or two lines alike.");
	}

	return count;
}
