// SPDX-License-Identifier: GPL-2.0-only
/* Attach a module on an I2C bus. */

#include <ctype.h>

#include "attach.h"

#define NO_BUS_MS	2000
/* Each try leaves two lines in the kernel's log. */
#define RETRY_MS	30000

/* What was at the address before, and comes back if attaching fails. */
static struct {
	bool is_due;
	struct place place;
	char name[NAME_SIZE];
	const char *pins;
	bool write_only;
} before;

static void put_client_back(void)
{
	char present[NAME_SIZE];
	struct display display;

	if (!before.is_due)
		return;

	before.is_due = false;
	read_client_name(present, before.place);
	if (strcmp(present, before.name) || strcmp(get_pins(before.place), before.pins)) {
		remove_client(before.place);
		*present = 0;
	}
	set_pins(before.place, before.pins);
	set_write_only(before.place, before.write_only);
	if (*before.name && strcmp(present, before.name))
		add_client(before.place, before.name);
	if (*before.name && find_display_at(&display, before.place))
		restore_settings(&display);
}

static void remember(struct place place)
{
	struct display display;

	before.place = place;
	before.pins = get_pins(place);
	before.write_only = is_write_only(place);
	if (find_display_at(&display, place)) {
		read_client_name(before.name, place);
		save_settings(&display);
	}
	before.is_due = true;
	atexit(put_client_back);
}

static void read_word(struct backpack *pack, const char *word, bool may_be_a_bus)
{
	bool is_number = isdigit((unsigned char)*word);

	if (pack->place.bus == ANY && parse_bus(word, &pack->place.bus))
		return;

	if (is_number && may_be_a_bus && strncasecmp(word, "0x", 2))
		pack->place.bus = parse_number(word, 0, 9999, "the I2C bus");
	else if (is_number && pack->place.address == ANY)
		pack->place.address = parse_address(word);
	else if (!strncmp(word, "gfr", 3))
		die("a %s needs its serial port, as in: attach /dev/ttyUSB0 %s", word, word);
	else if (*pack->module || !split_name(word, pack->module, &pack->kind))
		die("the name must be such as lcd1602, lcd2004 or grove-rgb, not '%s';\n"
		    "\"auxlcd list --names\" has them all", word);
}

static void read_backpack(struct backpack *pack, const struct options *options)
{
	enum chip chip;
	struct kept kept;
	int i;

	if (options->speed || options->size || options->keys)
		die("--speed, --size and --keys are for a serial port");

	pack->place = (struct place){ ANY, ANY };
	pack->pins = options->pins ? parse_pins(options->pins) : "";
	pack->write_only = options->write_only;
	/* A bare number is a bus only where the other two follow it. */
	for (i = 0; i < options->count; i++)
		read_word(pack, options->words[i], !i && options->count == 3);
	if (options->wait &&
	    (pack->place.bus == ANY || pack->place.address == ANY || !*pack->module))
		die("--wait needs a bus, an address and a name, as in: i2c-1 0x27 lcd1602");

	pack->is_vouched_for = pack->kind || options->pins;
	chip = pack->kind ? pack->kind->chip : PCF8574;
	if (options->pins && chip != PCF8574 && chip != MCP23008)
		die("--pins is for a backpack with a PCF8574 or an MCP23008");
	pack->is_settled = options->wait && kept_for_place(&kept, pack->place);
	if (pack->place.address != ANY && !can_be_at(chip, pack->place.address) &&
	    !pack->is_settled && !options->force)
		die("%s cannot be at 0x%02x, and writing may harm what is; %s",
		    chip_name(chip), pack->place.address,
		    chip == NATIVE ? "it is at 0x3e, whatever its light's address" :
				     "--force goes ahead");
}

/* With the wiring spelt out, so that the next boot need not look for it. */
static const char *spell_backpack(const struct backpack *pack, const struct options *options)
{
	char name[NAME_SIZE];

	join_name(name, pack->module, may_be_native(pack) ? NULL : pack->kind);

	return spell("%s %s%s%s%s%s", spell_place(pack->place), name, spell_pins(pack->pins),
		     can_be_at(pack->kind->chip, pack->place.address) ? "" : " --force",
		     pack->write_only ? " --write-only" : "", spell_settings(options));
}

