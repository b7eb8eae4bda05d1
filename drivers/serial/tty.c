// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module on any serial port, through a line discipline. Opening the discipline registers a
 * platform device, which goes through the usual probe. The tty's speed becomes its current-speed,
 * and the tty's window size gives its geometry and model.
 */

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/poll.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/tty.h>

#include "../include/compat.h"
#include "probe.h"
#include "query.h"
#include "transports.h"

#define DRIVER_NAME	"auxlcd-tty"
/* The most bytes that the tty layer hands over in one call. */
#define RECEIVE_ROOM	96

/*
 * tty_register_ldisc() silently replaces any discipline that has the number. So allow only
 * N_DEVELOPMENT, which is kept for out-of-tree drivers, and numbers that the kernel no longer
 * uses.
 */
#define FREE_LDISCS	(BIT(N_DEVELOPMENT) | BIT(N_STRIP) | BIT(N_X25) | BIT(N_MASC) | \
			 BIT(N_R3964) | BIT(N_PROFIBUS_FDL) | BIT(N_IRDA) | BIT(N_SMSBLOCK) | \
			 BIT(N_GIGASET_M101) | BIT(N_TRACESINK) | BIT(N_TRACEROUTER))

static int ldisc = N_DEVELOPMENT;
module_param(ldisc, int, 0444);
MODULE_PARM_DESC(ldisc, "Line discipline number for ldattach, or 0 for none (default: 29)");

struct attachment {
	struct tty_struct *tty;
	const struct auxlcd_serial_model *model;
	struct platform_device *pdev;
	bool hung_up;
	bool was_exclusive;
	struct mutex lock;		/* guards @serial */
	struct auxlcd_serial *serial;	/* NULL unless the driver is bound */
};

/* A tty is shut down before its discipline is closed, so check this before using the port. */
static bool is_dead(struct attachment *attachment)
{
	return READ_ONCE(attachment->hung_up) || tty_io_error(attachment->tty);
}

static int ldisc_send(void *port, const u8 *bytes, size_t count)
{
	struct attachment *attachment = port;
	struct tty_struct *tty = attachment->tty;

	return is_dead(attachment) ? -ENODEV : tty->ops->write(tty, bytes, count);
}

static void ldisc_wait_sent(void *port, long timeout)
{
	struct attachment *attachment = port;

	if (!is_dead(attachment))
		tty_wait_until_sent(attachment->tty, timeout);
}

static void ldisc_discard(void *port)
{
	struct attachment *attachment = port;

	if (!is_dead(attachment))
		tty_driver_flush_buffer(attachment->tty);
}

static void ldisc_set_speed(void *port, unsigned int speed)
{
	struct attachment *attachment = port;
	struct tty_struct *tty = attachment->tty;
	struct ktermios termios = tty->termios;

	if (is_dead(attachment))
		return;

	/* Most UART drivers flag a framing error only with INPCK. */
	termios.c_iflag = IGNBRK | INPCK;
	termios.c_oflag = 0;
	termios.c_cflag &= ~(CSIZE | PARENB | CSTOPB | CRTSCTS);
	termios.c_cflag |= CS8 | CREAD | CLOCAL;
	tty_termios_encode_baud_rate(&termios, speed, speed);
	tty_set_termios(tty, &termios);
}

static const struct auxlcd_transport ldisc_transport = {
	.write = ldisc_send,
	.wait_sent = ldisc_wait_sent,
	.discard = ldisc_discard,
	.set_speed = ldisc_set_speed,
};

static void set_receiver(struct attachment *attachment, struct auxlcd_serial *serial)
{
	mutex_lock(&attachment->lock);
	attachment->serial = serial;
	mutex_unlock(&attachment->lock);
}

static void stop_receiving(void *attachment)
{
	set_receiver(attachment, NULL);
}

static void let_port_sleep(void *dev)
{
	pm_runtime_put(dev);
}

/*
 * Keep @dev runtime-active until unbind, and with it the port, which is its parent. An idle port of
 * the serial core sends again only after a runtime resume, which cannot happen once a system
 * suspend has begun.
 */
static int keep_port_awake(struct device *dev)
{
	int ret;

	pm_runtime_no_callbacks(dev);
	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	ret = pm_runtime_resume_and_get(dev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot wake the port\n");

	return devm_add_action_or_reset(dev, let_port_sleep, dev);
}

static int auxlcd_tty_probe(struct platform_device *pdev)
{
	struct attachment **data = dev_get_platdata(&pdev->dev);
	struct auxlcd_serial *serial;
	int ret;

	if (!data)
		return -ENODEV;

	ret = keep_port_awake(&pdev->dev);
	if (ret)
		return ret;

	serial = auxlcd_serial_create(&pdev->dev, (*data)->model, &ldisc_transport, *data);
	if (IS_ERR(serial))
		return PTR_ERR(serial);

	set_receiver(*data, serial);
	ret = devm_add_action_or_reset(&pdev->dev, stop_receiving, *data);

	return ret ?: auxlcd_serial_register(serial);
}

static ssize_t port_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct attachment **data = dev_get_platdata(dev);

	return sysfs_emit(buf, "%s\n", (*data)->tty->name);
}
static DEVICE_ATTR_RO(port);

static struct attribute *auxlcd_tty_attrs[] = {
	&dev_attr_port.attr,
	NULL
};
ATTRIBUTE_GROUPS(auxlcd_tty);

static struct platform_driver auxlcd_tty_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.dev_groups = auxlcd_tty_groups,
		.pm = pm_sleep_ptr(&auxlcd_serial_pm_ops),
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
	.probe = auxlcd_tty_probe,
};

/*
 * "auxlcd attach" puts the model's index in the table, plus one, in ws_xpixel. Other programs can
 * set only the columns and rows, and get the first model that comes in that size.
 */
