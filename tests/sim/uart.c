// SPDX-License-Identifier: GPL-2.0-only
/*
 * An RS232 module on a UART that takes real time for each byte, and garbles
 * them if the two ends differ in rate. With a child node it is a serdev port.
 * Its line can also be a loop, or have some other device chatter on it.
 */

#include <linux/hrtimer.h>
#include <linux/kfifo.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>

#include "compat.h"
#include "lcm.h"
#include "panel.h"

#define PORTS	24

struct uart {
	struct sim_panel panel;
	struct lcm lcm;
	struct lcm described;	/* by the device tree */
	struct tty_port port;
	struct hrtimer timer;
	bool ticking;
	struct hrtimer chatter;
	u32 chatter_ms;
	u8 chatter_byte;	/* or 0 for a sentence */
	DECLARE_KFIFO(to_module, u8, 4096);
	DECLARE_KFIFO(to_host, u8, 4096);

	u32 port_speed;
	u32 flow_control;
	tcflag_t input_flags;
	u32 garbled;		/* bytes that have reached the module at a wrong rate */
	u32 port_limit;		/* the highest rate that the UART has */
	u32 cable_limit;	/* the highest at which the module can be heard */
	u32 powered, mute, stalled;
	u32 untimed;		/* the module is never busy */
	u32 loop;		/* pins 2 and 3 are joined, and the module is not connected */
	u32 garbled_replies;	/* so many arrive with wrong bits, each with other ones */
	u32 key_in_reply, key_position, key_replies;
};

static struct tty_driver *driver;
static unsigned int ports;

/* The line during one byte at @speed, @ns after its start bit began. */
static bool line_level(u8 byte, u32 speed, u64 ns)
{
	u64 bit = div_u64(ns * speed, NSEC_PER_SEC);

	return bit > 8 || (bit && (byte >> (bit - 1) & 1));
}

#define NO_STOP_BIT	0x100

/* Return: how many bytes a receiver at @to makes of a byte sent at @from. */
static unsigned int resample(u8 byte, u32 from, u32 to, u16 *out)
{
	u64 t, bit = NSEC_PER_SEC / to, end = div_u64(9ULL * NSEC_PER_SEC, from);
	unsigned int i, count = 0;

	out[0] = byte;
	if (from == to)
		return 1;

	for (t = 0; t < end && count < 8; t += bit / 4) {
		if (line_level(byte, from, t) || (t && !line_level(byte, from, t - bit / 4)))
			continue;
		out[count] = line_level(byte, from, t + bit * 19 / 2) ? 0 : NO_STOP_BIT;
		for (i = 0; i < 8; i++)
			out[count] |= line_level(byte, from, t + bit * (2 * i + 3) / 2) << i;
		count++;
		t += 9 * bit;
	}

	return count;
}

/* As the 8250 and PL011 drivers do: without INPCK, a damaged byte passes for a good one. */
static void uart_hear(struct uart *uart, u16 heard)
{
	bool is_break = heard == NO_STOP_BIT;
	u8 flag = TTY_NORMAL;

	if (!tty_port_initialized(&uart->port))
		return;
	if (is_break && (uart->input_flags & IGNBRK))
		return;
	if ((heard & NO_STOP_BIT) && (uart->input_flags & INPCK)) {
		if (uart->input_flags & IGNPAR)
			return;
		flag = TTY_FRAME;
	}

	tty_insert_flip_char(&uart->port, heard & 0xff, flag);
	tty_flip_buffer_push(&uart->port);
}

static void deliver_to_module(struct uart *uart, u8 byte)
{
	struct lcm *lcm = &uart->lcm;
	unsigned int i, count;
	u16 heard[8];

	if (uart->loop)
		uart_hear(uart, byte);
	if (uart->loop || !uart->powered)
		return;

	lcm->log.disturbed |= uart->port_speed != lcm->speed;
	uart->garbled += uart->port_speed != lcm->speed;
	count = resample(byte, uart->port_speed, lcm->speed, heard);
	for (i = 0; i < count; i++)
		lcm_receive(lcm, heard[i] & 0xff, uart->untimed ? 0 : ktime_get_ns());
	sim_panel_glance(&uart->panel);
}

