// SPDX-License-Identifier: GPL-2.0-only
/* "attach --wait" on an I2C bus, as the systemd unit runs it: keep a display attached. */

#include <sys/stat.h>

#include "attach.h"

/* How often to look for a bus that is missing. */
#define NO_BUS_MS	2000
/* How often to check that the display is still there. */
#define CHECK_MS	5000
/* How often to retry on a bus that exists. Each try leaves two lines in the kernel's log. */
#define RETRY_MS	30000

void print_node(const struct backpack *pack)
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

/*
 * Try to attach the module until that succeeds. Print the reason for a failure when it changes.
 * Return: true with the bus locked, or false if a signal came first.
 */
static bool start_with_retries(struct backpack *pack)
{
	char last_reason[256] = "";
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
		if (strcmp(why, last_reason))
			tell("%s: %s", format_place(pack->place), why);
		copy_string(last_reason, sizeof(last_reason), why);
		wait_to_try_again(pack, why);
	}

	return false;
}

/*
 * Return: the inode number of the bus's name file in sysfs, or 0 if there is no such bus. It
 * changes each time that a USB bridge is plugged in, even if the bus number stays the same.
 */
static ino_t bus_inode(int bus)
{
	struct stat status;
	char path[64];

	snprintf(path, sizeof(path), BUSES "/i2c-%d/name", bus);

	return stat(path, &status) ? 0 : status.st_ino;
}

/*
 * Return: whether the display must be attached again: its USB bridge was unplugged, so that the bus
 * no longer has the inode @bus, or its I2C client is left without a display because the driver
 * could not restart it. "auxlcd detach" removes the client too, and so does not count.
 */
static bool is_display_lost(struct place place, ino_t bus)
{
	char name[NAME_SIZE];
	struct display display;
	bool lost;

	lock_bus(place.bus);
	lost = bus_inode(place.bus) != bus ||
	       (read_client_name(name, place) && !find_display_at(&display, place));
	unlock_bus();

	return lost;
}

/* Wait for the display's node, print its name if it is usable, and notify systemd. */
static void announce_display(struct backpack *pack)
{
	if (wait_until_usable(&pack->display)) {
		print_node(pack);
		tell_systemd("attached");
	} else {
		tell_systemd(NOT_USABLE);
	}
}

/* Attach the display, and do so again whenever it is lost. At a signal, detach it and return. */
void supervise_backpack(struct backpack *pack, const struct attach_options *options)
{
	while (start_with_retries(pack)) {
		ino_t bus = bus_inode(pack->place.bus);

		ensure_node(&pack->display);
		apply_settings(&pack->display, &pack->description, options);
		unlock_bus();
		announce_display(pack);

		do {
			wait_for_input(-1, -1, CHECK_MS);
		} while (!stopping && !is_display_lost(pack->place, bus));

		/*
		 * At shutdown, leave the display attached, so that the kernel shows its farewell as
		 * for any other display.
		 */
		if (stopping && !shutdown_occasion())
			remove_client(pack->place);
		remove_node(&pack->display);
	}
}
