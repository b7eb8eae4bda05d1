// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 4-bit or 8-bit bus, on GPIO lines that may sleep.
 *
 * On an I2C expander every GPIO call is a transfer, so lines change together
 * and only when they must. A wait is a deadline, counted from the strobe: time
 * spent in GPIO calls is not waited a second time.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "../core/auxlcd.h"
#include "bus.h"

#define DATA_LINES	GENMASK(7, 0)
#define RS		BIT(AUXLCD_LINE_RS)
#define RW		BIT(AUXLCD_LINE_RW)
#define E		BIT(AUXLCD_LINE_E)

#define BUSY_FLAG	0x80

/*
 * Several times what the datasheets ask for: with 3.3 V levels and loose wires,
 * edges reach the module late.
 */
#define SETUP_NS	100
#define PULSE_NS	1000
#define CYCLE_NS	2000
/* An I2C expander takes longer than this for a read, even at 1 MHz. */
#define SLOW_LINE_US	15

/* A sleep costs more than a spin this short. */
#define SPIN_MAX_NS	10000
/* How long the flag may stay up past the time that a timed wait would end. */
#define FLAG_TIMEOUT_MS	10
#define FLAG_SPIN_US	100
/* How the first read of the flag moves after it came too early, and after it did not. */
#define FLAG_LATER_NS	500
#define FLAG_SOONER_NS	20

static u64 scaled(const struct auxlcd_bus *bus, u64 ns)
{
	return DIV_ROUND_UP_ULL(ns * bus->timing_percent, 100);
}

static void spin(const struct auxlcd_bus *bus, unsigned int ns)
{
	if (ns)
		ndelay(DIV_ROUND_UP(ns * bus->timing_percent, 100));
}

static void wait_until(ktime_t deadline)
{
	s64 ns = ktime_to_ns(ktime_sub(deadline, ktime_get()));
	unsigned long us;

	if (ns > SPIN_MAX_NS) {
		us = DIV_ROUND_UP_ULL(ns, NSEC_PER_USEC);
		auxlcd_sleep_us(us, us / 32);
	} else if (ns > 0) {
		ndelay((unsigned long)ns);
	}
}

static void note_error(struct auxlcd_bus *bus, int ret)
{
	if (ret < 0 && !bus->error)
		bus->error = ret;
}

/* Set the @lines to their bits in @levels, E last. */
static void drive(struct auxlcd_bus *bus, unsigned long lines, unsigned long levels)
{
	unsigned long changed, values = 0;
	struct gpio_desc *descs[AUXLCD_LINES];
	unsigned int line, count = 0;

	lines &= bus->wired;
	changed = lines & (~bus->known | (bus->levels ^ levels));

	for_each_set_bit(line, &changed, AUXLCD_LINES) {
		bool high = levels & BIT(line);

		if (bus->known & BIT(line)) {
			values |= (unsigned long)high << count;
			descs[count++] = bus->line[line];
		} else {
			note_error(bus, gpiod_direction_output(bus->line[line], high));
		}
	}
	if (count)
		note_error(bus, gpiod_set_array_value_cansleep(count, descs, NULL, &values));

	bus->levels = (bus->levels & ~lines) | (levels & lines);
	bus->known |= lines;
}

/* Give the @lines their @levels in good time before E rises. */
static void set_up_lines(struct auxlcd_bus *bus, unsigned long lines, unsigned long levels)
{
	if (!((~bus->known | (bus->levels ^ levels)) & bus->wired & lines))
		return;

	drive(bus, lines, levels);
	spin(bus, SETUP_NS);
}

/* On an expander the data changes as E rises, which is long before it falls. */
static void raise_enable(struct auxlcd_bus *bus, unsigned long lines, u8 byte)
{
	if (!bus->is_slow)
		set_up_lines(bus, lines, byte);

	wait_until(ktime_add_ns(bus->strobed_at, scaled(bus, CYCLE_NS)));
	drive(bus, lines | E, byte | E);

	/*
	 * A write may be posted, as on a Pi 5, and has reached the pin when a read
	 * returns. That the read fails on a line that is output only does no harm.
	 */
	if (!bus->is_slow)
		gpiod_get_value_cansleep(bus->line[AUXLCD_LINE_E]);
	bus->strobed_at = ktime_get();
	spin(bus, PULSE_NS);
}

