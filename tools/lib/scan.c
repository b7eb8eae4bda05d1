// SPDX-License-Identifier: GPL-2.0-only
/* Ask what is on an I2C bus, from user space. Only responds() may write a byte to it. */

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

static unsigned long functions_of(int fd)
{
	unsigned long functions = 0;

	ioctl(fd, I2C_FUNCS, &functions);

	return functions;
}

/* Return: whether the bus's adapter can send an address with nothing after it. */
bool can_call(int bus)
{
	int fd = open_chip((struct place){ bus, NATIVE_ADDRESS }, true);
	bool can = functions_of(fd) & I2C_FUNC_SMBUS_QUICK;

	close(fd);

	return can;
}

/* An MCP2221's driver adds a byte to an SMBus Quick, but none to an empty message. */
static bool acknowledges(int fd, int address)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	struct i2c_msg empty = { .addr = address };
	struct i2c_rdwr_ioctl_data messages = { &empty, 1 };
	unsigned long functions = functions_of(fd);

	if (!(functions & I2C_FUNC_SMBUS_QUICK))
		return false;

	return (functions & I2C_FUNC_I2C ? ioctl(fd, I2C_RDWR, &messages) :
					   ioctl(fd, I2C_SMBUS, &quick)) >= 0;
}

/*
 * For a module or a light that a read may hang, also one that a driver has. Where its address
 * cannot go alone, a zero follows, which only chooses a register or a mode. To a relay board
 * that would be its port, so the owner must have said what is there.
 */
bool responds(struct place place)
{
	struct i2c_smbus_ioctl_data zero = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL };
	int fd = open_chip(place, true);
	bool is_there = can_call(place.bus) ? acknowledges(fd, place.address) :
					      !ioctl(fd, I2C_SMBUS, &zero);

	close(fd);

	return is_there;
}

/* What a driver has, one of ours too, does not count. Nor does 0x3e, unless can_call(). */
bool answers(struct place place)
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

/* Within a PCF8574A's range, but far more often an SSD1306 or US2066. */
static bool is_an_oleds_address(int address)
{
	return address == 0x3c || address == 0x3d;
}

static bool is_taken(struct place place, struct place where, bool is_native)
{
	struct display display;

	if (find_display_at(&display, place))
		return true;
	if (place.address == NATIVE_ADDRESS && is_native)
		return responds(place);

	return (where.address != ANY || !is_an_oleds_address(place.address)) && answers(place);
}

/* Fill in @buses with that bus, or for ANY with all that are searched. Return: how many. */
static unsigned int buses_to_search(int *buses, int bus)
{
	if (bus == ANY)
		return find_buses(buses);
	buses[0] = bus;

	return 1;
}

/*
 * Fill in up to MAX_PLACES where a backpack may be, or already is. The bus and the
 * address of @where may each be ANY. With @is_native, the owner has said that the module is
 * one for 0x3e. Return: how many there are.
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
			if (count < MAX_PLACES && is_taken(at, where, is_native))
				found[count++] = at;
		}
	}

	return count;
}

/* Return: whether a search of that bus, or of ANY, cannot see 0x3e without the owner's word. */
bool has_a_blind_spot(int bus)
{
	int buses[MAX_BUSES];
	unsigned int count = buses_to_search(buses, bus);

	while (count--)
		if (!can_call(buses[count]))
			return true;

	return false;
}

/* Return: a sentence on what a search of that bus, or of ANY, has left out; or "". */
const char *left_out_of_the_search(int bus)
{
	int buses[MAX_BUSES];
	unsigned int count = buses_to_search(buses, bus);
	struct place at;

	while (count--) {
		for (at = (struct place){ buses[count], 0x3c }; at.address <= 0x3d; at.address++)
			if (answers(at))
				return spell("The chip at %s is most likely a graphic OLED\n"
					     "(SSD1306), which auxlcd does not drive.\n"
					     "If it is a backpack, name that address.",
					     spell_place(at));
	}

	return has_a_blind_spot(bus) ?
	       "This I2C adapter cannot look at 0x3e unasked, where Grove, Waveshare, DFRobot and\n"
	       "ST7032 modules are. Name yours, as in \"sudo auxlcd attach grove-rgb\"." : "";
}

/* As scan() of that bus or of ANY, but only the chips that are no display yet. */
unsigned int find_strangers(struct place *found, int bus)
{
	unsigned int i, strangers = 0, count = scan(found, (struct place){ bus, ANY }, false);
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
