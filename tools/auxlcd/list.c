// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd list */

#include "../lib/client.h"
#include "../lib/text.h"
#include "commands.h"

static struct {
	bool json;
	bool names;
} options;

static const struct command_option list_options[] = {
	{ "json", .flag = &options.json },
	{ "names", .flag = &options.names },
	{ }
};

/* Print the JSON member @key with the string @prefix + @value, or with null if @value is empty. */
static void put_member(const char *key, const char *prefix, const char *value)
{
	size_t length;
	wchar_t c;

	printf(", \"%s\": %s%s", key, *value ? "\"" : "null", *value ? prefix : "");
	if (!*value)
		return;

	for (; *value; value += length ?: 1) {
		length = read_utf8(value, strlen(value), &c);
		if (!length)
			fputs("\\ufffd", stdout);
		else if (c < ' ' || c == '"' || c == '\\' || (c >= 0x7f && c < 0xa0))
			printf("\\u%04x", (unsigned int)c);
		else
			fwrite(value, length, 1, stdout);
	}
	putchar('"');
}

static void put_json(const struct display *d)
{
	struct place place;

	printf("  {\"node\": \"/dev/%s\"", d->name);
	put_member("label", "", d->label);
	put_member("model", "", d->model);
	printf(", \"columns\": %u, \"rows\": %u", d->columns, d->rows);
	put_member("bus", "", d->bus);
	put_member("keypad", "/dev/input/", d->keypad);
	put_member("light", "/sys/class/backlight/", d->light);
	put_member("framebuffer", "/dev/", d->framebuffer);
	if (parse_client(d->client, &place))
		printf(", \"i2c_bus\": %d, \"address\": \"0x%02x\"", place.bus, place.address);
	else
		printf(", \"i2c_bus\": null, \"address\": null");
	put_member("port", "/dev/", d->port);
	putchar('}');
}

static const char *or_dash(const char *text)
{
	return *text ? text : "-";
}

static const char *location_of(const struct display *d)
{
	struct place place;

	if (parse_client(d->client, &place))
		return format_place(place);

	return *d->port ? xasprintf("/dev/%s", d->port) : "-";
}

static int list_main(int argc, char **argv)
{
	static const char format[] = "%-10s %-10s %-11s %-5s %-6s %-7s %-5s %-11s %s\n";
	struct display displays[MAX_DISPLAYS], *d;
	char node[32], size[32];
	unsigned int count;

	parse_options(&list_command, argc, argv);
	if (options.names) {
		print_names();
		return 0;
	}

	count = find_displays(displays);
	warn_of_plain_files();
	if (options.json) {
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

	printf(format, "NODE", "LABEL", "MODEL", "SIZE", "BUS", "KEYPAD", "LIGHT", "FRAMEBUFFER",
	       "WHERE");
	for (d = displays; d < displays + count; d++) {
		snprintf(node, sizeof(node), "/dev/%.15s", d->name);
		snprintf(size, sizeof(size), "%ux%u", d->columns, d->rows);
		make_printable(d->label);
		printf(format, node, or_dash(d->label), d->model, size, d->bus, or_dash(d->keypad),
		       or_dash(d->light), or_dash(d->framebuffer), location_of(d));
	}

	return 0;
}

const struct command list_command = {
	.name = "list",
	.main = list_main,
	.options = list_options,
	.usage = "[--json | --names]",
	.purpose = "List the displays, or the names that attach takes for I2C.",
};
