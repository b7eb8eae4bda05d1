// SPDX-License-Identifier: GPL-2.0-only
/* A parallel module on a board: a GPIO chip that sees every edge, and two switched supplies. */

#include <linux/backlight.h>
#include <linux/irq.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>

#include "board.h"
#include "compat.h"

#define KEY_LINES	GENMASK(KAP4, KAP1)

/* How soon after a posted write the next one reaches the pins of a Raspberry Pi 5. */
#define GAP_AFTER_RISE_NS	200
#define GAP_NS			25

/* GFC2002P 5.1: return the KAP lines that pressed keys join to @lines. */
static unsigned long joined(struct board *board, unsigned long lines)
{
	static const unsigned long ends[] = {
		BIT(KAP1) | BIT(KAP4), BIT(KAP1) | BIT(KAP2),
		BIT(KAP2) | BIT(KAP3), BIT(KAP3) | BIT(KAP4),
	};
	unsigned int i;

	for (i = 0; i < 16; i++)
		if ((board->keys & BIT(i % 4)) && (lines & ends[i % 4]))
			lines |= ends[i % 4];

	return lines & KEY_LINES;
}

/* Call unlocked, after anything that may have moved a line of the keypad. */
static void interrupt(struct board *board)
{
	unsigned long flags, edges, before;
	unsigned int line;

	spin_lock_irqsave(&board->panel.lock, flags);
	before = board->raised;
	board->raised = joined(board, board->levels & board->outputs & KEY_LINES);
	edges = (board->raised ^ before) & board->unmasked;
	spin_unlock_irqrestore(&board->panel.lock, flags);

	for_each_set_bit(line, &edges, LINES)
		generic_handle_domain_irq_safe(board->gpio.irq.domain, line);
}

static void mask(struct irq_data *data)
{
	struct board *board = gpiochip_get_data(irq_data_get_irq_chip_data(data));

	clear_bit(data->hwirq, &board->unmasked);
	gpiochip_disable_irq(&board->gpio, data->hwirq);
}

static void unmask(struct irq_data *data)
{
	struct board *board = gpiochip_get_data(irq_data_get_irq_chip_data(data));

	gpiochip_enable_irq(&board->gpio, data->hwirq);
	set_bit(data->hwirq, &board->unmasked);
}

