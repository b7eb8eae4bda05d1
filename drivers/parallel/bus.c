// SPDX-License-Identifier: GPL-2.0-only
/* Write and read a controller's bytes on any bus, allowing each its execution time. */

#include <linux/delay.h>

#include "../include/auxlcd.h"
#include "bus.h"
#include "trace.h"

#define BUSY_FLAG	0x80
/* The ST7066U is said to need this long after an instruction before BF is read. */
#define FLAG_DELAY_NS	80000
#define FLAG_POLL_US	15
/* How long the busy flag may stay set after the instruction's execution time has passed. */
#define FLAG_TIMEOUT_US	10000

/* Waits up to this long spin, because a sleep would cost more. */
#define SPIN_MAX_NS	10000
/* A sleep ends at least this late on any machine, so sleep this much less. */
#define WAKING_NS	4000

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev, const struct auxlcd_bus_ops *ops,
		    const struct auxlcd_times *times)
{
	int ret;

	bus->dev = dev;
	bus->ops = ops;
	bus->times = times;
	bus->width = 4;
	bus->chips = 1;
	bus->timing_percent = 100;

	ret = auxlcd_read_u32(dev, "auxlcd,timing-percent", 100, 1000, &bus->timing_percent);
	bus->wait_percent = bus->timing_percent;

	return ret;
}

void auxlcd_wait_until(const struct auxlcd_bus *bus, ktime_t deadline)
{
	s64 ns = ktime_to_ns(ktime_sub(deadline, ktime_get()));
	unsigned long us;

	if (ns > SPIN_MAX_NS && !bus->is_urgent) {
		us = div_u64(ns - WAKING_NS, NSEC_PER_USEC);
		auxlcd_sleep_us(us, us / 64);
		ns = ktime_to_ns(ktime_sub(deadline, ktime_get()));
	}
	if (ns > 0)
		ndelay((unsigned long)ns);
}

/* Return: the wait in ns for an execution time of @us, scaled by the bus's wait_percent. */
u32 auxlcd_bus_busy_ns(const struct auxlcd_bus *bus, unsigned int us)
{
	return us * bus->wait_percent * (NSEC_PER_USEC / 100);
}

static void bus_write(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, unsigned int us)
{
	bus->writes++;
	if (bus->error)
		return;

	trace_auxlcd_parallel_write(bus->dev, bus->selected, is_data, byte, whole);
	bus->ops->write(bus, is_data, byte, whole, auxlcd_bus_busy_ns(bus, us));
}

static u8 bus_read(struct auxlcd_bus *bus, bool is_data, unsigned int us)
{
	return bus->error ? 0 : bus->ops->read(bus, is_data, auxlcd_bus_busy_ns(bus, us));
}

/* Strobe E once and wait @us. A 4-bit bus sends only the upper nibble, as initialisation needs. */
void auxlcd_bus_strobe(struct auxlcd_bus *bus, u8 byte, unsigned int us)
{
	bus_write(bus, false, byte, false, us);
}

/*
 * Send an instruction with a wait after each nibble. A controller that is one nibble out of step
 * executes an instruction after the first nibble, and not the second.
 */
void auxlcd_bus_careful_command(struct auxlcd_bus *bus, u8 command, unsigned int us)
{
	if (bus->width == 4) {
		auxlcd_bus_strobe(bus, command, bus->times->command_us);
		command <<= 4;
	}
	auxlcd_bus_strobe(bus, command, us);
}

void auxlcd_bus_command(struct auxlcd_bus *bus, u8 command)
{
	bus_write(bus, false, command, true, bus->times->command_us);
}

void auxlcd_bus_slow_command(struct auxlcd_bus *bus, u8 command, unsigned int us)
{
	bus_write(bus, false, command, true, us);
}

/*
 * Send @command, which must be "return home", and time it by polling the busy flag.
 *
 * Return: an upper bound on its execution time in microseconds, or -ETIMEDOUT.
 */
int auxlcd_bus_timed_command(struct auxlcd_bus *bus, u8 command)
{
	s64 limit = auxlcd_bus_busy_ns(bus, bus->times->home_us) / NSEC_PER_USEC +
		    FLAG_TIMEOUT_US;
	ktime_t start, asked;

	/* Start the clock before the strobe, so that preemption can only lengthen the result. */
	bus->ops->wait(bus, 0);
	start = ktime_get();
	bus_write(bus, false, command, true, 0);
	bus->ops->wait(bus, FLAG_DELAY_NS);

	for (asked = ktime_get(); bus_read(bus, false, 0) & BUSY_FLAG; asked = ktime_get()) {
		if (ktime_us_delta(asked, start) > limit)
			return -ETIMEDOUT;
		auxlcd_sleep_us(FLAG_POLL_US, 1);
	}

	return min(ktime_us_delta(ktime_get(), start), limit);
}

void auxlcd_bus_data(struct auxlcd_bus *bus, u8 byte)
{
	bus_write(bus, true, byte, true, bus->times->data_us);
}

/*
 * Read the busy flag and the address counter. If R/W is grounded, the controller sees a write of
 * FFH (set DDRAM address) instead, so allow an instruction's time afterwards.
 */
u8 auxlcd_bus_status(struct auxlcd_bus *bus)
{
	bus->ops->wait(bus, FLAG_DELAY_NS);

	return bus_read(bus, false, bus->times->command_us);
}

/*
 * Read DDRAM or CGRAM. Call only straight after setting an address or after another data read, and
 * only once a status read has shown that R/W is wired.
 */
u8 auxlcd_bus_read_data(struct auxlcd_bus *bus)
{
	return bus_read(bus, true, bus->times->data_us);
}

/*
 * End a run of writes, and wait until the last byte has been executed.
 *
 * Return: 0, or the first error since the last call, which is then cleared.
 */
int auxlcd_bus_finish(struct auxlcd_bus *bus)
{
	int ret;

	bus->ops->end(bus);
	bus->ops->wait(bus, 0);

	ret = bus->error;
	bus->error = 0;

	return ret;
}
