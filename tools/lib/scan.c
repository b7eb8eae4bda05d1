// SPDX-License-Identifier: GPL-2.0-only
/* Ask what is on an I2C bus, from user space. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "programs.h"
#include "scan.h"

/* An AiP31068 or ST7032 may be here, which a read is said to hang. */
#define NEVER_READ	0x3e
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

/* @size is I2C_SMBUS_BYTE, or I2C_SMBUS_QUICK for the address alone. */
static bool send_to(int fd, unsigned int size, unsigned char byte)
{
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, byte, size, NULL };

	return !ioctl(fd, I2C_SMBUS, &request);
}

/* It writes no byte. What a driver has, one of ours too, does not count. */
bool answers(struct place place)
{
	int fd = open_chip(place, false);
	bool is_there;

	if (fd < 0)
		return false;

	is_there = place.address == NEVER_READ ? send_to(fd, I2C_SMBUS_QUICK, 0) :
						 read_byte(fd) >= 0;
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

/* Return: what it reads as every time, as a PCF8574 does, or -1. */
static int steady_value(int fd)
{
	int i, value = read_byte(fd);

	for (i = 1; i < READS && value >= 0; i++)
		if (read_byte(fd) != value)
			return -1;

	return value;
}

/* To a PCF8574 this changes one line for a moment. To others it only chooses a register. */
static bool follows_a_change(int fd, int value)
{
	int bit = value ? value & -value : 1;
	int changed = send_to(fd, I2C_SMBUS_BYTE, value ^ bit) ? read_byte(fd) : -1;
	int restored = send_to(fd, I2C_SMBUS_BYTE, value) ? read_byte(fd) : -1;

	return changed >= 0 && restored >= 0 && ((changed ^ value) & bit) &&
	       !((restored ^ value) & bit);
}

/* RS, R/W and E are high, as at power-on, and a module holds lines low that we must not. */
static bool is_driven_by_a_module(int value)
{
	return value != 0xff && ((value & 0x07) == 0x07 || (value & 0x70) == 0x70);
}

/* It may be a relay board, which must be left as it is. */
bool is_pcf8574(struct place place)
{
	int value, fd;
	bool is_one;

	if (place.address == NEVER_READ)
		return false;

	fd = open_chip(place, false);
	value = steady_value(fd);
	is_one = value >= 0 && (is_driven_by_a_module(value) || follows_a_change(fd, value));
	close(fd);

	return is_one;
}

/* Return: the pins of a PCF8574, even one that the driver has, or -1. */
int read_pins(struct place place)
{
	int fd = open_chip(place, true), value = read_byte(fd);

	close(fd);

	return value;
}
