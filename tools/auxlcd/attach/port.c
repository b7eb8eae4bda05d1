// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attach a module on a serial port: set the driver's line discipline on the port, and hold the port
 * open, as the display exists only for that long. The driver takes the geometry and the model from
 * the port's window size, and the first rate to try from its speed.
 */

#include <fcntl.h>
#include <libgen.h>
#include <linux/tty.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "attach.h"

#define PORT_RETRY_MS	1000

/*
 * Set port->stable to udev's link to the port in /dev/serial, or to the given path if there is no
 * such link or that path is itself a link by another name. After replugging, ttyUSB0 may come back
 * as ttyUSB1, but udev's links keep their names.
 */
static void find_stable_name(struct port *port)
{
	char tty[32], other[32];
	glob_t links;
	size_t i;

	copy_string(port->stable, sizeof(port->stable), port->given);
	if (!link_name(tty, sizeof(tty), "%s", port->given) || strcmp(tty, last_part(port->given)))
		return;

	/* Search backwards, so that a by-id link, which sorts first, wins over a by-path link. */
	for (i = find_files(&links, "/dev/serial/by-*/*"); i--;)
		if (link_name(other, sizeof(other), "%s", links.gl_pathv[i]) && !strcmp(tty, other))
			copy_string(port->stable, sizeof(port->stable), links.gl_pathv[i]);
	globfree(&links);
}

/*
 * Return: @name as an absolute path, since a systemd unit does not run in the user's folder. A name
 * without a slash is taken to be in /dev, unless it exists only in the current folder.
 */
static const char *full_path(const char *name)
{
	char folder[PATH_MAX];

	if (*name == '/')
		return name;
	if (!strchr(name, '/') && (exists("/dev/%s", name) || !exists("%s", name)))
		return xasprintf("/dev/%s", name);
	if (!realpath(dirname(xasprintf("%s", name)), folder))
		return name;

	return xasprintf("%s/%s", folder, last_part(name));
}

static __noreturn void die_no_such_port(const char *path)
{
	const char *others = "";
	glob_t found;
	size_t i;

	find_files(&found, "/dev/ttyUSB*");
	glob("/dev/ttyACM*", GLOB_APPEND, NULL, &found);
	glob("/dev/ttyAMA*", GLOB_APPEND, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		others = xasprintf("%s %s", others, found.gl_pathv[i]);

	die("there is no port %s; %s%s", path,
	    *others ? "there is:" : "is its adapter plugged in?", others);
}

/*
 * Fill in the rate, size and keys that were not given, from the port's saved arguments. Also read
 * the previous model and settings into port->description.
 */
static void inherit_options(struct port *port, struct attach_options *options)
{
	struct description *previous = &port->description;
	struct display display;
	struct kept kept;

	kept_for_port(&kept, port->stable);
	describe(previous, &kept, find_display_on(&display, port->stable) ? &display : NULL);

	/*
	 * If another model is named, the previous size, rate and keys do not apply.
	 */
	if (options->count == 2 && strcmp(options->words[1], previous->name))
		return;

	options->speed = options->speed ?: previous->speed;
	options->size = options->size ?: previous->size;
	options->keys = options->keys ?: previous->keys;
}

/* Fill in @port from the command line and any previous setup. Exit on invalid arguments. */
static void parse_port_args(struct port *port, struct attach_options *options)
{
	struct stat status;

	if (options->count > 2 || options->pins || options->write_only || options->force)
		die("a serial port takes only a model, and no --pins, --write-only or --force");
	if (options->wait && options->count < 2)
		die("--wait needs the model too");

	port->given = full_path(options->words[0]);
	if (!stat(port->given, &status) && !S_ISCHR(status.st_mode))
		die("%s is not a serial port", port->given);
	find_stable_name(port);

	if (!options->wait || options->permanent)
		inherit_options(port, options);
	read_model(port, options->count == 2 ? options->words[1] : port->description.name, options);
	port->has_keys = options->keys;
	if (options->keys)
		parse_keys(options->keys, port->keys);

	if (!exists("%s", port->given) && (!options->wait || options->permanent))
		die_no_such_port(port->given);
}

/*
 * Open the port. Exit if it is present but unusable, or has a line discipline other than N_TTY.
 * Return: the file descriptor, or -1 if the port is absent.
 */
static int open_port(const char *path)
{
	int ldisc, fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0 && (errno == ENOENT || errno == ENODEV || errno == ENXIO || errno == EIO))
		return -1;
	if (fd < 0 || ioctl(fd, TIOCGETD, &ldisc))
		die("%s is not a serial port that can be opened: %m", path);
	if (ldisc != N_TTY)
		die("%s is attached already; \"sudo auxlcd detach %s\" ends that", path, path);

	return fd;
}

