// SPDX-License-Identifier: GPL-2.0-only
/* Print what the check has found as an overlay line or an attach command, for the user to paste. */

#include <stdarg.h>

#include "../../lib/description.h"
#include "check.h"

/* The width of a config.txt line: well below the 98 characters that a Pi's firmware reads. */
#define LINE_WIDTH	72

struct lines {
	FILE *out;
	int column;
};

static __printf(2, 3) void add_parameter(struct lines *lines, const char *format, ...)
{
	va_list args;

	if (lines->column > LINE_WIDTH - 24)
		lines->column = fprintf(lines->out, "\n  dtparam=");
	else
		lines->column += fprintf(lines->out, ",");

	va_start(args, format);
	lines->column += vfprintf(lines->out, format, args);
	va_end(args);
}

/* Return: the wiring that the backpack's device tree node or client name states, or NULL. */
static const char *stated_wiring(const struct display *d)
{
	static char name[32];

	if (read_file(name, sizeof(name), "%s/device/of_node/auxlcd,backpack", d->sys) > 0)
		return name;
	read_file(name, sizeof(name), "%s/device/name", d->sys);

	return strchr(name, '-') ? strchr(name, '-') + 1 : NULL;
}

static bool has_fixed_wiring(const struct display *d)
{
	return !strcmp(d->model, "aip31068") || !strcmp(d->model, "st7032") ||
	       !strcmp(d->model, "mcp23017");
}

static const char *overlay_of(const struct display *d)
{
	if (has_fixed_wiring(d))
		return xasprintf("lcd-%s", d->model);
	if (!strcmp(d->bus, "i2c"))
		return "lcd-pcf8574";
	if (!strcmp(d->model, "ws0010"))
		return d->model;
	if (!strcmp(d->model, "ks0066"))
		return "hd44780-aux";

	return strncmp(d->model, "gf", 2) ? "vc2041" : d->model;
}

/* Return: how many key_* parameters the display's overlay has. */
static unsigned int overlay_keys(const struct check *c)
{
	if (c->kind & SERIAL)
		return 6;

	return has_fixed_wiring(&c->display) ? 5 : 4;
}

static void print_overlay(FILE *out, const struct check *c)
{
	const struct display *d = &c->display;
	struct lines lines = { out, 0 };
	const char *wiring;
	struct place place;
	unsigned int i;

	fputs("For config.txt on a Pi; keep the pins and other parameters that you have:\n", out);
	lines.column = fprintf(out, "  dtoverlay=%s", overlay_of(d));
	if (parse_client(d->client, &place)) {
		wiring = stated_wiring(d);
		add_parameter(&lines, "addr=0x%02x", place.address);
		if (c->kind == WS_OLED)
			add_parameter(&lines, "ws0010");
		if (wiring && !has_fixed_wiring(d) && strcmp(wiring, "ws0010"))
			add_parameter(&lines, "backpack=%s", wiring);
	}

	add_parameter(&lines, "display_width=%u", c->columns);
	add_parameter(&lines, "display_height=%u", c->rows);
	if (c->is_on_5v)
		add_parameter(&lines, "supply_mv=5000");
	if (c->rom)
		add_parameter(&lines, "rom=%s", c->rom);
	for (i = 0; i < c->parameter_count; i++)
		add_parameter(&lines, "%s", c->parameters[i]);
	for (i = 0; c->key_count && i < overlay_keys(c); i++)
		add_parameter(&lines, "key_%c=%u", 'a' + i, c->keys[i]);
	fputc('\n', out);
}

/*
 * Return: whether attach cannot express what the check has found for the I2C device @name: a key
 * map, a parameter other than the contrast, or a size for which there is no device name.
 */
static bool needs_an_overlay(const struct check *c, const char *name)
{
	unsigned int i;

	for (i = 0; i < c->parameter_count; i++)
		if (!strstr(c->parameters[i], "contrast="))
			return true;

	return c->key_count || !is_i2c_name(name);
}

