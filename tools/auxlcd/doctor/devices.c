// SPDX-License-Identifier: GPL-2.0-only
/* Modules that the device tree or an I2C bus names, but that are no display. */

#include <ftw.h>

#include "doctor.h"

static const char *const compatibles[] = {
	"gifar,gf", "vitek,vc2041", "sitronix,st7066u", "samsung,ks0066", "winstar,ws0010",
	"sitronix,st7032", "icore,aip31068", "adafruit,lcd-plate",
};

static unsigned int nodes;
static bool modules_can_load;

/* The of_node links of all devices, and the device tree nodes that they point to. */
static glob_t links;
static char **targets;

/* Report why a device has no driver bound. @device is its folder in sysfs. */
static void examine_probe(const char *device)
{
	const char *name = last_part(device);
	char line[256], model[NAME_SIZE];
	struct place place;

	if (exists("%s/driver", device) || !modules_can_load)
		return;

	if (!last_logged(line, sizeof(line), name, "")) {
		problem("%s has no driver%s.", name, geteuid() ? "" : "; the log does not say why");
		fix(geteuid() ? "Run \"sudo auxlcd doctor\", which can read the kernel's log." :
		    "Run \"sudo modprobe -a auxlcd-serial auxlcd-parallel\", and this again.");
	} else if (strstr(line, "EBUSY") || strstr(line, "Error applying setting")) {
		problem("A pin of %s is in use: %s", name, line);
		fix("Choose another pin, or switch off what has it, such as SPI1, I2S or another\n"
		    "         display's overlay. \"sudo cat /sys/kernel/debug/gpio\" names each pin's user.");
	} else if (strstr(line, "no light")) {
		problem("%s failed to start: %s", name, line);
		fix("Its light has another chip. Drop the overlay, and run: sudo auxlcd attach");
	} else if ((strstr(line, " answers at address") || strstr(line, "does not act as")) &&
		   parse_client(name, &place) && read_client_name(model, place)) {
		examine_absence(place, model);
	} else {
		problem("%s failed to start: %s", name, line);
		fix("Correct that in the overlay's parameters, and reboot.");
	}
}

static bool is_okay(const char *node)
{
	char status[16];

	return read_file(status, sizeof(status), "%s/status", node) <= 0 ||
	       !strncmp(status, "ok", 2);
}

static void examine_node(const char *node)
{
	char *parent = strdupa(node);
	size_t i;

	if (!is_okay(node))
		return;
	nodes++;

	*strrchr(parent, '/') = 0;
	if (!is_okay(parent)) {
		problem("The module is on the port %s, which is disabled.", last_part(parent));
		fix("In config.txt, put its overlay below any disable-bt or miniuart-bt; reboot.");
		return;
	}

	for (i = 0; i < links.gl_pathc; i++)
		if (targets[i] && !strcmp(targets[i], node))
			break;

	if (i < links.gl_pathc) {
		*strrchr(links.gl_pathv[i], '/') = 0;
		examine_probe(links.gl_pathv[i]);
	} else {
		problem("The module is on %s, which has no driver or cannot take one.",
			last_part(parent));
		fix("Look for it in \"sudo dmesg\". Bluetooth or a console may have the port.");
	}
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *place)
{
	size_t i;

	if (strcmp(path + place->base, "compatible"))
		return 0;

	for (i = 0; i < ARRAY_SIZE(compatibles); i++) {
		if (has_string(path, compatibles[i])) {
			examine_node(spell("%.*s", place->base - 1, path));
			break;
		}
	}

	return 0;
}

/*
 * Examine our I2C clients that were created through new_device. Call after examine_devices().
 * Return: their number.
 */
unsigned int examine_clients(void)
{
	unsigned int count = 0;
	char name[NAME_SIZE], *client;
	struct place place;
	struct kept kept;
	glob_t clients;
	size_t i;

	find_files(&clients, "/sys/bus/i2c/devices/*-00*");
	for (i = 0; i < clients.gl_pathc; i++) {
		client = clients.gl_pathv[i];
		if (!parse_client(last_part(client), &place) || is_in_the_tree(place) ||
		    !read_client_name(name, place) || !is_backpack_name(name))
			continue;

		count++;
		/* examine_kept() reports on a client that --permanent has set up. */
		if (!kept_for_place(&kept, place) || !is_enabled(&kept))
			examine_probe(client);
	}
	globfree(&clients);

	return count;
}

/* Examine our device tree nodes. Return: the number of those that are enabled. */
unsigned int examine_devices(bool has_modules)
{
	size_t i;

	find_files(&links, "/sys/bus/platform/devices/*/of_node");
	glob("/sys/bus/serial/devices/*/of_node", GLOB_APPEND, NULL, &links);
	glob("/sys/bus/i2c/devices/*/of_node", GLOB_APPEND, NULL, &links);
	targets = calloc(links.gl_pathc + 1, sizeof(*targets));
	if (!targets)
		die("out of memory");
	for (i = 0; i < links.gl_pathc; i++)
		targets[i] = realpath(links.gl_pathv[i], NULL);

	modules_can_load = has_modules;
	nftw(TREE, visit, 16, FTW_PHYS);

	return nodes;
}
