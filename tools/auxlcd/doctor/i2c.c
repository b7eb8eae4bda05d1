// SPDX-License-Identifier: GPL-2.0-only
/* Report what is wrong on an I2C bus, without changing anything there. */

#include "../../lib/processes.h"
#include "../../lib/scan.h"
#include "doctor.h"

#define WEAK_ACKNOWLEDGE \
	"An ST7032 (AQM0802, AQM1602) may be too weak for a Pi's pull-up resistors. Take\n" \
	"         the module's own off, or use a bus repeater, or i2c-gpio on other pins."

static void report_i2c_off(void)
{
	problem("I2C is switched off, so no backpack can be reached.");
	fix("sudo " SWITCH_I2C_ON);
}

void note_weak_st7032(void)
{
	if (is_pi())
		note(WEAK_ACKNOWLEDGE);
}

/*
 * Return: the command that attaches the display of @place, with all its settings, at @to instead.
 */
static const char *format_attach(struct place place, struct place to)
{
	struct description description;
	struct kept kept;

	describe_place(&description, place);
	kept_for_place(&kept, place);

	return xasprintf("sudo auxlcd attach %s%s", is_kept_enabled(&kept) ? "--permanent " : "",
			 format_i2c_args(&description, to));
}

static void report_other_address(struct place place, struct place other)
{
	struct kept kept;

	problem("No backpack answers at %s, but a chip does at 0x%02x.", format_place(place),
		other.address);
	if (is_in_the_tree(place))
		fix("If that is it, give its overlay addr=0x%02x, and reboot.", other.address);
	else if (kept_for_place(&kept, place))
		fix("If that is it: sudo auxlcd detach %s; %s", format_place(place),
		    format_attach(place, other));
	else
		fix("If that is it: %s", format_attach(place, other));
}

/* Return: whether a chip answers. At 0x3e this may write a byte, as the user named a display. */
static bool is_on_the_bus(struct place place)
{
	return place.address == NATIVE_ADDRESS ? probe_by_write(place) : probe_safely(place);
}

/*
 * Look for an unattached chip on @bus at an address that the described display can have.
 * Return: whether there is one, in which case @to is its place.
 */
static bool find_other_address(struct place *to, const struct description *description, int bus)
{
	struct place others[MAX_PLACES];
	unsigned int i, count = find_unattached(others, bus);

	for (i = 0; i < count; i++) {
		*to = others[i];
		if (suits_address(description, to->address))
			return true;
	}

	return false;
}

/* Report why the display called @name, which should be at @place, is missing. */
void examine_missing(struct place place, const char *name)
{
	struct description description;
	struct place other;
	char line[256];

	describe_place(&description, place);
	if (!has_bus(place.bus) && i2c_is_off()) {
		report_i2c_off();
	} else if (!has_bus(place.bus)) {
		problem("The %s should be on i2c-%d, and there is no such bus.", name, place.bus);
		fix("Plug its USB bridge in. If that has another number now: sudo auxlcd attach");
	} else if (!can_scan() || description.write_only) {
		problem("The %s at %s is not there.", name, format_place(place));
		fix(geteuid() ? "Run \"sudo auxlcd doctor\", which can look on the bus." :
				"Check the backpack's power, SDA and SCL, and its address.");
	} else if (!is_on_the_bus(place) && find_other_address(&other, &description, place.bus)) {
		report_other_address(place, other);
	} else if (!is_on_the_bus(place)) {
		problem("No backpack answers at %s, nor elsewhere on that bus: it is loose.",
			format_place(place));
		fix("Check the backpack's power, SDA and SCL.");
		if (strstr(name, "st7032"))
			note_weak_st7032();
	} else if (client_logged(line, sizeof(line), place) && strstr(line, "does not act as")) {
		problem("%s is no %s: %s.", format_place(place), name, line);
		fix("\"sudo auxlcd attach\" finds the backpack, and its chip.");
	} else {
		problem("A chip answers at %s now, but the %s has not been started.",
			format_place(place), name);
		if (is_in_the_tree(place))
			fix("Reboot.");
		else
			fix("%s", format_attach(place, place));
	}
}

/* Look on the I2C buses when there is no display. Return: whether a problem was reported. */
bool examine_buses(void)
{
	struct place found[MAX_PLACES];
	const char *left_out;
	int buses[MAX_BUSES];

	if (can_scan() && find_unattached(found, ANY)) {
		problem("No display is attached, but a chip answers at %s.",
			format_place(found[0]));
		fix("If that is a backpack: sudo auxlcd attach %s", format_place(found[0]));
	} else if (i2c_is_off()) {
		report_i2c_off();
	} else if (can_scan() && find_buses(buses)) {
		problem("No display is set up, and no backpack answers on i2c-%d or another bus.",
			buses[0]);
		fix("Check its power, and try swapping SDA and SCL. Then: sudo auxlcd attach");
		left_out = search_hint(ANY);
		if (*left_out)
			note("%s", left_out);
		note_weak_st7032();
	} else {
		return false;
	}

	return true;
}

void examine_backpack(const struct display *d)
{
	struct place place;
	struct kept kept;

	if (!parse_client(d->client, &place) || read_number("%s/answered", d->sys) != 0)
		return;

	problem("The display /dev/%s does not answer; its backpack is probably wired differently.",
		d->name);
	if (is_in_the_tree(place))
		fix("Try its overlay with or without backpack=mjkdz, or with ws0010 for an OLED.\n"
		    "         If text shows, add write_only.");
	else if (*get_pins(place) || !is_i2c_name(d->model))
		fix("Attach it anew, with other --pins. If text shows, add --write-only.");
	else
		fix("\"sudo auxlcd attach %s%s %s\" finds the wiring. If text shows,\n"
		    "         just add --write-only. For an OLED, add -ws0010 to the name.",
		    kept_for_place(&kept, place) && is_kept_enabled(&kept) ? "--permanent " : "",
		    format_place(place), d->model);
}

/*
 * Report programs that have the display's bus open, which may be for another chip.
 * Return: whether one of them seems to write to the display.
 */
bool examine_sharing(const struct display *d)
{
	bool is_disturbed = read_number("%s/repairs", d->sys) > 0;
	struct process holders[MAX_HOLDERS];
	unsigned int i, count;
	struct place place;

	if (!parse_client(d->client, &place))
		return false;

	count = find_holders(holders, xasprintf("/dev/i2c-%d", place.bus));
	for (i = 0; i < count; i++) {
		if (!is_disturbed) {
			note("\"%s\", process %d, has /dev/i2c-%d open; it must avoid 0x%02x.",
			     holders[i].command, holders[i].pid, place.bus, place.address);
			continue;
		}
		problem("/dev/%s gets garbled, and \"%s\", process %d, has /dev/i2c-%d open.",
			d->name, holders[i].command, holders[i].pid, place.bus);
		fix("If that drives the display too, stop it, or have it write to /dev/%s.",
		    d->name);
	}

	return count && is_disturbed;
}
