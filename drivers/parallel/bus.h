/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface between a controller and the bus that reaches the module's pins.
 *
 * Controllers decide which bytes to send and how long each takes to execute. They use only this
 * interface, behind which are GPIO lines, an I2C backpack or the controller's own I2C. The bus
 * owns the pins and the waits. It keeps its first error and sends nothing more until
 * auxlcd_bus_finish() returns that error, so callers check once, at the end.
 *
 * A "strobe" is one pulse on E. A "chip" is one controller: the two chips of a 40x4 module share
 * the bus, and differ only in the E that is strobed.
 */
#ifndef AUXLCD_PARALLEL_BUS_H
#define AUXLCD_PARALLEL_BUS_H

#include <linux/ktime.h>

#include "colour.h"

#define AUXLCD_MAX_CHIPS	2

/* Bus error: the module has been without power, and must be initialised again. */
#define AUXLCD_POWER_LOST	(-ESTALE)
/* Bus error: the I2C adapter failed a long write. Later writes are shorter, so try again. */
#define AUXLCD_TOO_LONG		(-EMSGSIZE)

struct auxlcd;
struct auxlcd_bus;
struct device;

/* A controller's worst-case timing. */
struct auxlcd_times {
	u16 hold_ns;		/* how long all lines must hold after E falls */
	u16 command_us;
	u16 data_us;
	u16 home_us;
	u16 clear_us;
	u8 longest_write;	/* in bytes, on native I2C; 0 for no limit */
};

/**
 * struct auxlcd_bus_ops - the operations of a bus
 * @write: wait until the controller is ready, then send @byte; unless @whole, make only
 *	one strobe. The controller is then busy for @busy_ns.
 * @read: wait until the controller is ready, then read a byte. Called only if
 *	&auxlcd_bus.may_read.
 * @wait: send what is queued, and return when the controller has been ready for @extra_ns
 * @rest: drive every line low, without trusting any cached state of the lines
 * @light: set the backlight to @colour, or to the nearest colour that it can show; 0 is off.
 *	Called only if &auxlcd_bus.has_light.
 * @end: end a run of writes: leave the lines safe, and detect any error that @write
 *	could not report
 * @prepare: optional; called once, before the first strobe. Returns 0 or a logged error.
 * @watch: check for a loss of power since @end. A backpack also checks in the first @write
 *	after @end. Called only if &auxlcd_bus.may_watch.
 * @release: optional; after the last @rest, leave the board as other programs expect it
 * @add_keys: optional; register the keys that the board has. Returns 0 or an error.
 *
 * A bus may queue writes until @wait. It stores its errors in &auxlcd_bus.error.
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
	unsigned int width;		/* data lines: 4 or 8 */
	unsigned int chips;		/* controllers, each with an E of its own */
	unsigned int timing_percent;	/* auxlcd,timing-percent */
	bool may_read;			/* the module's controller can be read */
	bool may_watch;			/* a loss of power shows without reading the module */
	bool has_light;
	bool can_dim;
	bool has_colours;
	/* The bus sends a byte in less time than the controller takes to execute it. */
	bool is_quick;
	bool rw_can_enable;		/* the R/W line can serve as a second E instead */

	unsigned int selected;		/* a bit for each controller that is strobed */
	unsigned int wait_percent;	/* scales @times; reading back may adjust it */
	bool is_unhurried;		/* during a resend: prefer padding to more transfers */
	bool is_urgent;			/* spin in every wait: a late wake-up would be visible */
	ktime_t watched_at;		/* the last check for a loss of power */
	unsigned int writes;		/* the number of writes so far */
	int error;			/* blocks all I/O until auxlcd_bus_finish() returns it */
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
