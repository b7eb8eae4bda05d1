// SPDX-License-Identifier: GPL-2.0-only
/* Check the lines for our overlays in a Raspberry Pi's config.txt. */

#include <sys/stat.h>

#include "boot.h"

#define STUB	"/boot/config.txt"

/* The Raspberry Pi boards. The first row that fits the running board is used. */
static const struct board {
	const char *model;	/* a part of the tree's model string */
	const char *filters;	/* the conditional filters of config.txt that match the board */
	bool bluetooth_has_uart0;
} boards[] = {
	{ "Pi 500", "[pi5][pi500]" },
	{ "Pi 5", "[pi5]" },
	{ "Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]", true },
	{ "Pi 4", "[pi4]", true },
	{ "Module 4S", "[pi4][cm4s]" },
	{ "Module 4", "[pi4][cm4]", true },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]", true },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]", true },
	{ "Pi 3", "[pi3]", true },
	{ "Module 3 Plus", "[pi3][pi3+][cm3+]" },
	{ "Module 3", "[pi3][cm3]" },
	{ "Pi 2", "[pi2]" },
	{ "Zero 2", "[pi0][pi0w][pi02]", true },
	{ "Module 0", "[pi0][pi0w][pi02][cm0]", true },
	{ "Zero W", "[pi0][pi0w]", true },
	{ "Zero", "[pi0]" },
	{ "Module", "[pi1][cm1]" },
	{ "", "[pi1]" },
};

struct config {
	struct boot_file *file;
	const char *folder, *path;
	char os_prefix[128], overlay_prefix[128];
	const char *overlay_path;	/* an overlay's path, up to its name */
	const char *applied;		/* our overlays that some line applies, each in brackets */
	const char *board_filters;	/* the filters that match this board, from boards[] */
	const char *filter;		/* the last filter evaluated, other than [all] */
	bool is_pi5, applies;		/* applies: no filter excludes the current line */
	bool bluetooth_has_uart0;
	bool enables_uart;		/* enable_uart=1 */
	struct boot_line line;		/* the current line, which may be in an included file */
	unsigned int number;		/* in config.txt: the current line, or its "include" */
	const char *dtbo;		/* the last overlay's file if it is ours, or else NULL */
	bool in_serial;			/* the last overlay is for an RS232 module */
	unsigned int serial_line;	/* the line number of the last RS232 overlay, or 0 */
	bool names_uart, names_uart0;	/* that overlay has uart=, and has uart=uart0 */
};

/* Examine a dtoverlay line that applies to this board, and record its effects in @c. */
static void examine_overlay_line(struct config *c, const char *value)
{
	const char *name = our_overlay(value);

	examine_overlay_syntax(&c->line);
	c->dtbo = name ? xasprintf("%s%s.dtbo", c->overlay_path, name) : NULL;
	c->in_serial = name && skip_prefix(name, "gfr");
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

	if (!skip_prefix(value, "disable-bt") && !skip_prefix(value, "miniuart-bt"))
		return;

	c->bluetooth_has_uart0 = false;
	if (c->serial_line && !c->names_uart) {
		problem("Line %u of %s puts the module on a port that line %u then takes away.",
			c->serial_line, c->path, c->number);
		fix("Move line %u below line %u, and reboot.", c->serial_line, c->number);
	}
}

/* If @line is a conditional filter, such as [pi4], update c->applies. */
static void follow_filter(struct config *c, const char *line)
{
	const char *filter;

	if (*line != '[')
		return;

	/* Evaluate the model filters, [none], [tryboot] and [all]. No other can be decided here. */
	filter = xasprintf("%.*s]", (int)strcspn(line, "]"), line);
	if (skip_prefix(filter, "[pi") || skip_prefix(filter, "[cm") || !strcmp(filter, "[none]") ||
	    !strcmp(filter, "[tryboot]")) {
		c->applies = strstr(c->board_filters, filter);
		c->filter = filter;
	}
	if (!strcmp(filter, "[all]"))
		c->applies = true;
}

/* Call @visit for each line of the file. Follow "include" lines, unless @is_included. */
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
		if (skip_prefix(line, "include ") && c->applies && !is_included)
			read_lines(c, xasprintf("%s/%s", c->folder, skip_prefix(line, "include ")),
				   true, visit);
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

/*
 * First pass: record os_prefix, overlay_prefix and which of our overlays are applied. These hold
 * for the whole file, wherever their lines are.
 */
