/* SPDX-License-Identifier: GPL-2.0-only */
/* A light's colour, as 0xRRGGBB. */
#ifndef AUXLCD_PARALLEL_COLOUR_H
#define AUXLCD_PARALLEL_COLOUR_H

#include <linux/kernel.h>
#include <linux/minmax.h>

#define AUXLCD_WHITE	0xffffff

enum auxlcd_channel { AUXLCD_RED, AUXLCD_GREEN, AUXLCD_BLUE, AUXLCD_CHANNELS };

static inline u8 auxlcd_colour_part(u32 colour, enum auxlcd_channel channel)
{
	return colour >> 8 * (AUXLCD_BLUE - channel);
}

static inline u8 auxlcd_colour_peak(u32 colour)
{
	return max3(auxlcd_colour_part(colour, AUXLCD_RED),
		    auxlcd_colour_part(colour, AUXLCD_GREEN),
		    auxlcd_colour_part(colour, AUXLCD_BLUE));
}

/* Scale @colour by @level / 255, rounding up so that only level 0 turns a channel off. */
static inline u32 auxlcd_colour_dim(u32 colour, u8 level)
{
	enum auxlcd_channel channel;
	u32 dimmed = 0;

	for (channel = AUXLCD_RED; channel < AUXLCD_CHANNELS; channel++)
		dimmed = dimmed << 8 |
			 DIV_ROUND_UP(auxlcd_colour_part(colour, channel) * level, 255);

	return dimmed;
}

/* For on/off LEDs: return whether @channel is on in the nearest colour that they can show. */
static inline bool auxlcd_colour_has(u32 colour, enum auxlcd_channel channel)
{
	return colour && 2 * auxlcd_colour_part(colour, channel) >= auxlcd_colour_peak(colour);
}

#endif