static void say_its_node(const struct backpack *pack)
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

/* Keep trying, and stay until a signal says to take it away again. */
static void serve(struct backpack *pack, const struct options *options)
{
	char told[256] = "";
	const char *why;

	while (!stopping) {
		mend_nodes();
		why = has_bus(pack->place.bus) ? start_backpack(pack) : "there is no such bus yet";
		if (!why)
			break;
		if (strcmp(why, told))
			tell("%s: %s", spell_place(pack->place), why);
		copy_string(told, sizeof(told), why);
		wait_to_try_again(pack, why);
	}
	if (stopping)
		return;

	apply_settings(&pack->display, options);
	if (wait_until_usable(&pack->display)) {
		say_its_node(pack);
		tell_systemd("attached");
	} else {
		tell_systemd(NOT_USABLE);
	}
	while (!stopping)
		wait_for_input(-1, -1, -1);
	remove_client(pack->place);
}

static void start(struct backpack *pack)
{
	const char *why = start_backpack(pack);

	if (why)
		die("i2c-%d, address 0x%02x: %s", pack->place.bus, pack->place.address, why);
}

/* A backpack that has been swapped for one at another address leaves its unit behind. */
static void tell_of_absent_ones(void)
{
	struct kept all[MAX_KEPT];
	unsigned int i, count = find_kept(all);
	struct display display;

	for (i = 0; i < count; i++)
		if (all[i].place.bus != ANY && is_enabled(&all[i]) &&
		    !find_kept_display(&display, &all[i]))
			tell("every boot also looks for \"%s\"; to end that: sudo auxlcd detach %s",
			     all[i].arguments, spell_place(all[i].place));
}

static int finish_attaching(struct backpack *pack, const struct options *options, bool permanent)
{
	struct kept kept;
	bool is_usable;

	before.is_due = false;
	kept_for_place(&kept, pack->place);
	tell_of_absent_ones();
	if (permanent && is_usb_bridge(pack->place.bus))
		tell("a USB bridge may get another number at the next boot; then attach it anew");
	if (permanent) {
		is_usable = make_permanent(&kept, spell_backpack(pack, options));
		/* An earlier unit takes the display away as it stops. */
		if (pack->is_guided && find_display_at(&pack->display, pack->place))
			say_hello(pack);
		return !is_usable;
	}

	tell_of_next_boot(&kept, spell_backpack(pack, options));
	if (!wait_until_usable(&pack->display))
		return 1;
	say_its_node(pack);

	return 0;
}

int attach_backpack(const struct options *options)
{
	bool permanent = options->permanent;
	static struct backpack pack;
	struct kept kept;

	read_backpack(&pack, options);
	if (geteuid())
		die("attaching needs root; run it with sudo");
	catch_signals();

	if (options->wait && !permanent) {
		need_module("auxlcd_parallel");
		pack.write_only |= is_write_only(pack.place);
		serve(&pack, options);
		return 0;
	}

	/* Without a terminal, a bare "attach" changes nothing. */
	pack.is_guided = !*pack.module;
	if (!pack.is_guided || has_terminal())
		mend_nodes();
	find_place(&pack);
	if (is_in_the_tree(pack.place))
		die("an overlay has %s; change its parameters instead", spell_place(pack.place));
	need_module("auxlcd_parallel");
	remember(pack.place);
	/* It protects the backpack, so it lasts until a detach. */
	kept_for_place(&kept, pack.place);
	pack.write_only |= before.write_only || strstr(kept.arguments, "--write-only");

	ask_what_it_is(&pack);
	if (!*pack.module) {
		copy_string(pack.module, sizeof(pack.module), "lcd4002");
		start(&pack);
		if (!pack.kind->sizes)
			ask_for_size(&pack);
	}
	start(&pack);
	if (permanent && pack.is_guessed && read_number("%s/answered", pack.display.sys) == 0)
		die("no module answers behind %s; if that is the display, name that address",
		    spell_place(pack.place));
	apply_settings(&pack.display, options);

	if (pack.is_guided) {
		greet(&pack);
		before.is_due = false;
		permanent = permanent || may("Shall it be attached like this at every boot?");
	} else {
		tell_what_is_unchecked(&pack);
	}

	return finish_attaching(&pack, options, permanent);
}
