// SPDX-License-Identifier: GPL-2.0-only
/* The sliders for brightness and contrast in LCDd's menu, which go from 0 to 1000. */

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "lcdd.h"
#include "levels.h"

#define FULL	1000

/* The sysfs files for the two levels. They stay open, as LCDd drops root once it has started. */
static struct level {
	int fd;			/* -1 if the display lacks it */
	long max, value;
} light = { .fd = -1 }, contrast = { .fd = -1 };

/* The brightness in promille for a backlight that is off [0] and on [1]. */
static int wanted[2];
static bool slider_has_moved, is_on = true;

static void open_level(struct level *level, const char *folder, const char *file, long max)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, file);
	level->fd = max > 0 ? open(path, O_WRONLY | O_CLOEXEC) : -1;
	level->max = max;
	level->value = read_number("%s", path);
}

static int promille_of(const struct level *level, int otherwise)
{
	return level->max > 0 && level->value > 0 ? level->value * FULL / level->max : otherwise;
}

void open_levels(const struct display *display)
{
	char folder[64];

	snprintf(folder, sizeof(folder), "/sys/class/backlight/%s", display->light);
	open_level(&light, folder, "brightness", read_number("%s/max_brightness", folder));
	open_level(&contrast, display->sys, "contrast", max_contrast(display));
	if (!slider_has_moved)
		wanted[true] = promille_of(&light, FULL);
}

void close_levels(void)
{
	close(light.fd);
	close(contrast.fd);
	light.fd = -1;
	contrast.fd = -1;
}

static bool set_level(struct level *level, int promille, long least)
{
	char text[24];

	level->value = (promille * level->max + FULL / 2) / FULL;
	if (level->value < least)
		level->value = least;

	return pwrite(level->fd, text, sprintf(text, "%ld", level->value), 0) > 0;
}

/*
 * Switch the backlight by writing its brightness, which is at least 1 when @on.
 * Return: false if the caller must use an escape instead, as when no slider has been moved yet.
 */
bool set_light_level(bool on)
{
	is_on = on;

	return slider_has_moved && set_level(&light, wanted[on], on);
}

int auxlcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return wanted[!!on];
}

void auxlcd_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	wanted[!!on] = promille;
	slider_has_moved = true;
	set_light_level(is_on);
}

int auxlcd_get_contrast(struct lcdd_driver *driver)
{
	return promille_of(&contrast, FULL / 2);
}

void auxlcd_set_contrast(struct lcdd_driver *driver, int promille)
{
	set_level(&contrast, promille, 0);
}
