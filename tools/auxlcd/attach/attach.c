// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd attach: now, or for good through a systemd unit. */

#include <ctype.h>

#include "../commands.h"
#include "attach.h"

static bool is_plain(char c)
{
	return isalnum((unsigned char)c) || (c && strchr("_.-:", c));
}

/* @port is NULL for a backpack. */
static int make_permanent(char *name, const char *arguments, const struct port *port)
{
	char unit[PATH_MAX], path[PATH_MAX], *at;
	FILE *file;

	for (at = name; *at; at++)
		*at = is_plain(*at) ? *at : '_';
	snprintf(unit, sizeof(unit), "auxlcd-attach@%.200s.service", name);
	snprintf(path, sizeof(path), "/etc/default/auxlcd-attach-%.200s", name);

	/* The unit would start all the same, and fail out of sight. */
	if (port && run("systemctl", "stop", unit))
		close(open_port(port->stable));

	file = fopen(path, "we");
	if (!file || fprintf(file, "ARGUMENTS=\"%s\"\n", arguments) < 0 || fclose(file))
		die("cannot write %s: %m", path);
	if (!run("systemctl", "enable", unit) || !run("systemctl", "restart", unit))
		die("cannot start %s; is this machine run by systemd?", unit);

	printf("It is attached now and at every boot, as %s says.\n", path);
	printf("To undo that: sudo systemctl disable --now %s\n", unit);

	return 0;
}

static int keep_port(const struct port *port, const char *keys)
{
	char *arguments;
	const char *at;

	for (at = port->stable; *at; at++)
		if (!is_plain(*at) && !strchr("/#+=@", *at))
			die("a unit cannot name the port %s", port->stable);

	if (asprintf(&arguments, "%s %s --speed %u --size %ux%u%s%s", port->stable, port->model,
		     port->speed, port->columns, port->rows, keys ? " --keys " : "",
		     keys ?: "") < 0)
		die("out of memory");

	return make_permanent(strdupa(last_part(port->stable)), arguments, port);
}

static int keep_backpack(const struct backpack *pack)
{
	char name[32], arguments[64];

	snprintf(name, sizeof(name), "i2c-%u-%02x", pack->bus, pack->address);
	snprintf(arguments, sizeof(arguments), "i2c-%u 0x%02x %s", pack->bus, pack->address,
		 pack->name);

	/* Find a wrong address now, and not at the next boot. The unit then takes it over. */
	attach_backpack(pack, false);

	return make_permanent(name, arguments, NULL);
}

int attach_main(const struct options *options)
{
	static struct port port;
	struct backpack pack;

	if (options->count == 3)
		read_backpack(&pack, options);
	else
		read_port(&port, options);
	if (geteuid())
		die("attaching needs root; run it with sudo");

	if (options->count == 3)
		return options->permanent ? keep_backpack(&pack) :
					    attach_backpack(&pack, options->wait);

	return options->permanent ? keep_port(&port, options->keys) :
				    attach_port(&port, options->wait);
}
