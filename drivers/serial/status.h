/* SPDX-License-Identifier: GPL-2.0-only */
/* Report each change of the line's state to the trace and sysfs pollers; log the notable ones. */
#ifndef AUXLCD_SERIAL_STATUS_H
#define AUXLCD_SERIAL_STATUS_H

#include <linux/ratelimit.h>

#include "machine.h"

struct auxlcd_serial;
struct kernfs_node;

/* The link's machine_lock guards this. */
struct auxlcd_status {
	enum auxlcd_link_state announced;	/* to the trace and to pollers */
	enum auxlcd_link_state logged;	/* searching is never logged */
	struct ratelimit_state log_limit;
	struct kernfs_node *file;	/* "link" in sysfs, once it exists */
};

int auxlcd_status_init(struct auxlcd_serial *serial);
void auxlcd_status_find_file(struct auxlcd_serial *serial);
void auxlcd_status_update(struct auxlcd_serial *serial);

#endif
