// SPDX-License-Identifier: GPL-2.0-only
/*
 * remote PREFIX COMMAND...: run the command, with PREFIX.0 and PREFIX.1 leading to two
 * simulated modules that mind their rates, and PREFIX.control to a line through which
 * a guest looks at them and meddles. PREFIX.monitor is for QEMU's monitor.
 *
 * A request is a line, "MODULE WORD [NUMBER]", and so is its answer. The word is one of
 * the verbs in act(), or names a variable, which a number sets.
 */

#include <poll.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

#define MODULES	2
#define ADAPTER	"usb-serial,id=adapter,chardev=ftdi,port=1,serial=AUXLCD"

/* See wake_qemu(). */
#define WAKE_MS	100

static struct pty_module modules[MODULES];
static int monitor;

static u32 *find_variable(struct pty_module *module, const char *name)
{
	const struct {
		const char *name;
		u32 *value;
	} variables[] = {
		{ "faults", &module->lcm.log.faults },
		{ "disturbed", &module->lcm.log.disturbed },
		{ "speed", &module->lcm.speed },
		{ "light", &module->lcm.light },
		{ "bytes", &module->lcm.bytes },
		{ "darkenings", &module->darkenings },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(variables); i++)
		if (!strcmp(name, variables[i].name))
			return variables[i].value;

	return NULL;
}

/* Return: the answer. */
static const char *act(struct pty_module *module, const char *verb, unsigned int number)
{
	static char settings[sizeof(module->lcm.memory.settings) + 1];
	u8 key = number;
	unsigned int i;

	if (!strcmp(verb, "screen"))
		return pty_screen_line(module);

	if (!strcmp(verb, "settings")) {
		for (i = 0; i < sizeof(settings) - 1; i++) {
			u8 byte = module->lcm.memory.settings[i];

			settings[i] = isgraph(byte) ? byte : '.';
		}
		return settings;
	}

	if (!strcmp(verb, "renew"))
		pty_renew(module, number);
	else if (!strcmp(verb, "power"))
		lcm_power_on(&module->lcm);
	else if (!strcmp(verb, "plug"))
		dprintf(monitor, "device_add " ADAPTER "\n");
	else if (!strcmp(verb, "unplug"))
		dprintf(monitor, "device_del adapter\n");
	else if (strcmp(verb, "key"))
		return "there is no such word";
	else if (pty_rates_agree(module))
		module->lcm.reply(&module->lcm, &key, 1);
	else
		return "the port is at another rate";

	return "done";
}

static void answer(int control, const char *request)
{
	unsigned int index, number = 0;
	u32 *variable;
	char word[16];
	int count;

	count = sscanf(request, "%u %15s %u", &index, word, &number);
	if (count < 2 || index >= MODULES)
		die("remote: bad request '%s'", request);

	/* What the guest sent to the module before it asked comes first. */
	while (pty_serve(&modules[index], 0))
		;

	variable = find_variable(&modules[index], word);
	if (!variable) {
		dprintf(control, "%s\n", act(&modules[index], word, number));
		return;
	}

	if (count == 3)
		*variable = number;
	dprintf(control, "%u\n", *variable);
}

static void hear(int control)
{
	static char request[64];
	static size_t length;

	if (length == sizeof(request) || read(control, &request[length], 1) != 1)
		die("remote: cannot read a request");
	if (request[length++] != '\n')
		return;

	request[length - 1] = 0;
	length = 0;
	answer(control, request);
}

/*
 * With -icount sleep=on, QEMU 7.2 now and then leaves an idle guest's clock standing, until some
 * input wakes its main loop. So give its monitor an empty line whenever nothing else happens.
 */
static void wake_qemu(void)
{
	dprintf(monitor, "\n");
}

static void discard_input(int fd)
{
	char bytes[4096];

	if (read(fd, bytes, sizeof(bytes)) < 0)
		die("remote: cannot read the monitor: %m");
}

/* Return: the master of a new pty, to whose slave PREFIX.NAME leads. */
static int open_line(const char *prefix, const char *name)
{
	const char *path;
	char link[4096];
	int master = pty_create(&path);

	snprintf(link, sizeof(link), "%s.%s", prefix, name);
	pty_link(path, link);

	return master;
}

int main(int argc, char **argv)
{
	enum { CONTROL = MODULES, MONITOR, FILES };
	struct pollfd files[FILES];
	char link[4096];
	unsigned int i;
	pid_t child;

	if (argc < 3)
		die("usage: remote PREFIX COMMAND...");

	for (i = 0; i < MODULES; i++) {
		pty_open(&modules[i], false);
		modules[i].minds_rate = true;
		files[i] = (struct pollfd){ modules[i].master, POLLIN };
		snprintf(link, sizeof(link), "%s.%u", argv[1], i);
		pty_link(modules[i].path, link);
	}

	monitor = open_line(argv[1], "monitor");
	files[MONITOR] = (struct pollfd){ monitor, POLLIN };
	files[CONTROL] = (struct pollfd){ open_line(argv[1], "control"), POLLIN };

	child = start_client(&argv[2]);
	while (!waitpid(child, NULL, WNOHANG)) {
		if (poll(files, FILES, WAKE_MS) <= 0) {
			wake_qemu();
			continue;
		}

		for (i = 0; i < MODULES; i++)
			pty_serve(&modules[i], 0);
		if (files[CONTROL].revents)
			hear(files[CONTROL].fd);
		if (files[MONITOR].revents)
			discard_input(monitor);
	}

	return 0;
}
