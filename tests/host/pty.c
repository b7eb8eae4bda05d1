// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated RS232 module on a pseudo-terminal of the host. A pty has neither
 * a rate nor a time for each byte, so those rules are not checked here.
 */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "pty.h"

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	exit(1);
}

static void reply(struct lcm *lcm, const u8 *bytes, unsigned int count)
{
	if (write(((struct pty_module *)lcm)->master, bytes, count) != count)
		die("pty: %m");
}

void pty_open(struct pty_module *module, bool graphic)
{
	struct termios mode;
	int slave;

	module->lcm = (struct lcm) {
		.log.name = graphic ? "gfr128032ca" : "gfr2002pb",
		.reply = reply,
		.graphic = graphic,
		.columns = graphic ? 21 : 20,
		.rows = graphic ? 4 : 2,
	};
	lcm_factory_state(&module->lcm);

	module->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (module->master < 0 || grantpt(module->master) || unlockpt(module->master))
		die("pty: %m");
	module->path = ptsname(module->master);

	/* It stays open, so that a client may come and go. */
	slave = open(module->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (slave < 0 || tcgetattr(slave, &mode))
		die("%s: %m", module->path);
	cfmakeraw(&mode);
	tcsetattr(slave, TCSANOW, &mode);
}

/* Return: whether any byte came in time. */
bool pty_serve(struct pty_module *module, int timeout_ms)
{
	struct pollfd port = { .fd = module->master, .events = POLLIN };
	ssize_t i, count;
	u8 bytes[256];

	if (poll(&port, 1, timeout_ms) <= 0)
		return false;

	count = read(module->master, bytes, sizeof(bytes));
	for (i = 0; i < count; i++)
		lcm_receive(&module->lcm, bytes[i], 0);

	return count > 0;
}

const char *pty_glass(struct pty_module *module)
{
	static char text[SIM_TEXT_SIZE];
	struct sim_glass glass = { };

	lcm_look(&module->lcm, &glass);
	text[sim_format_text(&glass, text)] = 0;

	return text;
}