static void deliver_to_host(struct uart *uart, u8 byte)
{
	unsigned int i, count;
	u16 heard[8];

	if (uart->mute || uart->loop || uart->lcm.speed > uart->cable_limit)
		return;

	count = resample(byte, uart->lcm.speed, uart->port_speed, heard);
	for (i = 0; i < count; i++)
		uart_hear(uart, heard[i]);
}

static ktime_t byte_time(struct uart *uart)
{
	return div_u64(10ULL * NSEC_PER_SEC, uart->port_speed);
}

static bool has_work(struct uart *uart)
{
	/* Nothing is wired to CTS. */
	bool blocked = uart->stalled || uart->flow_control;

	return !kfifo_is_empty(&uart->to_host) || (!kfifo_is_empty(&uart->to_module) && !blocked);
}

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct uart *uart = container_of(timer, struct uart, timer);
	bool more, emptied = false;
	u8 byte;

	spin_lock(&uart->panel.lock);
	if (kfifo_get(&uart->to_host, &byte))
		deliver_to_host(uart, byte);
	if (!uart->stalled && !uart->flow_control && kfifo_get(&uart->to_module, &byte)) {
		deliver_to_module(uart, byte);
		emptied = kfifo_is_empty(&uart->to_module);
	}
	more = has_work(uart);
	uart->ticking = more;
	if (more)
		hrtimer_add_expires(timer, byte_time(uart));
	spin_unlock(&uart->panel.lock);

	if (emptied)
		tty_port_tty_wakeup(&uart->port);

	return more ? HRTIMER_RESTART : HRTIMER_NORESTART;
}

static void kick(struct uart *uart)
{
	if (uart->ticking || !has_work(uart))
		return;

	uart->ticking = true;
	hrtimer_start(&uart->timer, byte_time(uart), HRTIMER_MODE_REL);
}

/* The sentence of a GPS receiver, with a letter of its own in front. Or one byte. */
static enum hrtimer_restart chatter(struct hrtimer *timer)
{
	static const char sentence[] =
		"C$GPRMC,123519,A,4807.038,N,01131.000,E,022.4,084.4,230394,003.1,W*6A\r\n";
	struct uart *uart = container_of(timer, struct uart, chatter);
	u32 ms;

	spin_lock(&uart->panel.lock);
	ms = uart->chatter_ms;
	if (ms && uart->chatter_byte)
		kfifo_put(&uart->to_host, uart->chatter_byte);
	else if (ms)
		kfifo_in(&uart->to_host, sentence, strlen(sentence));
	kick(uart);
	spin_unlock(&uart->panel.lock);

	if (!ms)
		return HRTIMER_NORESTART;
	hrtimer_forward_now(timer, ms_to_ktime(ms));

	return HRTIMER_RESTART;
}

static void start_chatter(struct uart *uart, u32 ms, u8 byte)
{
	hrtimer_cancel(&uart->chatter);
	uart->chatter_ms = ms;
	uart->chatter_byte = byte;
	hrtimer_start(&uart->chatter, 0, HRTIMER_MODE_REL);
}

static void reply(struct lcm *lcm, const u8 *bytes, unsigned int count)
{
	struct uart *uart = container_of(lcm, struct uart, lcm);
	unsigned int i;

	for (i = 0; i <= count; i++) {
		if (uart->key_replies && i == uart->key_position) {
			kfifo_put(&uart->to_host, (u8)uart->key_in_reply);
			uart->key_replies--;
		}
		if (i < count)
			kfifo_put(&uart->to_host, (u8)(bytes[i] ^ uart->garbled_replies));
	}
	if (uart->garbled_replies)
		uart->garbled_replies--;
}

static struct uart *to_uart(struct tty_struct *tty)
{
	return container_of(tty->port, struct uart, port);
}

static sim_tty_written_t uart_write(struct tty_struct *tty, const u8 *bytes, sim_tty_count_t count)
{
	struct uart *uart = to_uart(tty);
	unsigned long flags;

	spin_lock_irqsave(&uart->panel.lock, flags);
	if ((tty->termios.c_cflag & (CSIZE | PARENB | CSTOPB)) != CS8)
		sim_fault(&uart->lcm.log, "the port is not 8N1");
	count = kfifo_in(&uart->to_module, bytes, count);
	kick(uart);
	spin_unlock_irqrestore(&uart->panel.lock, flags);

	return count;
}

