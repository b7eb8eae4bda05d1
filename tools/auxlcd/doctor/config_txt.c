// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's config.txt says of our overlays. */

#include <sys/stat.h>

#include "boot.h"

#define STUB	"/boot/config.txt"

/* The filters in config.txt that a board passes, by words in its model. The first that fits. */
static const char *const boards[][2] = {
	{ "Pi 500", "[pi5][pi500]" }, { "Pi 5", "[pi5]" }, { "Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]" }, { "Pi 4", "[pi4]" }, { "Module 4", "[pi4][cm4]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" }, { "Zero W", "[pi0][pi0w]" }, { "Zero", "[pi0]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" }, { "Pi 3", "[pi3]" }, { "Pi 2", "[pi2]" },
	{ "", "[pi1]" },
};

struct config {
	struct boot_file *file;
	const char *folder, *path;
	char os_prefix[128], overlay_prefix[128];
	const char *overlays;		/* what comes before an overlay's name in its path */
	const char *applied;		/* our overlays that some line applies, each in brackets */
	const char *filters;
	const char *filter;		/* the last one by model */
	bool is_pi5, applies;
	bool bluetooth_has_uart0;
	bool enables_uart;
	struct boot_line line;
	unsigned int number;		/* of the line, or of the one that includes its file */
	const char *dtbo;		/* of the last overlay, if that is ours */
	bool in_serial;
	unsigned int serial_line;	/* of the last one that is on the header's UART */
	bool names_uart, names_uart0;
};

static void examine_overlay_line(struct config *c, const char *value)
{
	const char *name = our_overlay(value);

	examine_overlay_syntax(&c->line);
	c->dtbo = name ? xasprintf("%s%s.dtbo", c->overlays, name) : NULL;
	c->in_serial = name && after(name, "gfr");
	if (name)
		count_overlay(c->file, &c->line);
	if (c->in_serial) {
		c->serial_line = c->number;
		c->names_uart = false;
		c->names_uart0 = false;
	}

	if (c->dtbo && !exists("%s", c->dtbo)) {
		problem("%s is missing.", c->dtbo);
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
	const char *filter;

	if (*line != '[')
		return;

	/* Of the filters, only those by model can be told here. */
	filter = xasprintf("%.*s]", (int)strcspn(line, "]"), line);
	if (after(filter, "[pi") || after(filter, "[cm") || !strcmp(filter, "[none]") ||
	    !strcmp(filter, "[tryboot]")) {
		c->applies = strstr(c->filters, filter);
		c->filter = filter;
	}
	if (!strcmp(filter, "[all]"))
		c->applies = true;
}

/* Give each line of the file to @visit. */
static void read_lines(struct config *c, const char *path, bool is_included,
		       void (*visit)(struct config *c, const char *line))
{
	FILE *file = fopen(path, "re");
	char *text = NULL, *line;
	unsigned int number = 0;
	size_t size;

	while (file && getline(&text, &size, file) > 0) {
		c->number += !is_included;
		line = trim(text);
		c->line = (struct boot_line){ path, ++number, line };
		follow_filter(c, line);
		if (after(line, "include ") && c->applies && !is_included)
			read_lines(c, xasprintf("%s/%s", c->folder, after(line, "include ")), true,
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

/* Note what holds for the whole file, wherever its line is. */
static void survey_line(struct config *c, const char *line)
{
	const char *name = overlay_value(line) ? our_overlay(overlay_value(line)) : NULL;

	if (c->applies && name)
		c->applied = xasprintf("%s[%s]", c->applied, name);
	if (c->applies && after(line, "os_prefix="))
		copy_string(c->os_prefix, sizeof(c->os_prefix), after(line, "os_prefix="));
	if (c->applies && after(line, "overlay_prefix="))
		copy_string(c->overlay_prefix, sizeof(c->overlay_prefix), strchr(line, '=') + 1);
}

/* Below os_prefix, unless the system there has no overlays of its own. */
static void find_overlays(struct config *c)
{
	c->overlays = xasprintf("%s/%s%s", c->folder, c->os_prefix, c->overlay_prefix);
	if (*c->overlay_prefix == '/' ||
	    !exists("%.*s", (int)(last_part(c->overlays) - c->overlays), c->overlays))
		c->overlays = xasprintf("%s/%s", c->folder, c->overlay_prefix);
}

/* Return: whether the line is for an overlay of ours that no line applies. */
static bool is_in_vain(const struct config *c, const char *line)
{
	const char *name = overlay_value(line) ? our_overlay(overlay_value(line)) : NULL;

	return name && !strstr(c->applied, xasprintf("[%s]", name));
}

/* Beside another display, a line that the firmware passes over may be meant. */
static void tell_of_an_idle_line(const struct config *c, const char *why, const char *remedy)
{
	if (!c->file->is_only_hope || *c->applied) {
		note("%s %s.", quote(&c->line), why);
		return;
	}

	problem("%s %s.", quote(&c->line), why);
	fix("%s, and reboot.", remedy);
}

static void examine_stub_line(struct config *c, const char *line)
{
	if (is_in_vain(c, joined_overlay(line) ?: line))
		tell_of_an_idle_line(c, "is in a file that the firmware does not read",
				     xasprintf("Move it to the end of %s", c->path));
}

/* Where the boot partition is /boot/firmware, the old place has a stub or a link. */
static void examine_stub(struct config *c)
{
	struct stat stub, real;

	if (stat(STUB, &stub) ||
	    (!stat(c->path, &real) && stub.st_dev == real.st_dev && stub.st_ino == real.st_ino))
		return;

	read_lines(c, STUB, true, examine_stub_line);
}

static void examine_line(struct config *c, const char *line)
{
	const char *overlay = overlay_value(line), *second = joined_overlay(line);

	if (second && is_in_vain(c, second)) {
		tell_of_joined_lines(&c->line, second);
		return;
	}

	if (!c->applies) {
		if (is_in_vain(c, line))
			tell_of_an_idle_line(c, xasprintf("is below %s, which this Pi skips",
							  c->filter),
					     "Put the line [all] above it");
		return;
	}

	if (after(line, "enable_uart="))
		c->enables_uart = after(line, "enable_uart=1");

	if (overlay)
		examine_overlay_line(c, overlay);
	else if (c->dtbo && after(line, "dtparam="))
		examine_parameter_syntax(&c->line, c->dtbo);
	else
		return;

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

static void identify_board(struct config *c)
{
	char model[128];
	size_t i;

	read_file(model, sizeof(model), TREE "/model");
	for (i = 0; !strstr(model, boards[i][0]);)
		i++;
	c->filters = boards[i][1];
	c->is_pi5 = after(c->filters, "[pi5]");
	c->bluetooth_has_uart0 = !c->is_pi5 && !strstr("[pi0][pi1][pi2]", c->filters);
}

void examine_config_txt(struct boot_file *file, const char *folder)
{
	struct config c = {
		.file = file,
		.folder = folder,
		.path = xasprintf("%s/config.txt", folder),
		.overlay_prefix = "overlays/",
		.applied = "",
	};

	file->path = c.path;
	identify_board(&c);
	read_config(&c, survey_line);
	find_overlays(&c);
	read_config(&c, examine_line);
	if (c.serial_line)
		examine_uart(&c);
	examine_stub(&c);
}
