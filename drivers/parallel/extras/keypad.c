// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GFC2002P's four keys, as an input device. They form a ring (5.1), which
 * is a matrix without diodes:
 *
 *		KAP2	KAP4
 *	KAP1	 S2	 S1
 *	KAP3	 S3	 S4
 *
 * To tell the keys apart, one row is driven high at a time and the other floats. Between
 * scans both rows are high, so that any key raises a column. No key can short two outputs
 * of different levels.
 * Debian's and BeagleBone's kernels lack the matrix keypad driver.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/workqueue.h>

#include "keymap.h"
#include "keypad.h"

#define KEYS		4
#define ALL_KEYS	GENMASK(KEYS - 1, 0)
#define SCAN_MS		5
#define DEBOUNCE_MS	20
/* The poll period without interrupts. One period plus the debounce time fit in a 60 ms press. */
#define IDLE_POLL_MS	40
#define SETTLE_US	20

enum { KAP1, KAP2, KAP3, KAP4, KAP_LINES };

struct auxlcd_keypad {
	struct auxlcd *lcd;
	struct input_dev *input;
	struct gpio_desc **line;
	bool has_irqs;
	spinlock_t lock;		/* guards is_open, so no work is queued after a close */
	bool is_open;
	bool in_doubt;			/* the rows may have been reset, so set them again */
	bool watching;			/* both rows are high */
	struct delayed_work work;	/* owns the lines and the fields below */
	u16 keycodes[KEYS];
	u32 debounce_ms;
	unsigned long reported;		/* the keys that have been reported as down */
	unsigned long last_scan;	/* the keys that were down, before debouncing */
	unsigned int steady_ms[KEYS];	/* how long each key has read the same */
};

/*
 * Read both columns with @row driven high, then float @row again.
 *
 * Return: the keys that are down (@via_kap2 if KAP2 is high, ORed with @via_kap4 if KAP4 is high),
 * or an error.
 */
static int scan_row(struct auxlcd_keypad *keypad, unsigned int row, int via_kap2, int via_kap4)
{
	int kap2, kap4, ret;

	ret = gpiod_direction_output(keypad->line[row], 1);
	if (ret)
		return ret;

	auxlcd_sleep_us(SETTLE_US, SETTLE_US);
	kap2 = gpiod_get_value_cansleep(keypad->line[KAP2]);
	kap4 = gpiod_get_value_cansleep(keypad->line[KAP4]);

	ret = gpiod_direction_input(keypad->line[row]);
	if (ret || kap2 < 0 || kap4 < 0)
		return -EIO;

	return (kap2 ? via_kap2 : 0) | (kap4 ? via_kap4 : 0);
}

/* Return: a mask of the keys that are down, with S1 in bit 0, or an error. */
static int keypad_scan(struct auxlcd_keypad *keypad)
{
	int first, second;

	first = scan_row(keypad, KAP1, BIT(1), BIT(0));
	if (first < 0)
		return first;

	second = scan_row(keypad, KAP3, BIT(2), BIT(3));

	return second < 0 ? second : first | second;
}

static void report_changes(struct auxlcd_keypad *keypad)
{
	struct input_dev *input = keypad->input;
	int i, down = keypad_scan(keypad);

	/* Any three keys read as all four, so ignore such a scan, like a failed one. */
	if (down < 0 || down == ALL_KEYS)
		down = keypad->reported;

	for (i = 0; i < KEYS; i++) {
		if ((down ^ keypad->last_scan) & BIT(i))
			keypad->steady_ms[i] = 0;
		if (keypad->steady_ms[i] < keypad->debounce_ms)
			keypad->steady_ms[i] += SCAN_MS;

		if (keypad->steady_ms[i] < keypad->debounce_ms ||
		    !((down ^ keypad->reported) & BIT(i)))
			continue;

		keypad->reported ^= BIT(i);
		auxlcd_report_key(input, i, down & BIT(i));
		auxlcd_key_pressed(keypad->lcd);
	}
	keypad->last_scan = down;
}

/* Drive both rows high to wait for any key (@on), or float both for a scan. */
static int set_rows_high(struct auxlcd_keypad *keypad, bool on)
{
	struct gpio_desc *first = keypad->line[KAP1], *second = keypad->line[KAP3];
	int ret;

	if (on == keypad->watching && !READ_ONCE(keypad->in_doubt))
		return 0;

	WRITE_ONCE(keypad->in_doubt, false);
	if (on)
		ret = gpiod_direction_output(first, 1) ?: gpiod_direction_output(second, 1);
	else
		ret = gpiod_direction_input(first) ?: gpiod_direction_input(second);
	if (ret) {
		WRITE_ONCE(keypad->in_doubt, true);
		return ret;
	}

	WRITE_ONCE(keypad->watching, on);
	if (on)
		auxlcd_sleep_us(SETTLE_US, SETTLE_US);

	return 0;
}

/* Return: whether a key is down, or an error. */
static int any_key(struct auxlcd_keypad *keypad)
{
	int ret = set_rows_high(keypad, true);

	if (ret)
		return ret;

	return gpiod_get_value_cansleep(keypad->line[KAP2]) ?:
	       gpiod_get_value_cansleep(keypad->line[KAP4]);
}

