// SPDX-License-Identifier: GPL-2.0-only
/* Give a backpack to the driver, under the wiring that the module answers to. */

#include "../../lib/scan.h"
#include "attach.h"

/* On the common board, where the base of its transistor holds it low. */
#define LIGHT_PIN	0x08

#define NO_ANSWER	"no backpack answers; check its power, SDA and SCL"
#define OR_NATIVE	"it may be an lcd1602-aip31068, a grove-rgb or an lcd1602-st7032"

/* Return: 1 or 0, or -1 if the module cannot be asked. */
static long has_answered(const struct backpack *pack)
{
	return read_number("%s/answered", pack->display.sys);
}

static const char *others_that_answer(struct place place)
{
	struct place found[MAX_PLACES];
	unsigned int i, count = can_scan() ? find_strangers(found, place.bus) : 0;
	const char *text = "";

	for (i = 0; i < count; i++)
		text = spell("%s 0x%02x", text, found[i].address);

	return text;
}

static const char *why_no_light(const struct backpack *pack, const struct kind *kind)
{
	const char *others = boards_that_answer(pack->place);

	return spell("no backlight chip answers at 0x%02x; %s", kind->light,
		     *others ? others : "for text only, attach it as lcd1602-aip31068");
}

static const char *why_refused(const struct backpack *pack, const struct kind *kind)
{
	static char line[256];
	const char *others;

	if (!client_logged(line, sizeof(line), pack->place))
		return "the driver has refused it; after an upgrade, reboot first";
	if (strstr(line, "does not act as"))
		return spell("the chip there is not %s%s", chip_name(kind->chip),
			     pack->place.address == NATIVE_ADDRESS ? "; " OR_NATIVE : "");
	if (strstr(line, "this I2C adapter cannot"))
		return "that bus's adapter cannot send what a display needs; use another bus";
	if (strstr(line, "no light answers"))
		return why_no_light(pack, kind);
	if (strstr(line, "no module answers") && strstr(kind->name, "st7032") && is_pi())
		return "no module answers; check its wires, or run: sudo auxlcd doctor";
	if (!strstr(line, "no backpack answers"))
		return line;

	others = pack->write_only || pack->is_settled ? "" : others_that_answer(pack->place);

	return *others ? spell("no backpack answers, but something does at%s", others) : NO_ANSWER;
}

static bool is_native_there(struct place place)
{
	return kind_at(place) && kind_at(place)->chip == NATIVE;
}

/* The driver keeps a display that has been unplugged, in case it returns. */
static bool is_still_there(const struct backpack *pack)
{
	struct place place = pack->place;

	if (!can_scan())
		return true;
	if (is_native_there(place))
		return responds(place);
	/* These may not be read, and a byte would go to a backpack's pins. */
	if (place.address == NATIVE_ADDRESS || pack->write_only || is_write_only(place))
		return !can_call(place.bus) || responds(place);

	return read_pins(place) >= 0;
}

/* Return: NULL once it is a display under that name, or else why it is not. */
static const char *start_as(struct backpack *pack, const struct kind *kind)
{
	bool is_bare = kind == &kinds[COMMON] &&
		       (pack->place.address != NATIVE_ADDRESS || may_be_native(pack));
	char name[NAME_SIZE], present[NAME_SIZE];

	join_name(name, pack->module, is_bare ? NULL : kind);
	read_client_name(present, pack->place);

	if (find_display_at(&pack->display, pack->place)) {
		/* It could not be brought back. */
		if (!is_still_there(pack))
			return NO_ANSWER;
		/* Its writers need not notice a second attach. */
		if (!strcmp(name, present) && is_write_only(pack->place) == pack->write_only &&
		    !strcmp(get_pins(pack->place), pack->pins))
			return NULL;
	}

	remove_client(pack->place);
	set_write_only(pack->place, pack->write_only);
	set_pins(pack->place, pack->pins);
	if (!add_client(pack->place, name))
		return errno == EBUSY ? "an overlay or a driver has that address" : strerror(errno);
	if (find_display_at(&pack->display, pack->place))
		return NULL;

	remove_client(pack->place);

	return why_refused(pack, kind);
}

