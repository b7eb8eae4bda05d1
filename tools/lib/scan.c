// SPDX-License-Identifier: GPL-2.0-only
/* Probe an I2C bus for chips, through /dev/i2c-N. Only probe_by_write() may write a data byte. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "programs.h"
#include "scan.h"

/* How many bytes may_be_pcf8574() reads: more than an MCP23017 has registers. */
#define READS		24

/* Return: whether /dev/i2c-N can be used, which needs root. This loads i2c-dev if necessary. */
bool can_scan(void)
{
	return !geteuid() && (exists("/sys/class/i2c-dev") || load_module("i2c_dev"));
}

/*
 * Return: a file descriptor for the chip, or -1. Without @force, fail if a driver has the address.
 */
static int open_chip(struct place place, bool force)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/i2c-%d", place.bus);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd >= 0 && ioctl(fd, force ? I2C_SLAVE_FORCE : I2C_SLAVE, place.address)) {
		close(fd);
		return -1;
	}

	return fd;
}

/* Return: the byte, or -1. */
static int read_byte(int fd)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

static unsigned long adapter_functions(int fd)
{
	unsigned long functions = 0;

	ioctl(fd, I2C_FUNCS, &functions);

	return functions;
}

/* Return: whether the bus's adapter can send an address with nothing after it. */
bool can_ping(int bus)
{
	int fd = open_chip((struct place){ bus, NATIVE_ADDRESS }, true);
	bool can = adapter_functions(fd) & I2C_FUNC_SMBUS_QUICK;

	close(fd);

	return can;
}

/*
 * Send the address alone. Prefer an empty I2C message to an SMBus Quick, to which the MCP2221's
 * driver adds a data byte.
 */
static bool acknowledges(int fd, int address)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	struct i2c_msg empty = { .addr = address };
	struct i2c_rdwr_ioctl_data messages = { &empty, 1 };
	unsigned long functions = adapter_functions(fd);

	if (!(functions & I2C_FUNC_SMBUS_QUICK))
		return false;

	return (functions & I2C_FUNC_I2C ? ioctl(fd, I2C_RDWR, &messages) :
					   ioctl(fd, I2C_SMBUS, &quick)) >= 0;
}

/*
 * Probe for a chip without reading, as a read may hang a controller or a backlight chip. This also
 * works at an address that a driver has.
 *
 * If the adapter cannot send an address alone, a zero byte follows, which on these chips only
 * selects a register or a mode. On a relay board it would set the outputs, so call this only when
 * the user has said what the chip is.
 */
bool probe_by_write(struct place place)
{
	struct i2c_smbus_ioctl_data zero = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL };
	int fd = open_chip(place, true);
	bool is_there = can_ping(place.bus) ? acknowledges(fd, place.address) :
					      !ioctl(fd, I2C_SMBUS, &zero);

	close(fd);

	return is_there;
}

/*
 * Probe for a chip without writing any data. An address that a driver has, even ours, counts as
 * empty. So does 0x3e, which must not be read, if the adapter cannot send an address alone.
 */
bool probe_safely(struct place place)
{
	int fd = open_chip(place, false);
	bool is_there;

	if (fd < 0)
		return false;

	is_there = place.address == NATIVE_ADDRESS ? acknowledges(fd, place.address) :
						     read_byte(fd) >= 0;
	close(fd);

	return is_there;
}

/* These addresses are in a PCF8574A's range, but far more often have an SSD1306 or US2066. */
static bool is_an_oleds_address(int address)
{
	return address == 0x3c || address == 0x3d;
}

/* Return: whether scan() should list @place. An OLED's address counts only if it was named. */
static bool is_occupied(struct place place, struct place where, bool is_native)
{
	struct display display;

	if (find_display_at(&display, place))
		return true;
	if (place.address == NATIVE_ADDRESS && is_native)
		return probe_by_write(place);

	return (where.address != ANY || !is_an_oleds_address(place.address)) && probe_safely(place);
}

/* Fill @buses with @bus alone, or with every likely bus if @bus is ANY. Return: their number. */
static unsigned int buses_to_search(int *buses, int bus)
{
	if (bus == ANY)
		return find_buses(buses);
	buses[0] = bus;

	return 1;
}

/*
 * Fill @found with up to MAX_PLACES places that have a display already, or a chip that may be a
 * backpack. The bus and the address in @where limit the search, unless they are ANY. @is_native
 * means that the user has named a module that lives at 0x3e, so probe_by_write() may be used there.
 * Return: the number of places.
 */
unsigned int scan(struct place *found, struct place where, bool is_native)
{
	int buses[MAX_BUSES];
	unsigned int i, count = 0, bus_count = buses_to_search(buses, where.bus);
	struct place at;

	for (i = 0; i < bus_count; i++) {
		for (at = (struct place){ buses[i], 0 }; at.address < 0x80; at.address++) {
			if (where.address == ANY ? !can_be_at(PCF8574, at.address) :
						   at.address != where.address)
				continue;
			if (count < MAX_PLACES && is_occupied(at, where, is_native))
				found[count++] = at;
		}
	}

	return count;
}

/* Return: whether @bus, or for ANY some likely bus, cannot probe 0x3e without writing a byte. */
bool has_a_blind_spot(int bus)
{
	int buses[MAX_BUSES];
	unsigned int count = buses_to_search(buses, bus);

	while (count--)
		if (!can_ping(buses[count]))
			return true;

	return false;
}

/* Return: a hint for the user about an address that a search of @bus (or ANY) skips, or "". */
const char *search_hint(int bus)
{
	int buses[MAX_BUSES];
	unsigned int count = buses_to_search(buses, bus);
	struct place at;

	while (count--) {
		for (at = (struct place){ buses[count], 0x3c }; at.address <= 0x3d; at.address++)
			if (probe_safely(at))
				return xasprintf("The chip at %s is most likely a graphic OLED\n"
						 "(SSD1306), which auxlcd does not drive.\n"
						 "If it is a backpack, name that address.",
						 format_place(at));
	}

	return has_a_blind_spot(bus) ?
	       "This I2C adapter cannot look at 0x3e unasked, where Grove, Waveshare, DFRobot and\n"
	       "ST7032 modules are. Name yours, as in \"sudo auxlcd attach grove-rgb\"." : "";
}

/* Like scan() of @bus (or ANY), but leave out the chips that are displays already. */
unsigned int find_unattached(struct place *found, int bus)
{
	unsigned int i, unattached = 0, count = scan(found, (struct place){ bus, ANY }, false);
	struct display display;

	for (i = 0; i < count; i++)
		if (!find_display_at(&display, found[i]))
			found[unattached++] = found[i];

	return unattached;
}

/*
 * Tell a PCF8574 from other chips by reading only, as the chip may drive relays. A chip with
 * registers steps through them, whereas a PCF8574 returns the same byte every time. An expander
 * whose registers all hold the same value passes too.
 */
bool may_be_pcf8574(struct place place)
{
	int i, fd = place.address == NATIVE_ADDRESS ? -1 : open_chip(place, false);
	int value = read_byte(fd);

	for (i = 1; i < READS && value >= 0; i++)
		if (read_byte(fd) != value)
			value = -1;
	close(fd);

	return value >= 0;
}

/* Return: the pins of a PCF8574, even one that the driver has, or -1. */
int read_pins(struct place place)
{
	int fd = open_chip(place, true), value = read_byte(fd);

	close(fd);

	return value;
}
