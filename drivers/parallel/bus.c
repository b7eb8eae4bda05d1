// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to and from a controller, each with its execution time, on whichever bus. */

#include <linux/delay.h>

#include "../include/auxlcd.h"
#include "bus.h"
#include "trace.h"

#define BUSY_FLAG	0x80
/* The ST7066U is said to need this long after an instruction before its flag is read. */
#define FLAG_DELAY_NS	80000
#define FLAG_POLL_US	15
/* How long the flag may stay up past the time that a timed wait would end. */
#define FLAG_TIMEOUT_US	10000

/* A sleep costs more than a spin this short ... */
#define SPIN_MAX_NS	10000
/* ... and on any machine ends this much late. */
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

/* Return: how long to wait for an instruction that the tables give @us. */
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

/* One strobe, whatever the width, as initialisation needs; @us is the wait after it. */
void auxlcd_bus_strobe(struct auxlcd_bus *bus, u8 byte, unsigned int us)
{
	bus_write(bus, false, byte, false, us);
}

/* For a controller that may be half a byte out of step, and so be busy after either half. */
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

/* Home, by the busy flag. Return: the microseconds that it took at most, or -ETIMEDOUT. */
int auxlcd_bus_timed_command(struct auxlcd_bus *bus, u8 command)
{
	s64 limit = auxlcd_bus_busy_ns(bus, bus->times->home_us) / NSEC_PER_USEC +
		    FLAG_TIMEOUT_US;
	ktime_t start, asked;

	/* From before the strobe, so that being preempted can only lengthen it. */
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

/* With R/W grounded this is a write of FFH, which sets an address: hence the wait after it. */
u8 auxlcd_bus_status(struct auxlcd_bus *bus)
{
	bus->ops->wait(bus, FLAG_DELAY_NS);

	return bus_read(bus, false, bus->times->command_us);
}

/* Only straight after an address or another such read, and once a status read has worked. */
u8 auxlcd_bus_read_data(struct auxlcd_bus *bus)
{
	return bus_read(bus, true, bus->times->data_us);
}

/* Return: 0 once the last byte is carried out, or the first error since the last call. */
int auxlcd_bus_finish(struct auxlcd_bus *bus)
{
	int ret;

	bus->ops->end(bus);
	bus->ops->wait(bus, 0);

	ret = bus->error;
	bus->error = 0;

	return ret;
}
