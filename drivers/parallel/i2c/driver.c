// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver. The model tells whether the bus is a backpack, the plate or native I2C. */

#include <linux/property.h>

#include "../../include/compat.h"
#include "../probe.h"
#include "backpack.h"
#include "driver.h"
#include "names.h"
#include "native.h"
#include "plate.h"

static struct auxlcd_bus *new_bus(struct i2c_client *client,
				  const struct auxlcd_parallel_model *model)
{
	const struct auxlcd_times *times = &model->controller->times;

	switch (model->board) {
	case AUXLCD_BOARD_NATIVE:
		return auxlcd_native_new(client, times, model->light, model->light_address);
	case AUXLCD_BOARD_PLATE:
		return auxlcd_plate_new(client, times);
	default:
		return auxlcd_backpack_new(client, times);
	}
}

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);
	const struct auxlcd_parallel_model *model;
	struct device *dev = &client->dev;
	struct auxlcd_bus *bus;

	model = device_get_match_data(dev);
	if (!model && id)
		model = (const void *)id->driver_data;
	if (!model)
		return dev_err_probe(dev, -ENODEV, "%s has no size; use a name such as lcd2004\n",
				     client->name);
	if (device_property_present(dev, "vdd-supply"))
		return dev_err_probe(dev, -EINVAL, "a backpack cannot have vdd-supply\n");

	bus = new_bus(client, model);

	return IS_ERR(bus) ? PTR_ERR(bus) : auxlcd_parallel_probe(bus, model);
}

static struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd-i2c",
		.of_match_table = auxlcd_parallel_match,
		.pm = pm_sleep_ptr(&auxlcd_parallel_pm_ops),
	},
	.AUXLCD_I2C_PROBE = auxlcd_i2c_probe,
	.id_table = auxlcd_i2c_ids,
};

int auxlcd_i2c_init(void)
{
	return i2c_add_driver(&auxlcd_i2c_driver);
}

void auxlcd_i2c_exit(void)
{
	i2c_del_driver(&auxlcd_i2c_driver);
}
