// SPDX-License-Identifier: GPL-2.0-only
/* The life of a display: registration, sleep, shutdown and unbind. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/reboot.h>

#include "../include/defaults.h"
#include "core.h"
#include "glyphs/rom.h"

/* Show the farewell and stop the display for good. A second call sends nothing. */
static void display_retire(struct auxlcd *lcd, enum auxlcd_occasion occasion)
{
	auxlcd_dismiss_users(lcd);
	auxlcd_farewell(lcd, occasion);
	auxlcd_flush_stop(lcd, false);
}

static void dismiss_users(void *lcd)
{
	auxlcd_dismiss_users(lcd);
}

static void display_unbound(void *data)
{
	struct auxlcd *lcd = data;

	display_retire(lcd, READ_ONCE(lcd->unbind_occasion));
}

/*
 * A reboot notifier is used instead of each driver's shutdown(), because it is the same on every
 * bus, and runs while all buses still work.
 */
static int display_rebooting(struct notifier_block *notifier, unsigned long action, void *data)
{
	struct auxlcd *lcd = container_of(notifier, struct auxlcd, reboot);

	if (action == SYS_HALT)
		display_retire(lcd, AUXLCD_HALTED);
	else if (action == SYS_POWER_OFF)
		display_retire(lcd, AUXLCD_POWERED_OFF);
	else
		display_retire(lcd, AUXLCD_REBOOTING);

	return NOTIFY_DONE;
}

static void display_put(void *lcd)
{
	auxlcd_put(lcd);
}

static int display_read_timeouts(struct auxlcd *lcd)
{
	int ret;

	ret = auxlcd_read_u32(lcd->dev, "auxlcd,light-timeout-ms", 0, AUXLCD_PERIOD_MAX_MS,
			      &lcd->light_ms);
	if (ret || !lcd->config.burns_in)
		return ret;

	return auxlcd_read_u32(lcd->dev, "auxlcd,idle-timeout-ms", 0, AUXLCD_PERIOD_MAX_MS,
			       &lcd->idle_ms);
}

/**
 * devm_auxlcd_alloc() - allocate a display, without touching the module yet
 * @dev: the device being probed, whose common properties are read
 * @config: describes the display and its backend; the core keeps a copy
 *
 * Return: the display, or an error pointer.
 */
struct auxlcd *devm_auxlcd_alloc(struct device *dev, const struct auxlcd_config *config)
{
	bool pixels = config->caps.pixels;
	unsigned int rom = config->rom, encoding = AUXLCD_UTF8;
	unsigned int farewell = AUXLCD_FAREWELL_MESSAGE;
	u32 (*marquee_text)[AUXLCD_MARQUEE_MAX];
	const char *boot_message;
	struct auxlcd *lcd;
	int ret;

	lcd = kzalloc(struct_size(lcd, pixels, pixels ? 1 : 0), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->ref);
	ret = devm_add_action_or_reset(dev, display_put, lcd);
	if (ret)
		return ERR_PTR(ret);

	lcd->dev = dev;
	lcd->config = *config;
	lcd->level = config->light;
	lcd->refresh_ms = AUXLCD_DEFAULT_REFRESH_MS;
	lcd->marquee_step_ms = AUXLCD_DEFAULT_STEP_MS;
	lcd->groups[0] = &auxlcd_sysfs_group;
	memcpy(&lcd->groups[1], config->groups, sizeof(config->groups));
	lcd->reboot.notifier_call = display_rebooting;
	init_waitqueue_head(&lcd->restacked);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	auxlcd_flush_init(lcd);

	device_property_read_string(dev, "label", &lcd->label);
	ret = auxlcd_read_choice(dev, "auxlcd,rom", auxlcd_rom_names, config->roms, &rom);
	if (ret)
		return ERR_PTR(ret);

	ret = auxlcd_read_choice(dev, "auxlcd,encoding", auxlcd_encoding_names,
				 BIT(AUXLCD_ENCODING_COUNT) - 1, &encoding);
	if (ret)
		return ERR_PTR(ret);

