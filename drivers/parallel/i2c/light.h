/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips that drive a module's light from an I2C address of their own. */
#ifndef AUXLCD_PARALLEL_LIGHT_H
#define AUXLCD_PARALLEL_LIGHT_H

#include "../model.h"
#include "client.h"

struct auxlcd_light {
	struct auxlcd_client client;
	enum auxlcd_light_chip chip;
	bool is_awake;		/* set up; clear this when the chip may have lost power */
	bool is_lost;		/* the chip has stopped answering, and that is logged */
};

int auxlcd_light_init(struct auxlcd_light *light, struct auxlcd_client *module,
		      enum auxlcd_light_chip chip, u32 address);
void auxlcd_light_start(struct auxlcd_light *light);
void auxlcd_light_update(struct auxlcd_light *light, u32 colour);

#endif
