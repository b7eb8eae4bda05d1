// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attach a module on a serial port, and hold it. The driver takes the geometry, and
 * so the model, from the port's window size, and the first rate to try from its speed.
 */

#include <fcntl.h>
#include <linux/tty.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <termios.h>

#include "attach.h"

#define RETRY_MS	1000

static const struct rate {
	unsigned int baud;
	speed_t code;
} rates[] = {
	{ 9600, B9600 }, { 19200, B19200 }, { 2400, B2400 }, { 4800, B4800 }, { 38400, B38400 },
	{ 57600, B57600 }, { 115200, B115200 },
};

static const struct model {
	const char *name;
	const char *sizes;	/* the default first */
	size_t rates;		/* so many of those above */
} models[] = {
	{ "gfr2002pb", " 20x2 8x2 12x2 16x2 20x4 ", 7 },
	{ "gfr128032ca", " 21x4 ", 2 },
};

static const struct rate *find_rate(unsigned int baud, size_t count)
{
	while (count--)
		if (rates[count].baud == baud)
			return &rates[count];

	return NULL;
}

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

void read_port(struct port *port, const struct options *options)
{
	const struct model *model = models;
	struct stat status;
	char size[32];

	if (!strncmp(last_part(options->words[0]), "i2c-", 4))
		die("a backpack needs a bus, an address and a name, as in: i2c-1 0x27 lcd1602");
	while (strcmp(model->name, options->words[1]))
		if (++model == models + ARRAY_SIZE(models))
			die("the model must be gfr2002pb or gfr128032ca, not '%s'",
			    options->words[1]);
	port->model = model->name;

	copy_string(size, sizeof(size), model->sizes + 1);
	*strchr(size, ' ') = 0;
	parse_size(options->size ?: size, &port->columns, &port->rows);
	snprintf(size, sizeof(size), " %ux%u ", port->columns, port->rows);
	if (!strstr(model->sizes, size))
		die("a %s cannot be%sbut only:%s", model->name, size, model->sizes);

	port->speed = parse_number(options->speed ?: "19200", 1, INT_MAX, "--speed");
	if (!find_rate(port->speed, model->rates))
		die("a %s cannot run at %u baud; 19200 and 9600 are usual", model->name,
		    port->speed);

	port->has_keys = options->keys;
	if (options->keys)
		parse_keys(options->keys, port->keys);

	port->given = options->words[0];
	if (stat(port->given, &status) ? !options->wait : !S_ISCHR(status.st_mode))
		die("%s is not a serial port", port->given);
	find_stable_name(port);
}

/* Return: its file if it is free, or -1 if it is not there. */
int open_port(const char *path)
{
	int now, fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0 && (errno == ENOENT || errno == ENODEV || errno == ENXIO || errno == EIO))
		return -1;
	if (fd < 0 || ioctl(fd, TIOCGETD, &now))
		die("%s is not a serial port that can be opened: %m", path);
	if (now != N_TTY)
		die("%s is attached already; stop that auxlcd, or the unit that runs it", path);

	return fd;
}

/* Return: the port's file with the driver on it, or -1 if the port is not there. */
static int take_port(const struct port *port, const char *path, int discipline)
{
	const struct winsize size = { .ws_col = port->columns, .ws_row = port->rows };
	int fd = open_port(path);
	struct termios mode;

	if (fd < 0)
		return -1;

	/* The module has no carrier to wait for. */
	tcgetattr(fd, &mode);
	cfmakeraw(&mode);
	mode.c_cflag |= CLOCAL | CREAD;
	cfsetspeed(&mode, find_rate(port->speed, ARRAY_SIZE(rates))->code);
	if (tcsetattr(fd, TCSANOW, &mode) || ioctl(fd, TIOCSWINSZ, &size) ||
	    ioctl(fd, TIOCSETD, &discipline))
		die("cannot attach %s: %m; \"sudo dmesg\" may tell why", path);

	return fd;
}

static void remap_keys(const struct port *port, const struct display *display)
{
	int keypad;

	if (!port->has_keys)
		return;

	keypad = open_keypad(display);
	if (keypad < 0 || !set_keys(keypad, port->keys))
		fprintf(stderr, "auxlcd: cannot remap the keys: %m\n");
	close(keypad);
}

/* Hold the port until it hangs up or a signal comes. */
static void hold(const struct port *port, const char *path, int fd)
{
	char tty[32], alias[PATH_MAX], node[32];
	const int ordinary = N_TTY;
	struct display display;
	bool has_alias = false;
	struct stat status;

	fstat(fd, &status);
	link_name(tty, sizeof(tty), "/sys/dev/char/%u:%u", major(status.st_rdev),
		  minor(status.st_rdev));
	if (find_display(&display, tty)) {
		remap_keys(port, &display);
		printf("The %s on %s is /dev/%s, for as long as this runs.\n", port->model, path,
		       display.name);
		fflush(stdout);

		/* udev names it after the port's number of today. */
		snprintf(alias, sizeof(alias), "/dev/auxlcd/%s", last_part(port->given));
		snprintf(node, sizeof(node), "../%s", display.name);
		mkdir("/dev/auxlcd", 0755);
		if (strcmp(tty, last_part(port->given))) {
			unlink(alias);
			has_alias = !symlink(node, alias);
		}
	}

	while (!stopping && !wait_for_input(fd, -1, -1))
		;

	/* Closing would shut the port down before the driver has said its farewell. */
	ioctl(fd, TIOCSETD, &ordinary);
	close(fd);
	if (has_alias)
		unlink(alias);
}

int attach_port(struct port *port, bool wait)
{
	const char *path;
	long discipline;
	int fd;

	need_module("auxlcd_serial");
	discipline = read_number("/sys/module/auxlcd_serial/parameters/ldisc");
	if (discipline <= 0)
		die("auxlcd-serial was loaded with ldisc=0");
	catch_signals();

	for (; !stopping; wait = true) {
		if (!exists("%s", port->stable) || !strcmp(port->stable, port->given))
			if (exists("%s", port->given))
				find_stable_name(port);
		path = port->stable;

		fd = take_port(port, path, discipline);
		if (fd < 0 && !wait)
			die("cannot open %s: %m", path);
		if (fd >= 0)
			hold(port, path, fd);
		if (fd >= 0 && !stopping)
			fprintf(stderr, "auxlcd: %s has gone; waiting for it\n", path);
		wait_for_input(-1, -1, RETRY_MS);
	}

	return 0;
}
