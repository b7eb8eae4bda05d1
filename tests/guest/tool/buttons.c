// SPDX-License-Identifier: GPL-2.0-only
/* Be an input device, as the kernel's drivers for buttons and knobs are. */

#include <linux/uinput.h>
#include <sys/ioctl.h>

#include "tool.h"

#define KNOB_STEPS	24

static void set(int fd, unsigned long request, unsigned long value)
{
	if (ioctl(fd, request, value))
		die("uinput: %m");
}

/* Each line of the input is an event: its type, code and value. */
int buttons_main(char **argv)
{
	struct uinput_abs_setup axis = { .code = ABS_X, .absinfo.maximum = KNOB_STEPS };
	struct input_event events[2] = { [1] = { .type = EV_SYN } };
	int key, fd = open_or_die("/dev/uinput", O_WRONLY);
	struct uinput_setup setup = { };

	set(fd, UI_SET_EVBIT, EV_KEY);
	for (key = KEY_ESC; key <= KEY_DELETE; key++)
		set(fd, UI_SET_KEYBIT, key);
	set(fd, UI_SET_EVBIT, EV_REL);
	set(fd, UI_SET_RELBIT, REL_X);
	set(fd, UI_SET_EVBIT, EV_ABS);
	set(fd, UI_ABS_SETUP, (unsigned long)&axis);
	snprintf(setup.name, sizeof(setup.name), "%s", argv[0]);
	set(fd, UI_DEV_SETUP, (unsigned long)&setup);
	set(fd, UI_DEV_CREATE, 0);

	while (scanf("%hu %hu %d", &events->type, &events->code, &events->value) == 3)
		write_all(fd, events, sizeof(events));

	return 0;
}
