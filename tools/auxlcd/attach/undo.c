// SPDX-License-Identifier: GPL-2.0-only
/* Change a display on an I2C bus whole, or not at all. */

#include <sys/file.h>

#include "../../lib/lock.h"
#include "attach.h"

#define LOCK_POLL_MS	100

/* What was at the address before, and comes back if attaching fails. */
static struct {
	bool is_due;
	struct place place;
	char name[NAME_SIZE];
	const char *pins, *words;
	bool write_only;
	const char *values[SETTINGS];
} earlier;

static int bus_lock = -1;

/* Call before a step that changes something. Earlier steps are undone as the program ends. */
void die_if_stopped(void)
{
	if (is_stopped())
		die("stopped, so nothing was saved");
}

/* So that no unit mends a display while it is being changed. A signal ends the wait. */
void lock_bus(int bus)
{
	char name[16];

	snprintf(name, sizeof(name), "i2c-%d", bus);
	bus_lock = open_lock(name);
	while (flock(bus_lock, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK && !stopping)
		wait_for_input(-1, -1, LOCK_POLL_MS);
}

void unlock_bus(void)
{
	close(bus_lock);
	bus_lock = -1;
}

/* Return: false if a display has been lost. */
bool undo_the_change(void)
{
	struct place place = earlier.place;
	char present[NAME_SIZE];
	struct display display;

	if (!earlier.is_due)
		return true;

	earlier.is_due = false;
	read_client_name(present, place);
	if (strcmp(present, earlier.name) || strcmp(get_pins(place), earlier.pins) ||
	    is_write_only(place) != earlier.write_only) {
		remove_client(place);
		*present = 0;
	}
	set_pins(place, earlier.pins);
	set_write_only(place, earlier.write_only);
	if (!*earlier.name)
		return true;

	if (!*present)
		add_client(place, earlier.name);
	if (!find_display_at(&display, place)) {
		tell("the %s could not be started again. Check its wires, and run:\n"
		     "  sudo auxlcd attach %s", earlier.name, earlier.words);
		return false;
	}
	ensure_node(&display);
	restore_settings(&display, earlier.values);

	return true;
}

static void put_client_back(void)
{
	undo_the_change();
}

void undo_at_exit(struct place place, const struct description *description)
{
	struct display display;

	earlier.place = place;
	earlier.pins = get_pins(place);
	earlier.write_only = is_write_only(place);
	if (find_display_at(&display, place)) {
		read_client_name(earlier.name, place);
		read_settings(earlier.values, &display);
		earlier.words = format_i2c_args(description, place);
	}
	earlier.is_due = true;
	atexit(put_client_back);
}

void keep_the_change(void)
{
	earlier.is_due = false;
}
