// SPDX-License-Identifier: GPL-2.0-only
/*
 * At shutdown systemd stops attach long before the kernel tells the displays why the machine is
 * going down. So attach has to find that out itself.
 */

#include "attach.h"

/* Return: "halt", "poweroff" or "reboot" while systemd is bringing that about, or else NULL. */
const char *shutdown_occasion(void)
{
	static const char *const targets[][2] = {
		{ "halt.target", "halt" }, { "poweroff.target", "poweroff" },
		{ "reboot.target", "reboot" }, { "kexec.target", "reboot" },
	};
	const char *jobs;
	size_t i;

	if (!exists("/run/systemd/system"))
		return NULL;

	jobs = output_of("systemctl", "--no-legend", "--no-pager", "list-jobs");
	for (i = 0; i < ARRAY_SIZE(targets); i++)
		if (strstr(jobs, xasprintf(" %s ", targets[i][0])))
			return targets[i][1];

	return NULL;
}
