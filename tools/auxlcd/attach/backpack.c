// SPDX-License-Identifier: GPL-2.0-only
/* Attach a module on an I2C bus, or change one that is attached. */

#include "../../lib/scan.h"
#include "attach.h"

/* With something to change and no name, the owner means the display that is there. */
static void take_the_display_that_is_there(struct backpack *pack,
					   const struct attach_options *options)
{
	bool has_place = pack->place.bus != ANY && pack->place.address != ANY;
	struct place found[MAX_PLACES] = { pack->place };
	const char *values[SETTINGS];
	const struct kind *kind = NULL;

	if (!parse_settings(values, options) && !options->pins && !options->write_only &&
	    !(options->permanent && has_place))
		return;
	if (!has_place && (pack->write_only || !can_scan() || scan(found, pack->place, false) != 1))
		return;

	describe_place(&pack->description, found[0]);
	if (!split_name(pack->description.name, pack->module, &kind))
		return;

	/* Its wiring stays too, though the module may be unable to confirm it. */
	pack->place = found[0];
	pack->kind = kind ?: pack->place.address == NATIVE_ADDRESS ? NULL : &kinds[COMMON];
}

/* Keep the kind, the pins and write-only of what was there, unless another kind is named. */
static void inherit(struct backpack *pack, const struct attach_options *options)
{
	const struct description *was = &pack->description;
	const struct kind *kind = NULL;
	char module[NAME_SIZE];
	struct display display;
	bool has_answered = find_display_at(&display, pack->place) &&
			    read_number("%s/answered", display.sys) == 1;

	pack->write_only |= was->write_only;
	if (pack->is_guided || !split_name(was->name, module, &kind))
		return;

	if (!options->pins && (!pack->kind || pack->kind == (kind ?: &kinds[COMMON])))
		pack->pins = was->pins;

	/* A PCF8574's wiring that may be wrong is looked for again. */
	if (!kind && has_answered)
		kind = &kinds[COMMON];
	if (!pack->kind && kind && comes_as(kind, pack->module) &&
	    (kind->sizes || kind->chip != PCF8574 || has_answered || pack->write_only))
		pack->kind = kind;
	pack->is_vouched_for |= pack->kind || *pack->pins;
}

/* Another kind may be on another supply. An ST7032's booster must not run on 5 V. */
static void forget_the_supply(struct backpack *pack)
{
	struct description *was = &pack->description;
	const struct kind *kind = NULL;
	char module[NAME_SIZE];

	if (!split_name(was->name, module, &kind) || kind == pack->kind)
		return;

	was->values[SETTING_SUPPLY] = NULL;
	was->values[SETTING_CONTRAST] = NULL;
}

/* With the wiring written out, so that the next boot need not look for it. */
static const char *format_backpack(struct backpack *pack)
{
	struct description *description = &pack->description;

	join_name(description->name, pack->module, may_be_native(pack) ? NULL : pack->kind);
	description->pins = pack->pins;
	description->write_only = pack->write_only;

	return format_i2c_args(description, pack->place);
}

static void start_or_die(struct backpack *pack)
{
	const char *why = start_backpack(pack);

	if (!why) {
		ensure_node(&pack->display);
		return;
	}

	tell("i2c-%d, address 0x%02x: %s", pack->place.bus, pack->place.address, why);
	if (undo_the_change() && *pack->description.name)
		tell("the %s stays as it was. To start afresh: sudo auxlcd detach %s",
		     pack->description.name, format_place(pack->place));
	exit(2);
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
			     all[i].arguments, format_place(all[i].place));
}

static int finish_attaching(struct backpack *pack, bool permanent)
{
	struct kept kept;
	bool is_usable;

	die_if_stopped();
	unlock_bus();
	kept_for_place(&kept, pack->place);
	tell_of_absent_ones();
	if (permanent && is_usb_bridge(pack->place.bus))
		tell("a USB bridge may get another number at the next boot; then attach it anew");
	if (permanent) {
		is_usable = make_permanent(&kept, format_backpack(pack));
		keep_the_change();
		/* An earlier unit takes the display away as it stops. */
		if (pack->is_guided && find_display_at(&pack->display, pack->place))
			say_hello(pack);
		return !is_usable;
	}

	keep_the_change();
	tell_of_next_boot(&kept, format_backpack(pack));
	if (!wait_until_usable(&pack->display))
		return 1;
	say_its_node(pack);

	return 0;
}

static void find_out_what_it_is(struct backpack *pack)
{
	ask_what_it_is(pack);
	if (!*pack->module && !*pack->pins)
		ask_whether_it_is_an_oled(pack);
	if (*pack->module)
		return;

	copy_string(pack->module, sizeof(pack->module), "lcd4002");
	start_or_die(pack);
	if (!pack->kind->sizes)
		ask_for_size(pack);
}

int attach_backpack(const struct attach_options *options)
{
	bool permanent = options->permanent;
	static struct backpack pack;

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

	if (!*pack.module)
		take_the_display_that_is_there(&pack, options);

	/* Without a terminal, a bare "attach" changes nothing. */
	pack.is_guided = !*pack.module;
	if (!pack.is_guided || has_terminal())
		repair_nodes();
	find_place(&pack);
	if (is_in_the_tree(pack.place))
		die("%s is set up by an overlay; change its parameters instead",
		    format_place(pack.place));
	need_module("auxlcd_parallel");
	if (!options->force)
		beware_of_a_charger(&pack);

	lock_bus(pack.place.bus);
	die_if_stopped();
	describe_place(&pack.description, pack.place);
	undo_at_exit(pack.place, &pack.description);
	inherit(&pack, options);
	check_its_pins(&pack, options);
	find_out_what_it_is(&pack);
	forget_the_supply(&pack);
	start_or_die(&pack);
	if (permanent && pack.is_guessed && read_number("%s/answered", pack.display.sys) == 0)
		die("the chip at %s may not be a display; if it is, give its address",
		    format_place(pack.place));
	apply_settings(&pack.display, &pack.description, options);

	if (pack.is_guided) {
		greet(&pack);
		if (!permanent) {
			keep_the_change();
			permanent = confirm("Shall it be attached like this at every boot?");
		}
	} else {
		tell_what_is_unchecked(&pack);
	}

	return finish_attaching(&pack, permanent);
}
