// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd list */

#include "commands.h"

/* Print the member @key with @prefix and @value, or with null if that is empty. */
static void put_member(const char *key, const char *prefix, const char *value)
{
	printf(", \"%s\": %s%s", key, *value ? "\"" : "null", *value ? prefix : "");
	if (!*value)
		return;

	for (; *value; value++)
		if ((unsigned char)*value < ' ' || strchr("\"\\", *value))
			printf("\\u%04x", *value);
		else
			putchar(*value);
	putchar('"');
}

static void put_json(const struct display *d)
{
	printf("  {\"node\": \"/dev/%s\"", d->name);
	put_member("label", "", d->label);
	put_member("model", "", d->model);
	printf(", \"columns\": %u, \"rows\": %u", d->columns, d->rows);
	put_member("bus", "", d->bus);
	put_member("keypad", "/dev/input/", d->keypad);
	put_member("light", "/sys/class/backlight/", d->light);
	put_member("framebuffer", "/dev/", d->framebuffer);
	putchar('}');
}

static const char *or_dash(const char *text)
{
	return *text ? text : "-";
}

int list_main(const struct options *options)
{
	static const char format[] = "%-10s %-10s %-11s %-5s %-6s %-7s %-5s %s\n";
	struct display displays[MAX_DISPLAYS], *d;
	unsigned int count = find_displays(displays);
	char node[32], size[32];

	if (options->json) {
		putchar('[');
		for (d = displays; d < displays + count; d++) {
			puts(d == displays ? "" : ",");
			put_json(d);
		}
		puts(count ? "\n]" : "]");
		return 0;
	}

	if (!count) {
		fputs("auxlcd: there is no display; \"sudo auxlcd doctor\" tells why\n", stderr);
		return 1;
	}

	printf(format, "NODE", "LABEL", "MODEL", "SIZE", "BUS", "KEYPAD", "LIGHT", "FRAMEBUFFER");
	for (d = displays; d < displays + count; d++) {
		snprintf(node, sizeof(node), "/dev/%.15s", d->name);
		snprintf(size, sizeof(size), "%ux%u", d->columns, d->rows);
		printf(format, node, or_dash(d->label), d->model, size, d->bus, or_dash(d->keypad),
		       or_dash(d->light), or_dash(d->framebuffer));
	}

	return 0;
}
