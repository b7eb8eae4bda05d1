/* SPDX-License-Identifier: GPL-2.0-only */
/* The way to a module's pins, as the controllers see it. GPIO and I2C implement it. */
#ifndef AUXLCD_PARALLEL_BUS_H
#define AUXLCD_PARALLEL_BUS_H

#include <linux/ktime.h>

#include "colour.h"

#define AUXLCD_MAX_CHIPS	2

/* The error of a bus that has found that the module was without power. */
#define AUXLCD_POWER_LOST	(-ESTALE)
/* That of one whose write was too long for the adapter. Its next ones are shorter. */
#define AUXLCD_TOO_LONG		(-EMSGSIZE)

struct auxlcd;
struct auxlcd_bus;
struct device;

/* The longest that a controller takes. */
struct auxlcd_times {
	u16 hold_ns;		/* everything, and the chip's outputs, after E falls */
	u16 command_us;
	u16 data_us;
	u16 home_us;
	u16 clear_us;
	u8 longest_write;	/* on its own I2C, in bytes; 0 for any */
};

/**
 * struct auxlcd_bus_ops - a bus; it may queue writes until @wait, and notes errors in itself
 * @write: when the controller is ready, strobe @byte to it, or unless @whole only what one
 *	strobe carries. It is then busy for @busy_ns.
 * @read: likewise, read a byte. Only if &auxlcd_bus.may_read.
 * @wait: return when the controller has been ready for @extra_ns
 * @rest: drive every line low, whatever has happened to it
 * @light: give the backlight this colour, or the nearest that it has; 0 is off. Only
 *	if &auxlcd_bus.has_light.
 * @end: nothing follows for now: leave the lines safe, and find an error that @write
 *	could not report
 * @prepare: optional; once, before the first strobe. Returns 0, or an error that it has logged.
 * @watch: look for a loss of power since @end, as the first @write after that also does.
 *	Only if &auxlcd_bus.may_watch.
 * @release: optional; after the last @rest, leave the board as other programs expect it
 * @add_keys: optional; register the keys that the board has. Returns 0 or an error.
 */
struct auxlcd_bus_ops {
	void (*write)(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, u32 busy_ns);
	u8 (*read)(struct auxlcd_bus *bus, bool is_data, u32 busy_ns);
	void (*wait)(struct auxlcd_bus *bus, u32 extra_ns);
	void (*rest)(struct auxlcd_bus *bus);
	void (*light)(struct auxlcd_bus *bus, u32 colour);
	void (*end)(struct auxlcd_bus *bus);
	int (*prepare)(struct auxlcd_bus *bus);
	void (*watch)(struct auxlcd_bus *bus);
	void (*release)(struct auxlcd_bus *bus);
	int (*add_keys)(struct auxlcd_bus *bus, struct auxlcd *lcd);
};

struct auxlcd_bus {
	struct device *dev;
	const struct auxlcd_bus_ops *ops;
	const struct auxlcd_times *times;
	unsigned int width;
	unsigned int chips;		/* controllers, each with an E of its own */
	unsigned int timing_percent;
	bool may_read;			/* the module */
	bool may_watch;			/* for a loss of power, without reading the module */
	bool has_light;
	bool can_dim;
	bool has_colours;
	bool is_quick;			/* it takes less time for a byte than the controller */
	bool rw_can_enable;		/* R/W's line can be a second E instead */

	unsigned int selected;		/* a bit for each controller that is strobed */
	unsigned int wait_percent;	/* of @times */
	bool is_unhurried;		/* nobody waits, so few transfers matter more than time */
	bool is_urgent;			/* a late wake-up would be seen, so no wait sleeps */
	ktime_t watched_at;
	unsigned int writes;		/* counts them */
	int error;			/* nothing is sent until auxlcd_bus_finish() returns it */
};

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev, const struct auxlcd_bus_ops *ops,
		    const struct auxlcd_times *times);
void auxlcd_wait_until(const struct auxlcd_bus *bus, ktime_t deadline);
u32 auxlcd_bus_busy_ns(const struct auxlcd_bus *bus, unsigned int us);

void auxlcd_bus_strobe(struct auxlcd_bus *bus, u8 byte, unsigned int us);
void auxlcd_bus_careful_command(struct auxlcd_bus *bus, u8 command, unsigned int us);
void auxlcd_bus_command(struct auxlcd_bus *bus, u8 command);
void auxlcd_bus_slow_command(struct auxlcd_bus *bus, u8 command, unsigned int us);
int auxlcd_bus_timed_command(struct auxlcd_bus *bus, u8 command);
void auxlcd_bus_data(struct auxlcd_bus *bus, u8 byte);
u8 auxlcd_bus_status(struct auxlcd_bus *bus);
u8 auxlcd_bus_read_data(struct auxlcd_bus *bus);
int auxlcd_bus_finish(struct auxlcd_bus *bus);

static inline void auxlcd_bus_select_all(struct auxlcd_bus *bus)
{
	bus->selected = BIT(bus->chips) - 1;
}

#endif