	ret = auxlcd_read_choice(dev, "auxlcd,farewell", auxlcd_farewell_names,
				 BIT(AUXLCD_FAREWELL_COUNT) - 1, &farewell);
	if (ret)
		return ERR_PTR(ret);

	ret = display_read_timeouts(lcd);
	if (ret)
		return ERR_PTR(ret);

	if (!device_property_read_string(dev, "auxlcd,boot-message", &boot_message)) {
		lcd->boot_message = kstrdup(boot_message, GFP_KERNEL);
		if (!lcd->boot_message)
			return ERR_PTR(-ENOMEM);
	}

	marquee_text = kcalloc(config->caps.rows, sizeof(*marquee_text), GFP_KERNEL);
	if (!marquee_text)
		return ERR_PTR(-ENOMEM);

	lcd->frame.pixels = config->frame_pixels;
	auxlcd_display_init(&lcd->display, &lcd->config.caps, rom, pixels ? &lcd->pixels[0] : NULL,
			    marquee_text);
	if (config->keeps_startup)
		lcd->pause = AUXLCD_PAUSED_UNTIL_WRITE;
	else
		auxlcd_greet(lcd);
	auxlcd_display_set_encoding(&lcd->display, encoding);
	lcd->farewell = farewell;

	return lcd;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_alloc);

/**
 * devm_auxlcd_register() - start the module and offer it to users
 * @lcd: the display
 *
 * Acquire the backend's managed resources before this call, so that devres
 * releases them only after the core's last call to the backend.
 *
 * Return: 0 or a negative error.
 */
int devm_auxlcd_register(struct auxlcd *lcd)
{
	int ret;

	ret = auxlcd_flush_start_backend(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot start the module\n");

	auxlcd_flush_start_worker(lcd);
	ret = devm_add_action_or_reset(lcd->dev, display_unbound, lcd);
	if (ret)
		return ret;

	ret = devm_register_reboot_notifier(lcd->dev, &lcd->reboot);
	if (ret)
		return ret;

	ret = auxlcd_chardev_register(lcd);
	if (ret)
		return ret;

	ret = auxlcd_linedisp_register(lcd);
	if (ret)
		return ret;

	ret = auxlcd_backlight_register(lcd);
	if (ret)
		return ret;

	dev_info(lcd->dev, "%s, %ux%u, is /dev/%s\n", lcd->config.model,
		 lcd->config.caps.columns, lcd->config.caps.rows, lcd->name);

	return devm_add_action_or_reset(lcd->dev, dismiss_users, lcd);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_register);

/**
 * auxlcd_name() - get the name of the device node, such as "lcd1"
 * @lcd: a registered display
 *
 * Return: the name, which lives as long as @lcd.
 */
const char *auxlcd_name(struct auxlcd *lcd)
{
	return lcd->name;
}
EXPORT_SYMBOL_GPL(auxlcd_name);

/**
 * auxlcd_suspend() - darken the screen, and stop the worker and the backend
 * @lcd: the display
 *
 * Return: always 0, for use as the result of a PM callback.
 */
int auxlcd_suspend(struct auxlcd *lcd)
{
	auxlcd_flush_stop(lcd, true);

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_suspend);

/**
 * auxlcd_resume() - restart the backend and the worker, and redraw the screen
 * @lcd: the display
 *
 * Return: 0, or the error of the backend's start(), which the worker then retries.
 */
int auxlcd_resume(struct auxlcd *lcd)
{
	int ret = auxlcd_flush_start_backend(lcd);

	auxlcd_flush_start_worker(lcd);

	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_resume);

static int __init auxlcd_init(void)
{
	/* Unbound, because a pass of the worker can take seconds and may poll a busy flag. */
	auxlcd_workqueue = alloc_workqueue("auxlcd", WQ_UNBOUND, 0);

	return auxlcd_workqueue ? 0 : -ENOMEM;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	destroy_workqueue(auxlcd_workqueue);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Core for small character and graphic displays");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