static void queue_poll(struct auxlcd_keypad *keypad, unsigned long delay)
{
	unsigned long flags;

	spin_lock_irqsave(&keypad->lock, flags);
	if (keypad->is_open)
		queue_delayed_work(system_freezable_wq, &keypad->work, delay);
	spin_unlock_irqrestore(&keypad->lock, flags);
}

static void set_open(struct auxlcd_keypad *keypad, bool is_open)
{
	spin_lock_irq(&keypad->lock);
	keypad->is_open = is_open;
	spin_unlock_irq(&keypad->lock);
}

static void keypad_poll(struct work_struct *work)
{
	struct auxlcd_keypad *keypad = container_of(work, struct auxlcd_keypad, work.work);
	ktime_t next = ktime_add_ms(ktime_get(), SCAN_MS);
	bool was_down = keypad->reported || keypad->last_scan;
	int ret = was_down ? 1 : any_key(keypad);

	if (ret > 0 && !set_rows_high(keypad, false)) {
		report_changes(keypad);
		/* Sleep until the next scan, because jiffies may be too coarse for SCAN_MS. */
		auxlcd_sleep_us(max_t(s64, ktime_us_delta(next, ktime_get()), 0), SETTLE_US);
		queue_poll(keypad, 0);
	} else if (ret || !keypad->has_irqs) {
		/* Subtract a jiffy, because a timer expires up to one jiffy late. */
		queue_poll(keypad, msecs_to_jiffies(IDLE_POLL_MS) - 1);
	}
}

/*
 * Have the rows set again, since their GPIO expander may have been reset. A keypad with interrupts
 * is woken for this only after a reset, and not at each refresh.
 */
void auxlcd_parallel_keypad_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	struct auxlcd_keypad *keypad = par->keypad;

	if (!keypad || (keypad->has_irqs && trust != AUXLCD_RESET))
		return;

	WRITE_ONCE(keypad->in_doubt, true);
	queue_poll(keypad, 0);
}

static irqreturn_t column_changed(int irq, void *data)
{
	struct auxlcd_keypad *keypad = data;

	/* Ignore the edges that a scan causes. */
	if (READ_ONCE(keypad->watching))
		queue_poll(keypad, 0);

	return IRQ_HANDLED;
}

static bool request_column_irq(struct device *dev, struct auxlcd_keypad *keypad,
			       unsigned int column)
{
	int irq = gpiod_to_irq(keypad->line[column]);

	return irq > 0 &&
	       devm_request_any_context_irq(dev, irq, column_changed,
					    IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
					    dev_name(dev), keypad) >= 0;
}

static int keypad_open(struct input_dev *input)
{
	struct auxlcd_keypad *keypad = input_get_drvdata(input);

	set_open(keypad, true);
	queue_poll(keypad, 0);

	return 0;
}

static void keypad_close(struct input_dev *input)
{
	struct auxlcd_keypad *keypad = input_get_drvdata(input);
	unsigned int i;

	set_open(keypad, false);
	cancel_delayed_work_sync(&keypad->work);
	set_rows_high(keypad, false);

	/* A key left down would repeat for ever. */
	for_each_set_bit(i, &keypad->reported, KEYS)
		input_report_key(input, READ_ONCE(keypad->keycodes[i]), 0);
	input_sync(input);
	keypad->reported = 0;
	keypad->last_scan = 0;
}

int auxlcd_parallel_keypad_register(struct auxlcd_parallel *par)
{
	static const u16 default_keycodes[KEYS] = { KEY_UP, KEY_DOWN, KEY_ENTER, KEY_ESC };
	struct device *dev = par->dev;
	struct input_dev *input;
	struct gpio_descs *lines;
	struct auxlcd_keypad *keypad;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	lines = devm_gpiod_get_array_optional(dev, "keypad", GPIOD_IN);
	if (IS_ERR(lines))
		return dev_err_probe(dev, PTR_ERR(lines), "cannot get keypad-gpios\n");
	if (!lines)
		return 0;
	if (lines->ndescs != KAP_LINES)
		return dev_err_probe(dev, -EINVAL, "keypad-gpios must have 4 entries\n");

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keypad || !input)
		return -ENOMEM;

	keypad->line = lines->desc;
	par->keypad = keypad;
	keypad->lcd = par->lcd;
	keypad->input = input;
	keypad->debounce_ms = DEBOUNCE_MS;
	spin_lock_init(&keypad->lock);
	INIT_DELAYED_WORK(&keypad->work, keypad_poll);
	memcpy(keypad->keycodes, default_keycodes, sizeof(default_keycodes));

	ret = auxlcd_read_u32(dev, "debounce-delay-ms", 1, 1000, &keypad->debounce_ms) ?:
	      auxlcd_read_keycodes(dev, keypad->keycodes, KEYS, KEYS);
	if (ret < 0)
		return ret;

	input->name = "auxlcd gfc2002p keypad";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_HOST;
	input->open = keypad_open;
	input->close = keypad_close;
	auxlcd_offer_keys(input, keypad->keycodes, KEYS);
	input_set_drvdata(input, keypad);

	keypad->has_irqs = request_column_irq(dev, keypad, KAP2) &&
			   request_column_irq(dev, keypad, KAP4);

	return input_register_device(input);
}