static void collect_globals(struct config *c, const char *line)
{
	const char *name = overlay_value(line) ? our_overlay(overlay_value(line)) : NULL;

	if (c->applies && name)
		c->applied = xasprintf("%s[%s]", c->applied, name);
	if (c->applies && skip_prefix(line, "os_prefix="))
		copy_string(c->os_prefix, sizeof(c->os_prefix), skip_prefix(line, "os_prefix="));
	if (c->applies && skip_prefix(line, "overlay_prefix="))
		copy_string(c->overlay_prefix, sizeof(c->overlay_prefix), strchr(line, '=') + 1);
}

/*
 * Set c->overlay_path. The overlays are below os_prefix, unless overlay_prefix is absolute or there
 * is no such folder below os_prefix.
 */
static void find_overlay_path(struct config *c)
{
	c->overlay_path = xasprintf("%s/%s%s", c->folder, c->os_prefix, c->overlay_prefix);
	if (*c->overlay_prefix == '/' ||
	    !exists("%.*s", (int)(last_part(c->overlay_path) - c->overlay_path), c->overlay_path))
		c->overlay_path = xasprintf("%s/%s", c->folder, c->overlay_prefix);
}

/* Return: whether @line names one of our overlays, and no line in effect applies that overlay. */
static bool is_unapplied_overlay(const struct config *c, const char *line)
{
	const char *name = overlay_value(line) ? our_overlay(overlay_value(line)) : NULL;

	return name && !strstr(c->applied, xasprintf("[%s]", name));
}

/*
 * Report an overlay line that the firmware ignores. If there is a display, or a node or an applied
 * overlay for one, the line may be disabled on purpose, so print only a note.
 */
static void report_ignored_line(const struct config *c, const char *why, const char *remedy)
{
	if (!c->file->system_has_no_display || *c->applied) {
		note("%s %s.", quote_line(&c->line), why);
		return;
	}

	problem("%s %s.", quote_line(&c->line), why);
	fix("%s, and reboot.", remedy);
}

static void examine_stub_line(struct config *c, const char *line)
{
	if (is_unapplied_overlay(c, joined_overlay(line) ?: line))
		report_ignored_line(c, "is in a file that the firmware does not read",
				    xasprintf("Move it to the end of %s", c->path));
}

/*
 * Report our overlay lines in /boot/config.txt, unless it is the real config.txt. Where the boot
 * partition is /boot/firmware, it is either a link to that file or a stub that is never read.
 */
static void examine_stub(struct config *c)
{
	struct stat stub, real;

	if (stat(STUB, &stub) ||
	    (!stat(c->path, &real) && stub.st_dev == real.st_dev && stub.st_ino == real.st_ino))
		return;

	read_lines(c, STUB, true, examine_stub_line);
}

/* Second pass: report what is wrong with one line, and record the settings for the UART. */
static void examine_line(struct config *c, const char *line)
{
	const char *overlay = overlay_value(line), *second = joined_overlay(line);

	if (second && is_unapplied_overlay(c, second)) {
		report_joined_lines(&c->line, second);
		return;
	}

	if (!c->applies) {
		if (is_unapplied_overlay(c, line))
			report_ignored_line(c, xasprintf("is below %s, which this Pi skips",
							 c->filter),
					    "Put the line [all] above it");
		return;
	}

	if (skip_prefix(line, "enable_uart="))
		c->enables_uart = skip_prefix(line, "enable_uart=1");

	if (overlay)
		examine_overlay_line(c, overlay);
	else if (c->dtbo && skip_prefix(line, "dtparam="))
		examine_parameter_syntax(&c->line, c->dtbo);
	else
		return;

	c->names_uart |= c->in_serial && strstr(line, "uart=");
	c->names_uart0 |= c->in_serial && strstr(line, "uart=uart0");
}

/*
 * Return: whether the alias serial0 is a Pi 5's debug UART. In the vendor's current device tree,
 * serial0 is the header's UART instead.
 */
static bool serial0_is_debug(void)
{
	return has_string(TREE "/aliases/serial0", "serial@7d001000");
}

/* Return: whether the file @cmdline puts a console on the RS232 module's UART. */
static bool uart_is_console(const struct config *c, const char *cmdline)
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
	if (uart_is_console(c, path)) {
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
	const struct board *board = boards;
	char model[128];

	read_file(model, sizeof(model), TREE "/model");
	while (!strstr(model, board->model))
		board++;
	c->board_filters = board->filters;
	c->is_pi5 = skip_prefix(board->filters, "[pi5]");
	c->bluetooth_has_uart0 = board->bluetooth_has_uart0;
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
	read_config(&c, collect_globals);
	find_overlay_path(&c);
	read_config(&c, examine_line);
	if (c.serial_line)
		examine_uart(&c);
	examine_stub(&c);
}
