// SPDX-License-Identifier: GPL-2.0-only
/* The backend: power, recovery and frames. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "backend.h"
#include "hd44780.h"
#include "keypad.h"
#include "resend.h"
#include "us2011.h"
#include "watch.h"

/* VC2041 7.6 asks for 15 ms from 4.5 V; this leaves time to get there. */
#define POWER_ON_MS	50
/* GFOC1602D 4.2 */
#define VPP_SETTLE_US	100000

static void let_power_settle(struct auxlcd_parallel *par)
{
	msleep(POWER_ON_MS * par->bus->timing_percent / 100);
}

/* Not msleep(), which falls short when jiffies lag behind the clock. */
static void let_vpp_settle(void)
{
	auxlcd_sleep_us(VPP_SETTLE_US + VPP_SETTLE_US / 10, VPP_SETTLE_US / 20);
}

static int enable(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static int disable(struct regulator *supply)
{
	return supply ? regulator_disable(supply) : 0;
}

static void sync(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	bool oled = par->controller->is_us2011;
	struct auxlcd_bus *bus = par->bus;

	bus->wait_percent = max(bus->wait_percent, bus->timing_percent);
	auxlcd_bus_select_all(bus);
	if (oled)
		auxlcd_us2011_escape_table(par);
	auxlcd_hd44780_sync(par, trust);

	/* Over a bus of the wrong width, the first try was not understood. */
	if (oled && trust == AUXLCD_RESET)
		auxlcd_us2011_escape_table(par);
}

static void set_modes(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	auxlcd_hd44780_set_modes(par);
	if (par->controller->is_us2011)
		auxlcd_us2011_restore(par, trust);
	auxlcd_readback_test(par, trust);
}

/* A high line would feed the module through its protection diodes. */
static void cut_vdd(struct auxlcd_parallel *par)
{
	par->bus->ops->rest(par->bus);
	auxlcd_bus_finish(par->bus);
	disable(par->vdd);
}

/* The steps are those of GFOC1602D 4.2.1; an LCD needs the first four. */
static int start(void *backend)
{
	struct auxlcd_parallel *par = backend;
	bool oled = par->controller->is_us2011;
	int ret;

	par->bus->ops->rest(par->bus);
	ret = auxlcd_bus_finish(par->bus) ?: enable(par->vdd);
	if (ret)
		return ret;
	let_power_settle(par);

	auxlcd_parallel_keypad_doubt(par, AUXLCD_RESET);
	sync(par, AUXLCD_RESET);
	auxlcd_hd44780_control(par, AUXLCD_CONTROL);
	set_modes(par, AUXLCD_RESET);
	auxlcd_readback_greet(par);
	if (oled && par->readback.has_answered)
		auxlcd_us2011_check_id(par);
	auxlcd_glass_forget(&par->glass);
	auxlcd_hd44780_clear(par);
	if (par->readback.state == AUXLCD_READ_WORKING)
		auxlcd_readback_home(par);
	par->light = AUXLCD_UNKNOWN;

	ret = auxlcd_bus_finish(par->bus) ?: enable(par->vpp);
	if (ret) {
		cut_vdd(par);
		return ret;
	}

	/* The first update switches the display on. */
	if (oled)
		let_vpp_settle();

	return 0;
}

/* GFOC1602D 4.2.2. An LCD that keeps its power keeps its last message. */
static void stop(void *backend)
{
	struct auxlcd_parallel *par = backend;

	if (par->controller->is_us2011) {
		auxlcd_hd44780_control(par, AUXLCD_CONTROL);
		auxlcd_bus_finish(par->bus);

		/* Note 9: if VPP will not go down, VDD must not either. */
		if (disable(par->vpp))
			return;
		let_vpp_settle();
	}

	cut_vdd(par);
}

/* The last step of an update. */
static int finish_with_light(struct auxlcd_parallel *par, bool on)
{
	struct auxlcd_bus *bus = par->bus;
	int ret;

	if (par->light == on)
		return auxlcd_bus_finish(bus);

	if (bus->has_light && !bus->error)
		bus->ops->light(bus, on);
	ret = auxlcd_bus_finish(bus) ?:
	      on ? backlight_enable(par->backlight) : backlight_disable(par->backlight);
	par->light = ret ? AUXLCD_UNKNOWN : on;

	return ret;
}

static void restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	/* An expander may have been reset as well. */
	par->bus->ops->rest(par->bus);
	auxlcd_parallel_keypad_doubt(par, trust);
	if (par->bus->has_light)
		par->light = AUXLCD_UNKNOWN;

	sync(par, trust);
	set_modes(par, trust);
	auxlcd_readback_home(par);
}

static int send_frame(struct auxlcd_parallel *par, const struct auxlcd_frame *frame,
		      enum auxlcd_trust trust)
{
	unsigned int writes = par->bus->writes;

	if (trust != AUXLCD_TRUSTED) {
		restore(par, trust);
		par->glass.known_slots &= frame->shown_slots;
		if (trust == AUXLCD_RESET)
			auxlcd_glass_forget(&par->glass);
		else if (!auxlcd_readback_compare(par))
			auxlcd_resend_begin(par);
	}

	if (par->controller->is_us2011)
		auxlcd_us2011_update(par, frame);
	auxlcd_hd44780_draw(par, frame);

	if (auxlcd_readback_check(par, par->bus->writes != writes)) {
		restore(par, AUXLCD_REFRESH);
		auxlcd_glass_forget(&par->glass);
		auxlcd_readback_repaired(par);
	}
	/* A check may have moved the cursor, or found something to send again. */
	if (par->readback.state != AUXLCD_READ_OFF)
		auxlcd_hd44780_draw(par, frame);
	auxlcd_resend_more(par, frame);

	return finish_with_light(par, frame->light);
}

static int update(void *backend, const struct auxlcd_frame *frame, enum auxlcd_trust trust)
{
	struct auxlcd_parallel *par = backend;
	int ret;

	auxlcd_watch(par, trust);
	ret = send_frame(par, frame, trust);
	if (ret == AUXLCD_POWER_LOST) {
		let_power_settle(par);
		ret = send_frame(par, frame, AUXLCD_RESET) ?: auxlcd_watch_restarted(par);
	}
	if (!ret)
		auxlcd_watch_again(par);

	return ret;
}

const struct auxlcd_ops auxlcd_parallel_ops = {
	.start = start,
	.stop = stop,
	.update = update,
};
