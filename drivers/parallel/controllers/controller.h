/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The operations in which controllers differ. A new controller is a definition in lcd.c or a file
 * of its own, its declaration below, and its names in model.c.
 */
#ifndef AUXLCD_PARALLEL_CONTROLLER_H
#define AUXLCD_PARALLEL_CONTROLLER_H

#include "../../include/auxlcd.h"
#include "../bus.h"

struct auxlcd_parallel;

/**
 * struct auxlcd_controller - a controller; only @set_up and @sync are required
 * @times: its execution times
 * @power_on_ms: the wait from power-on to the first instruction
 * @has_one_clock: one oscillator times all instructions, so timing "home" calibrates them all
 * @has_one_size: reject any geometry but the model's own
 * @set_up: at probe, read properties and complete @config. Returns 0 or a logged error.
 * @sync: restore the bus width and the nibble order from any state, without a clear
 * @restore: after @sync, send the controller's own settings; invisibly for AUXLCD_REFRESH
 * @identify: at start, check the controller's ID; called only if a read has worked
 * @power_up: at start, once the display is off and cleared. Returns 0 or an error.
 * @power_down: at stop. Returns 0, or an error if VDD must stay on.
 * @update: before @frame is drawn, send the controller's settings that have changed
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

/* VC2041 7.6 asks for 15 ms after VDD reaches 4.5 V; the rest is for VDD to rise. */
#define AUXLCD_POWER_ON_MS	50

int auxlcd_lcd_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config);

extern const struct auxlcd_controller auxlcd_st7066u_controller;
extern const struct auxlcd_controller auxlcd_ks0066_controller;
extern const struct auxlcd_controller auxlcd_st7032_controller;
extern const struct auxlcd_controller auxlcd_us2011_controller;
extern const struct auxlcd_controller auxlcd_ws0010_controller;

#endif
