// SPDX-License-Identifier: GPL-2.0-only
/* Find the bus and the address of a backpack. If that would take a guess, ask the user. */

#include "../../lib/scan.h"
#include "attach.h"

/* raspi-config returns a moment before the bus is there. */
#define BUS_MS		15000
#define BUS_POLL_MS		100

static bool lacks_the_bus(int bus)
{
	return bus == ANY ? i2c_is_off() : !has_bus(bus);
}

static void switch_i2c_on(int bus)
{
	long end;

	if (!has_terminal() || !confirm("I2C is switched off on this Pi. Shall I switch it on?"))
		die("I2C is switched off on this Pi; to switch it on, run:\n  sudo " SWITCH_I2C_ON);
	if (!run("raspi-config", "nonint", "do_i2c", "0"))
		die("raspi-config has failed; add dtparam=i2c_arm=on to config.txt, and reboot");

	for (end = milliseconds() + BUS_MS; lacks_the_bus(bus); pause_ms(BUS_POLL_MS))
		if (milliseconds() > end)
			die("the bus has not appeared; reboot, and run this again");
}

static const char *format_buses(void)
{
	int buses[MAX_BUSES];
	unsigned int i, count = find_buses(buses);
	const char *text = "";

	for (i = 0; i < count; i++)
		text = xasprintf("%s%si2c-%d", text, i ? ", " : "", buses[i]);

	return text;
}

static __noreturn void die_nothing_answers(struct place where)
{
	const char *left_out;
	const char *buses = where.bus == ANY ? format_buses() : xasprintf("i2c-%d", where.bus);

	if (!*buses)
		die("there is no I2C bus on a header or on USB. For another bus, name it, as in\n"
		    "\"attach i2c-1\"; for an RS232 module its port, as in \"attach /dev/ttyUSB0\".");

	left_out = where.address == ANY ? search_hint(where.bus) : "";
	if (*left_out)
		puts(left_out);
	die("nothing answers %son %s. Check the display's power, and that SDA and SCL are not\n"
	    "swapped. For an RS232 module, name its port, as in \"attach /dev/ttyUSB0\".",
	    where.address == ANY ? "" : xasprintf("at 0x%02x ", where.address), buses);
}

static bool has_chip(struct place place, enum chip chip)
{
	const struct kind *kind = kind_at(place);
	struct display display;

	if (!can_be_at(chip, place.address))
		return false;
	if (!find_display_at(&display, place))
		return chip != PCF8574 || may_be_pcf8574(place);

	/* The driver has verified the chip of a display that is attached already. */
	return !is_in_the_tree(place) && (kind ? kind->chip : PCF8574) == chip;
}

/*
 * If exactly one place in @found may have the named chip, store it in pack->place.
 * Return: whether there is exactly one.
 */
static bool choose_only_match(struct backpack *pack, const struct place *found, unsigned int count)
{
	const struct place *only = NULL;

	for (; count--; found++) {
		if (!has_chip(*found, pack->kind ? pack->kind->chip : PCF8574))
			continue;
		if (only)
			return false;
		only = found;
	}
	if (only)
		pack->place = *only;
	pack->is_place_guessed = only;

	return only;
}

static void print_found_chip(struct place place)
{
	struct display display;

	if (find_display_at(&display, place))
		printf("At %s is the %s that is /dev/%s.\n", format_place(place), display.model,
		       display.name);
	else
		printf("A chip answers at %s.\n", format_place(place));
}

static void print_native_commands(struct place place)
{
	const char *boards = boards_that_answer(place);

	printf("  sudo auxlcd attach %s lcd1602-aip31068  # Grove, Waveshare, DFRobot%s%s\n",
	       format_place(place), *boards ? "; " : "", boards);
	printf("  sudo auxlcd attach %s lcd1602-st7032    # AQM1602; on 5 V, add -5v\n",
	       format_place(place));
}

static __noreturn void print_commands(const struct backpack *pack, const struct place *found,
				      unsigned int count)
{
	char name[NAME_SIZE];
	unsigned int i;

	join_name(name, *pack->module ? pack->module : "lcd1602", pack->kind);
	printf("Nothing was changed. If %s a display, run this%s:\n",
	       count == 1 ? "that is" : "one is", *pack->module ? "" : ", with lcd2004 for 20x4");
	for (i = 0; i < count; i++) {
		if (is_in_the_tree(found[i]))
			continue;
		if (found[i].address == NATIVE_ADDRESS && !pack->kind)
			print_native_commands(found[i]);
		printf("  sudo auxlcd attach %s %s\n", format_place(found[i]), name);
	}
	warn_of_plain_files();
	exit(1);
}