static void lower_enable(struct auxlcd_bus *bus)
{
	drive(bus, E, 0);
	spin(bus, bus->controller->hold_ns);
}

static void write_cycle(struct auxlcd_bus *bus, u8 byte)
{
	if (bus->error)
		return;

	raise_enable(bus, DATA_LINES, byte);
	lower_enable(bus);
}

/* Return: the top @count data lines, in their places in the byte. */
static u8 read_cycle(struct auxlcd_bus *bus, unsigned int count)
{
	unsigned long values = 0;

	raise_enable(bus, 0, 0);
	if (count)
		note_error(bus, gpiod_get_array_value_cansleep(count, &bus->line[8 - count], NULL,
							       &values));
	lower_enable(bus);

	return values << (8 - count);
}

static void begin_reading(struct auxlcd_bus *bus)
{
	unsigned long driven = bus->known & DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &driven, AUXLCD_LINES)
		note_error(bus, gpiod_direction_input(bus->line[line]));
	bus->known &= ~DATA_LINES;
	if (!bus->error)
		set_up_lines(bus, RS | RW, RW);
}

static u8 read_status(struct auxlcd_bus *bus, bool flag_only)
{
	u8 status;

	if (bus->error)
		return 0;

	status = read_cycle(bus, flag_only ? 1 : bus->width);
	if (bus->width == 4)
		status |= read_cycle(bus, flag_only ? 0 : 4) >> 4;

	return status;
}

/* Poll from now on if the flag @works, and log each change. */
void auxlcd_bus_try_polling(struct auxlcd_bus *bus, bool works)
{
	if (!works && !bus->flag_failed && !bus->error)
		dev_warn_ratelimited(bus->dev, "the busy flag does not work; using timed waits\n");
	else if (works && bus->flag_failed)
		dev_info_ratelimited(bus->dev, "the busy flag works again\n");

	bus->flag_failed = !works;
	bus->polling = works;
}

/*
 * A read that comes just too early delays the next by all its GPIO calls. So learn
 * how long this chip takes, sleep that long, and mostly read the flag once.
 */
static void poll_flag(struct auxlcd_bus *bus)
{
	unsigned int aim = bus->flag_due_ns;
	ktime_t now, start;

	begin_reading(bus);
	start = ktime_get();
	wait_until(ktime_add_ns(bus->strobed_at, aim));
	bus->flag_due_ns = aim > FLAG_SOONER_NS ? aim - FLAG_SOONER_NS : 0;

	/* Time is taken before each read, so that being preempted is no time-out. */
	for (now = start; read_status(bus, true) & BUSY_FLAG; now = ktime_get()) {
		bus->flag_due_ns = min_t(u64, aim + FLAG_LATER_NS,
					 bus->controller->data_us * NSEC_PER_USEC);
		if (ktime_ms_delta(now, max(start, bus->ready_at)) >= FLAG_TIMEOUT_MS) {
			auxlcd_bus_try_polling(bus, false);
			return;
		}
		if (ktime_us_delta(now, start) > FLAG_SPIN_US)
			auxlcd_sleep_us(FLAG_SPIN_US / 2, FLAG_SPIN_US / 2);
	}
}

/* Wait until the controller has carried out the last byte. */
void auxlcd_bus_wait(struct auxlcd_bus *bus)
{
	if (!bus->ready_at || bus->error)
		return;

	if (bus->polling)
		poll_flag(bus);
	else
		wait_until(bus->ready_at);
	bus->ready_at = 0;
}

static void write(struct auxlcd_bus *bus, unsigned long rs, u8 byte, bool whole, unsigned int us)
{
	/* The lines can settle while the chip is busy, unless it is asked whether it is. */
	if (!bus->polling) {
		set_up_lines(bus, RS | RW, rs);
		if (!bus->is_slow)
			set_up_lines(bus, DATA_LINES, byte);
	}
	auxlcd_bus_wait(bus);
	if (bus->error)
		return;

	set_up_lines(bus, RS | RW, rs);
	write_cycle(bus, byte);
	if (bus->width == 4 && whole)
		write_cycle(bus, byte << 4);
	bus->ready_at = ktime_add_ns(ktime_get(), scaled(bus, (u64)us * NSEC_PER_USEC));
}

