// SPDX-License-Identifier: GPL-2.0-only
/* flock(1), which BusyBox lacks. */

#include <sys/file.h>

#include "tool.h"

/* Lock each file that can be opened and print its name, then "ready". Hold them until killed. */
int lock_main(char **argv)
{
	for (; *argv; argv++)
		if (!flock(open(*argv, O_RDONLY), LOCK_EX))
			puts(*argv);
	puts("ready");
	fflush(stdout);

	return pause();
}