static int set_type(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static const struct irq_chip edge_detector = {
	.name = "sim",
	.irq_mask = mask,
	.irq_unmask = unmask,
	.irq_set_type = set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int set_keys(void *data, u64 keys)
{
	struct board *board = data;

	spin_lock_irq(&board->panel.lock);
	board->keys = keys;
	plate_keys_moved(board);
	spin_unlock_irq(&board->panel.lock);
	interrupt(board);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(keys_fops, NULL, set_keys, "%llu\n");

/* The second chip is as the first, and its faults go on the first's record. */
static void drive_second(struct board *board, unsigned long high, unsigned long driven, u64 now)
{
	struct chip *second = &board->second;

	second->log = board->chip.log;
	second->oscillator_khz = board->chip.oscillator_khz;
	chip_set_pins(second, (high & CHIP_PINS & ~PIN_E) | (high & BIT(SECOND_E) ? PIN_E : 0),
		      (driven & CHIP_PINS) | PIN_E, now);
	board->chip.log.faults = second->log.faults;

	if ((high & PIN_RW) && (high & PIN_E) && (high & BIT(SECOND_E)))
		sim_fault(&board->chip.log, "both chips drive the data lines");
}

void board_drive(struct board *board, unsigned long high, unsigned long driven, u64 now)
{
	if (board->halves == 2 && !(high & PIN_E) != !(high & BIT(SECOND_E)))
		high ^= PIN_E | BIT(SECOND_E);

	chip_set_pins(&board->chip, high & CHIP_PINS, driven & CHIP_PINS, now);
	if (board->halves)
		drive_second(board, high, driven, now);
	board->light = !!(high & BIT(LIGHT));
	board->fighting = (high & PIN_E) && (high & PIN_RW) && (driven & PIN_DATA);
	sim_panel_glance(&board->panel);
}

u8 board_data(struct board *board, u64 now)
{
	bool second = board->halves && (board->second.pins & PIN_E);

	return chip_get_data(second ? &board->second : &board->chip, now);
}

/* The lines that the last write changed reach the chip no sooner than this. */
static void land(struct board *board, u64 when)
{
	if (board->in_flight & board->levels & PIN_E)
		board->chip.rise_at = when;
	if (board->in_flight & ~board->levels & PIN_E)
		board->chip.fall_at = when;
	if (board->in_flight & (PIN_RS | PIN_RW))
		board->chip.select_at = when;
	if (board->in_flight & PIN_DATA)
		board->chip.data_at = when;
	board->in_flight = 0;
}

static void change(struct board *board, unsigned long mask, unsigned long levels,
		   unsigned long outputs)
{
	unsigned long flags, high;
	u64 now;

	spin_lock_irqsave(&board->panel.lock, flags);
	now = ktime_get_ns();
	land(board, now - (board->in_flight & board->levels & PIN_E ? GAP_AFTER_RISE_NS : GAP_NS));
	if (board->posted)
		board->in_flight = mask & (levels ^ board->levels);

	board->levels = (board->levels & ~mask) | (levels & mask);
	board->outputs = (board->outputs & ~mask) | (outputs & mask);
	high = board->levels & board->outputs;

	board->operations += !!(mask & CHIP_PINS);
	if (board->has_switches && (mask & BIT(VDD_ON)))
		chip_set_vdd(&board->chip, high & BIT(VDD_ON), now);
	if (board->has_switches && !board->chip.makes_vpp && (mask & BIT(VPP_ON)))
		chip_set_vpp(&board->chip, high & BIT(VPP_ON), now);
	board_drive(board, high, board->outputs, now);
	if ((high & KEY_LINES) && (board->outputs & ~high & KEY_LINES))
		sim_fault(&board->chip.log, "two keypad lines are driven against each other");

	board->red = (high & (BIT(PIN_24) | BIT(PIN_21))) == BIT(PIN_24);
	board->blue = (high & (BIT(PIN_24) | BIT(PIN_21))) == BIT(PIN_21);
	spin_unlock_irqrestore(&board->panel.lock, flags);

	if (mask & KEY_LINES)
		interrupt(board);
}

static int set_direction(struct gpio_chip *gpio, unsigned int line, bool output, bool high)
{
	struct board *board = gpiochip_get_data(gpio);

	if (board->broken)
		return -EIO;
	change(board, BIT(line), high ? ~0UL : 0, output ? ~0UL : 0);

	return 0;
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return set_direction(gpio, line, false, false);
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	return set_direction(gpio, line, true, value);
}

static sim_gpio_set_t set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct board *board = gpiochip_get_data(gpio);

	change(board, *mask, *bits, board->outputs);

	return (sim_gpio_set_t)0;
}

static sim_gpio_set_t set(struct gpio_chip *gpio, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	return set_multiple(gpio, &mask, &bits);
}

static int get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct board *board = gpiochip_get_data(gpio);
	unsigned long flags, high;

	spin_lock_irqsave(&board->panel.lock, flags);
	high = board->levels & board->outputs;
	land(board, ktime_get_ns());

	board->operations += !!(*mask & CHIP_PINS);
	if (*mask & PIN_DATA)
		high = (high & ~PIN_DATA) | board_data(board, ktime_get_ns());
	if (*mask & KEY_LINES) {
		board->scans++;
		high |= joined(board, high & KEY_LINES);
	}
	spin_unlock_irqrestore(&board->panel.lock, flags);
	*bits = high & *mask;

	return 0;
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	get_multiple(gpio, &mask, &bits);

	return !!bits;
}

enum { VDD, VPP };

static int switch_supply(struct regulator_dev *supply, bool on)
{
	struct board *board = rdev_get_drvdata(supply);

	if (rdev_get_id(supply) == VPP && on && board->vpp_broken)
		return -EIO;

	spin_lock_irq(&board->panel.lock);
	if (rdev_get_id(supply) == VDD)
		chip_set_vdd(&board->chip, on, ktime_get_ns());
	else
		chip_set_vpp(&board->chip, on, ktime_get_ns());
	spin_unlock_irq(&board->panel.lock);

	return 0;
}

static int supply_on(struct regulator_dev *supply)
{
	return switch_supply(supply, true);
}

static int supply_off(struct regulator_dev *supply)
{
	return switch_supply(supply, false);
}

static int supply_is_on(struct regulator_dev *supply)
{
	struct board *board = rdev_get_drvdata(supply);

	return rdev_get_id(supply) == VDD ? board->chip.vdd : board->chip.vpp;
}

static const struct regulator_ops supply_ops = {
	.enable = supply_on,
	.disable = supply_off,
	.is_enabled = supply_is_on,
};

static const struct regulator_desc supplies[] = {
	{ .name = "vdd", .of_match = "vdd", .id = VDD, .ops = &supply_ops },
	{ .name = "vpp", .of_match = "vpp", .id = VPP, .ops = &supply_ops },
};

/* Each chip shows two rows, of which the screen has so far the first chip's. */
static void look_at_second(struct board *board, struct sim_screen *screen)
{
	struct sim_screen *other = &board->second_screen;
	unsigned int row = board->halves == 2 ? 0 : 2;

	memset(other, 0, sizeof(*other));
	board->second.columns = board->chip.columns;
	board->second.rows = 2;
	chip_look(&board->second, other);

	memmove(screen->cell[2 - row], screen->cell[0], 2 * sizeof(screen->cell[0]));
	memcpy(screen->cell[row], other->cell[0], 2 * sizeof(screen->cell[0]));
	screen->rows = 4;
	screen->cursor_y += 2 - row;
	screen->modes = screen->modes * 31 + other->modes;
	if (!other->underline && !other->blink)
		return;

	/* Two cursors show as one that is off the screen. */
	screen->cursor_x = other->cursor_x;
	screen->cursor_y = screen->underline || screen->blink ? 9 : other->cursor_y + row;
	screen->underline = other->underline;
	screen->blink = other->blink;
}

static void look(struct sim_panel *panel, struct sim_screen *screen)
{
	struct board *board = container_of(panel, struct board, panel);

	chip_look(&board->chip, screen);
	if (board->halves)
		look_at_second(board, screen);
	screen->modes = (screen->modes << 1 | board->light) * 31 + board->colour;
}

static void renew(struct board *board, u64 now)
{
	board->chip = board->described;
	board->levels = 0;
	board->outputs = 0;
	board->keys = 0;
	board->broken = 0;
	board->vpp_broken = 0;
	board->posted = 0;
	board->halves = 0;
	chip_init(&board->chip, now);
	board->second = board->chip;
	sim_i2c_renew(board);
	backpack_renew(board);
	native_renew(board);
	lamp_renew(board);
	plate_power_on(board);
}

/* The backpack and its module get power, long enough ago for a reset. */
static void plug_in(struct board *board, u64 now)
{
	chip_init(&board->chip, now);
	board->second = board->chip;
	board->broken = 0;
	board->colour = 0;
	if (board->backpack.wiring < NATIVE)
		backpack_power_on(board);
	lamp_power_on(board);
	plate_power_on(board);
}

static int act(struct sim_panel *panel, const char *verb, unsigned int a, unsigned int b)
{
	struct board *board = container_of(panel, struct board, panel);
	struct chip *chip = &board->chip;
	int ret = 0;
	u64 now;

	spin_lock_irq(&panel->lock);
	now = ktime_get_ns();
	if (!strcmp(verb, "renew"))
		renew(board, now);
	else if (!strcmp(verb, "pulse"))
		chip_disturb(chip, NOISE_PULSE, a, b, now);
	else if (!strcmp(verb, "flip"))
		chip_disturb(chip, NOISE_FLIP, a, b, now);
	else if (!strcmp(verb, "brownout"))
		chip_disturb(chip, NOISE_BROWN_OUT, a, b, now);
	else if (!strcmp(verb, "instruction"))
		chip_instruction(chip, a, 0);
	else if (!strcmp(verb, "plug"))
		plug_in(board, now);
	else if (!strcmp(verb, "poke"))
		chip->core.ddram[a % 128] = b;
	else if (!strcmp(verb, "smudge"))
		chip->core.cgram[a % 64] ^= b;
	else if (!strcmp(verb, "float"))
		board->outputs &= ~KEY_LINES;
	else if (!strcmp(verb, "settled"))
		memset(chip->core.morphed, 0, sizeof(chip->core.morphed));
	else if (!strcmp(verb, "register"))
		ret = neighbour_set(board, a, b);
	else if (sim_i2c_become(board, verb))
		ret = neighbour_add(board, verb, a);
	spin_unlock_irq(&panel->lock);

	return ret;
}

static void add_files(struct board *board)
{
	struct sim_panel *panel = &board->panel;
	struct chip *chip = &board->chip;

	debugfs_create_file_unsafe("keys", 0200, panel->folder, board, &keys_fops);
	SIM_FILE(panel, board, broken);
	SIM_FILE(panel, board, vpp_broken);
	SIM_FILE(panel, board, posted);
	SIM_FILE(panel, board, halves);
	SIM_FILE(panel, board, fighting);
	SIM_FILE(panel, board, light);
	debugfs_create_x32("colour", 0444, panel->folder, &board->colour);
	SIM_FILE(panel, board, red);
	SIM_FILE(panel, board, blue);
	SIM_FILE(panel, board, operations);
	SIM_FILE(panel, board, scans);
	SIM_FILE(panel, chip, type);
	SIM_FILE(panel, chip, columns);
	SIM_FILE(panel, chip, rows);
	SIM_FILE(panel, chip, split);
	SIM_FILE(panel, chip, oscillator_khz);
	SIM_FILE(panel, chip, supply_mv);
	SIM_FILE(panel, chip, deaf_in_table2);
	SIM_FILE(panel, chip, read_or);
	SIM_FILE(panel, chip, read_and);
	SIM_FILE(panel, chip, memory_xor);
	SIM_FILE(panel, chip, wrong_id);
	SIM_FILE(panel, chip, vdd);
	SIM_FILE(panel, chip, vpp);
	SIM_FILE(panel, chip, bytes);
	debugfs_create_bool("four_bit", 0444, panel->folder, &chip->core.four_bit);
	SIM_FILE(panel, chip, clears);
	SIM_FILE(panel, chip, display_offs);
	SIM_FILE(panel, chip, dark_us);
	SIM_FILE(panel, chip, wrong_glyphs);
	SIM_FILE(panel, chip, reads);
	SIM_FILE(panel, chip, power_ups);
	SIM_FILE(panel, chip, lit_panel_writes);
	SIM_FILE(panel, chip, least_high);
	SIM_FILE(panel, chip, least_cycle);
	SIM_FILE(panel, chip, least_setup);
	SIM_FILE(panel, chip, least_hold);
	SIM_FILE(panel, chip, noise);
	SIM_FILE(panel, chip, struck_ms);
	SIM_FILE(panel, &chip->core, table2);
	SIM_FILE(panel, &chip->core, clock);
	SIM_FILE(panel, &chip->core, contrast);
	SIM_FILE(panel, &chip->core, panel);
	SIM_FILE(panel, &chip->core, font);
}

static int add_supplies(struct board *board, struct device *dev)
{
	const struct regulator_config config = { .dev = dev, .driver_data = board };

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &supplies[VDD], &config)) ?:
	       PTR_ERR_OR_ZERO(devm_regulator_register(dev, &supplies[VPP], &config));
}

