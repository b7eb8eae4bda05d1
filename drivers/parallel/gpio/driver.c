// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module on four or eight data lines that are GPIOs, which may sleep.
 *
 * On an I2C expander every GPIO call is a transfer, so lines change together
 * and only when they must. A wait is a deadline, counted from the strobe: time
 * spent in GPIO calls is not waited a second time.
 *
 * Lines are "quick" if a GPIO call is much faster than such a transfer, as on an SoC. On quick
 * lines, RS, R/W and data are steady for SETUP_NS before E rises, E is high for PULSE_NS, and a
 * cycle takes CYCLE_NS. All but the shortest waits are sleeps.
 */

#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../probe.h"
#include "driver.h"

/* Lines 0 to 7 are DB0 to DB7, of which a 4-bit bus has the upper four. */
enum { LINE_RS = 8, LINE_RW, LINE_E, LINES = LINE_E + AUXLCD_MAX_CHIPS };

#define DATA_LINES	GENMASK(7, 0)
#define RS		BIT(LINE_RS)
#define RW		BIT(LINE_RW)
#define ENABLES		GENMASK(LINES - 1, LINE_E)

/*
 * Several times what the datasheets ask for: with 3.3 V levels and loose wires,
 * edges reach the module late.
 */
#define SETUP_NS	100
#define PULSE_NS	1000
#define CYCLE_NS	2000
/* An I2C expander takes longer than this for a read, even at 1 MHz. */
#define SLOW_LINE_US	15

struct gpio_bus {
	struct auxlcd_bus bus;
	struct gpio_desc *line[LINES];
	struct gpio_desc *light;

	/* Masks with a bit for each line. */
	unsigned long wired;		/* the line has a GPIO */
	unsigned long levels;		/* the line was last driven high */
	unsigned long known;		/* the line is known to be an output at that level */

	ktime_t next_strobe;		/* the earliest that E may rise again */
	ktime_t ready_at;		/* when the last byte will have been executed */
	bool has_written;		/* since the last gpio_end() */
};

