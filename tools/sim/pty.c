// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated RS232 module on a pseudo-terminal. A pty takes no time
 * for a byte, so the timing rules are not checked here. Its rate is only a setting,
 * which the module can be told to mind.
 */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "pty.h"

static void reply(struct lcm *lcm, const u8 *bytes, unsigned int count)
{
	if (write(((struct pty_module *)lcm)->master, bytes, count) != (ssize_t)count)
		die("pty: %m");
}

/* Create a raw pty, and set @path to its slave. Return: the master. */
int pty_create(const char **path)
{
	int slave, master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	struct termios mode;

	if (master < 0 || grantpt(master) || unlockpt(master))
		die("pty: %m");
	*path = strdup(ptsname(master));

	/* Keep the slave open, so that the master sees no hangup when a client closes it. */
	slave = open(*path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (slave < 0 || tcgetattr(slave, &mode))
		die("%s: %m", *path);
	cfmakeraw(&mode);
	tcsetattr(slave, TCSANOW, &mode);

	return master;
}

/* Replace the module with one in its factory state, on the same pty. */
void pty_renew(struct pty_module *module, bool graphic)
{
	module->lcm = (struct lcm) {
		.log.name = graphic ? "gfr128032ca" : "gfr2002pb",
		.reply = reply,
		.graphic = graphic,
		.columns = graphic ? 21 : 20,
		.rows = graphic ? 4 : 2,
	};
	lcm_factory_state(&module->lcm);
	module->darkenings = 0;
}

void pty_open(struct pty_module *module, bool graphic)
{
	pty_renew(module, graphic);
	module->master = pty_create(&module->path);
}

/* Return: whether the client has set the pty to the module's rate, or need not. */
bool pty_rates_agree(const struct pty_module *module)
{
	static const u32 rates[][2] = {
		{ B2400, 2400 }, { B4800, 4800 }, { B9600, 9600 }, { B19200, 19200 },
		{ B38400, 38400 }, { B57600, 57600 }, { B115200, 115200 },
	};
	struct termios mode;
	unsigned int i;

	if (!module->minds_rate)
		return true;
	if (tcgetattr(module->master, &mode))
		die("%s: %m", module->path);

	for (i = 0; i < ARRAY_SIZE(rates); i++)
		if (rates[i][0] == cfgetospeed(&mode))
			return rates[i][1] == module->lcm.speed;

	return false;
}

/* Pass the pty's bytes to the module. Return: whether any came within @timeout_ms. */
bool pty_serve(struct pty_module *module, int timeout_ms)
{
	struct pollfd port = { .fd = module->master, .events = POLLIN };
	ssize_t i, count;
	u8 bytes[256];

	if (poll(&port, 1, timeout_ms) <= 0)
		return false;

	count = read(module->master, bytes, sizeof(bytes));
	if (count > 0 && !pty_rates_agree(module)) {
		module->lcm.log.disturbed = 1;
		return true;
	}

	for (i = 0; i < count; i++) {
		bool was_lit = module->lcm.light;

		lcm_receive(&module->lcm, bytes[i], 0);
		module->last_byte = bytes[i];
		module->darkenings += was_lit && !module->lcm.light;
	}

	return count > 0;
}