/* A backlight with a driver of its own, as one on a PWM has. */
static int set_lamp(struct backlight_device *lamp)
{
	change(bl_get_data(lamp), BIT(LIGHT), backlight_get_brightness(lamp) ? ~0UL : 0, ~0UL);

	return 0;
}

static int add_lamp(struct board *board, struct device *dev)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW, .max_brightness = 1, .brightness = 1
	};
	static const struct backlight_ops ops = { .update_status = set_lamp };

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, "lamp", dev, board, &ops,
							      &properties));
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *i2c = of_get_child_by_name(dev->of_node, "i2c");
	struct board *board;
	struct chip *chip;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->panel.look = look;
	board->panel.act = act;
	board->panel.vital_sign = &board->chip.vdd;
	board->panel.light = &board->light;
	ret = sim_panel_add(&board->panel, dev, &board->chip.log);
	if (ret)
		return ret;

	chip = &board->described;
	chip->log = board->chip.log;
	chip->oscillator_khz = 190;
	chip->supply_mv = 3300;
	chip->read_and = 0xff;
	board->has_switches = device_property_read_bool(dev, "switches");
	chip->rails = board->has_switches || device_property_read_bool(dev, "rails");
	chip->makes_vpp = !chip->rails || device_property_read_bool(dev, "makes-vpp");
	device_property_read_u32(dev, "chip", &chip->type);
	device_property_read_u32(dev, "columns", &chip->columns);
	device_property_read_u32(dev, "rows", &chip->rows);
	renew(board, 0);
	add_files(board);

	board->gpio = (struct gpio_chip) {
		.label = chip->log.name,
		.parent = dev,
		.base = -1,
		.ngpio = LINES,
		.direction_input = direction_input,
		.direction_output = direction_output,
		.get = get,
		.get_multiple = get_multiple,
		.set = set,
		.set_multiple = set_multiple,
	};

	if (device_property_read_bool(dev, "edges")) {
		gpio_irq_chip_set_chip(&board->gpio.irq, &edge_detector);
		board->gpio.irq.handler = handle_simple_irq;
	}

	ret = devm_gpiochip_add_data(dev, &board->gpio, board);
	if (!ret && chip->rails && !board->has_switches)
		ret = add_supplies(board, dev);
	if (!ret && i2c)
		ret = sim_i2c_add(board, dev, i2c);
	if (!ret && device_property_read_bool(dev, "lamp"))
		ret = add_lamp(board, dev);

	return ret;
}

static const struct of_device_id board_match[] = {
	{ .compatible = "test,parallel-module" },
	{ }
};

struct platform_driver sim_board_driver = {
	.driver = { .name = "sim-board", .of_match_table = board_match },
	.probe = board_probe,
};
