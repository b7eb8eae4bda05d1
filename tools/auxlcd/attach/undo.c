// SPDX-License-Identifier: GPL-2.0-only
/*
 * Make a change to a display on an I2C bus all or nothing. begin_change() saves the state, and the
 * program restores that state at exit unless commit_change() has been called.
 */

#include <sys/file.h>

#include "../../lib/lock.h"
#include "attach.h"

#define LOCK_POLL_MS	100

/* The state of the I2C address before the change. The name is empty if it had no display. */
static struct {
	bool is_uncommitted;
	struct place place;
	char name[NAME_SIZE];
	const char *pins;
	const char *arguments;	/* those of attach, printed if a rollback fails */
	bool write_only;
	const char *values[SETTINGS];
} saved;

static int bus_lock = -1;

/*
 * Exit if a signal has come. Call this before each step that changes something; the atexit()
 * handlers undo the earlier steps.
 */
void die_if_stopped(void)
{
	if (is_stopped())
		die("stopped, so nothing was saved");
}

/*
 * Take the lock for this I2C bus, so that a systemd unit cannot repair a display on it while
 * another attach is changing that display. A signal ends the wait without the lock.
 */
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

/*
 * Restore the I2C client, wiring and settings that begin_change() saved. Do nothing if the change
 * has been committed or rolled back already.
 * Return: false if there was a display before and it could not be started again.
 */
bool roll_back_change(void)
{
	struct place place = saved.place;
	char client_name[NAME_SIZE];
	struct display display;

	if (!saved.is_uncommitted)
		return true;

	saved.is_uncommitted = false;
	read_client_name(client_name, place);
	if (strcmp(client_name, saved.name) || strcmp(get_pins(place), saved.pins) ||
	    is_write_only(place) != saved.write_only) {
		remove_client(place);
		*client_name = 0;
	}
	set_pins(place, saved.pins);
	set_write_only(place, saved.write_only);
	if (!*saved.name)
		return true;

	if (!*client_name)
		add_client(place, saved.name);
	if (!find_display_at(&display, place)) {
		tell("the %s could not be started again. Check its wires, and run:\n"
		     "  sudo auxlcd attach %s", saved.name, saved.arguments);
		return false;
	}
	ensure_node(&display);
	restore_settings(&display, saved.values);

	return true;
}

static void roll_back_at_exit(void)
{
	roll_back_change();
}

/* Save the state of @place, whose display @description describes, and roll back to it at exit. */
void begin_change(struct place place, const struct description *description)
{
	struct display display;

	saved.place = place;
	saved.pins = get_pins(place);
	saved.write_only = is_write_only(place);
	if (find_display_at(&display, place)) {
		read_client_name(saved.name, place);
		read_settings(saved.values, &display);
		saved.arguments = format_i2c_args(description, place);
	}
	saved.is_uncommitted = true;
	atexit(roll_back_at_exit);
}

void commit_change(void)
{
	saved.is_uncommitted = false;
}
