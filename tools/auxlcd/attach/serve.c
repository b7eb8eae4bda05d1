// SPDX-License-Identifier: GPL-2.0-only
/* attach --wait on an I2C bus: what a unit runs. */

#include <sys/stat.h>

#include "attach.h"

#define NO_BUS_MS	2000
#define GUARD_MS	5000
/* Each try leaves two lines in the kernel's log. */
#define RETRY_MS	30000

void say_its_node(const struct backpack *pack)
{
	char name[NAME_SIZE];

	read_client_name(name, pack->place);
	printf("The %s is /dev/%s.\n", name, pack->display.name);
	fflush(stdout);
}

static void wait_to_try_again(const struct backpack *pack, const char *why)
{
	long end = milliseconds() + (has_bus(pack->place.bus) ? RETRY_MS : NO_BUS_MS);

	do {
		tell_systemd_if_late(why);
		wait_for_input(-1, -1, NO_BUS_MS);
	} while (!stopping && milliseconds() < end);
}

/* Return: false if a signal came first. Otherwise the bus is locked. */
static bool keep_trying(struct backpack *pack)
{
	char told[256] = "";
	const char *why;

	while (!stopping) {
		repair_nodes();
		lock_bus(pack->place.bus);
		if (stopping)
			break;

		why = has_bus(pack->place.bus) ? start_backpack(pack) : "there is no such bus yet";
		if (!why)
			return true;

		unlock_bus();
		if (strcmp(why, told))
			tell("%s: %s", format_place(pack->place), why);
		copy_string(told, sizeof(told), why);
		wait_to_try_again(pack, why);
	}

	return false;
}

/* Return: a number that is new each time that a bridge is plugged in, or 0 for no bus. */
static ino_t identity_of(int bus)
{
	struct stat status;
	char path[64];

	snprintf(path, sizeof(path), BUSES "/i2c-%d/name", bus);

	return stat(path, &status) ? 0 : status.st_ino;
}

/* Its bridge was unplugged, or the driver could not start it again. A detach leaves no client. */
static bool is_lost(struct place place, ino_t bus)
{
	char name[NAME_SIZE];
	struct display display;
	bool lost;

	lock_bus(place.bus);
	lost = identity_of(place.bus) != bus ||
	       (read_client_name(name, place) && !find_display_at(&display, place));
	unlock_bus();

	return lost;
}

static void announce(struct backpack *pack)
{
	if (wait_until_usable(&pack->display)) {
		say_its_node(pack);
		tell_systemd("attached");
	} else {
		tell_systemd(NOT_USABLE);
	}
}

/* Keep it attached, until a signal says to take it away again. */
void serve(struct backpack *pack, const struct attach_options *options)
{
	while (keep_trying(pack)) {
		ino_t bus = identity_of(pack->place.bus);

		ensure_node(&pack->display);
		apply_settings(&pack->display, &pack->description, options);
		unlock_bus();
		announce(pack);

		do {
			wait_for_input(-1, -1, GUARD_MS);
		} while (!stopping && !is_lost(pack->place, bus));

		/* At shutdown it stays, and gets its farewell from the kernel as the others do. */
		if (stopping && !shutdown_occasion())
			remove_client(pack->place);
		remove_node(&pack->display);
	}
}