static unsigned int uart_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&to_uart(tty)->to_module);
}

static unsigned int uart_chars_in_buffer(struct tty_struct *tty)
{
	return kfifo_len(&to_uart(tty)->to_module);
}

static void uart_flush_buffer(struct tty_struct *tty)
{
	struct uart *uart = to_uart(tty);

	spin_lock_irq(&uart->panel.lock);
	/* That may cut a frame short. */
	uart->lcm.log.disturbed |= !kfifo_is_empty(&uart->to_module);
	kfifo_reset(&uart->to_module);
	spin_unlock_irq(&uart->panel.lock);
}

static void uart_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct uart *uart = to_uart(tty);
	u32 speed = tty_get_baud_rate(tty);

	/* As the serial core does. */
	if (!speed || speed > uart->port_limit)
		speed = uart->port_speed;
	tty_encode_baud_rate(tty, speed, speed);

	spin_lock_irq(&uart->panel.lock);
	if (speed != uart->port_speed && !kfifo_is_empty(&uart->to_module))
		sim_fault(&uart->lcm.log, "the rate changed with bytes still to send");
	uart->port_speed = speed;
	uart->flow_control = !!C_CRTSCTS(tty);
	uart->input_flags = tty->termios.c_iflag;
	spin_unlock_irq(&uart->panel.lock);
}

static int uart_open(struct tty_struct *tty, struct file *file)
{
	uart_set_termios(tty, NULL);

	return tty_port_open(tty->port, tty, file);
}

static void uart_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void uart_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations uart_ops = {
	.open = uart_open,
	.close = uart_close,
	.hangup = uart_hangup,
	.write = uart_write,
	.write_room = uart_write_room,
	.chars_in_buffer = uart_chars_in_buffer,
	.flush_buffer = uart_flush_buffer,
	.set_termios = uart_set_termios,
};

static const struct tty_port_operations port_ops;

static void look(struct sim_panel *panel, struct sim_screen *screen)
{
	lcm_look(&container_of(panel, struct uart, panel)->lcm, screen);
}

static void renew(struct uart *uart)
{
	uart->lcm = uart->described;
	lcm_factory_state(&uart->lcm);
	kfifo_reset(&uart->to_module);
	kfifo_reset(&uart->to_host);
	uart->port_limit = 115200;
	uart->cable_limit = 115200;
	uart->powered = 1;
	uart->mute = 0;
	uart->untimed = 0;
	uart->stalled = 0;
	uart->key_replies = 0;
	uart->garbled_replies = 0;
	uart->loop = 0;
	uart->chatter_ms = 0;
	uart->garbled = 0;
}

/* As usb-serial does when the adapter is pulled. */
static int unplug(struct uart *uart)
{
	struct tty_struct *tty = tty_port_tty_get(&uart->port);

	if (!tty)
		return -ENODEV;
	tty_vhangup(tty);
	tty_kref_put(tty);

	return 0;
}

static int act(struct sim_panel *panel, const char *verb, unsigned int a, unsigned int b)
{
	struct uart *uart = container_of(panel, struct uart, panel);
	int ret = 0;

	if (!strcmp(verb, "unplug"))
		return unplug(uart);
	if (!strcmp(verb, "chatter")) {
		start_chatter(uart, a, b);
		return 0;
	}

	spin_lock_irq(&panel->lock);
	if (!strcmp(verb, "renew")) {
		renew(uart);
	} else if (!strcmp(verb, "key")) {
		kfifo_put(&uart->to_host, (u8)a);
	} else if (!strcmp(verb, "damaged")) {
		uart_hear(uart, NO_STOP_BIT | (u8)a);
	} else if (!strcmp(verb, "flood")) {
		while (a-- && kfifo_put(&uart->to_host, (u8)(b >> 16)))
			b = b * 1103515245 + 12345;
	} else if (!strcmp(verb, "noise")) {
		uart->lcm.log.disturbed = 1;
		lcm_receive(&uart->lcm, a, 0);
	} else if (!strcmp(verb, "speck") && a < 128 && b < 32) {
		uart->lcm.band[b / 8][a] ^= BIT(b % 8);
	} else if (!strcmp(verb, "power")) {
		uart->lcm.log.disturbed = 1;
		uart->powered = a;
		lcm_power_on(&uart->lcm);
	} else if (!strcmp(verb, "stall")) {
		uart->stalled = a;
	} else {
		ret = -EINVAL;
	}
	kick(uart);
	spin_unlock_irq(&panel->lock);

	return ret;
}

