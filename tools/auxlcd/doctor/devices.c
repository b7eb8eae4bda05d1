// SPDX-License-Identifier: GPL-2.0-only
/* Report modules that have a device tree node or an I2C client, but have not become a display. */

#include <ftw.h>

#include "tree.h"

static const char *const compatibles[] = {
	"gifar,gf", "vitek,vc2041", "sitronix,st7066u", "samsung,ks0066", "winstar,ws0010",
	"sitronix,st7032", "icore,aip31068", "adafruit,lcd-plate",
};

static unsigned int nodes;
static bool modules_can_load;

/* The of_node links of all devices, and the device tree nodes that they point to. */
static glob_t links;
static char **targets;

/* Return: the folder in sysfs of the node's device, or NULL. */
static const char *device_of(const char *node)
{
	size_t i;

	for (i = 0; i < links.gl_pathc; i++)
		if (targets[i] && !strcmp(targets[i], node))
			return xasprintf("%.*s",
					 (int)(strlen(links.gl_pathv[i]) - strlen("/of_node")),
					 links.gl_pathv[i]);

	return NULL;
}

/*
 * Return: whether a driver is bound to the node's device. For a node without a device, such as one
 * key of gpio-keys, use the nearest ancestor that has one.
 */
bool has_driver(const char *node)
{
	while (node && !device_of(node))
		node = parent_of(node);

	return node && exists("%s/driver", device_of(node));
}

/*
 * Return: whether this line of the kernel's log says that a pin was refused. gpiolib refuses a pin
 * with -EBUSY, and a strict pinmux with -EINVAL.
 */
static bool is_pin_error(const char *line)
{
	return strstr(line, "EBUSY") || strstr(line, "Error applying setting") ||
	       (strstr(line, "EINVAL") && strstr(line, "cannot get") && strstr(line, "-gpios"));
}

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
	} else if (is_pin_error(line)) {
		problem("A pin of %s is in use%s: %s", name,
			strstr(line, "EINVAL") ? ", or does not exist" : "", line);
		fix("Choose another pin, or switch off what has it, such as SPI, I2S or another\n"
		    "         display's overlay. \"sudo cat /sys/kernel/debug/gpio\" names each pin's user.");
	} else if (strstr(line, "no light")) {
		problem("%s failed to start: %s", name, line);
		fix("Its light has another chip. Drop the overlay, and run: sudo auxlcd attach");
	} else if ((strstr(line, " answers at address") || strstr(line, "does not act as")) &&
		   parse_client(name, &place) && read_client_name(model, place)) {
		examine_missing(place, model);
	} else {
		problem("%s failed to start: %s", name, line);
		fix("Correct that in the overlay's parameters, and reboot.");
	}
}

static void examine_device(const char *node, const char *device)
{
	char line[256] = "";

	if (!exists("%s/driver", device))
		last_logged(line, sizeof(line), last_part(device), "");

	/* A pin's other owner explains a failed probe, unless the log tells of something else. */
	if (!examine_pins(node, is_pin_error(line)) || (*line && !is_pin_error(line)))
		examine_probe(device);
}

static void examine_node(const char *node)
{
	const char *parent = parent_of(node) ?: node, *device = device_of(node);

	if (!is_okay(node))
		return;
	nodes++;

	if (!is_okay(parent)) {
		problem("The module is on the port %s, which is disabled.", last_part(parent));
		fix("In config.txt, put its overlay below any disable-bt or miniuart-bt; reboot.");
		return;
	}

	if (device) {
		examine_device(node, device);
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
			examine_node(xasprintf("%.*s", place->base - 1, path));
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
		    !read_client_name(name, place) || !is_i2c_name(name))
			continue;

		count++;
		/* examine_kept() reports on a client that --permanent has set up. */
		if (!kept_for_place(&kept, place) || !is_kept_enabled(&kept))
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
	glob("/sys/bus/spi/devices/*/of_node", GLOB_APPEND, NULL, &links);
	targets = calloc(links.gl_pathc + 1, sizeof(*targets));
	if (!targets)
		die("out of memory");
	for (i = 0; i < links.gl_pathc; i++)
		targets[i] = realpath(links.gl_pathv[i], NULL);

	modules_can_load = has_modules;
	nftw(TREE, visit, 16, FTW_PHYS);

	return nodes;
}
