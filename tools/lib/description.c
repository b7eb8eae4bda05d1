// SPDX-License-Identifier: GPL-2.0-only
/*
 * The description of an attached display: everything needed to attach it again in the same way. It
 * is gathered from the file that "attach --permanent" saves, from the driver's module parameters
 * and from sysfs. Where they differ, the running display's values win.
 */

#include <ctype.h>

#include "description.h"
#include "pins.h"
#include "../../drivers/parallel/controllers/st7032_drive.h"

#define QUOTED(text)	#text
#define TEXT_OF(macro)	QUOTED(macro)

/* The settings, in the order in which they are applied. None writes a module's EEPROM. */
const struct setting settings[SETTINGS] = {
	{ "label", "" }, { "rom" }, { "encoding", "utf-8" },
	{ "supply_mv" }, { "contrast" }, { "boot_message", "" }, { "keep_startup", "0" },
	{ "max_speed", "0" }, { "farewell", "message" }, { "glyph_stamping", "0" },
	{ "idle_timeout_ms", "0" }, { "key_hold", "0" }, { "light_timeout_ms", "0" },
	{ "marquee_step_ms", TEXT_OF(AUXLCD_DEFAULT_STEP_MS) }, { "pacing_us", "0" },
	{ "read_back", "0" }, { "refresh_ms", TEXT_OF(AUXLCD_DEFAULT_REFRESH_MS) },
};

const char *encode_value(const char *text)
{
	char *word = xasprintf("%*s", 3 * (int)strlen(text), ""), *at = word;

	for (; *text; text++)
		at += sprintf(at, isalnum((unsigned char)*text) ? "%c" : "%%%02X",
			      (unsigned char)*text);
	*at = 0;

	return word;
}

const char *decode_value(const char *word)
{
	char *text = xasprintf("%s", word), *at = text;

	while (*word) {
		if (*word == '%' && isxdigit((unsigned char)word[1]) &&
		    isxdigit((unsigned char)word[2]) &&
		    sscanf(word + 1, "%2hhx", (unsigned char *)at) == 1)
			word += 3;
		else
			*at = *word++;
		at++;
	}
	*at = 0;

	return text;
}

/* Return: the index of @name in settings[], or -1. */
int find_setting(const char *name)
{
	int i;

	for (i = 0; i < SETTINGS; i++)
		if (!strcmp(name, settings[i].name))
			return i;

	return -1;
}

/* Read every setting from sysfs into @values. A setting that the display lacks becomes NULL. */
void read_settings(const char **values, const struct display *display)
{
	char value[512];
	int i;

	for (i = 0; i < SETTINGS; i++)
		values[i] = read_file(value, sizeof(value), "%s/%s", display->sys,
				      settings[i].name) < 0 ? NULL : xasprintf("%s", value);

	if (values[SETTING_BOOT_MESSAGE])
		values[SETTING_BOOT_MESSAGE] = encode_value(values[SETTING_BOOT_MESSAGE]);
}

static const char *default_supply(const char *name)
{
	return strstr(name, "-5v") ? "5000" : "3300";
}

/* Return: the contrast value at which an ST7032 on this supply drives its panel with 4.5 V. */
static const char *default_contrast(long supply_mv)
{
	return xasprintf("%u", supply_mv > 0 ? st7032_usual_contrast(supply_mv) : 0);
}

/* Return: the driver's default for setting @index. @name is the I2C client's name, if any. */
static const char *default_value(int index, const struct display *display, const char *name)
{
	const struct auxlcd_serial_model *serial = auxlcd_find_model(display->model);
	bool is_st7032 = !strcmp(display->model, "st7032");

	if (index == SETTING_LABEL)
		return display->port;
	if (index == SETTING_ROM && serial)
		return auxlcd_rom_names[serial->rom];
	if (index == SETTING_ROM)
		return is_st7032 ? "st7032" : "a00";
	if (index == SETTING_SUPPLY)
		return default_supply(name);
	if (index == SETTING_CONTRAST)
		return is_st7032 ? default_contrast(read_number("%s/supply_mv", display->sys)) : "";

	return settings[index].usual;
}

/*
 * Set the supply voltage. If it changes, reset a stated contrast to the default for the new
 * voltage, as the old contrast would make the screen black or blank.
 */
void change_supply(struct description *description, const char *supply_mv)
{
	const char **values = description->values;

	if (values[SETTING_CONTRAST] &&
	    strcmp(supply_mv, values[SETTING_SUPPLY] ?: default_supply(description->name)))
		values[SETTING_CONTRAST] = default_contrast(atol(supply_mv));
	values[SETTING_SUPPLY] = supply_mv;
}

static void store_setting(struct description *description, const char *name, const char *value)
{
	if (find_setting(name) >= 0 && value)
		description->values[find_setting(name)] = value;
}

