// SPDX-License-Identifier: GPL-2.0-only
/* Parse the arguments of attach for a module on an I2C bus. */

#include <ctype.h>

#include "attach.h"

/* Parse one positional argument as a bus, an address or a device name, and store it in @pack. */
static void read_word(struct backpack *pack, const char *word, bool may_be_a_bus)
{
	const char *name = plain_name(word);
	bool is_numeric = isdigit((unsigned char)*word) && strncmp(name, "lcd", 3);

	if (pack->place.bus == ANY && parse_bus(word, &pack->place.bus))
		return;

	if (is_numeric && may_be_a_bus && strncasecmp(word, "0x", 2))
		pack->place.bus = parse_number(word, 0, 9999, "the I2C bus");
	else if (is_numeric && pack->place.address == ANY)
		pack->place.address = parse_address(word);
	else if (auxlcd_find_model(word))
		die("a %s needs its serial port, as in: attach /dev/ttyUSB0 %s", word, word);
	else if (*pack->module || !split_name(name, pack->module, &pack->kind))
		die("'%s' is neither a size (" SIZES_BY_NAME ")\n"
		    "nor a name such as grove-rgb; \"auxlcd list --names\" has them all", word);
}

static __noreturn void die_bad_address(enum chip chip, int address)
{
	if (address % 2 == 0 && can_be_at(chip, address / 2))
		die("%s cannot be at 0x%02x; that may be the 8-bit form of 0x%02x", chip_name(chip),
		    address, address / 2);

	die("%s cannot be at 0x%02x, and writing could harm the chip there; %s", chip_name(chip),
	    address, chip == NATIVE ? "it is at 0x3e, whatever its backlight's address" :
				      "if you are sure, add --force");
}

void check_pins_option(const struct backpack *pack, const struct attach_options *options)
{
	enum chip chip = pack->kind ? pack->kind->chip : PCF8574;

	if (options->pins && chip != PCF8574 && chip != MCP23008)
		die("--pins is for a backpack with a PCF8574 or an MCP23008");
}

void parse_backpack_args(struct backpack *pack, const struct attach_options *options)
{
	enum chip chip;
	struct kept kept;
	int i;

	if (options->speed || options->keys)
		die("--speed and --keys are for a serial port");

	pack->place = (struct place){ ANY, ANY };
	pack->pins = options->pins ? parse_pins(options->pins) : "";
	pack->write_only = options->write_only;
	/* A bare number is a bus only if an address and a name follow it. */
	for (i = 0; i < options->count; i++)
		read_word(pack, options->words[i], !i && options->count == 3);
	if (options->size)
		read_word(pack, options->size, false);
	if (options->wait &&
	    (pack->place.bus == ANY || pack->place.address == ANY || !*pack->module))
		die("--wait needs a bus, an address and a name, as in: i2c-1 0x27 lcd1602");

	pack->is_kind_stated = pack->kind || options->pins;
	chip = pack->kind ? pack->kind->chip : PCF8574;
	check_pins_option(pack, options);
	pack->is_settled = options->wait && kept_for_place(&kept, pack->place);
	if (pack->place.address != ANY && !can_be_at(chip, pack->place.address) &&
	    !pack->is_settled && !options->force)
		die_bad_address(chip, pack->place.address);
}
