/* SPDX-License-Identifier: GPL-2.0-only */
/* A parallel module on a board, with GPIO lines and an I2C backpack as ways to its pins. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/gpio/driver.h>

#include "chip.h"
#include "i2c.h"
#include "panel.h"

/* Lines 0 to 10 are the chip's pins. */
enum { LIGHT = 11, KAP1, KAP2, KAP3, KAP4, PIN_24, PIN_21, SECOND_E, VDD_ON, VPP_ON, LINES };

#define CHIP_PINS	GENMASK(10, 0)

struct board {
	struct sim_panel panel;
	struct chip chip;
	struct chip described;	/* by the device tree */
	struct chip second;	/* of a 40x4 module */
	struct sim_screen second_screen;
	struct gpio_chip gpio;
	struct sim_i2c i2c;
	struct backpack backpack;
	struct native native;
	struct lamp lamp;
	struct plate plate;
	unsigned long levels, outputs;

	bool has_switches;	/* for its supplies, on the lines VDD_ON and VPP_ON */
	u32 halves;		/* 1: the second chip has the lower rows; 2: the upper */
	u32 keys;		/* bits 0 to 3: S1 to S4 are down; on a plate, A0 to A4 */
	unsigned long raised;	/* the keypad's lines that are high */
	unsigned long unmasked;	/* the lines whose edges interrupt */
	u32 broken;		/* GPIO calls and I2C transfers fail */
	u32 vpp_broken;
	u32 posted;		/* a write is held up until the next write or read */
	unsigned long in_flight;	/* the lines that it changes */
	u32 fighting;		/* module and host both drive a data line, just now */
	u32 colour;		/* of the light, as 0xRRGGBB, where it has colours or levels */
	u32 light, red, blue, operations, scans;
};

/* Call these with the panel's lock held. */
void board_drive(struct board *board, unsigned long high, unsigned long driven, u64 now);
u8 board_data(struct board *board, u64 now);

#endif
