// SPDX-License-Identifier: GPL-2.0-only
/* Find the displays, and open one and its keypad. */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

static const char *const buses[][2] = {
	{ "auxlcd-parallel", "gpio" }, { "auxlcd-i2c", "i2c" },
	{ "auxlcd-serial", "serial" }, { "auxlcd-tty", "tty" },
};

/* Fill in @d from /sys/class/misc/@name. Return: false if that is no auxlcd display. */
static bool describe_display(struct display *d, const char *name)
{
	long columns, rows;
	unsigned int pty;
	char driver[32];
	size_t i;

	*d = (struct display){ .fd = -1 };
	copy_string(d->name, sizeof(d->name), name);
	snprintf(d->sys, sizeof(d->sys), "/sys/class/misc/%.15s", name);

	link_name(driver, sizeof(driver), "%s/device/driver", d->sys);
	for (i = 0; i < ARRAY_SIZE(buses); i++)
		if (!strcmp(driver, buses[i][0]))
			copy_string(d->bus, sizeof(d->bus), buses[i][1]);

	columns = read_number("%s/columns", d->sys);
	rows = read_number("%s/rows", d->sys);
	d->columns = columns;
	d->rows = rows;
	read_file(d->label, sizeof(d->label), "%s/label", d->sys);
	read_file(d->port, sizeof(d->port), "%s/device/port", d->sys);
	if (!strcmp(d->bus, "i2c"))
		link_name(d->client, sizeof(d->client), "%s/device", d->sys);
	/* An older driver, still loaded after an upgrade, has the port only in its label. */
	if (!strcmp(d->bus, "tty") && !*d->port)
		copy_string(d->port, sizeof(d->port), d->label);
	/* The kernel calls /dev/pts/0 "pts0". */
	if (sscanf(d->port, "pts%u", &pty) == 1)
		snprintf(d->port, sizeof(d->port), "pts/%u", pty);
	read_file(d->model, sizeof(d->model), "%s/model", d->sys);
	find_name(d->keypad, sizeof(d->keypad), "%s/device/input/*/event*", d->sys);
	find_name(d->light, sizeof(d->light), "%s/device/backlight/*", d->sys);
	find_name(d->framebuffer, sizeof(d->framebuffer), "%s/device/graphics/*", d->sys);

	return *d->bus && columns > 0 && columns <= MAX_COLUMNS && rows > 0 && rows <= MAX_ROWS;
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(((const struct display *)a)->name, ((const struct display *)b)->name);
}

/* Fill @displays, which has room for MAX_DISPLAYS, in order of node name. Return: their number. */
unsigned int find_displays(struct display *displays)
{
	unsigned int count = 0;
	glob_t found;
	size_t i;

	find_files(&found, "/sys/class/misc/lcd*");
	for (i = 0; i < found.gl_pathc && count < MAX_DISPLAYS; i++)
		count += describe_display(&displays[count], last_part(found.gl_pathv[i]));
	globfree(&found);
	qsort(displays, count, sizeof(*displays), by_number);

	return count;
}

/* Find a display by its node, a link to the node, or its label. A NULL @name finds the first. */
bool find_display(struct display *display, const char *name)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);
	char node[32] = "";

	if (name)
		link_name(node, sizeof(node), "%s%s", *name == '/' ? "" : "/dev/", name);

	for (i = 0; i < count; i++) {
		if (!name || !strcmp(node, displays[i].name) ||
		    (*name && !strcmp(name, displays[i].label))) {
			*display = displays[i];
			return true;
		}
	}
	errno = ENODEV;

	return false;
}

bool open_display(struct display *d)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "/dev/%s", d->name);
	if (!stat(path, &status) && !S_ISCHR(status.st_mode)) {
		errno = ENODEV;
		return false;
	}
	d->fd = open(path, O_WRONLY | O_CLOEXEC);

	return d->fd >= 0;
}

void close_display(struct display *d)
{
	close(d->fd);
	d->fd = -1;
}

/* Write @text in a single write(), as UTF-8 whatever encoding the display is set to. */
bool write_display(struct display *d, const char *text)
{
	char bytes[4096];
	int length = snprintf(bytes, sizeof(bytes), "\033[=1e%s", text);

	if (length >= (int)sizeof(bytes)) {
		errno = EMSGSIZE;
		return false;
	}

	return write(d->fd, bytes, length) == length;
}

/* Return: the width of a character cell, in pixels. */
unsigned int cell_width(const struct display *display)
{
	const struct auxlcd_serial_model *model = auxlcd_find_model(display->model);

	return model ? model->caps.cell_width : 5;
}

bool has_pixels(const struct display *display)
{
	const struct auxlcd_serial_model *model = auxlcd_find_model(display->model);

	return model && model->caps.pixels;
}

/* Return: why a display that has pixels has no framebuffer. */
const char *why_no_framebuffer(void)
{
	char wanted[4];

	if (read_file(wanted, sizeof(wanted), "/sys/module/auxlcd_serial/parameters/fbdev") < 0)
		return "the driver, or this kernel, was built without framebuffers";
	if (*wanted == 'N')
		return "auxlcd-serial has the parameter fbdev=0";

	return "this kernel was built without CONFIG_FB_DEVICE";
}

/* Return: the columns of pixels that a graphic module shows, 128 or 122. */
unsigned int image_width(const struct display *display)
{
	return cell_width(display) * display->columns + 2;
}

/*
 * Write @image to the framebuffer, and wait until it is on the screen. Each row of @image has a bit
 * for each pixel, with the leftmost in the MSB.
 */
bool write_image(const struct display *d, const unsigned char image[][IMAGE_WIDTH / 8])
{
	const ssize_t size = IMAGE_HEIGHT * sizeof(*image);
	unsigned int screen = 0;
	char path[PATH_MAX];
	bool done;
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", d->framebuffer);
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	done = write(fd, image, size) == size && !ioctl(fd, FBIO_WAITFORVSYNC, &screen);
	close(fd);

	return done;
}

/* Return: the maximum of the sysfs file "contrast", or 0 if the display has a knob instead. */
long max_contrast(const struct display *display)
{
	const struct auxlcd_serial_model *model = auxlcd_find_model(display->model);

	if (!strcmp(display->model, "st7032"))
		return 63;

	return model ? model->max_contrast : 0;
}

/*
 * Open and grab the display's keypad, so that its keys no longer type on the console.
 * Return: a non-blocking file descriptor, or -1.
 */
int open_keypad(const struct display *display)
{
	char path[PATH_MAX];
	int fd;

	errno = ENODEV;
	snprintf(path, sizeof(path), "/dev/input/%s", display->keypad);
	fd = *display->keypad ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
	if (fd >= 0)
		ioctl(fd, EVIOCGRAB, 1);

	return fd;
}

/*
 * Return: whether @event is a key press or an autorepeat. Enter and escape do not repeat, so that
 * holding one down does not act in the next menu too.
 */
bool is_a_press(const struct input_event *event)
{
	return event->type == EV_KEY &&
	       (event->value == 1 ||
		(event->value && event->code != KEY_ENTER && event->code != KEY_ESC));
}

/* Return: the code of the next key that was pressed or repeated, or 0. */
int read_key(int keypad)
{
	struct input_event event;

	while (read(keypad, &event, sizeof(event)) == sizeof(event))
		if (is_a_press(&event))
			return event.code;

	return 0;
}