static const struct auxlcd_serial_model *model_for_window(const struct winsize *size)
{
	const struct auxlcd_serial_model *model;

	for (model = auxlcd_serial_models; model->name; model++)
		if (size->ws_xpixel == model - auxlcd_serial_models + 1)
			return model;

	for (model = auxlcd_serial_models; model->name; model++)
		if (auxlcd_find_geometry(model, size->ws_col, size->ws_row))
			return model;

	return auxlcd_serial_models;
}

static struct platform_device *add_device(struct attachment *attachment)
{
	const struct auxlcd_geometry *usual = attachment->model->geometries;
	struct tty_struct *tty = attachment->tty;
	u32 columns = tty->winsize.ws_col ?: usual->columns;
	u32 rows = tty->winsize.ws_row ?: usual->rows;
	bool keeps_startup = tty->winsize.ws_ypixel == AUXLCD_WINDOW_KEEPS_STARTUP;
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("display-width-chars", columns),
		PROPERTY_ENTRY_U32("display-height-chars", rows),
		PROPERTY_ENTRY_U32("current-speed", tty_get_baud_rate(tty)),
		PROPERTY_ENTRY_STRING("label", tty->name),
		keeps_startup ? PROPERTY_ENTRY_BOOL("auxlcd,keep-startup") :
				(struct property_entry){ },
		{ }
	};
	const struct platform_device_info info = {
		/* Not tty->dev, which the serial core deletes before it hangs up the tty. */
		.parent = tty->dev ? tty->dev->parent : NULL,
		.name = DRIVER_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.data = &attachment,
		.size_data = sizeof(attachment),
		.properties = properties,
	};

	return platform_device_register_full(&info);
}

static int auxlcd_tty_open(struct tty_struct *tty)
{
	struct attachment *attachment;
	int ret;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (!tty->ops->write || (tty->driver->type == TTY_DRIVER_TYPE_PTY &&
				 tty->driver->subtype == PTY_TYPE_MASTER))
		return -EOPNOTSUPP;

	attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	if (!attachment)
		return -ENOMEM;

	attachment->tty = tty;
	attachment->model = model_for_window(&tty->winsize);
	mutex_init(&attachment->lock);
	attachment->pdev = add_device(attachment);
	ret = PTR_ERR_OR_ZERO(attachment->pdev);
	if (!ret && !attachment->serial) {
		/* The probe has logged why. */
		platform_device_unregister(attachment->pdev);
		ret = -EINVAL;
	}
	if (ret) {
		kfree(attachment);
		return ret;
	}

	/* Block unprivileged opens, which could send a break or replace the discipline. */
	attachment->was_exclusive = test_and_set_bit(TTY_EXCLUSIVE, &tty->flags);
	tty->disc_data = attachment;
	tty->receive_room = RECEIVE_ROOM;

	return 0;
}

static void auxlcd_tty_hangup(struct tty_struct *tty)
{
	struct attachment *attachment = tty->disc_data;

	WRITE_ONCE(attachment->hung_up, true);
	wake_up_interruptible(&tty->read_wait);
}

/* There is never anything to read, but the program that holds the port learns of a hang-up. */
static __poll_t auxlcd_tty_poll(struct tty_struct *tty, struct file *file, poll_table *wait)
{
	poll_wait(file, &tty->read_wait, wait);

	return is_dead(tty->disc_data) ? EPOLLHUP : 0;
}

static void auxlcd_tty_close(struct tty_struct *tty)
{
	struct attachment *attachment = tty->disc_data;

	platform_device_unregister(attachment->pdev);
	assign_bit(TTY_EXCLUSIVE, &tty->flags, attachment->was_exclusive);
	tty->disc_data = NULL;
	kfree(attachment);
}

static void auxlcd_tty_receive(struct tty_struct *tty, const u8 *bytes,
			       const auxlcd_tty_flag_t *flags, auxlcd_tty_count_t count)
{
	struct attachment *attachment = tty->disc_data;
	size_t i;

	mutex_lock(&attachment->lock);
	for (i = 0; i < count && attachment->serial; i++)
		auxlcd_query_receive(attachment->serial, &bytes[i], 1,
				     flags && flags[i] != TTY_NORMAL);
	mutex_unlock(&attachment->lock);
}

static struct tty_ldisc_ops auxlcd_ldisc = {
	.owner = THIS_MODULE,
	.name = "auxlcd",
	.open = auxlcd_tty_open,
	.poll = auxlcd_tty_poll,
	.hangup = auxlcd_tty_hangup,
	.close = auxlcd_tty_close,
	.receive_buf = auxlcd_tty_receive,
};

int auxlcd_tty_init(void)
{
	const unsigned long free = FREE_LDISCS;
	int ret;

	if (!ldisc)
		return 0;
	if (ldisc < 0 || ldisc >= NR_LDISCS || !(free & BIT(ldisc))) {
		pr_err("auxlcd-serial: ldisc=%d is not free; it must be 0 or one of %*pbl\n", ldisc,
		       NR_LDISCS, &free);
		return -EINVAL;
	}

	ret = platform_driver_register(&auxlcd_tty_driver);
	if (ret)
		return ret;

	auxlcd_ldisc.num = ldisc;
	ret = tty_register_ldisc(&auxlcd_ldisc);
	if (ret) {
		pr_err("auxlcd-serial: cannot register line discipline %d\n", ldisc);
		platform_driver_unregister(&auxlcd_tty_driver);
	}

	return ret;
}

void auxlcd_tty_exit(void)
{
	if (!ldisc)
		return;

	tty_unregister_ldisc(&auxlcd_ldisc);
	platform_driver_unregister(&auxlcd_tty_driver);
}
