/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one parallel module, shared by the driver's files. */
#ifndef AUXLCD_PARALLEL_PARALLEL_H
#define AUXLCD_PARALLEL_PARALLEL_H

#include "../include/auxlcd.h"
#include "../include/diff.h"
#include "bus.h"
#include "controllers/controller.h"
#include "controllers/ddram.h"
#include "model.h"
#include "recovery/recovery.h"

#define AUXLCD_UNKNOWN	(-1)

struct auxlcd_keypad;
struct auxlcd_rgb;
struct backlight_device;
struct regulator;

/* One module. The fields that change after probe are guarded by the display's bus lock. */
struct auxlcd_parallel {
	struct device *dev;
	struct auxlcd *lcd;
	const struct auxlcd_parallel_model *model;
	const struct auxlcd_controller *controller;
	void *own;			/* the controller's private data */
	struct auxlcd_bus *bus;
	struct auxlcd_layout layout;
	u32 colour;			/* the backlight's colour at full brightness; no lock */

	/* Each of these is NULL if the board lacks it. */
	struct auxlcd_keypad *keypad;
	struct auxlcd_rgb *rgb;
	struct regulator *vdd;
	struct backlight_device *backlight;

	/* What the module is believed to hold. */
	struct auxlcd_shadow shadow;
	int address[AUXLCD_MAX_CHIPS];	/* in DDRAM, or AUXLCD_UNKNOWN */
	int control[AUXLCD_MAX_CHIPS];	/* the last display control, or AUXLCD_UNKNOWN */
	int light;			/* the backlight's colour, or AUXLCD_UNKNOWN */

	/* The state of recovery/. */
	struct auxlcd_readback readback;
	struct auxlcd_compare compare;
	unsigned int parts_to_resend;
	unsigned int repairs;		/* read without the lock */
	unsigned int futile_restarts;	/* restarts in a row that left power looking lost */
};

/*
 * After this many repairs in a row that do not help, assume that what is read is wrong, and stop
 * reading.
 */
#define AUXLCD_MAX_FUTILE	3

static inline void auxlcd_count_repair(struct auxlcd_parallel *par)
{
	if (!par->bus->error)
		WRITE_ONCE(par->repairs, par->repairs + 1);
}

#endif