static struct gpio_bus *to_gpio(struct auxlcd_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static unsigned int scaled(const struct gpio_bus *gpio, unsigned int ns)
{
	return DIV_ROUND_UP(ns * gpio->bus.timing_percent, 100);
}

static void note_error(struct gpio_bus *gpio, int ret)
{
	if (ret < 0 && !gpio->bus.error)
		gpio->bus.error = ret;
}

static unsigned long lines_to_change(struct gpio_bus *gpio, unsigned long lines,
				     unsigned long levels)
{
	return lines & gpio->wired & (~gpio->known | (gpio->levels ^ levels));
}

/* Set the @lines to their bits in @levels, E last. */
static void gpio_drive(struct gpio_bus *gpio, unsigned long lines, unsigned long levels)
{
	unsigned long changed = lines_to_change(gpio, lines, levels), values = 0;
	struct gpio_desc *descs[LINES];
	unsigned int line, count = 0;

	for_each_set_bit(line, &changed, LINES) {
		bool high = levels & BIT(line);

		if (gpio->known & BIT(line)) {
			values |= (unsigned long)high << count;
			descs[count++] = gpio->line[line];
		} else {
			note_error(gpio, gpiod_direction_output(gpio->line[line], high));
		}
	}
	if (count)
		note_error(gpio, gpiod_set_array_value_cansleep(count, descs, NULL, &values));

	gpio->levels = (gpio->levels & ~changed) | (levels & changed);
	gpio->known |= changed;
}

/*
 * Flush posted writes by reading a line: a Pi 5 may hold writes up and deliver them together. The
 * read may fail on an output-only line, which does no harm.
 */
static void flush_writes(struct gpio_bus *gpio)
{
	if (gpio->bus.is_quick)
		gpiod_get_value_cansleep(gpio->line[LINE_E]);
}

/* Set the @lines to their bits in @levels and, if any has changed, wait for the set-up time. */
static void set_up_lines(struct gpio_bus *gpio, unsigned long lines, unsigned long levels)
{
	if (!lines_to_change(gpio, lines, levels))
		return;

	gpio_drive(gpio, lines, levels);
	flush_writes(gpio);
	ndelay(scaled(gpio, SETUP_NS));
}

/*
 * Put @byte on @lines and raise E. On an expander both change in one transfer, which is safe
 * because the data is latched only as E falls.
 */
static void raise_enable(struct gpio_bus *gpio, unsigned long lines, u8 byte)
{
	unsigned long enables = gpio->bus.selected << LINE_E;

	if (gpio->bus.is_quick)
		set_up_lines(gpio, lines, byte);

	auxlcd_wait_until(&gpio->bus, gpio->next_strobe);
	gpio_drive(gpio, lines | enables, byte | enables);
	flush_writes(gpio);
	gpio->next_strobe = ktime_add_ns(ktime_get(), scaled(gpio, CYCLE_NS));
	ndelay(scaled(gpio, PULSE_NS));
}

static void lower_enable(struct gpio_bus *gpio)
{
	gpio_drive(gpio, ENABLES, 0);
	flush_writes(gpio);
	ndelay(scaled(gpio, gpio->bus.times->hold_ns));
}

static void write_cycle(struct gpio_bus *gpio, u8 byte)
{
	if (gpio->bus.error)
		return;

	raise_enable(gpio, DATA_LINES, byte);
	lower_enable(gpio);
}

/* Strobe once. Return: the levels of the data lines, with DB7 in bit 7. */
static u8 read_cycle(struct gpio_bus *gpio)
{
	unsigned int count = gpio->bus.width;
	unsigned long values = 0;

	raise_enable(gpio, 0, 0);
	note_error(gpio, gpiod_get_array_value_cansleep(count, &gpio->line[8 - count], NULL,
							&values));
	lower_enable(gpio);

	return values << (8 - count);
}

static void gpio_wait(struct auxlcd_bus *bus, u32 extra_ns)
{
	auxlcd_wait_until(bus, ktime_add_ns(to_gpio(bus)->ready_at, extra_ns));
}

static void gpio_write(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, u32 busy_ns)
{
	struct gpio_bus *gpio = to_gpio(bus);

	/* The lines can settle while the controller is busy. */
	set_up_lines(gpio, RS | RW, is_data ? RS : 0);
	if (bus->is_quick && !bus->error)
		set_up_lines(gpio, DATA_LINES, byte);
	gpio_wait(bus, 0);

	write_cycle(gpio, byte);
	if (bus->width == 4 && whole)
		write_cycle(gpio, byte << 4);
	gpio->ready_at = ktime_add_ns(ktime_get(), busy_ns);
	gpio->has_written = true;
}

/*
 * Make the data lines inputs, and read a byte. During a read the module drives the host's pins at
 * the module's supply voltage.
 */
static u8 gpio_read(struct auxlcd_bus *bus, bool is_data, u32 busy_ns)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned long driven = gpio->known & DATA_LINES;
	unsigned int line;
	u8 byte;

	for_each_set_bit(line, &driven, LINES)
		note_error(gpio, gpiod_direction_input(gpio->line[line]));
	gpio->known &= ~DATA_LINES;
	if (bus->error)
		return 0;

	set_up_lines(gpio, RS | RW, RW | (is_data ? RS : 0));
	gpio_wait(bus, 0);

	byte = read_cycle(gpio);
	if (bus->width == 4)
		byte |= read_cycle(gpio) >> 4;
	gpio->ready_at = ktime_add_ns(ktime_get(), busy_ns);

	return byte;
}

/*
 * Drive every line low: E first so that nothing is strobed, and R/W before the data lines become
 * outputs.
 */
static void gpio_rest(struct auxlcd_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);

	gpio->known = 0;
	lower_enable(gpio);
	gpio_drive(gpio, RS | RW, 0);
	gpio_drive(gpio, DATA_LINES, 0);
}

/*
 * Switch the backlight by setting its line's direction: unlike setting a value, that returns the
 * error on every kernel.
 */
static void gpio_light(struct auxlcd_bus *bus, u32 colour)
{
	note_error(to_gpio(bus), gpiod_direction_output(to_gpio(bus)->light, !!colour));
}

