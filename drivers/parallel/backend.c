// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel backend: power the module up and down, and send each frame.
 *
 * A frame goes through two layers. A controller (controllers/) knows the instructions and their
 * execution times, and no bus. A bus (bus.h) moves bytes to the module's pins, and knows no
 * instruction. This file owns the order of the steps, and calls on recovery/ when the module may
 * no longer hold what it was sent. The core calls start, stop and update with the bus lock held.
 */

#include <linux/backlight.h>
#include <linux/delay.h>

#include "backend.h"
#include "controllers/hd44780.h"
#include "extras/keypad.h"
#include "extras/rgb.h"
#include "supply.h"

static void let_power_settle(struct auxlcd_parallel *par)
{
	msleep(par->controller->power_on_ms * par->bus->timing_percent / 100);
}

/* Bring all controllers in step (recovery.h), with waits no shorter than the uncalibrated ones. */
static void backend_sync(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	struct auxlcd_bus *bus = par->bus;

	bus->wait_percent = max(bus->wait_percent, bus->timing_percent);
	auxlcd_bus_select_all(bus);
	par->controller->sync(par, trust);
}

/* Send the entry mode and the controller's own settings, then test whether reading works. */
static void set_modes(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	auxlcd_hd44780_set_modes(par);
	if (par->controller->restore)
		par->controller->restore(par, trust);
	auxlcd_readback_test(par, trust);
}

/* Drive all lines low, then cut VDD: a high line would feed the module through its input diodes. */
static void cut_vdd(struct auxlcd_parallel *par)
{
	par->bus->ops->rest(par->bus);
	auxlcd_bus_finish(par->bus);
	if (par->bus->ops->release)
		par->bus->ops->release(par->bus);
	auxlcd_supply_disable(par->vdd);
}

/* Initialise the module as in GFOC1602D 4.2.1. The display stays off until the first update. */
static int start_module(struct auxlcd_parallel *par)
{
	int ret;

	par->bus->ops->rest(par->bus);
	ret = auxlcd_bus_finish(par->bus);
	if (!ret || ret == AUXLCD_POWER_LOST)
		ret = auxlcd_supply_enable(par->vdd);
	if (ret)
		return ret;
	let_power_settle(par);

	auxlcd_parallel_keypad_restore(par, AUXLCD_RESET);
	backend_sync(par, AUXLCD_RESET);
	auxlcd_hd44780_control(par, AUXLCD_CONTROL);
	set_modes(par, AUXLCD_RESET);
	auxlcd_readback_probe(par);
	if (par->controller->identify && par->readback.has_answered)
		par->controller->identify(par);
	auxlcd_shadow_forget(&par->shadow);
	auxlcd_hd44780_clear(par);
	if (par->readback.state == AUXLCD_READ_WORKING)
		auxlcd_readback_home(par);
	par->light = AUXLCD_UNKNOWN;

	ret = auxlcd_bus_finish(par->bus);
	if (!ret && par->controller->power_up)
		ret = par->controller->power_up(par);
	if (ret)
		cut_vdd(par);

	return ret;
}

static int backend_start(void *backend)
{
	int ret;

	do {
		ret = start_module(backend);
	} while (ret == AUXLCD_TOO_LONG);

	return ret;
}

/*
 * Power the controller down, and cut VDD unless its power_down() fails. An LCD without a switched
 * VDD keeps its last text.
 */
static void backend_stop(void *backend)
{
	struct auxlcd_parallel *par = backend;

	if (!par->controller->power_down || !par->controller->power_down(par))
		cut_vdd(par);
}

/* End an update: set the backlight if it has changed. Return: 0 or the update's first error. */
static int finish_with_light(struct auxlcd_parallel *par, u8 level)
{
	struct auxlcd_bus *bus = par->bus;
	int ret, colour = READ_ONCE(par->colour);

	if (bus->can_dim || !level)
		colour = auxlcd_colour_dim(colour, level);
	if (par->light == colour)
		return auxlcd_bus_finish(bus);

	if (bus->has_light && !bus->error)
		bus->ops->light(bus, colour);
	ret = auxlcd_bus_finish(bus);
	if (!ret)
		ret = colour ? backlight_enable(par->backlight) : backlight_disable(par->backlight);
	par->light = ret ? AUXLCD_UNKNOWN : colour;

	return ret;
}

/* Set the bus and the controller up again, without clearing the screen. */
static void backend_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	/* An I2C expander may have been reset together with the module. */
	par->bus->ops->rest(par->bus);
	auxlcd_parallel_keypad_restore(par, trust);
	if (par->bus->has_light)
		par->light = AUXLCD_UNKNOWN;

	backend_sync(par, trust);
	set_modes(par, trust);
	auxlcd_readback_home(par);
}

/* Draw @frame, together with any recovery that is due. Return: 0 or the first error. */
static int send_frame(struct auxlcd_parallel *par, const struct auxlcd_frame *frame,
		      enum auxlcd_trust trust)
{
	unsigned int writes = par->bus->writes;

	if (trust != AUXLCD_TRUSTED) {
		backend_restore(par, trust);
		par->shadow.known_slots &= frame->shown_slots;
		if (trust == AUXLCD_RESET)
			auxlcd_shadow_forget(&par->shadow);
		else if (!auxlcd_readback_compare(par))
			auxlcd_resend_begin(par);
	}

	if (par->controller->update)
		par->controller->update(par, frame);
	auxlcd_hd44780_draw(par, frame);

	if (auxlcd_readback_check(par, par->bus->writes != writes)) {
		backend_restore(par, AUXLCD_REFRESH);
		auxlcd_shadow_forget(&par->shadow);
		auxlcd_readback_repaired(par);
	}
	/* Reading back may have moved the address counter, or marked cells to be sent again. */
	if (par->readback.state != AUXLCD_READ_OFF)
		auxlcd_hd44780_draw(par, frame);
	auxlcd_resend_more(par, frame);

	return finish_with_light(par, frame->light);
}

static int backend_update(void *backend, const struct auxlcd_frame *frame, enum auxlcd_trust trust)
{
	struct auxlcd_parallel *par = backend;
	int ret;

	auxlcd_watch(par, trust);
	ret = send_frame(par, frame, trust);
	if (ret == AUXLCD_POWER_LOST) {
		let_power_settle(par);
		ret = send_frame(par, frame, AUXLCD_RESET) ?: auxlcd_watch_restarted(par);
	}
	while (ret == AUXLCD_TOO_LONG)
		ret = send_frame(par, frame, AUXLCD_RESET);
	if (!ret)
		auxlcd_watch_again(par);

	return ret;
}

const struct auxlcd_ops auxlcd_parallel_ops = {
	.start = backend_start,
	.stop = backend_stop,
	.update = backend_update,
	.relight = auxlcd_rgb_relight,
};
