// SPDX-License-Identifier: GPL-2.0-only
/* Attach a module on an I2C backpack. */

#include "attach.h"

#define BUSES		"/sys/bus/i2c/devices"
#define NO_BUS_MS	2000
/* Each try leaves two lines in the kernel's log. */
#define RETRY_MS	30000

void read_backpack(struct backpack *pack, const struct options *options)
{
	const char *bus = last_part(options->words[0]);

	if (options->speed || options->size || options->keys)
		die("--speed, --size and --keys are for a serial port");

	pack->bus = parse_number(bus + (strncmp(bus, "i2c-", 4) ? 0 : 4), 0, 9999, "the I2C bus");
	if (strncasecmp(options->words[1], "0x", 2))
		die("write the address in hex, such as 0x27, not '%s'", options->words[1]);
	pack->address = parse_number(options->words[1], 0x08, 0x77, "the address");
	pack->name = options->words[2];
	if (!is_backpack_name(pack->name))
		die("the name must be such as lcd1602, lcd2004 or vc2041-mcp23008, not '%s'",
		    pack->name);
}

static void remove_client(const struct backpack *pack)
{
	char address[8];

	snprintf(address, sizeof(address), "0x%02x", pack->address);
	write_file(address, BUSES "/i2c-%u/delete_device", pack->bus);
}

/* Return: NULL once it is a display, which is then named in @node, or else why it is not. */
static const char *add_client(const struct backpack *pack, char *node, size_t size)
{
	char client[64], line[64], driver[32];

	if (!exists(BUSES "/i2c-%u", pack->bus))
		return "there is no such bus; on a Pi, run: sudo raspi-config nonint do_i2c 0";

	snprintf(client, sizeof(client), BUSES "/%u-%04x", pack->bus, pack->address);
	read_file(line, sizeof(line), "%s/name", client);
	link_name(driver, sizeof(driver), "%s/driver", client);
	if (strcmp(line, pack->name) || !*driver) {
		/* One of ours under another name gives way, unless it is the device tree's. */
		if (is_backpack_name(line))
			remove_client(pack);
		snprintf(line, sizeof(line), "%s 0x%02x", pack->name, pack->address);
		if (!write_file(line, BUSES "/i2c-%u/new_device", pack->bus))
			return errno == EBUSY ? "an overlay or a driver has that address" :
						strerror(errno);
	}

	if (find_name(node, size, "%s/misc/*", client))
		return NULL;
	remove_client(pack);

	return "no backpack answers; check the wires, and try 0x27, 0x3f and 0x20";
}

/* With @wait, keep trying, and stay until a signal says to take it away again. */
int attach_backpack(const struct backpack *pack, bool wait)
{
	const char *why, *told = NULL;
	char node[16];

	need_module("auxlcd_parallel");
	if (wait)
		catch_signals();

	while (!stopping && (why = add_client(pack, node, sizeof(node)))) {
		if (why != told)
			fprintf(stderr, "auxlcd: i2c-%u, address 0x%02x: %s\n", pack->bus,
				pack->address, why);
		if (!wait)
			exit(2);
		told = why;
		wait_for_input(-1, -1, exists(BUSES "/i2c-%u", pack->bus) ? RETRY_MS : NO_BUS_MS);
	}
	if (stopping)
		return 0;

	printf("The %s is /dev/%s.\n", pack->name, node);
	fflush(stdout);
	while (wait && !stopping)
		wait_for_input(-1, -1, -1);
	if (wait)
		remove_client(pack);

	return 0;
}