static void identify_module(struct port *port, const struct attach_options *options)
{
	int fd = open_port(port->stable);

	if (fd < 0)
		die("cannot open %s: %m", port->stable);
	query_model(port, fd, options);
	close_port(fd);
}

static void remap_keys(const struct port *port, const struct display *display)
{
	int keypad;

	if (!port->has_keys)
		return;

	keypad = open_keypad(display);
	if (keypad < 0 || !set_keys(keypad, port->keys))
		tell("the keys keep their usual codes: %m");
	close(keypad);
}

/* The port on which take_port() has set the line discipline, or -1, and its display. */
static int held_fd = -1;
static struct display held_display;

/*
 * Detach the driver from the port and close it; also an atexit() handler. Restore N_TTY first, as
 * close() alone would shut the port down before the driver has sent its farewell.
 */
void release_port(void)
{
	set_discipline(held_fd, N_TTY);
	close_port(held_fd);
	held_fd = -1;
	if (*held_display.name)
		remove_node(&held_display);
	*held_display.name = 0;
}

/*
 * Open the port, set the driver's line discipline on it, and apply the keys and settings. Fill in
 * @display. Exit on failure.
 * Return: the port's file descriptor, or -1 if the port is absent.
 */
int take_port(struct port *port, const struct attach_options *options, struct display *display)
{
	const struct winsize size = {
		.ws_col = port->columns,
		.ws_row = port->rows,
		.ws_xpixel = port->model - auxlcd_serial_models + 1,
		.ws_ypixel = keeps_startup(port) ? AUXLCD_WINDOW_KEEPS_STARTUP : 0,
	};
	int discipline = read_number("/sys/module/auxlcd_serial/parameters/ldisc");
	int fd = open_port(port->stable);

	if (discipline <= 0)
		die("auxlcd-serial was loaded with ldisc=0, which forbids attaching a port");
	if (fd < 0)
		return -1;

	held_fd = fd;
	repair_nodes();
	if (!configure_port(fd, port->speed) || ioctl(fd, TIOCSWINSZ, &size) ||
	    !set_discipline(fd, discipline) || !find_display_on(display, port->stable))
		die("cannot attach %s: %s; \"sudo dmesg\" may tell why", port->stable,
		    port_error());
	held_display = *display;
	ensure_node(display);
	remap_keys(port, display);
	apply_settings(display, &port->description, options);

	return fd;
}

/* Announce the display, wait until the port hangs up or a signal comes, and release the port. */
static void hold_port(const struct port *port, const struct display *display, int fd)
{
	char alias[PATH_MAX], node[32];
	bool has_alias = false;
	const char *occasion;

	/*
	 * udev's link in /dev/auxlcd is by default named after the tty, whose number may change. If
	 * the port was given by another name, add a link with that name.
	 */
	snprintf(alias, sizeof(alias), "/dev/auxlcd/%s", last_part(port->given));
	snprintf(node, sizeof(node), "../%s", display->name);
	mkdir("/dev/auxlcd", 0755);
	if (strcmp(display->port, last_part(port->given))) {
		unlink(alias);
		has_alias = !symlink(node, alias);
	}

	if (wait_until_usable(display)) {
		printf("The %s on %s is /dev/%s, for as long as this runs.\n",
		       port->model->name, port->stable, display->name);
		fflush(stdout);
		tell_systemd("attached");
	} else {
		tell_systemd(NOT_USABLE);
	}

	while (!stopping && !wait_for_input(fd, -1, -1))
		;

	occasion = stopping ? shutdown_occasion() : NULL;
	if (occasion)
		write_file(occasion, "%s/farewell_occasion", display->sys);
	release_port();
	if (has_alias)
		unlink(alias);
}