static void store_option(struct description *description, const char *name, char *value)
{
	char *item;
	int i;

	if (is_option(name, "pins"))
		description->pins = pins_from_list(value) ?: "";
	if (is_option(name, "speed"))
		description->speed = value;
	if (is_option(name, "size"))
		description->size = value;
	if (is_option(name, "keys"))
		description->keys = value;
	if (is_option(name, "boot-message"))
		description->values[SETTING_BOOT_MESSAGE] = encode_value(value);
	for (i = 0; i < SETTING_FILES; i++)
		if (is_option(name, settings[i].name))
			description->values[i] = value;

	while (is_option(name, "set") && (item = strsep(&value, ","))) {
		const char *file = strsep(&item, "=");

		store_setting(description, file, item);
	}
}

static void store_name(struct description *description, const char *word)
{
	if (is_i2c_name(plain_name(word)) || auxlcd_find_model(word))
		copy_string(description->name, NAME_SIZE, plain_name(word));
}

/* Parse the saved arguments of attach. */
static void parse_arguments(struct description *description, const char *arguments)
{
	char *rest = xasprintf("%s", arguments);
	struct argument argument;

	while (next_argument(&rest, &argument)) {
		if (!argument.option)
			store_name(description, argument.value);
		else if (argument.value)
			store_option(description, argument.option, argument.value);
		else if (is_option(argument.option, "write-only"))
			description->write_only = true;
	}
}

static void read_client(struct description *description, struct place place)
{
	char name[NAME_SIZE];

	description->write_only |= is_write_only(place);
	if (!read_client_name(name, place) || !is_i2c_name(name))
		return;

	copy_string(description->name, NAME_SIZE, name);
	description->pins = get_pins(place);
}

static void read_live_settings(struct description *description, const struct display *display)
{
	const char *values[SETTINGS];
	int i;

	read_settings(values, display);
	for (i = 0; i < SETTINGS; i++) {
		/*
		 * Root may have written a label to sysfs that is not a single plain word. Skip it.
		 */
		if (values[i] && !is_plain(values[i], VALUE_SIGNS))
			continue;

		if (values[i] && strcmp(values[i], default_value(i, display, description->name)))
			description->values[i] = values[i];
		/*
		 * Forget a setting that is at its default, except read_back, which also reads 0
		 * while the module does not answer.
		 */
		else if (i != find_setting("read_back"))
			description->values[i] = NULL;
	}
}

/*
 * Fill in @description from the saved arguments in @kept, and then from the running @display, which
 * is NULL if there is none.
 */
void describe(struct description *description, const struct kept *kept,
	      const struct display *display)
{
	struct place place;

	*description = (struct description){ .pins = "" };
	parse_arguments(description, kept->arguments);
	if (description->size && kept->place.bus != ANY)
		copy_string(description->name, NAME_SIZE, plain_name(description->size));
	if (display && parse_client(display->client, &place))
		read_client(description, place);
	if (display)
		read_live_settings(description, display);
}

/* Describe the display that is, or is saved to be, at @place. */
void describe_place(struct description *description, struct place place)
{
	struct display display;
	struct kept kept;
	bool is_there = find_display_at(&display, place);

	/*
	 * A client without a display is left over from a failed attempt to attach, so use it only
	 * if no arguments were saved either.
	 */
	if (kept_for_place(&kept, place) || is_there) {
		describe(description, &kept, is_there ? &display : NULL);
		description->write_only |= is_write_only(place);
	} else {
		describe(description, &kept, NULL);
		read_client(description, place);
	}
}

/* Return: the description's settings as options of attach, each preceded by a space. */
const char *format_settings(const struct description *description)
{
	const char *options = "", *list = "";
	int i;

	for (i = 0; i < SETTINGS; i++) {
		if (!description->values[i])
			continue;
		if (i < SETTING_FILES)
			options = xasprintf("%s --%s %s", options, settings[i].name,
					    description->values[i]);
		else
			list = xasprintf("%s%s%s=%s", list, *list ? "," : " --set ",
					 settings[i].name, description->values[i]);
	}

	return xasprintf("%s%s", options, list);
}

/* Return: whether the described display's chip can have @address. */
bool suits_address(const struct description *description, int address)
{
	const struct kind *kind = NULL;
	char module[NAME_SIZE];

	split_name(description->name, module, &kind);

	return can_be_at(kind ? kind->chip : PCF8574, address);
}

/* Return: the arguments of attach that create the described display at @place. */
const char *format_i2c_args(const struct description *description, struct place place)
{
	return xasprintf("%s %s%s%s%s%s", format_place(place), description->name,
			 format_pins(description->pins),
			 suits_address(description, place.address) ? "" : " --force",
			 description->write_only ? " --write-only" : "",
			 format_settings(description));
}
