// SPDX-License-Identifier: GPL-2.0-only
/* Displays that "attach --permanent" has promised, and that are not there. */

#include "doctor.h"

static const char *name_in(const struct kept *kept)
{
	char *rest = spell("%s", kept->arguments), *word;

	while ((word = strsep(&rest, " ")))
		if (is_backpack_name(word))
			return word;

	return "lcd1602";
}

/* Return: how many there should be. */
unsigned int examine_kept(void)
{
	struct kept all[MAX_KEPT], *kept;
	unsigned int enabled = 0, count = find_kept(all);
	struct display display;

	for (kept = all; kept < all + count; kept++) {
		if (!is_enabled(kept))
			continue;

		enabled++;
		if (find_kept_display(&display, kept))
			continue;

		if (kept->place.bus != ANY) {
			examine_absence(kept->place, name_in(kept), true);
		} else if (!exists("%s", kept->port)) {
			problem("A display is kept on %s, but there is no such port.", kept->port);
			fix("Plug its adapter in, or forget it: sudo auxlcd detach %s", kept->port);
		} else {
			problem("%s has not attached the display on %s.", kept->unit, kept->port);
			fix("\"journalctl -u %s\" tells why.", kept->unit);
		}
	}

	return enabled;
}