/*
 * Return: the I2C device name for the module at @place, at the size that the check has found, or ""
 * if its kind of board is not made in that size.
 */
static const char *name_for(const struct check *c, struct place place)
{
	const struct kind *kind = kind_at(place) ?: &kinds[COMMON];
	const char *module = xasprintf("lcd%02u%02u", c->columns, c->rows);
	char name[NAME_SIZE];

	if (c->kind == NO_KNOB)
		kind = &kinds[c->is_on_5v ? ST7032_5V : ST7032];
	join_name(name, c->kind == OLED ? c->display.model : module, kind);

	return comes_as(kind, module) ? xasprintf("%s", name) : "";
}

/* Describe the display with its current settings, overridden by what the check has found. */
static void describe_as_found(struct description *description, const struct check *c)
{
	const struct display *d = &c->display;
	struct place place;
	struct kept kept;
	unsigned int i;
	char *value;
	int setting;

	if (parse_client(d->client, &place))
		kept_for_place(&kept, place);
	else
		kept_for_port(&kept, xasprintf("/dev/%s", d->port));
	describe(description, &kept, d);

	description->values[SETTING_ROM] = c->rom ?: description->values[SETTING_ROM];
	for (i = 0; i < c->parameter_count; i++) {
		value = xasprintf("%s", c->parameters[i]);
		setting = find_setting(strsep(&value, "="));
		if (setting >= 0)
			description->values[setting] = value ?: "1";
	}
}

static void print_attach(FILE *out, const struct check *c)
{
	const struct display *d = &c->display;
	struct description description;
	struct place place;

	describe_as_found(&description, c);
	fputs("To attach it so, at every boot:\n  sudo auxlcd attach --permanent ", out);
	if (parse_client(d->client, &place)) {
		copy_string(description.name, NAME_SIZE, name_for(c, place));
		fprintf(out, "%s\n", format_i2c_args(&description, place));
		return;
	}

	fprintf(out, "/dev/%s %s", d->port, d->model);
	/* With max_speed, the current rate is not the one that the module starts at. */
	if (!description.values[SETTING_MAX_SPEED])
		fprintf(out, " --speed %ld", read_number("%s/speed", d->sys));
	fprintf(out, " --size %ux%u", c->columns, c->rows);
	if (c->key_count || description.keys)
		fprintf(out, " --keys %s", c->key_count ? "" : description.keys);
	print_keys(out, c->keys, c->key_count);
	fprintf(out, "%s\n", format_settings(&description));
}

static void print_advice_for_a_blank(FILE *out, const struct display *d)
{
	struct place place;

	fputs("No text reaches the display, so do not keep these settings.\n", out);
	if (parse_client(d->client, &place) && !is_in_the_tree(place) && !has_fixed_wiring(d))
		fprintf(out, "This looks for the backpack's wiring:\n  sudo auxlcd attach %s\n",
			format_place(place));
	else
		fputs("Check its power and its wires, and run \"sudo auxlcd doctor\".\n", out);
}

/*
 * Return: whether an overlay can describe the display. It cannot for a GFOC1602D, nor with the
 * backlight chip or the --pins that attach was given.
 */
static bool has_an_overlay_line(const struct check *c, struct place place)
{
	const struct kind *kind = kind_at(place);

	return c->kind != OLED && !*get_pins(place) && !(kind && kind->light);
}

void print_settings(FILE *out, const struct check *check)
{
	const struct display *d = &check->display;
	struct place place;

	if (check->is_blank) {
		print_advice_for_a_blank(out, d);
		return;
	}

	if (check->is_narrow)
		fputs("This module has 122 columns of pixels. Make it 20x4, and check it again.\n",
		      out);

	if (exists("%s/device/of_node", d->sys)) {
		print_overlay(out, check);
	} else if (!parse_client(d->client, &place) ||
		   !needs_an_overlay(check, name_for(check, place))) {
		print_attach(out, check);
	} else {
		fputs("Those settings need an overlay; attach cannot set them.\n", out);
		if (has_an_overlay_line(check, place))
			print_overlay(out, check);
	}
}
