// SPDX-License-Identifier: GPL-2.0-only
/* Turn what the check has found into lines to paste. */

#include <stdarg.h>

#include "../../lib/names.h"
#include "check.h"

/* Well below the 98 characters that a Pi's firmware reads. */
#define LINE_WIDTH	72
#define OVERLAY_KEYS	6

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

/* Set @client to a backpack's name on its bus, such as 1-0027. Return: its wiring, or NULL. */
static const char *find_backpack(const struct display *d, char *client, size_t size)
{
	static char name[32];

	link_name(client, size, "%s/device", d->sys);
	if (read_file(name, sizeof(name), "%s/device/of_node/auxlcd,backpack", d->sys) > 0)
		return name;
	read_file(name, sizeof(name), "%s/device/name", d->sys);

	return strchr(name, '-') ? strchr(name, '-') + 1 : NULL;
}

static const char *overlay_of(const struct display *d)
{
	if (!strcmp(d->bus, "i2c"))
		return "lcd-pcf8574";
	if (!strcmp(d->model, "ks0066"))
		return "hd44780-aux";

	return strncmp(d->model, "gf", 2) ? "vc2041" : d->model;
}

static void print_overlay(FILE *out, const struct check *c)
{
	const struct display *d = &c->display;
	struct lines lines = { out, 0 };
	const char *wiring;
	char client[32];
	unsigned int i;

	fputs("For config.txt on a Pi; keep the pins and other parameters that you have:\n", out);
	lines.column = fprintf(out, "  dtoverlay=%s", overlay_of(d));
	if (!strcmp(d->bus, "i2c")) {
		wiring = find_backpack(d, client, sizeof(client));
		add_parameter(&lines, "addr=0x%s", client + strlen(client) - 2);
		if (wiring)
			add_parameter(&lines, "backpack=%s", wiring);
	}

	add_parameter(&lines, "display_width=%u", c->columns);
	add_parameter(&lines, "display_height=%u", c->rows);
	if (c->rom)
		add_parameter(&lines, "rom=%s", c->rom);
	for (i = 0; i < c->parameter_count; i++)
		add_parameter(&lines, "%s", c->parameters[i]);
	for (i = 0; c->key_count && i < (c->kind == LCD ? 4 : OVERLAY_KEYS); i++)
		add_parameter(&lines, "key_%c=%u", 'a' + i, c->keys[i]);
	fputc('\n', out);
}

static void print_attach(FILE *out, const struct check *c)
{
	const struct display *d = &c->display;
	const char *wiring;
	char client[32], name[32];
	unsigned int i;

	snprintf(name, sizeof(name), "lcd%02u%02u", c->columns, c->rows);
	if (c->kind == LCD && !is_backpack_name(name))
		return;

	fputs("To attach it so, at every boot:\n  sudo auxlcd attach --permanent ", out);
	if (c->kind & SERIAL) {
		fprintf(out, "/dev/%s %s --speed %ld --size %ux%u%s", d->label, d->model,
			read_number("%s/speed", d->sys), c->columns, c->rows,
			c->key_count ? " --keys " : "");
		print_keys(out, c->keys, c->key_count);
	} else {
		wiring = find_backpack(d, client, sizeof(client));
		fprintf(out, "i2c-%.*s 0x%s %s%s%s", (int)strcspn(client, "-"), client,
			client + strlen(client) - 2, c->kind == OLED ? d->model : name,
			wiring ? "-" : "", wiring ?: "");
	}
	fputc('\n', out);

	if (c->rom)
		fprintf(out, "Then: echo %s > %s/rom\n", c->rom, d->sys);
	for (i = 0; i < c->parameter_count; i++)
		if (!strncmp(c->parameters[i], "pacing_us=", 10))
			fprintf(out, "Then: echo %s > %s/pacing_us\n", c->parameters[i] + 10,
				d->sys);
}

void print_settings(FILE *out, const struct check *check)
{
	const struct display *d = &check->display;

	if (strcmp(d->bus, "tty") && (check->kind != OLED || strcmp(d->bus, "i2c")))
		print_overlay(out, check);
	if (!exists("%s/device/of_node", d->sys))
		print_attach(out, check);
}
