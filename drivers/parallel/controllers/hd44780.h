/* SPDX-License-Identifier: GPL-2.0-only */
/* The instructions that all the controllers share. */
#ifndef AUXLCD_PARALLEL_HD44780_H
#define AUXLCD_PARALLEL_HD44780_H

#include "../parallel.h"

/* The "display control" instruction and its flags. With no flag, it switches the display off. */
#define AUXLCD_CONTROL		0x08
#define AUXLCD_CONTROL_ON	0x04
#define AUXLCD_CONTROL_CURSOR	0x02
#define AUXLCD_CONTROL_BLINK	0x01

u8 auxlcd_hd44780_function(struct auxlcd_parallel *par);
void auxlcd_hd44780_sync(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_hd44780_set_modes(struct auxlcd_parallel *par);
void auxlcd_hd44780_forget_address(struct auxlcd_parallel *par);
void auxlcd_hd44780_forget_state(struct auxlcd_parallel *par);
void auxlcd_hd44780_seek(struct auxlcd_parallel *par, unsigned int chip, u8 address);
void auxlcd_hd44780_seek_glyph(struct auxlcd_parallel *par, unsigned int slot);
void auxlcd_hd44780_clear(struct auxlcd_parallel *par);
void auxlcd_hd44780_home(struct auxlcd_parallel *par);
int auxlcd_hd44780_timed_home(struct auxlcd_parallel *par, unsigned int chip);
void auxlcd_hd44780_control(struct auxlcd_parallel *par, u8 control);
void auxlcd_hd44780_draw(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);

#endif
