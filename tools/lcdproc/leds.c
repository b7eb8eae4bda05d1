// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's "output" on the GFC2002P's LED: bit 0 is red, and bit 1 is blue. */

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "lcdd.h"
#include "leds.h"

static const char *const colours[] = { "red", "blue" };

/* The LEDs' brightness files. They stay open, as LCDd drops root once it has started. */
static int leds[] = { -1, -1 };
/* The colour that was last set, as a bit of the "output" value, or 0 for off. */
static int shown;

void open_leds(const struct display *display)
{
	char path[PATH_MAX];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(leds); i++) {
		snprintf(path, sizeof(path), "/sys/class/leds/%s:%s:indicator/brightness",
			 display->name, colours[i]);
		leds[i] = open(path, O_WRONLY | O_CLOEXEC);
	}
	shown = 0;
}

void close_leds(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(leds); i++) {
		close(leds[i]);
		leds[i] = -1;
	}
}

/*
 * LCDd calls this for every frame. Write only changes, as a write may remove a trigger that the
 * user has set. Only one colour can be lit, and red has priority.
 */
void auxlcd_output(struct lcdd_driver *driver, int state)
{
	int wanted = state & 1 ?: state & 2;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(leds); i++)
		if (((wanted ^ shown) & BIT(i)) && leds[i] >= 0 &&
		    pwrite(leds[i], wanted & BIT(i) ? "1" : "0", 1, 0) < 0)
			report(LCDD_ERROR, "auxlcd: cannot set the %s LED: %m", colours[i]);
	shown = wanted;
}