static void add_files(struct uart *uart)
{
	struct sim_panel *panel = &uart->panel;
	struct lcm *lcm = &uart->lcm;

	SIM_FILE(panel, uart, port_limit);
	SIM_FILE(panel, uart, cable_limit);
	SIM_FILE(panel, uart, mute);
	SIM_FILE(panel, uart, powered);
	SIM_FILE(panel, uart, untimed);
	SIM_FILE(panel, uart, loop);
	SIM_FILE(panel, uart, garbled);
	SIM_FILE(panel, uart, garbled_replies);
	SIM_FILE(panel, uart, key_in_reply);
	SIM_FILE(panel, uart, key_position);
	SIM_FILE(panel, uart, key_replies);
	SIM_FILE(panel, lcm, graphic);
	SIM_FILE(panel, lcm, columns);
	SIM_FILE(panel, lcm, rows);
	SIM_FILE(panel, lcm, remembers);
	SIM_FILE(panel, lcm, glyphs_follow);
	SIM_FILE(panel, lcm, uncounted);
	SIM_FILE(panel, lcm, tells_geometry);
	SIM_FILE(panel, lcm, older_firmware);
	SIM_FILE(panel, lcm, narrow);
	SIM_FILE(panel, lcm, deaf_to_queries);
	SIM_FILE(panel, lcm, memory_broken);
	SIM_FILE(panel, lcm, speed);
	SIM_FILE(panel, lcm, light);
	SIM_FILE(panel, lcm, contrast);
	SIM_FILE(panel, lcm, key_hold);
	SIM_FILE(panel, lcm, bytes);
	SIM_FILE(panel, lcm, clears);
	SIM_FILE(panel, lcm, memory_writes);
	SIM_FILE(panel, lcm, speed_commands);
	SIM_FILE(panel, lcm, geometry_commands);
	SIM_FILE(panel, lcm, bar_commands);
	SIM_FILE(panel, lcm, pixel_commands);
	SIM_FILE(panel, lcm, queries);
}

static int uart_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct uart *uart;
	struct lcm *lcm;
	int ret;

	uart = devm_kzalloc(dev, sizeof(*uart), GFP_KERNEL);
	if (!uart || ports == PORTS)
		return -ENOMEM;

	uart->panel.look = look;
	uart->panel.act = act;
	uart->panel.vital_sign = &uart->lcm.speed;
	uart->panel.light = &uart->lcm.light;
	ret = sim_panel_add(&uart->panel, dev, &uart->lcm.log);
	if (ret)
		return ret;

	lcm = &uart->described;
	lcm->log = uart->lcm.log;
	lcm->reply = reply;
	lcm->graphic = device_property_read_bool(dev, "graphic");
	device_property_read_u32(dev, "columns", &lcm->columns);
	device_property_read_u32(dev, "rows", &lcm->rows);

	INIT_KFIFO(uart->to_module);
	INIT_KFIFO(uart->to_host);
	hrtimer_setup(&uart->timer, tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	hrtimer_setup(&uart->chatter, chatter, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	uart->port_speed = 9600;
	renew(uart);
	add_files(uart);

	tty_port_init(&uart->port);
	uart->port.ops = &port_ops;

	return PTR_ERR_OR_ZERO(sim_register_port(&uart->port, driver, ports++, dev));
}

static const struct of_device_id uart_match[] = {
	{ .compatible = "test,serial-module" },
	{ }
};

struct platform_driver sim_uart_driver = {
	.driver = { .name = "sim-uart", .of_match_table = uart_match },
	.probe = uart_probe,
};

int sim_uart_init(void)
{
	driver = tty_alloc_driver(PORTS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "sim-uart";
	driver->name = "ttySIM";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag = B9600 | CS8 | CREAD | CLOCAL;
	tty_set_operations(driver, &uart_ops);

	return tty_register_driver(driver);
}
