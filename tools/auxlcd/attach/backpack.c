// SPDX-License-Identifier: GPL-2.0-only
/* Attach a module on an I2C bus, or change one that is attached. */

#include "../../lib/scan.h"
#include "attach.h"

/*
 * Call when no module is named. If the options ask for a change, assume that the user means the
 * existing display, and fill in its place, module and kind. Unless both bus and address were given,
 * a scan must find exactly one chip.
 */
static void use_existing_display(struct backpack *pack, const struct attach_options *options)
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

	/*
	 * Keep the wiring too, even if the module cannot confirm it. A name without a kind means
	 * the common wiring, except at 0x3e.
	 */
	pack->place = found[0];
	if (!kind && pack->place.address != NATIVE_ADDRESS)
		kind = &kinds[COMMON];
	pack->kind = kind;
}

/*
 * Inherit write-only from the previous display at this place. If a module is named, also inherit
 * the pins and the kind, unless the command line gives others.
 */
static void inherit_wiring(struct backpack *pack, const struct attach_options *options)
{
	const struct description *previous = &pack->description;
	const struct kind *kind = NULL;
	char module[NAME_SIZE];
	struct display display;
	bool has_answered = find_display_at(&display, pack->place) &&
			    read_number("%s/answered", display.sys) == 1;

	pack->write_only |= previous->write_only;
	if (pack->is_guided || !split_name(previous->name, module, &kind))
		return;

	if (!options->pins && (!pack->kind || pack->kind == (kind ?: &kinds[COMMON])))
		pack->pins = previous->pins;

	if (!kind && has_answered)
		kind = &kinds[COMMON];
	if (!pack->kind && kind && comes_as(kind, pack->module)) {
		/*
		 * Inherit a generic PCF8574 backpack's wiring only if the module has answered with
		 * it, or is write-only. Otherwise it may be wrong, and start_backpack() searches.
		 */
		bool is_generic = kind->chip == PCF8574 && !kind->sizes;

		if (!is_generic || has_answered || pack->write_only)
			pack->kind = kind;
	}
	pack->is_kind_stated |= pack->kind || *pack->pins;
}

/*
 * Drop the previous supply_mv and contrast if the kind of board has changed. The new board may have
 * another supply voltage, and an ST7032's booster must not run on 5 V.
 */
static void reset_supply_if_new_kind(struct backpack *pack)
{
	struct description *previous = &pack->description;
	const struct kind *kind = NULL;
	char module[NAME_SIZE];

	if (!split_name(previous->name, module, &kind) || kind == pack->kind)
		return;

	previous->values[SETTING_SUPPLY] = NULL;
	previous->values[SETTING_CONTRAST] = NULL;
}

/*
 * Update pack->description with the name and wiring that were found.
 * Return: the arguments of attach. They state the wiring, so the next boot need not search for it.
 */
static const char *format_backpack(struct backpack *pack)
{
	struct description *description = &pack->description;

	join_name(description->name, pack->module, may_be_native(pack) ? NULL : pack->kind);
	description->pins = pack->pins;
	description->write_only = pack->write_only;

	return format_i2c_args(description, pack->place);
}

/* Attach the module. If that fails, print why, restore the previous display and exit. */
static void start_or_die(struct backpack *pack)
{
	const char *why = start_backpack(pack);

	if (!why) {
		ensure_node(&pack->display);
		return;
	}

	tell("i2c-%d, address 0x%02x: %s", pack->place.bus, pack->place.address, why);
	if (roll_back_change() && *pack->description.name)
		tell("the %s stays as it was. To start afresh: sudo auxlcd detach %s",
		     pack->description.name, format_place(pack->place));
	exit(2);
}

/*
 * Warn of each I2C display that is set up permanently but is missing. For example, a backpack
 * that has been replaced by one at another address leaves its systemd unit behind.
 */
static void warn_of_missing_displays(void)
{
	struct kept all[MAX_KEPT];
	unsigned int i, count = find_kept(all);
	struct display display;

	for (i = 0; i < count; i++)
		if (all[i].place.bus != ANY && is_kept_enabled(&all[i]) &&
		    !find_kept_display(&display, &all[i]))
			tell("every boot also looks for \"%s\"; to end that: sudo auxlcd detach %s",
			     all[i].arguments, format_place(all[i].place));
}

/*
 * Unlock the bus, save the display if @permanent, and commit the change.
 * Return: the exit status.
 */
static int finish_attaching(struct backpack *pack, bool permanent)
{
	struct kept kept;
	bool is_usable;

	die_if_stopped();
	unlock_bus();
	kept_for_place(&kept, pack->place);
	warn_of_missing_displays();
	if (permanent && is_usb_bridge(pack->place.bus))
		tell("a USB bridge may get another number at the next boot; then attach it anew");
	if (permanent) {
		is_usable = make_permanent(&kept, format_backpack(pack));
		commit_change();
		/*
		 * If the unit was running, its restart has removed the display and added it again.
		 * So show "Hello" once more.
		 */
		if (pack->is_guided && find_display_at(&pack->display, pack->place))
			show_hello(pack);
		return !is_usable;
	}

	commit_change();
	warn_if_next_boot_differs(&kept, format_backpack(pack));
	if (!wait_until_usable(&pack->display))
		return 1;
	print_node(pack);

	return 0;
}

/* Ask the user for the kind and size of the module, as far as they are still unknown. */
static void ask_for_module(struct backpack *pack)
{
	ask_for_native_kind(pack);
	if (!*pack->module && !*pack->pins)
		ask_if_oled(pack);
	if (*pack->module)
		return;

	/* Attach the module as 40x2 for now, which ask_for_size() needs for its ruler. */
	copy_string(pack->module, sizeof(pack->module), "lcd4002");
	start_or_die(pack);
	if (!pack->kind->sizes)
		ask_for_size(pack);
}

/* Run "auxlcd attach" for a module on an I2C bus. Return: the exit status. */
int attach_backpack(const struct attach_options *options)
{
	bool permanent = options->permanent;
	static struct backpack pack;

	parse_backpack_args(&pack, options);
	if (geteuid())
		die("attaching needs root; run it with sudo");
	catch_signals();

	if (options->wait && !permanent) {
		need_module("auxlcd_parallel");
		pack.write_only |= is_write_only(pack.place);
		supervise_backpack(&pack, options);
		return 0;
	}

	if (!*pack.module)
		use_existing_display(&pack, options);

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
		guard_against_charger(&pack);

	lock_bus(pack.place.bus);
	die_if_stopped();
	describe_place(&pack.description, pack.place);
	begin_change(pack.place, &pack.description);
	inherit_wiring(&pack, options);
	check_pins_option(&pack, options);
	ask_for_module(&pack);
	reset_supply_if_new_kind(&pack);
	start_or_die(&pack);
	if (permanent && pack.is_place_guessed && read_number("%s/answered", pack.display.sys) == 0)
		die("the chip at %s may not be a display; if it is, give its address",
		    format_place(pack.place));
	apply_settings(&pack.display, &pack.description, options);

	if (pack.is_guided) {
		confirm_hello(&pack);
		if (!permanent) {
			commit_change();
			permanent = confirm("Shall it be attached like this at every boot?");
		}
	} else {
		warn_of_unverified(&pack);
	}

	return finish_attaching(&pack, permanent);
}
