// SPDX-License-Identifier: GPL-2.0-only
/* A module that the device tree puts on a UART. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/serdev.h>

#include "../include/compat.h"
#include "probe.h"
#include "query.h"
#include "transports.h"

static int serdev_port_write(void *serdev, const u8 *bytes, size_t count)
{
	return serdev_device_write_buf(serdev, bytes, count);
}

static void serdev_port_wait_sent(void *serdev, long timeout)
{
	serdev_device_wait_until_sent(serdev, timeout);
}

static void serdev_port_discard(void *serdev)
{
	serdev_device_write_flush(serdev);
}

static void serdev_port_set_speed(void *serdev, unsigned int speed)
{
	serdev_device_set_baudrate(serdev, speed);
}

static const struct auxlcd_transport serdev_transport = {
	.write = serdev_port_write,
	.wait_sent = serdev_port_wait_sent,
	.discard = serdev_port_discard,
	.set_speed = serdev_port_set_speed,
};

static auxlcd_serdev_count_t serdev_port_receive(struct serdev_device *serdev, const u8 *bytes,
						 size_t count)
{
	/* serdev drops the tty flags, so framing errors cannot be seen here. */
	auxlcd_query_receive(serdev_device_get_drvdata(serdev), bytes, count, false);

	return count;
}

static const struct serdev_device_ops client_ops = {
	.receive_buf = serdev_port_receive,
};

static int auxlcd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	const char *model = device_get_match_data(dev);
	struct auxlcd_serial *serial;
	int ret;

	serial = auxlcd_serial_create(dev, auxlcd_find_model(model), &serdev_transport, serdev);
	if (IS_ERR(serial))
		return PTR_ERR(serial);

	serdev_device_set_client_ops(serdev, &client_ops);
	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the port\n");

	/* serdev opens the port as 8N1, but with RTS/CTS flow control on. */
	serdev_device_set_flow_control(serdev, false);

	return auxlcd_serial_register(serial);
}

static const struct of_device_id auxlcd_serdev_match[] = {
	{ .compatible = "gifar,gfr2002pb", .data = "gfr2002pb" },
	{ .compatible = "gifar,gfr128032ca", .data = "gfr128032ca" },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_serdev_match);

static struct serdev_device_driver auxlcd_serdev_driver = {
	.driver = {
		.name = "auxlcd-serial",
		.of_match_table = auxlcd_serdev_match,
		.pm = pm_sleep_ptr(&auxlcd_serial_pm_ops),
	},
	.probe = auxlcd_serdev_probe,
};

int auxlcd_serdev_init(void)
{
	return serdev_device_driver_register(&auxlcd_serdev_driver);
}

void auxlcd_serdev_exit(void)
{
	serdev_device_driver_unregister(&auxlcd_serdev_driver);
}
