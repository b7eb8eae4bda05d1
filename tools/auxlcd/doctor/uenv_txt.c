// SPDX-License-Identifier: GPL-2.0-only
/* What a BeagleBone's uEnv.txt says of our overlays. */

#include "boot.h"

unsigned int examine_uenv_txt(const char *path)
{
	FILE *file = fopen(path, "re");
	unsigned int count = 0;
	bool enabled = false;
	char *line = NULL, found[64];
	const char *name;
	size_t size;

	while (file && getline(&line, &size, file) > 0) {
		enabled |= !!after(line, "enable_uboot_overlays=1");
		name = after(line, "uboot_overlay_addr") || after(line, "dtb_overlay=") ?
		       our_overlay(last_part(strchrnul(line, '=') + !!strchr(line, '='))) : NULL;
		count += !!name;
		if (name &&
		    !find_name(found, sizeof(found), "/boot/dtbs/*/overlays/%s.dtbo", name)) {
			problem("%s.dtbo is missing from /boot/dtbs.", name);
			fix("sudo auxlcd-setup overlays");
		}
	}
	free(line);
	if (file)
		fclose(file);

	if (count && !enabled) {
		problem("%s names an overlay, but overlays are not switched on.", path);
		fix("Add the line enable_uboot_overlays=1, and reboot.");
	}

	return count;
}