/* The one that was named has no answer. Return: whether the other layout of the lines has. */
static bool answers_otherwise(struct backpack *pack, const struct kind **kind)
{
	const struct kind *other = &kinds[*kind == &kinds[MJKDZ] ? COMMON : MJKDZ];

	if (start_as(pack, other) || has_answered(pack) != 1)
		return false;
	*kind = other;

	return true;
}

/* Only while the driver holds that line high. */
static bool light_is_active_low(const struct backpack *pack)
{
	int pins = has_answered(pack) >= 0 && can_scan() ? read_pins(pack->place) : -1;

	return pins >= 0 && (pins & LIGHT_PIN);
}

static bool may_be_adafruits(const struct backpack *pack, const char **why)
{
	if (pack->kind || !strstr(*why, "not a PCF8574") ||
	    !can_be_at(MCP23008, pack->place.address))
		return false;

	*why = spell("%s; for Adafruit's backpack the name is %s-mcp23008,\n"
		     "and for their plate with keys lcd1602-mcp23017", *why, pack->module);

	return has_terminal() && may("That chip is no PCF8574. Is the backpack Adafruit's?");
}

/* Call when it is no MCP23008 either. A relay board has the same chip. */
static bool is_the_plate(struct backpack *pack, const char *why)
{
	if (!strstr(why, "not an MCP23008") ||
	    (!pack->is_guided && !comes_as(&kinds[PLATE], pack->module)) ||
	    !may("Is it the plate with five keys?"))
		return false;
	copy_string(pack->module, sizeof(pack->module), "lcd1602");

	return true;
}

/* Return: the wiring to try first. One that the module answers to now needs no search. */
static const struct kind *first_guess(struct backpack *pack)
{
	const struct kind *kind = kind_at(pack->place);

	if (kind && !kind->sizes && !pack->is_settled && !*pack->pins &&
	    find_display_at(&pack->display, pack->place) && has_answered(pack) == 1)
		return kind;

	return &kinds[COMMON];
}

/* Fill in the kind and the display. Return: NULL, or why it is no display. */
const char *start_backpack(struct backpack *pack)
{
	const struct kind *kind = pack->kind ?: first_guess(pack);
	const char *why = start_as(pack, kind);

	if (pack->is_settled)
		return why;

	if (why && may_be_adafruits(pack, &why)) {
		kind = &kinds[ADAFRUIT];
		why = start_as(pack, kind);
		if (why && !*pack->pins && is_the_plate(pack, why)) {
			kind = &kinds[PLATE];
			why = start_as(pack, kind);
		}
	}
	if (why)
		return why;

	/* Those have one wiring. */
	if (*pack->pins || kind->sizes) {
		pack->kind = kind;
		return NULL;
	}

	if (has_answered(pack) == 0 && answers_otherwise(pack, &kind) && pack->kind) {
		remove_client(pack->place);
		return spell("it is not wired as %s; attach it as plain %s to find the wiring",
			     pack->kind->name, pack->module);
	}

	why = start_as(pack, kind);
	if (!why && !pack->kind && kind == &kinds[COMMON] && light_is_active_low(pack)) {
		tell("this backpack seems to switch its backlight the other way round;\n"
		     "if it stays dark, attach it as %s-pcf8574", pack->module);
		kind = &kinds[LCM1602];
		why = start_as(pack, kind);
	}
	if (!why)
		pack->kind = kind;

	return why;
}

void tell_what_is_unchecked(const struct backpack *pack)
{
	const char *boards = pack->kind == &kinds[AIP31068] ? boards_that_answer(pack->place) : "";

	if (*boards)
		tell("%s; if it stays dark, attach it by that name", boards);
	if (has_answered(pack) == 0)
		tell("the chip at %s answers, but its display does not. If text shows, all\n"
		     "is well. An OLED needs a name such as lcd1602-ws0010; unusual wiring needs\n"
		     "--pins. If this is no display, run: sudo auxlcd detach %s",
		     spell_place(pack->place), pack->display.name);
	if (has_answered(pack) < 0)
		tell("this module is not read, so look at the display to see whether text arrives");
	if (may_be_native(pack))
		tell("if no text shows, " OR_NATIVE);
}