/* One strobe, whatever the width, as initialisation needs; @us is the wait after it. */
void auxlcd_bus_strobe(struct auxlcd_bus *bus, u8 byte, unsigned int us)
{
	write(bus, 0, byte, false, us);
}

/* For a controller that may be half a byte out of step, and so be busy after either half. */
void auxlcd_bus_careful_command(struct auxlcd_bus *bus, u8 command, unsigned int us)
{
	if (bus->width == 4) {
		auxlcd_bus_strobe(bus, command, bus->controller->command_us);
		command <<= 4;
	}
	auxlcd_bus_strobe(bus, command, us);
}

void auxlcd_bus_command(struct auxlcd_bus *bus, u8 command)
{
	write(bus, 0, command, true, bus->controller->command_us);
}

/* Clear or home. */
void auxlcd_bus_slow_command(struct auxlcd_bus *bus, u8 command)
{
	write(bus, 0, command, true, bus->controller->clear_us);
}

void auxlcd_bus_data(struct auxlcd_bus *bus, u8 byte)
{
	write(bus, RS, byte, true, bus->controller->data_us);
}

/* Only if may_read: the module drives its supply voltage into the host's pins. */
u8 auxlcd_bus_status(struct auxlcd_bus *bus)
{
	auxlcd_bus_wait(bus);
	begin_reading(bus);

	return read_status(bus, false);
}

/* Drive every line low, whatever has happened to it; E first, and R/W before data. */
void auxlcd_bus_rest(struct auxlcd_bus *bus)
{
	bus->known = 0;
	lower_enable(bus);
	drive(bus, RS | RW, 0);
	drive(bus, DATA_LINES, 0);
}

/* Return: 0 once the last byte is carried out, or the first error since the last call. */
int auxlcd_bus_finish(struct auxlcd_bus *bus)
{
	struct gpio_desc *enable = bus->line[AUXLCD_LINE_E];
	bool has_written = bus->ready_at;
	int ret;

	/* Most kernels tell of a dead expander only when a direction is set. */
	if (has_written && gpiod_cansleep(enable))
		note_error(bus, gpiod_direction_output(enable, 0));
	auxlcd_bus_wait(bus);

	ret = bus->error;
	bus->error = 0;

	return ret;
}

static int get_line(struct auxlcd_bus *bus, enum auxlcd_line line, const char *name,
		    unsigned int index)
{
	struct gpio_desc *desc;

	desc = devm_gpiod_get_index(bus->dev, name, index, GPIOD_OUT_LOW);
	if (IS_ERR(desc))
		return dev_err_probe(bus->dev, PTR_ERR(desc), "cannot get %s-gpios\n", name);

	bus->line[line] = desc;
	bus->wired |= BIT(line);
	bus->known |= BIT(line);

	return 0;
}

/* That a line may sleep does not tell: the GPIOs of some SoCs do. */
static bool is_slow(struct gpio_desc *line)
{
	unsigned int try;
	ktime_t start;

	for (try = 0; try < 3 && gpiod_cansleep(line); try++) {
		start = ktime_get();
		gpiod_get_value_cansleep(line);
		if (ktime_us_delta(ktime_get(), start) < SLOW_LINE_US)
			break;
	}

	return try == 3;
}

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev,
		    const struct auxlcd_controller *controller)
{
	int i, ret, width = gpiod_count(dev, "data");

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 entries\n");

	bus->dev = dev;
	bus->controller = controller;
	bus->width = width;
	bus->timing_percent = 100;
	bus->may_read = device_property_read_bool(dev, "auxlcd,use-busy-flag");

	/* E first: an expander may start with every line high. */
	ret = auxlcd_read_u32(dev, "auxlcd,timing-percent", 100, 1000, &bus->timing_percent) ?:
	      get_line(bus, AUXLCD_LINE_E, "enable", 0) ?:
	      get_line(bus, AUXLCD_LINE_RS, "rs", 0);
	if (!ret && (bus->may_read || gpiod_count(dev, "rw") > 0))
		ret = get_line(bus, AUXLCD_LINE_RW, "rw", 0);

	for (i = 0; i < width && !ret; i++)
		ret = get_line(bus, 8 - width + i, "data", i);
	if (!ret)
		bus->is_slow = is_slow(bus->line[AUXLCD_LINE_E]);

	return ret;
}