/*
 * Keep the display attached until a signal comes, and attach it again whenever the port comes back.
 * Without --wait, exit if the port is absent at the first try.
 */
static void supervise_port(struct port *port, const struct attach_options *options)
{
	bool wait = options->wait;
	struct display display;
	int fd;

	for (; !stopping; wait = true) {
		if (!exists("%s", port->stable) || !strcmp(port->stable, port->given))
			if (exists("%s", port->given))
				find_stable_name(port);

		fd = take_port(port, options, &display);
		if (fd < 0 && !wait)
			die("cannot open %s: %m", port->stable);
		if (fd < 0)
			tell_systemd_if_late("waiting for the port");
		else
			hold_port(port, &display, fd);
		if (fd >= 0 && !stopping)
			tell("%s has gone; waiting for it", port->stable);
		wait_for_input(-1, -1, PORT_RETRY_MS);
	}
}

/* Return: the arguments of attach that set this port up again in the same way. */
static const char *format_port(const struct port *port)
{
	unsigned int count = MAX_KEYS;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		die("out of memory");

	fprintf(out, "%s %s --speed %u --size %ux%u", port->stable, port->model->name,
		port->speed, port->columns, port->rows);
	if (port->has_keys) {
		while (count > 1 && !port->keys[count - 1])
			count--;
		fputs(" --keys ", out);
		print_keys(out, port->keys, count);
	}
	fputs(format_settings(&port->description), out);
	fclose(out);

	return text;
}

/* The unit that make_port_permanent() has stopped to free the port. It is started at exit. */
static const char *stopped_unit;

static void restart_stopped_unit(void)
{
	ignore_signals();
	if (stopped_unit)
		run("systemctl", "start", stopped_unit);
}

/*
 * Identify the module and attach it once as a trial, so that the user sees any error here and not
 * only in the unit's journal. Then hand the port over to the unit.
 * Return: whether the user can write to the display's node.
 */
static bool make_port_permanent(struct port *port, const struct kept *kept,
				const struct attach_options *options)
{
	struct display display;

	if (!is_plain(port->stable, "_.-:/#+=@"))
		die("a unit cannot name the port %s", port->stable);

	/* Set stopped_unit first: the unit stops even if Ctrl-C kills "systemctl stop". */
	if (*kept->arguments && is_unit_running(kept)) {
		stopped_unit = kept->unit;
		run("systemctl", "stop", kept->unit);
	}

	die_if_stopped();
	identify_module(port, options);
	die_if_stopped();
	if (take_port(port, options, &display) < 0)
		die("cannot open %s: %m", port->stable);
	release_port();

	return make_permanent(kept, format_port(port));
}

/* Run "auxlcd attach" for a module on a serial port. Return: the exit status. */
int attach_port(const struct attach_options *given)
{
	struct attach_options all = *given, *options = &all;
	static struct port port;
	static struct kept kept;

	parse_port_args(&port, options);
	if (geteuid())
		die("attaching needs root; run it with sudo");
	need_module("auxlcd_serial");
	catch_signals();
	atexit(restart_stopped_unit);
	atexit(release_port);
	kept_for_port(&kept, port.stable);
	merge_settings(&port.description, options);

	if (options->permanent)
		return !make_port_permanent(&port, &kept, options);

	if (!options->wait) {
		identify_module(&port, options);
		warn_if_next_boot_differs(&kept, format_port(&port));
	}
	supervise_port(&port, options);

	return 0;
}
