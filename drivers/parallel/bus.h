/* SPDX-License-Identifier: GPL-2.0-only */
/* The 4-bit or 8-bit bus, on GPIO lines that may sleep. */
#ifndef AUXLCD_PARALLEL_BUS_H
#define AUXLCD_PARALLEL_BUS_H

#include <linux/ktime.h>

#include "model.h"

struct device;
struct gpio_desc;

/* Lines 0 to 7 are DB0 to DB7, of which a 4-bit bus has the upper four. */
enum auxlcd_line {
	AUXLCD_LINE_RS = 8,
	AUXLCD_LINE_RW,
	AUXLCD_LINE_E,
	AUXLCD_LINES
};

struct auxlcd_bus {
	struct device *dev;
	const struct auxlcd_controller *controller;
	struct gpio_desc *line[AUXLCD_LINES];
	unsigned int width;
	unsigned int timing_percent;
	bool may_read;
	bool is_slow;			/* a GPIO call outlasts every bus time */

	unsigned long wired;		/* these three have a bit for each line */
	unsigned long levels;
	unsigned long known;		/* driven, and at the level above */

	ktime_t strobed_at;
	ktime_t ready_at;		/* by the clock */
	bool polling;			/* ask the busy flag instead */
	unsigned int flag_due_ns;	/* when to ask first, counted from the strobe */
	bool flag_failed;
	int error;			/* nothing is sent until auxlcd_bus_finish() returns it */
};

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev,
		    const struct auxlcd_controller *controller);
void auxlcd_bus_strobe(struct auxlcd_bus *bus, u8 byte, unsigned int us);
void auxlcd_bus_careful_command(struct auxlcd_bus *bus, u8 command, unsigned int us);
void auxlcd_bus_command(struct auxlcd_bus *bus, u8 command);
void auxlcd_bus_slow_command(struct auxlcd_bus *bus, u8 command);
void auxlcd_bus_data(struct auxlcd_bus *bus, u8 byte);
u8 auxlcd_bus_status(struct auxlcd_bus *bus);
void auxlcd_bus_try_polling(struct auxlcd_bus *bus, bool works);
void auxlcd_bus_wait(struct auxlcd_bus *bus);
void auxlcd_bus_rest(struct auxlcd_bus *bus);
int auxlcd_bus_finish(struct auxlcd_bus *bus);

#endif
