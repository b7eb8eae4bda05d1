// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's client for an address on an I2C bus. */

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "client.h"
#include "log.h"

#define CLIENT		"%d-%04x"
#define WRITE_ONLY	"/sys/module/auxlcd_parallel/parameters/write_only"
#define LIST_SIZE	512

/* Return: whether the word is such as i2c-1 or /dev/i2c-1. */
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

/* Return: whether @client is such as 1-0027. */
bool parse_client(const char *client, struct place *place)
{
	return sscanf(client, "%d-%x", &place->bus, (unsigned int *)&place->address) == 2;
}

/* Return: such as "i2c-1 0x27". */
const char *spell_place(struct place place)
{
	return spell("i2c-%d 0x%02x", place.bus, place.address);
}

/* @name has room for NAME_SIZE. Return: whether there is a client, anybody's. */
bool read_client_name(char *name, struct place place)
{
	return read_file(name, NAME_SIZE, BUSES "/" CLIENT "/name", place.bus, place.address) > 0;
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

/* Return: whether there is a client now, which the driver may still have refused. */
bool add_client(struct place place, const char *name)
{
	char line[64];

	snprintf(line, sizeof(line), "%s 0x%02x", name, place.address);

	return write_file(line, BUSES "/i2c-%d/new_device", place.bus);
}

/* Only one of ours, and not the device tree's. */
void remove_client(struct place place)
{
	char text[NAME_SIZE];

	if (!read_client_name(text, place) || !is_backpack_name(text) || is_in_the_tree(place))
		return;

	snprintf(text, sizeof(text), "0x%02x", place.address);
	write_file(text, BUSES "/i2c-%d/delete_device", place.bus);
}

/* Set @line to why the driver last refused it. */
bool client_logged(char *line, size_t size, struct place place)
{
	char client[32];

	snprintf(client, sizeof(client), CLIENT, place.bus, place.address);

	return last_logged(line, size, client, "");
}

/* Set @others to the items of @list but that for @place. Return: whether there was that one. */
static bool leave_out(char *others, char *list, struct place place)
{
	char client[32], *item;
	bool found = false;

	snprintf(client, sizeof(client), CLIENT, place.bus, place.address);
	*others = 0;
	while ((item = strsep(&list, ","))) {
		if (!strcmp(item, client))
			found = true;
		else if (*item)
			sprintf(strchr(others, 0), "%s%s", *others ? "," : "", item);
	}

	return found;
}

bool is_write_only(struct place place)
{
	char list[LIST_SIZE], others[LIST_SIZE];

	read_file(list, sizeof(list), WRITE_ONLY);

	return strstr(list, "all") || leave_out(others, list, place);
}

/* For the next client there. The lock is for units that start side by side. */
void set_write_only(struct place place, bool on)
{
	int lock = open(WRITE_ONLY, O_RDONLY | O_CLOEXEC);
	char list[LIST_SIZE], others[LIST_SIZE + 32];

	flock(lock, LOCK_EX);
	read_file(list, sizeof(list), WRITE_ONLY);
	if (leave_out(others, list, place) != on) {
		if (on)
			sprintf(strchr(others, 0), "%s" CLIENT, *others ? "," : "", place.bus,
				place.address);
		strcat(others, "\n");
		if (!write_file(others, WRITE_ONLY))
			die("cannot set %s: %m; after an upgrade, reboot first", WRITE_ONLY);
	}
	close(lock);
}
