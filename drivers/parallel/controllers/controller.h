/* SPDX-License-Identifier: GPL-2.0-only */
/* What sets one controller apart. Each has a file of its own beside this. */
#ifndef AUXLCD_PARALLEL_CONTROLLER_H
#define AUXLCD_PARALLEL_CONTROLLER_H

#include "../../include/auxlcd.h"
#include "../bus.h"

struct auxlcd_parallel;

/**
 * struct auxlcd_controller - a controller; only @set_up and @sync are required
 * @times: how long it takes
 * @power_on_ms: from power to the first instruction
 * @has_one_clock: its times all scale with that of "home", so that they can be fitted
 * @has_one_size: it is found only in a module of the model's size
 * @set_up: read its properties, and complete @config. Returns 0, or an error that it has logged.
 * @sync: get the interface in step from any state, without a clear
 * @restore: send its own settings, after @sync. With AUXLCD_REFRESH that must not be seen.
 * @identify: at start, if it has answered a read
 * @power_up: at start, once it is dark and clear. Returns 0 or an error.
 * @power_down: at stop. Returns 0, or an error if its logic must keep its supply.
 * @update: send those of its settings that have changed, before @frame is drawn
 */
struct auxlcd_controller {
	struct auxlcd_times times;
	u16 power_on_ms;
	bool has_one_clock;
	bool has_one_size;

	int (*set_up)(struct auxlcd_parallel *par, struct auxlcd_config *config);
	void (*sync)(struct auxlcd_parallel *par, enum auxlcd_trust trust);
	void (*restore)(struct auxlcd_parallel *par, enum auxlcd_trust trust);
	void (*identify)(struct auxlcd_parallel *par);
	int (*power_up)(struct auxlcd_parallel *par);
	int (*power_down)(struct auxlcd_parallel *par);
	void (*update)(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);
};

/* VC2041 7.6 asks for 15 ms from 4.5 V; this leaves time to get there. */
#define AUXLCD_POWER_ON_MS	50

int auxlcd_lcd_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config);

extern const struct auxlcd_controller auxlcd_st7066u_controller;
extern const struct auxlcd_controller auxlcd_ks0066_controller;
extern const struct auxlcd_controller auxlcd_st7032_controller;
extern const struct auxlcd_controller auxlcd_us2011_controller;
extern const struct auxlcd_controller auxlcd_ws0010_controller;

#endif
