// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's config.txt says of our overlays. */

#include "boot.h"

#define LONGEST_LINE	98

/* The filters in config.txt that a board passes, by words in its model. The first that fits. */
static const char *const boards[][2] = {
	{ "Pi 500", "[pi5][pi500]" }, { "Pi 5", "[pi5]" }, { "Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]" }, { "Pi 4", "[pi4]" }, { "Module 4", "[pi4][cm4]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" }, { "Zero W", "[pi0][pi0w]" }, { "Zero", "[pi0]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" }, { "Pi 3", "[pi3]" }, { "Pi 2", "[pi2]" },
	{ "", "[pi1]" },
};

struct config {
	const char *folder;
	char path[64];
	char os_prefix[128], overlay_prefix[128];
	const char *overlays;		/* what comes before an overlay's name in its path */
	const char *filters;
	bool is_pi5, applies;
	bool bluetooth_has_uart0;
	bool enables_uart;
	unsigned int number;		/* of the line */
	bool in_ours, in_serial;	/* the last overlay */
	unsigned int count;		/* of ours */
	unsigned int serial_line;	/* of the last one that is on the header's UART */
	bool names_uart, names_uart0;
};

static void examine_overlay_line(struct config *c, const char *value)
{
	const char *name = our_overlay(value);

	c->in_ours = name && c->applies;
	c->in_serial = c->in_ours && after(name, "gfr");
	c->count += c->in_ours;
	if (c->in_serial) {
		c->serial_line = c->number;
		c->names_uart = false;
		c->names_uart0 = false;
	}

	if (c->in_ours && !exists("%s%s.dtbo", c->overlays, name)) {
		problem("%s%s.dtbo is missing.", c->overlays, name);
		fix("sudo auxlcd-setup overlays");
	}

	if (!after(value, "disable-bt") && !after(value, "miniuart-bt"))
		return;

	c->bluetooth_has_uart0 = false;
	if (c->serial_line && !c->names_uart) {
		problem("Line %u of %s puts the module on a port that line %u then takes away.",
			c->serial_line, c->path, c->number);
		fix("Move line %u below line %u, and reboot.", c->serial_line, c->number);
	}
}

static void follow_filter(struct config *c, const char *line)
{
	/* Of the filters, only those by model can be told here. */
	if (after(line, "[pi") || after(line, "[cm") || !strcmp(line, "[none]") ||
	    !strcmp(line, "[tryboot]"))
		c->applies = strstr(c->filters, line);
	if (!strcmp(line, "[all]"))
		c->applies = true;
}

/* Give each line of the file to @visit. The lines of an included one all have its number. */
static void read_lines(struct config *c, const char *path, bool is_included,
		       void (*visit)(struct config *c, const char *line))
{
	FILE *file = fopen(path, "re");
	char *text = NULL, *line;
	size_t size;

	while (file && getline(&text, &size, file) > 0) {
		c->number += !is_included;
		text[strcspn(text, "\r\n")] = 0;
		line = text + strspn(text, " \t");
		follow_filter(c, line);
		if (after(line, "include ") && c->applies && !is_included)
			read_lines(c, spell("%s/%s", c->folder, after(line, "include ")), true,
				   visit);
		else
			visit(c, line);
	}
	free(text);
	if (file)
		fclose(file);
}

static void read_config(struct config *c, void (*visit)(struct config *c, const char *line))
{
	c->number = 0;
	c->applies = true;
	read_lines(c, c->path, false, visit);
}

static void note_prefix(struct config *c, const char *line)
{
	if (c->applies && after(line, "os_prefix="))
		copy_string(c->os_prefix, sizeof(c->os_prefix), after(line, "os_prefix="));
	if (c->applies && after(line, "overlay_prefix="))
		copy_string(c->overlay_prefix, sizeof(c->overlay_prefix), strchr(line, '=') + 1);
}

