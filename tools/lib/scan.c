// SPDX-License-Identifier: GPL-2.0-only
/* Ask what is on an I2C bus, from user space. Nothing here writes a byte to it. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "programs.h"
#include "scan.h"

/* More than an MCP23017 has registers. */
#define READS		24

/* Needs root. */
bool can_scan(void)
{
	return !geteuid() && (exists("/sys/class/i2c-dev") || load_module("i2c_dev"));
}

/* Return: a file, or -1. Unless @force, the address must be no driver's. */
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

static bool acknowledges(int fd)
{
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };

	return !ioctl(fd, I2C_SMBUS, &request);
}

/* By its address alone, for a chip that a read may hang. What a driver has counts too. */
bool responds(struct place place)
{
	int fd = open_chip(place, true);
	bool is_there = acknowledges(fd);

	close(fd);

	return is_there;
}

/* What a driver has, one of ours too, does not count. */
bool answers(struct place place)
{
	int fd = open_chip(place, false);
	bool is_there;

	if (fd < 0)
		return false;

	is_there = place.address == NATIVE_ADDRESS ? acknowledges(fd) : read_byte(fd) >= 0;
	close(fd);

	return is_there;
}

/*
 * Fill in up to MAX_PLACES where a backpack may be, or already is. The bus and the
 * address of @where may each be ANY. Return: how many there are.
 */
unsigned int scan(struct place *found, struct place where)
{
	int buses[MAX_BUSES] = { where.bus };
	unsigned int i, count = 0, bus_count = where.bus == ANY ? find_buses(buses) : 1;
	struct display display;
	struct place at;

	for (i = 0; i < bus_count; i++) {
		for (at = (struct place){ buses[i], 0 }; at.address < 0x80; at.address++) {
			if (where.address == ANY ? !can_be_at(PCF8574, at.address) :
						   at.address != where.address)
				continue;
			if (count < MAX_PLACES && (find_display_at(&display, at) || answers(at)))
				found[count++] = at;
		}
	}

	return count;
}

/* As scan() of that bus or of ANY, but only the chips that are no display yet. */
unsigned int find_strangers(struct place *found, int bus)
{
	unsigned int i, strangers = 0, count = scan(found, (struct place){ bus, ANY });
	struct display display;

	for (i = 0; i < count; i++)
		if (!find_display_at(&display, found[i]))
			found[strangers++] = found[i];

	return strangers;
}

/*
 * By reads alone, as it may be a relay board. A chip with registers steps through them, and
 * a PCF8574 reads the same every time. So does an expander whose registers are all alike.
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