/* A failed write of a value may go unreported, so test an expander by setting a direction. */
static void gpio_end(struct auxlcd_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);

	if (gpio->has_written && gpiod_cansleep(gpio->line[LINE_E]))
		note_error(gpio, gpiod_direction_output(gpio->line[LINE_E], 0));
	gpio->has_written = false;
}

static const struct auxlcd_bus_ops gpio_ops = {
	.write = gpio_write,
	.read = gpio_read,
	.wait = gpio_wait,
	.rest = gpio_rest,
	.light = gpio_light,
	.end = gpio_end,
};

/* Request @count GPIOs from "@name-gpios" as low outputs, and store them from line[@first] on. */
static int get_lines(struct gpio_bus *gpio, const char *name, unsigned int first,
		     unsigned int count)
{
	struct gpio_desc *desc;
	unsigned int i;

	for (i = 0; i < count; i++) {
		desc = devm_gpiod_get_index(gpio->bus.dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(desc))
			return dev_err_probe(gpio->bus.dev, PTR_ERR(desc), "cannot get %s-gpios\n",
					     name);

		gpio->line[first + i] = desc;
		gpio->wired |= BIT(first + i);
		gpio->known |= BIT(first + i);
	}

	return 0;
}

static int get_bus_lines(struct gpio_bus *gpio)
{
	struct auxlcd_bus *bus = &gpio->bus;
	int ret;

	/* E first: an expander may start with every line high. */
	ret = get_lines(gpio, "enable", LINE_E, bus->chips);
	if (ret)
		return ret;

	ret = get_lines(gpio, "rs", LINE_RS, 1);
	if (ret)
		return ret;

	/* R/W is optional, unless the busy flag is to be read. */
	if (bus->may_read || gpiod_count(bus->dev, "rw") > 0) {
		ret = get_lines(gpio, "rw", LINE_RW, 1);
		if (ret)
			return ret;
	}

	return get_lines(gpio, "data", 8 - bus->width, bus->width);
}

/*
 * Return: false if @line is on a slow expander. Time a read to tell, because gpiod_cansleep() is
 * true of some SoCs' GPIOs too.
 */
static bool is_quick(struct gpio_desc *line)
{
	unsigned int try;
	ktime_t start;

	for (try = 0; try < 3 && gpiod_cansleep(line); try++) {
		start = ktime_get();
		gpiod_get_value_cansleep(line);
		if (ktime_us_delta(ktime_get(), start) < SLOW_LINE_US)
			break;
	}

	return try < 3;
}

static int auxlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct auxlcd_parallel_model *model = device_get_match_data(dev);
	int ret, width = gpiod_count(dev, "data"), chips = gpiod_count(dev, "enable");
	struct auxlcd_bus *bus;
	struct gpio_bus *gpio;

	if (!model)
		return -ENODEV;
	if (model->board != AUXLCD_BOARD_BARE)
		return dev_err_probe(dev, -EINVAL, "the node must be below that of an I2C bus\n");
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 entries\n");
	if (chips < 1 || chips > AUXLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 entries\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	bus = &gpio->bus;
	ret = auxlcd_bus_init(bus, dev, &gpio_ops, &model->controller->times);
	if (ret)
		return ret;
	bus->width = width;
	bus->chips = chips;
	bus->may_read = device_property_read_bool(dev, "auxlcd,use-busy-flag");

	ret = get_bus_lines(gpio);
	if (ret)
		return ret;
	bus->is_quick = is_quick(gpio->line[LINE_E]);

	gpio->light = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->light))
		return dev_err_probe(dev, PTR_ERR(gpio->light), "cannot get backlight-gpios\n");
	bus->has_light = gpio->light;

	return auxlcd_parallel_probe(bus, model);
}

static struct platform_driver auxlcd_gpio_driver = {
	.driver = {
		.name = "auxlcd-parallel",
		.of_match_table = auxlcd_parallel_match,
		.pm = pm_sleep_ptr(&auxlcd_parallel_pm_ops),
	},
	.probe = auxlcd_gpio_probe,
};

int auxlcd_gpio_init(void)
{
	return platform_driver_register(&auxlcd_gpio_driver);
}

void auxlcd_gpio_exit(void)
{
	platform_driver_unregister(&auxlcd_gpio_driver);
}
