// SPDX-License-Identifier: GPL-2.0-only
/* Work a keypad while its event device is open, and list what that reports. */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "tool.h"

static void take_step(const char *sim, char *step)
{
	char *value = strchr(step, '=');

	if (*step == '!') {
		if (system(step + 1))
			die("failed: %s", step + 1);
	} else if (value) {
		*value++ = 0;
		write_file(sim, step, "%s\n", value);
	} else {
		usleep(atoi(step) * 1000);
	}
}

/* Prints +CODE for a press, -CODE for a release and *CODE for a run of repeats. */
int keys_main(char **argv)
{
	int fd = open_or_die(argv[0], O_RDONLY | O_NONBLOCK), repeating = -1;
	const char *sim = argv[1], *gap = "";
	struct input_event event;

	for (argv += 2; *argv; argv++) {
		take_step(sim, *argv);

		while (read(fd, &event, sizeof(event)) == sizeof(event)) {
			if (event.type != EV_KEY || (event.value == 2 && event.code == repeating))
				continue;
			repeating = event.value == 2 ? event.code : -1;
			printf("%s%c%u", gap, "-+*"[event.value], event.code);
			gap = " ";
		}
	}
	putchar('\n');

	return 0;
}

int remap_main(char **argv)
{
	unsigned int entry[] = { atoi(argv[1]), atoi(argv[2]) };

	if (ioctl(open_or_die(argv[0], O_RDONLY), EVIOCSKEYCODE, entry))
		die("EVIOCSKEYCODE: %m");

	return 0;
}
