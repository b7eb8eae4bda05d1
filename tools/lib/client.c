// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's client for an address on an I2C bus. */

#include <sys/file.h>
#include <sys/stat.h>

#include "client.h"
#include "lock.h"
#include "log.h"
#include "node.h"

#define CLIENT		"%d-%04x"
#define PARAMETERS	"/sys/module/auxlcd_parallel/parameters/"
#define WRITE_ONLY	PARAMETERS "write_only"
#define PINS		PARAMETERS "pins"
#define LIST_SIZE	512

/* Parse a bus name such as i2c-1 or /dev/i2c-1. Return: false if @word is no bus name. */
bool parse_bus(const char *word, int *bus)
{
	if (strncmp(last_part(word), "i2c-", 4))
		return false;

	*bus = parse_number(last_part(word) + 4, 0, 9999, "the I2C bus");

	return true;
}

int parse_address(const char *word)
{
	char *end;
	long address = strtol(word, &end, 16);

	if (strncasecmp(word, "0x", 2) || *end)
		die("write the address in hex, such as 0x27, not '%s'", word);
	if (address > 0x77 && address <= 0xee && !(address & 1))
		die("an address goes up to 0x77; %s may be the 8-bit form of 0x%02lx", word,
		    address / 2);
	if (address < 0x08 || address > 0x77)
		die("the address must be from 0x08 to 0x77, not %s", word);

	return address;
}

/* Parse an I2C client's sysfs name, such as 1-0027. Return: false if @client is none. */
bool parse_client(const char *client, struct place *place)
{
	return sscanf(client, "%d-%x", &place->bus, (unsigned int *)&place->address) == 2;
}

/* Return: @place as the user would type it, such as "i2c-1 0x27". */
const char *format_place(struct place place)
{
	return xasprintf("i2c-%d 0x%02x", place.bus, place.address);
}

/*
 * Read the client's name into @name, of NAME_SIZE bytes.
 * Return: whether there is a client at @place, of any driver.
 */
bool read_client_name(char *name, struct place place)
{
	return read_file(name, NAME_SIZE, BUSES "/" CLIENT "/name", place.bus, place.address) > 0;
}

/* Return: the kind of board that the name of the client at @place states, or NULL. */
const struct kind *kind_at(struct place place)
{
	char name[NAME_SIZE], module[NAME_SIZE];
	const struct kind *kind = NULL;

	if (read_client_name(name, place))
		split_name(name, module, &kind);

	return kind;
}

bool is_in_the_tree(struct place place)
{
	char path[64];
	struct stat status;

	snprintf(path, sizeof(path), BUSES "/" CLIENT "/of_node", place.bus, place.address);

	return !lstat(path, &status);
}

bool find_display_at(struct display *display, struct place place)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);
	char client[32];

	snprintf(client, sizeof(client), CLIENT, place.bus, place.address);
	for (i = 0; i < count; i++) {
		if (!strcmp(displays[i].client, client)) {
			*display = displays[i];
			return true;
		}
	}

	return false;
}

/* Create a client through new_device. Return: whether that worked; its probe may still fail. */
bool add_client(struct place place, const char *name)
{
	char line[64];

	snprintf(line, sizeof(line), "%s 0x%02x", name, place.address);

	return write_file(line, BUSES "/i2c-%d/new_device", place.bus);
}

/* Delete the client at @place, unless it is another driver's or comes from the device tree. */
void remove_client(struct place place)
{
	struct display display;
	char text[NAME_SIZE];
	bool had_display;

	if (!read_client_name(text, place) || !is_i2c_name(text) || is_in_the_tree(place))
		return;

	had_display = find_display_at(&display, place);
	snprintf(text, sizeof(text), "0x%02x", place.address);
	write_file(text, BUSES "/i2c-%d/delete_device", place.bus);
	if (had_display)
		remove_node(&display);
}

/* Copy the kernel's last message about the client to @line; it tells why a probe failed. */
bool client_logged(char *line, size_t size, struct place place)
{
	char client[32];

	snprintf(client, sizeof(client), CLIENT, place.bus, place.address);

	return last_logged(line, size, client, "");
}

/*
 * The module parameter at @path is a comma-separated list. Each item is a client's name with an
 * optional suffix. Copy every item except the one for @place to @others.
 * Return: the suffix of the item for @place, or NULL if there is no such item.
 */
static const char *find_item(const char *path, struct place place, char *others)
{
	char text[LIST_SIZE], client[32], *item, *list = text;
	size_t length = snprintf(client, sizeof(client), CLIENT, place.bus, place.address);
	const char *found = NULL;

	read_file(text, sizeof(text), "%s", path);
	*others = 0;
	while ((item = strsep(&list, ","))) {
		if (!strncmp(item, client, length))
			found = xasprintf("%s", item + length);
		else if (*item)
			sprintf(strchr(others, 0), "%s%s", *others ? "," : "", item);
	}

	return found;
}

/*
 * Set the suffix of the item for @place to @suffix, or remove the item if @suffix is NULL. The
 * driver reads the list at the next probe. Hold a lock, as several systemd units may start at once.
 */
static void set_item(const char *path, struct place place, const char *suffix)
{
	int lock = open_lock("parameters");
	char others[LIST_SIZE + 48];
	const char *present;
	bool is_unchanged;

	flock(lock, LOCK_EX);
	present = find_item(path, place, others);
	is_unchanged = (!present && !suffix) || (present && suffix && !strcmp(present, suffix));
	if (!is_unchanged) {
		if (suffix)
			sprintf(strchr(others, 0), "%s" CLIENT "%s", *others ? "," : "", place.bus,
				place.address, suffix);
		strcat(others, "\n");
		if (!write_file(others, "%s", path))
			die("cannot set %s: %m; after an upgrade, reboot first", path);
	}
	close(lock);
}

bool is_write_only(struct place place)
{
	char others[LIST_SIZE];

	return find_item(WRITE_ONLY, place, others) || strstr(others, "all");
}

void set_write_only(struct place place, bool on)
{
	set_item(WRITE_ONLY, place, on ? "" : NULL);
}

/* Return: the pins set for @place in the driver's notation, such as 45601237L, or "". */
const char *get_pins(struct place place)
{
	char others[LIST_SIZE];
	const char *suffix = find_item(PINS, place, others);

	return suffix && *suffix ? suffix + 1 : "";
}

void set_pins(struct place place, const char *pins)
{
	set_item(PINS, place, *pins ? xasprintf(":%s", pins) : NULL);
}
