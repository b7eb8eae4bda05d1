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

/* Return: what the name of the client there says, or NULL. */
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
	struct display display;
	char text[NAME_SIZE];
	bool had_display;

	if (!read_client_name(text, place) || !is_backpack_name(text) || is_in_the_tree(place))
		return;

	had_display = find_display_at(&display, place);
	snprintf(text, sizeof(text), "0x%02x", place.address);
	write_file(text, BUSES "/i2c-%d/delete_device", place.bus);
	if (had_display)
		remove_node(&display);
}

/* Set @line to why the driver last refused it. */
bool client_logged(char *line, size_t size, struct place place)
{
	char client[32];

	snprintf(client, sizeof(client), CLIENT, place.bus, place.address);

	return last_logged(line, size, client, "");
}

/*
 * The module's parameters are lists, in which an item is a client and perhaps more. Set
 * @others to all but that for @place. Return: what follows the client in that one, or NULL.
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
			found = spell("%s", item + length);
		else if (*item)
			sprintf(strchr(others, 0), "%s%s", *others ? "," : "", item);
	}

	return found;
}

/* For the next client there; NULL takes its item away. Units may start side by side. */
static void set_item(const char *path, struct place place, const char *more)
{
	int lock = open_lock("parameters");
	char others[LIST_SIZE + 48];
	const char *present;

	flock(lock, LOCK_EX);
	present = find_item(path, place, others);
	if (present && more ? strcmp(present, more) : present || more) {
		if (more)
			sprintf(strchr(others, 0), "%s" CLIENT "%s", *others ? "," : "", place.bus,
				place.address, more);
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

/* Return: them as the driver spells them, or "" if none are stated. */
const char *get_pins(struct place place)
{
	char others[LIST_SIZE];
	const char *more = find_item(PINS, place, others);

	return more && *more ? more + 1 : "";
}

void set_pins(struct place place, const char *pins)
{
	set_item(PINS, place, *pins ? spell(":%s", pins) : NULL);
}
