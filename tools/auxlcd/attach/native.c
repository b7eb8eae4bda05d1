// SPDX-License-Identifier: GPL-2.0-only
/*
 * Modules at 0x3e may have an AiP31068, an ST7032 or a PCF8574A. No I2C transfer tells them apart,
 * so ask the user.
 */

#include "../../lib/scan.h"
#include "attach.h"

#define LIGHT_QUESTION	"A chip answers at 0x%02x, which may be the display's light.\n" \
			"Has the display %s light that can be dimmed?"

/* Return: whether a chip answers at the address of the backlight of this @kind of board. */
static bool has_light_of(struct place place, const struct kind *kind)
{
	return kind->light && can_scan() &&
	       probe_by_write((struct place){ place.bus, kind->light });
}

/* Return: text that lists the boards whose backlight chip may be on this bus, or "". */
const char *boards_that_answer(struct place place)
{
	const char *names = "";
	const struct kind *kind;

	for (kind = kinds; kind < kinds + KINDS; kind++)
		if (has_light_of(place, kind))
			names = xasprintf("%s%s%s", names, *names ? " or " : "", kind->name);

	return *names ? xasprintf("the backlight of a %s seems to answer", names) : "";
}

static bool ask_if_charger(void)
{
	return ask_letter("The backlight's address, 0x6b, is also that of battery chargers,\n"
			  "and writing to one could overcharge its battery.\n"
			  "Is a battery board or UPS connected as well?", "y/n") == 'y';
}

/*
 * Ask or warn before attaching a named board whose backlight shares its address with battery
 * chargers. The chip cannot be identified, as a read may hang a backlight chip.
 */
void guard_against_charger(const struct backpack *pack)
{
	if (!pack->kind || pack->kind->light != CHARGER_ADDRESS ||
	    kind_at(pack->place) == pack->kind)
		return;

	if (!has_terminal())
		tell("warning: this writes to 0x6b, which would harm a battery charger there");
	else if (ask_if_charger())
		die("nothing was attached. Attach it as lcd1602-aip31068, without its backlight;\n"
		    "or add --force if the battery board is not at 0x6b");
}

/*
 * Ask the user about each board whose backlight chip may be on the bus.
 * Return: the kind that the user confirms, or else the AiP31068 without a backlight chip.
 */
static const struct kind *ask_for_the_light(struct place place)
{
	bool has_charger = has_light_of(place, &kinds[DFROBOT_WHITE]) && ask_if_charger();
	const struct kind *kind;

	for (kind = kinds; kind < kinds + KINDS; kind++)
		if (!(has_charger && kind->light == CHARGER_ADDRESS) && has_light_of(place, kind) &&
		    confirm(xasprintf(LIGHT_QUESTION, kind->light, kind->looks)))
			return kind;

	return &kinds[AIP31068];
}

static const struct kind *ask_about_an_st7032(struct backpack *pack)
{
	if (!*pack->module && confirm("Has it only 8 characters in a row?"))
		copy_string(pack->module, sizeof(pack->module), "lcd0802");

	return &kinds[confirm("Is its power pin on 5 V, and not on 3.3 V?") ? ST7032_5V : ST7032];
}

/*
 * Return: whether the chip may be a NATIVE controller, as it is at 0x3e and the user has not said
 * what it is. It is then attached under a name without a kind, so that the driver does not read it.
 */
bool may_be_native(const struct backpack *pack)
{
	return pack->place.address == NATIVE_ADDRESS && !pack->is_kind_stated;
}

/* Ask what the module at 0x3e is, and fill in its kind and size unless it has a backpack. */
void ask_for_native_kind(struct backpack *pack)
{
	char answer;

	if (!may_be_native(pack) || !has_terminal())
		return;

	answer = ask_letter("What is the module?\n"
			    "  a: a Grove, Waveshare or DFRobot, with four pins and no knob\n"
			    "  b: a thin, bare display with an ST7032, such as an AQM0802 or AQM1602\n"
			    "  c: one with a backpack behind it, which has a small blue knob",
			    "a/b/c");
	pack->is_kind_stated = true;
	if (answer == 'c')
		return;

	pack->kind = answer == 'a' ? ask_for_the_light(pack->place) : ask_about_an_st7032(pack);
	if (!*pack->module)
		copy_string(pack->module, sizeof(pack->module), "lcd1602");
	if (!comes_as(pack->kind, pack->module))
		die("attach cannot set this display up as %s; for that size, use its overlay",
		    pack->module);
}