static const char *usual_devices_at(int address)
{
	if (address == NATIVE_ADDRESS)
		return "Grove, Waveshare, DFRobot and ST7032 displays";
	if (address == 0x27 || address == 0x3f)
		return "most displays' backpacks";
	if (address == 0x20)
		return "some displays' backpacks, and relay boards and keypads";

	return address == 0x38 ? "temperature sensors, and a backpack with its jumpers closed" :
				 "relay boards, keypads, and a backpack with a jumper closed";
}

/* Ask about each place in @found in turn. Return: whether the user has chosen one. */
static bool ask_which(struct backpack *pack, const struct place *found, unsigned int count)
{
	puts("I must ask which chip is the display, as text sent to a relay board would\n"
	     "switch its relays. If the display is all that you have connected, answer y.");

	for (; count--; found++) {
		if (!is_in_the_tree(*found) &&
		    confirm(xasprintf("0x%02x is the usual address of %s.\n"
				      "Is the display the one at %s?", found->address,
				      usual_devices_at(found->address), format_place(*found)))) {
			pack->place = *found;
			return true;
		}
	}

	return false;
}

/*
 * On an adapter that can probe 0x3e only by writing a byte, ask the user first, and then probe.
 * Return: whether the module was found there.
 */
static bool ask_for_0x3e(struct backpack *pack)
{
	struct place found[MAX_PLACES], where = { pack->place.bus, NATIVE_ADDRESS };
	static const char question[] =
		"Is it a Grove, Waveshare, DFRobot or ST7032 display, made for I2C by its maker?";

	if (pack->place.address != ANY || pack->kind || !has_a_blind_spot(where.bus) ||
	    !confirm(question))
		return false;
	if (!scan(found, where, true))
		die_nothing_answers(where);
	pack->place = found[0];

	return true;
}

/*
 * Drop the places in @found where @chip cannot be, and exit if none is left.
 * Return: the number of places left.
 */
static unsigned int keep_possible(enum chip chip, struct place *found, unsigned int count)
{
	unsigned int i, kept = 0;

	for (i = 0; i < count; i++)
		if (can_be_at(chip, found[i].address))
			found[kept++] = found[i];
	if (!kept)
		die("something answers at %s, but %s cannot be there.\n"
		    "\"sudo auxlcd attach\", with no name, finds out what it is.",
		    format_place(found[0]), chip_name(chip));

	return kept;
}

/* Fill in pack->place. If that takes a guess and there is no terminal to ask on, exit. */
void find_place(struct backpack *pack)
{
	struct place found[MAX_PLACES], where = pack->place;
	bool is_native = where.address == NATIVE_ADDRESS ||
			 (pack->kind && pack->kind->chip == NATIVE);
	unsigned int i, count;

	if (where.bus == 1 && !has_bus(1) && i2c_is_off())
		switch_i2c_on(1);
	if (where.bus != ANY && !has_bus(where.bus))
		die("there is no such bus as i2c-%d; %s", where.bus,
		    *format_buses() ? xasprintf("a backpack may be on %s", format_buses()) :
				     "there is none on a header or on USB");
	if (where.bus != ANY && where.address != ANY && (*pack->module || has_terminal()))
		return;
	if (pack->write_only)
		die("--write-only cannot search; give bus, address and size: i2c-1 0x27 16x2");
	if (!can_scan())
		die("cannot load the module i2c-dev; name the bus, the address and the size");

	count = scan(found, where, is_native);
	if (!count && where.bus == ANY && i2c_is_off()) {
		switch_i2c_on(ANY);
		count = scan(found, where, is_native);
	}
	if (!count && has_terminal() && ask_for_0x3e(pack))
		return;
	if (!count)
		die_nothing_answers(where);

	if (where.address == ANY && pack->kind)
		count = keep_possible(pack->kind->chip, found, count);

	if (where.address != ANY && count == 1 && (*pack->module || has_terminal())) {
		pack->place = found[0];
		return;
	}
	if (*pack->module && choose_only_match(pack, found, count))
		return;

	for (i = 0; i < count; i++)
		print_found_chip(found[i]);
	if (!has_terminal())
		print_commands(pack, found, count);
	if (!ask_which(pack, found, count) && !ask_for_0x3e(pack))
		die("nothing was attached");
}