/* Below os_prefix, unless the system there has no overlays of its own. */
static void find_overlays(struct config *c)
{
	copy_string(c->overlay_prefix, sizeof(c->overlay_prefix), "overlays/");
	read_config(c, note_prefix);

	c->overlays = spell("%s/%s%s", c->folder, c->os_prefix, c->overlay_prefix);
	if (*c->overlay_prefix == '/' ||
	    !exists("%.*s", (int)(last_part(c->overlays) - c->overlays), c->overlays))
		c->overlays = spell("%s/%s", c->folder, c->overlay_prefix);
}

static void examine_line(struct config *c, const char *line)
{
	const char *overlay = after(line, "dtoverlay=");

	if (c->applies && after(line, "enable_uart="))
		c->enables_uart = after(line, "enable_uart=1");
	if (overlay && c->applies)
		examine_overlay_line(c, overlay);
	if (!c->applies || !c->in_ours || (!overlay && !after(line, "dtparam=")))
		return;

	if (strlen(line) > LONGEST_LINE) {
		problem("Line %u of %s is cut at %d characters, and loses \"%s\".", c->number,
			c->path, LONGEST_LINE, line + LONGEST_LINE);
		fix("Put the last parameters on a line of their own below it: dtparam=NAME=VALUE");
	}

	c->names_uart |= c->in_serial && strstr(line, "uart=");
	c->names_uart0 |= c->in_serial && strstr(line, "uart=uart0");
}

/* On a Pi 5. In the vendor's current tree it is the header's UART. */
static bool serial0_is_debug(void)
{
	return has_string(TREE "/aliases/serial0", "serial@7d001000");
}

static bool is_a_console(const struct config *c, const char *cmdline)
{
	bool on_serial0 = !c->names_uart || (c->names_uart0 && !c->bluetooth_has_uart0);

	/* A Pi 5's firmware takes serial0 for the debug connector, unless enable_uart=1. */
	if (c->is_pi5)
		return (c->names_uart0 || (!c->names_uart && !serial0_is_debug())) &&
		       (has_string(cmdline, "console=ttyAMA0") ||
			(c->enables_uart && has_string(cmdline, "console=serial0")));

	return on_serial0 && (has_string(cmdline, "console=serial0") ||
			      has_string(cmdline, c->bluetooth_has_uart0 ? "console=ttyS0" :
									   "console=ttyAMA0"));
}

static void examine_uart(const struct config *c)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%scmdline.txt", c->folder, c->os_prefix);
	if (is_a_console(c, path)) {
		problem("The module's UART is also a console.");
		fix("Take that console= out of %s, and reboot.", path);
	}

	if (c->is_pi5 && !c->names_uart && serial0_is_debug()) {
		problem("On a Pi 5, line %u of %s puts the module on the debug connector.",
			c->serial_line, c->path);
		fix("For pins 8 and 10, add the line dtparam=uart=uart0 below it, and reboot.");
	} else if (c->bluetooth_has_uart0 && c->names_uart0) {
		problem("Line %u of %s puts the module on uart0, which on this Pi is Bluetooth's.",
			c->serial_line, c->path);
		fix("Take uart=uart0 away, or put it below a line [pi5], and reboot.");
	} else if (c->bluetooth_has_uart0 && !c->names_uart && !c->enables_uart) {
		problem("The header's UART is not switched on.");
		fix("Add the line enable_uart=1 to %s, and reboot.", c->path);
	}
}

unsigned int examine_config_txt(const char *folder)
{
	struct config config = { .folder = folder }, *c = &config;
	char model[128];
	size_t i;

	snprintf(c->path, sizeof(c->path), "%s/config.txt", folder);
	read_file(model, sizeof(model), TREE "/model");
	for (i = 0; !strstr(model, boards[i][0]);)
		i++;
	c->filters = boards[i][1];
	c->is_pi5 = after(c->filters, "[pi5]");
	c->bluetooth_has_uart0 = !c->is_pi5 && !strstr("[pi0][pi1][pi2]", c->filters);

	find_overlays(c);
	read_config(c, examine_line);
	if (c->serial_line)
		examine_uart(c);

	return c->count;
}
