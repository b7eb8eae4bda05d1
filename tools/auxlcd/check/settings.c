// SPDX-License-Identifier: GPL-2.0-only
/* Turn what the check has found into lines to paste. */

#include <stdarg.h>

#include "../../lib/kept.h"
#include "../../lib/pins.h"
#include "check.h"

/* Well below the 98 characters that a Pi's firmware reads. */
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

/* Return: the wiring that a backpack's node or name states, or NULL. */
static const char *stated_wiring(const struct display *d)
{
	static char name[32];

	if (read_file(name, sizeof(name), "%s/device/of_node/auxlcd,backpack", d->sys) > 0)
		return name;
	read_file(name, sizeof(name), "%s/device/name", d->sys);

	return strchr(name, '-') ? strchr(name, '-') + 1 : NULL;
}

static bool has_one_wiring(const struct display *d)
{
	return !strcmp(d->model, "aip31068") || !strcmp(d->model, "st7032") ||
	       !strcmp(d->model, "mcp23017");
}

static const char *overlay_of(const struct display *d)
{
	if (has_one_wiring(d))
		return spell("lcd-%s", d->model);
	if (!strcmp(d->bus, "i2c"))
		return "lcd-pcf8574";
	if (!strcmp(d->model, "ws0010"))
		return d->model;
	if (!strcmp(d->model, "ks0066"))
		return "hd44780-aux";

	return strncmp(d->model, "gf", 2) ? "vc2041" : d->model;
}

static unsigned int overlay_keys(const struct check *c)
{
	if (c->kind & SERIAL)
		return 6;

	return has_one_wiring(&c->display) ? 5 : 4;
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
		if (wiring && !has_one_wiring(d) && strcmp(wiring, "ws0010"))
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

/* As the driver starts, on that bus and of that model. */
static bool is_default(const struct check *c, const char *file, const char *value)
{
	if (!strcmp(file, "encoding"))
		return !strcmp(value, "utf-8");

	if (c->kind == NO_KNOB)
		return !strcmp(value, "st7032");

	return !strcmp(value, c->kind == GRAPHIC ? "ascii" : c->kind == TEXT ? "unknown" : "a00");
}

/* What it has now stays, unless the check has @found otherwise. */
static void print_option(FILE *out, const struct check *c, const char *file, const char *found)
{
	char value[32];

	read_file(value, sizeof(value), "%s/%s", c->display.sys, file);
	if (!is_default(c, file, found ?: value))
		fprintf(out, " --%s %s", file, found ?: value);
}

static bool needs_an_overlay(const struct check *c, const char *name)
{
	unsigned int i;

	for (i = 0; i < c->parameter_count; i++)
		if (!strstr(c->parameters[i], "contrast="))
			return true;

	return c->key_count || !is_backpack_name(name);
}

/* Return: the name of the module at @place, at the size that the check has found. */
static const char *name_for(const struct check *c, struct place place)
{
	const struct kind *kind = kind_at(place) ?: &kinds[COMMON];
	const char *module = spell("lcd%02u%02u", c->columns, c->rows);
	char name[NAME_SIZE];

	if (c->kind == NO_KNOB)
		kind = &kinds[c->is_on_5v ? ST7032_5V : ST7032];
	join_name(name, c->kind == OLED ? c->display.model : module, kind);

	return comes_as(kind, module) ? spell("%s", name) : "";
}

/* Return: what --set has at every boot so far, or "". */
static const char *kept_set(const struct display *d)
{
	struct kept all[MAX_KEPT];
	unsigned int i, count = find_kept(all);
	struct display display;
	const char *list;

	for (i = 0; i < count; i++) {
		list = strstr(all[i].arguments, "--set ");
		if (!list || !find_kept_display(&display, &all[i]) || strcmp(display.name, d->name))
			continue;
		list += strlen("--set ");

		return spell("%.*s", (int)strcspn(list, " "), list);
	}

	return "";
}

/* Of two values for a file, the later counts. */
static void print_set(FILE *out, const struct check *c)
{
	const char *list = kept_set(&c->display);
	unsigned int i;

	for (i = 0; i < c->parameter_count; i++)
		list = spell("%s%s%s%s", list, *list ? "," : "", c->parameters[i],
			     strchr(c->parameters[i], '=') ? "" : "=1");
	if (*list)
		fprintf(out, " --set %s", list);
}

static void print_attach(FILE *out, const struct check *c)
{
	const struct display *d = &c->display;
	struct place place;
	bool is_on_i2c = parse_client(d->client, &place);

	if (is_on_i2c && needs_an_overlay(c, name_for(c, place))) {
		fputs("Only a device tree can hold those settings.\n", out);
		return;
	}

	fputs("To attach it so, at every boot:\n  sudo auxlcd attach --permanent ", out);
	if (is_on_i2c) {
		fprintf(out, "%s %s%s%s", spell_place(place), name_for(c, place),
			spell_pins(get_pins(place)), is_write_only(place) ? " --write-only" : "");
	} else {
		fprintf(out, "/dev/%s %s --speed %ld --size %ux%u%s", d->port, d->model,
			read_number("%s/speed", d->sys), c->columns, c->rows,
			c->key_count ? " --keys " : "");
		print_keys(out, c->keys, c->key_count);
	}

	if (*d->label && strcmp(d->label, d->port))
		fprintf(out, " --label %s", d->label);
	print_option(out, c, "rom", c->rom);
	print_option(out, c, "encoding", NULL);
	print_set(out, c);
	fputc('\n', out);
}

static void print_advice_for_a_blank(FILE *out, const struct display *d)
{
	struct place place;

	fputs("No text reaches the glass, so these settings are not ones to keep.\n", out);
	if (parse_client(d->client, &place) && !is_in_the_tree(place) && !has_one_wiring(d))
		fprintf(out, "This looks for the backpack's wiring:\n  sudo auxlcd attach %s\n",
			spell_place(place));
	else
		fputs("Check its power and its wires, and run \"sudo auxlcd doctor\".\n", out);
}

/* Not where it would leave out the light or the pins that attach was told of. */
static bool has_an_overlay_line(const struct check *c)
{
	const struct kind *kind;
	struct place place;

	if (!parse_client(c->display.client, &place))
		return strcmp(c->display.bus, "tty");
	kind = kind_at(place);

	return c->kind != OLED && !*get_pins(place) && !(kind && kind->light);
}

void print_settings(FILE *out, const struct check *check)
{
	const struct display *d = &check->display;

	if (check->is_blank) {
		print_advice_for_a_blank(out, d);
		return;
	}

	if (check->is_narrow) {
		fputs("This is a 122x32 module and no GFR128032CA. auxlcd has no setting for it,\n"
		      "so full rows will come out wrong.\n", out);
		return;
	}

	if (has_an_overlay_line(check))
		print_overlay(out, check);
	if (!exists("%s/device/of_node", d->sys))
		print_attach(out, check);
}
