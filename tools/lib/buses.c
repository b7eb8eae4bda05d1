// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C buses a display may be on. */

#include "buses.h"

/*
 * A USB-to-I2C bridge has one of these words in the name of its adapter or its driver. Being on USB
 * is not enough, as cameras and tuners have I2C buses too.
 */
static const char *const bridges[] = {
	"cp2112", "cp2615", "mcp2221", "ft260", "ch341", "ch347", "tiny-usb", "diolan", "dln2",
	"osif", "viperboard", NULL
};

/* A monitor's bus has one of these words in its name, its sysfs path or its device tree path. */
static const char *const monitors[] = { "hdmi", "ddc", "/drm/", NULL };

/*
 * The device tree nodes of a Pi's internal buses: for monitors, cameras, touch screens, power
 * management and a HAT's EEPROM.
 */
static const char *const pi_internal_nodes[] = {
	"i2c0mux", "i2c@7e205000", "i2c@7e805000", "i2c@7ef0", "i2c@7d", "rp1/i2c@70000",
	"rp1/i2c@8", NULL
};

static bool contains_any(const char *text, const char *const *words)
{
	for (; *words; words++)
		if (strcasestr(text, *words))
			return true;

	return false;
}

bool is_pi(void)
{
	return has_string(TREE "/model", "Raspberry Pi");
}

bool has_bus(int bus)
{
	return exists(BUSES "/i2c-%d", bus);
}

bool is_usb_bridge(int bus)
{
	char name[64], driver[64];

	read_file(name, sizeof(name), BUSES "/i2c-%d/name", bus);
	link_name(driver, sizeof(driver), BUSES "/i2c-%d/../driver", bus);

	return contains_any(name, bridges) || contains_any(driver, bridges);
}

/* Store in @real, of PATH_MAX bytes, the real path of @file in the bus's sysfs folder. */
static bool resolve_bus_file(char *real, int bus, const char *file)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), BUSES "/i2c-%d/%s", bus, file);

	return realpath(path, real);
}

static bool is_for_a_monitor(int bus, const char *node)
{
	char name[64], path[PATH_MAX], own[16];
	bool found = false;
	glob_t links;
	size_t i;

	snprintf(own, sizeof(own), "i2c-%d", bus);
	find_files(&links, "/sys/class/drm/*/ddc");
	for (i = 0; i < links.gl_pathc; i++)
		found |= link_name(name, sizeof(name), "%s", links.gl_pathv[i]) &&
			 !strcmp(name, own);
	globfree(&links);

	read_file(name, sizeof(name), BUSES "/i2c-%d/name", bus);

	return found || contains_any(name, monitors) || contains_any(node, monitors) ||
	       (resolve_bus_file(path, bus, ".") && contains_any(path, monitors));
}

/*
 * Return: whether the bus is likely to be wired to a pin header. A bus without a device tree node
 * is not: it is one of a PC's internal buses.
 */
static bool is_on_a_header(int bus)
{
	char node[PATH_MAX], name[32];

	if (!resolve_bus_file(node, bus, "of_node") || is_for_a_monitor(bus, node))
		return false;
	if (is_pi() && contains_any(node, pi_internal_nodes))
		return false;

	/* A bus that has a chip with regulators is the one for the board's power management. */
	return !find_name(name, sizeof(name), "%s/*/regulators", node);
}

static int by_bus_number(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/*
 * Fill @buses, which has room for MAX_BUSES, with the numbers of the buses that are on a pin header
 * or a USB bridge, in ascending order.
 * Return: the number of buses.
 */
unsigned int find_buses(int *buses)
{
	unsigned int count = 0;
	glob_t all;
	size_t i;
	int bus;

	find_files(&all, BUSES "/i2c-[0-9]*");
	for (i = 0; i < all.gl_pathc && count < MAX_BUSES; i++) {
		bus = atoi(last_part(all.gl_pathv[i]) + strlen("i2c-"));
		if (is_usb_bridge(bus) || is_on_a_header(bus))
			buses[count++] = bus;
	}
	globfree(&all);
	qsort(buses, count, sizeof(*buses), by_bus_number);

	return count;
}

/* Return: whether this is a Raspberry Pi on whose header no I2C bus is enabled. */
bool i2c_is_off(void)
{
	int buses[MAX_BUSES];
	unsigned int count = find_buses(buses);

	while (count--)
		if (!is_usb_bridge(buses[count]))
			return false;

	return is_pi();
}
