// SPDX-License-Identifier: GPL-2.0-only
/* Report displays that "attach --permanent" has set up, but that are missing. */

#include "doctor.h"

/* Return: the number of enabled permanent displays, present or not. */
unsigned int examine_kept(void)
{
	struct kept all[MAX_KEPT], *kept;
	unsigned int enabled = 0, count = find_kept(all);
	struct description description;
	struct display display;

	for (kept = all; kept < all + count; kept++) {
		if (!is_kept_enabled(kept))
			continue;

		enabled++;
		if (find_kept_display(&display, kept))
			continue;

		if (kept->place.bus != ANY) {
			describe(&description, kept, NULL);
			examine_missing(kept->place, description.name);
		} else if (!exists("%s", kept->port)) {
			problem("A display should be on %s, but there is no such port.",
				kept->port);
			fix("Plug its adapter in, or forget it: sudo auxlcd detach %s", kept->port);
		} else {
			problem("%s has not attached the display on %s.", kept->unit, kept->port);
			fix("\"journalctl -u %s\" tells why.", kept->unit);
		}
	}

	return enabled;
}
