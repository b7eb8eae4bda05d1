// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attach a module on a serial port, and hold it. The driver takes the geometry and the
 * model from the port's window size, and the first rate to try from its speed.
 */

#include <fcntl.h>
#include <libgen.h>
#include <linux/tty.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "attach.h"

#define PORT_RETRY_MS	1000

/* ttyUSB0 may come back as ttyUSB1, but the links that udev makes to it come back the same. */
static void find_stable_name(struct port *port)
{
	char tty[32], other[32];
	glob_t links;
	size_t i;

	copy_string(port->stable, sizeof(port->stable), port->given);
	if (!link_name(tty, sizeof(tty), "%s", port->given) || strcmp(tty, last_part(port->given)))
		return;

	/* by-id comes before by-path. */
	for (i = find_files(&links, "/dev/serial/by-*/*"); i--;)
		if (link_name(other, sizeof(other), "%s", links.gl_pathv[i]) && !strcmp(tty, other))
			copy_string(port->stable, sizeof(port->stable), links.gl_pathv[i]);
	globfree(&links);
}

/* A unit has no current folder, and people leave out /dev. */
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

static __noreturn void die_of_no_port(const char *path)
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

/* Fill in the options that were not given from the port's display, or from its file. */
static void inherit_options(struct port *port, struct attach_options *options)
{
	struct description *was = &port->description;
	struct display display;
	struct kept kept;

	kept_for_port(&kept, port->stable);
	describe(was, &kept, find_display_on(&display, port->stable) ? &display : NULL);

	/* Another model has other sizes, rates and keys. */
	if (options->count == 2 && strcmp(options->words[1], was->name))
		return;

	options->speed = options->speed ?: was->speed;
	options->size = options->size ?: was->size;
	options->keys = options->keys ?: was->keys;
}

static void read_port(struct port *port, struct attach_options *options)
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
		die_of_no_port(port->given);
}

/* Return: its file if it is free, or -1 if it is not there. */
static int open_port(const char *path)
{
	int now, fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0 && (errno == ENOENT || errno == ENODEV || errno == ENXIO || errno == EIO))
		return -1;
	if (fd < 0 || ioctl(fd, TIOCGETD, &now))
		die("%s is not a serial port that can be opened: %m", path);
	if (now != N_TTY)
		die("%s is attached already; \"sudo auxlcd detach %s\" ends that", path, path);

	return fd;
}

static void identify(struct port *port, const struct attach_options *options)
{
	int fd = open_port(port->stable);

	if (fd < 0)
		die("cannot open %s: %m", port->stable);
	ask_for_model(port, fd, options);
	close(fd);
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

/* The port that has the driver on it, or -1. */
static int held = -1;
static struct display held_display;

/* Also at any exit. Closing alone would shut the port down before the driver's farewell. */
void release_port(void)
{
	const int ordinary = N_TTY;

	ioctl(held, TIOCSETD, &ordinary);
	close(held);
	held = -1;
	if (*held_display.name)
		remove_node(&held_display);
	*held_display.name = 0;
}

/* Return: the port's file with the driver on it, or -1 if the port is not there. */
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

	held = fd;
	repair_nodes();
	if (!set_speed(fd, port->speed) || ioctl(fd, TIOCSWINSZ, &size) ||
	    ioctl(fd, TIOCSETD, &discipline) || !find_display_on(display, port->stable))
		die("cannot attach %s: %m; \"sudo dmesg\" may tell why", port->stable);
	held_display = *display;
	ensure_node(display);
	remap_keys(port, display);
	apply_settings(display, &port->description, options);

	return fd;
}

/* Hold the port until it hangs up or a signal comes. */
static void hold(const struct port *port, const struct display *display, int fd)
{
	char alias[PATH_MAX], node[32];
	bool has_alias = false;
	const char *occasion;

	/* udev names it after the port's number of today. */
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

static void keep_holding(struct port *port, const struct attach_options *options)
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
			hold(port, &display, fd);
		if (fd >= 0 && !stopping)
			tell("%s has gone; waiting for it", port->stable);
		wait_for_input(-1, -1, PORT_RETRY_MS);
	}
}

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

/* A unit that has had to give up the port for a try. */
static const char *stopped_unit;

static void start_it_again(void)
{
	ignore_signals();
	if (stopped_unit)
		run("systemctl", "start", stopped_unit);
}

/* Find what is wrong now, and not in a unit that fails out of sight. */
static bool keep_port(struct port *port, const struct kept *kept,
		      const struct attach_options *options)
{
	struct display display;

	if (!is_plain(port->stable, "_.-:/#+=@"))
		die("a unit cannot name the port %s", port->stable);

	/* The unit stops even if Ctrl-C ends the systemctl that asked for it. */
	if (*kept->arguments && is_running(kept)) {
		stopped_unit = kept->unit;
		run("systemctl", "stop", kept->unit);
	}

	die_if_stopped();
	identify(port, options);
	die_if_stopped();
	take_port(port, options, &display);
	release_port();

	return make_permanent(kept, format_port(port));
}

int attach_port(const struct attach_options *given)
{
	struct attach_options all = *given, *options = &all;
	static struct port port;
	static struct kept kept;

	read_port(&port, options);
	if (geteuid())
		die("attaching needs root; run it with sudo");
	need_module("auxlcd_serial");
	catch_signals();
	atexit(start_it_again);
	atexit(release_port);
	kept_for_port(&kept, port.stable);
	note_settings(&port.description, options);

	if (options->permanent)
		return !keep_port(&port, &kept, options);

	if (!options->wait) {
		identify(&port, options);
		tell_of_next_boot(&kept, format_port(&port));
	}
	keep_holding(&port, options);

	return 0;
}
