// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd detach */

#include "../lib/kept.h"
#include "../lib/processes.h"
#include "../lib/programs.h"
#include "commands.h"

#define GONE_MS		10000
#define GONE_POLL_MS		50

/* Disable the unit and delete the file that --permanent saved. Return: whether there was one. */
static bool remove_permanent(const struct kept *kept)
{
	if (!*kept->arguments)
		return false;

	if (exists("/run/systemd/system") &&
	    !run("systemctl", "--quiet", "disable", "--now", kept->unit))
		die("cannot disable %s", kept->unit);
	if (unlink(kept->path))
		die("cannot remove %s: %m", kept->path);
	printf("\"%s\" is no longer attached at boot.\n", kept->arguments);

	return true;
}

static int detach_backpack(struct place place)
{
	struct display display;
	bool is_there = find_display_at(&display, place);
	struct kept kept;

	if (is_in_the_tree(place))
		die("%s is set up by an overlay; take its line out of the boot configuration",
		    format_place(place));

	kept_for_place(&kept, place);
	if (!remove_permanent(&kept) && !is_there)
		die("nothing is attached at %s", format_place(place));

	remove_client(place);
	set_write_only(place, false);
	set_pins(place, "");
	if (find_display_at(&display, place))
		die("/dev/%s is still there", display.name);
	if (is_there)
		printf("The %s at %s is detached.\n", display.model, format_place(place));

	return 0;
}

/*
 * Disable the port's auxlcd@ unit, but keep the user's file in /etc/default.
 * Return: whether the unit was enabled.
 */
static bool disable_port_unit(const char *tty)
{
	const char *unit = xasprintf("auxlcd@%s.service", tty);

	if (!is_unit_enabled(unit))
		return false;
	if (!run("systemctl", "--quiet", "disable", "--now", unit))
		die("cannot disable %s", unit);
	printf("%s is disabled.\n", unit);

	return true;
}

/* Send SIGTERM to each auxlcd or ldattach that has @port open. Leave other programs alone. */
static void stop_own_holders(const char *port)
{
	struct process holders[MAX_HOLDERS];
	unsigned int i, count = find_holders(holders, port);

	for (i = 0; i < count; i++)
		if (!strcmp(holders[i].name, "auxlcd") || !strcmp(holders[i].name, "ldattach"))
			kill(holders[i].pid, SIGTERM);
}

static int detach_port(const char *port)
{
	struct display display, still;
	bool is_there = find_display_on(&display, port), was_kept;
	struct kept kept;
	long end;

	kept_for_port(&kept, port);
	was_kept = remove_permanent(&kept);
	was_kept |= disable_port_unit(is_there ? display.port : last_part(port));
	if (!was_kept && !is_there)
		die("there is no display %s; \"auxlcd list\" shows them", port);

	stop_own_holders(port);
	for (end = milliseconds() + GONE_MS; find_display_on(&still, port); pause_ms(GONE_POLL_MS))
		if (milliseconds() > end)
			die("/dev/%s stays, as another program holds %s", still.name, port);
	if (is_there)
		printf("The %s on %s is detached.\n", display.model, port);

	return 0;
}

static int detach_main(int argc, char **argv)
{
	struct words arguments = parse_options(&detach_command, argc, argv);
	const char *name = arguments.list[0];
	struct display display;
	struct place place;

	if (geteuid())
		die("detaching needs root; run it with sudo");
	warn_of_plain_files();

	if (arguments.count != (parse_bus(name, &place.bus) ? 2 : 1))
		die("name a display or a port, or a bus with an address, as in: i2c-1 0x27");
	if (arguments.count == 2) {
		place.address = parse_address(arguments.list[1]);
		return detach_backpack(place);
	}

	if (!find_display(&display, name))
		return detach_port(strchr(name, '/') ? name : xasprintf("/dev/%s", name));
	if (parse_client(display.client, &place))
		return detach_backpack(place);
	if (*display.port)
		return detach_port(xasprintf("/dev/%s", display.port));

	die("/dev/%s is set up by an overlay; take its line out of the boot configuration",
	    display.name);
}

const struct command detach_command = {
	.name = "detach",
	.main = detach_main,
	.min_arguments = 1,
	.max_arguments = 2,
	.usage = "DISPLAY | PORT | I2C-BUS ADDRESS",
	.purpose = "Undo attach, and its --permanent.",
};
