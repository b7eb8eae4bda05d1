// SPDX-License-Identifier: GPL-2.0-only
/* Attach a backpack to the driver, and find the wiring with which its module answers. */

#include "../../lib/scan.h"
#include "attach.h"

/* The backlight's pin. On the common board it reads low, held by the transistor's base. */
#define LIGHT_PIN	0x08

#define NO_ANSWER	"no backpack answers; check its power, SDA and SCL"
#define OR_NATIVE	"it may be an lcd1602-aip31068, a grove-rgb or an lcd1602-st7032"

/* Return: 1 if the module has answered the driver, 0 if not, or -1 if it cannot be read. */
static long has_answered(const struct backpack *pack)
{
	return read_number("%s/answered", pack->display.sys);
}

/* Return: the addresses on this bus at which an unattached chip answers, as text, or "". */
static const char *others_that_answer(struct place place)
{
	struct place found[MAX_PLACES];
	unsigned int i, count = can_scan() ? find_unattached(found, place.bus) : 0;
	const char *text = "";

	for (i = 0; i < count; i++)
		text = xasprintf("%s 0x%02x", text, found[i].address);

	return text;
}

static const char *why_no_light(const struct backpack *pack, const struct kind *kind)
{
	const char *others = boards_that_answer(pack->place);

	return xasprintf("no backlight chip answers at 0x%02x; %s", kind->light,
			 *others ? others : "for text only, attach it as lcd1602-aip31068");
}

/* Return: why the driver's probe has failed, in words for the user, from the kernel's log. */
static const char *why_refused(const struct backpack *pack, const struct kind *kind)
{
	static char line[256];
	const char *others;

	if (!client_logged(line, sizeof(line), pack->place))
		return "the driver has refused it; after an upgrade, reboot first";
	if (strstr(line, "does not act as"))
		return xasprintf("the chip there is not %s%s", chip_name(kind->chip),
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

	return *others ? xasprintf("no backpack answers, but something does at%s", others) :
			 NO_ANSWER;
}

static bool is_native_there(struct place place)
{
	return kind_at(place) && kind_at(place)->chip == NATIVE;
}

/* Return: whether the chip is still on the bus. The driver keeps a display that is unplugged. */
static bool is_still_there(const struct backpack *pack)
{
	struct place place = pack->place;

	if (!can_scan())
		return true;
	if (is_native_there(place))
		return probe_by_write(place);
	/*
	 * These chips must not be read, and a data byte would set a backpack's pins. If the adapter
	 * cannot send an address alone, assume that the chip is there.
	 */
	if (place.address == NATIVE_ADDRESS || pack->write_only || is_write_only(place))
		return !can_ping(place.bus) || probe_by_write(place);

	return read_pins(place) >= 0;
}

/* Attach the backpack as @kind. Return: NULL on success, or else the reason for the failure. */
static const char *start_as(struct backpack *pack, const struct kind *kind)
{
	bool is_bare = kind == &kinds[COMMON] &&
		       (pack->place.address != NATIVE_ADDRESS || may_be_native(pack));
	char name[NAME_SIZE], present[NAME_SIZE];

	join_name(name, pack->module, is_bare ? NULL : kind);
	read_client_name(present, pack->place);

	if (find_display_at(&pack->display, pack->place)) {
		/* Do not remove an unplugged display, as it could not be attached again. */
		if (!is_still_there(pack))
			return NO_ANSWER;
		/* Leave an unchanged display attached, so that programs writing to it go on. */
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

/*
 * The module does not answer when wired as @kind, so try the other layout of the lines.
 * Return: whether it answers now, in which case @kind is updated.
 */
static bool try_other_layout(struct backpack *pack, const struct kind **kind)
{
	const struct kind *other = &kinds[*kind == &kinds[MJKDZ] ? COMMON : MJKDZ];

	if (start_as(pack, other) || has_answered(pack) != 1)
		return false;
	*kind = other;

	return true;
}

/*
 * Return: whether the backlight's pin reads high, which it cannot on the common board. This is
 * meaningful only while the driver sets the pin high.
 */
static bool light_is_active_low(const struct backpack *pack)
{
	int pins = has_answered(pack) >= 0 && can_scan() ? read_pins(pack->place) : -1;

	return pins >= 0 && (pins & LIGHT_PIN);
}

/*
 * If no kind was named and the chip is no PCF8574 but could be an MCP23008, add a hint to @why, and
 * ask whether the backpack is Adafruit's.
 * Return: whether the user says so.
 */
static bool ask_if_adafruit(const struct backpack *pack, const char **why)
{
	if (pack->kind || !strstr(*why, "not a PCF8574") ||
	    !can_be_at(MCP23008, pack->place.address))
		return false;

	*why = xasprintf("%s; for Adafruit's backpack the name is %s-mcp23008,\n"
			 "and for their plate with keys lcd1602-mcp23017", *why, pack->module);

	return has_terminal() && confirm("That chip is no PCF8574. Is the backpack Adafruit's?");
}

/*
 * Ask whether the chip is on Adafruit's plate, once it has proved to be no MCP23008 either. Only
 * the user can tell, as relay boards have the same MCP23017.
 */
static bool ask_if_plate(struct backpack *pack, const char *why)
{
	if (!strstr(why, "not an MCP23008") ||
	    (!pack->is_guided && !comes_as(&kinds[PLATE], pack->module)) ||
	    !confirm("Is it the plate with five keys?"))
		return false;
	copy_string(pack->module, sizeof(pack->module), "lcd1602");

	return true;
}

/*
 * Return: the wiring to try first. That is the current wiring if the module answers with it, or
 * else the common wiring.
 */
static const struct kind *first_guess(struct backpack *pack)
{
	const struct kind *kind = kind_at(pack->place);

	if (kind && !kind->sizes && !pack->is_settled && !*pack->pins &&
	    find_display_at(&pack->display, pack->place) && has_answered(pack) == 1)
		return kind;

	return &kinds[COMMON];
}

/*
 * Attach the backpack, and fill in pack->display. Unless pack->is_settled, also try other wirings
 * as needed, and store the result in pack->kind.
 * Return: NULL on success, or else the reason for the failure.
 */
const char *start_backpack(struct backpack *pack)
{
	const struct kind *kind = pack->kind ?: first_guess(pack);
	const char *why = start_as(pack, kind);

	if (pack->is_settled)
		return why;

	if (why && ask_if_adafruit(pack, &why)) {
		kind = &kinds[ADAFRUIT];
		why = start_as(pack, kind);
		if (why && !*pack->pins && ask_if_plate(pack, why)) {
			kind = &kinds[PLATE];
			why = start_as(pack, kind);
		}
	}
	if (why)
		return why;

	/*
	 * With --pins, or on a board that is made with its module, there is no other wiring to try.
	 */
	if (*pack->pins || kind->sizes) {
		pack->kind = kind;
		return NULL;
	}

	if (has_answered(pack) == 0 && try_other_layout(pack, &kind) && pack->kind) {
		remove_client(pack->place);
		return xasprintf("it is not wired as %s; attach it as plain %s to find the wiring",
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

/* Warn of whatever could not be verified about a display that has been attached. */
void warn_of_unverified(const struct backpack *pack)
{
	const char *boards = pack->kind == &kinds[AIP31068] ? boards_that_answer(pack->place) : "";

	if (*boards)
		tell("%s; if it stays dark, attach it by that name", boards);
	if (has_answered(pack) == 0)
		tell("the chip at %s answers, but its display does not. If text shows, all\n"
		     "is well. An OLED needs a name such as lcd1602-ws0010; unusual wiring needs\n"
		     "--pins. If this is no display, run: sudo auxlcd detach %s",
		     format_place(pack->place), pack->display.name);
	if (has_answered(pack) < 0)
		tell("this module is not read, so look at the display to see whether text arrives");
	if (may_be_native(pack))
		tell("if no text shows, " OR_NATIVE);
}
