/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C device names that the drivers accept. A test checks these lists against the drivers'. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

#include "command.h"

#define NAME_SIZE	24

/* The chip on the bus. NATIVE is a controller with its own I2C interface; never read from it. */
enum chip { PCF8574, MCP23008, MCP23017, NATIVE };

/*
 * A kind of board: the part after the dash in a device name such as lcd1602-mjkdz. For a board with
 * a backlight chip, such as grove-rgb, @name is the whole device name.
 */
struct kind {
	const char *name;
	enum chip chip;
	const char *sizes;	/* the modules that it is made with, or NULL for any */
	int light;		/* the backlight chip's I2C address, or 0 */
	const char *looks;	/* describes the backlight, in a question to the user */
};

enum {
	COMMON, LCM1602, MJKDZ, ADAFRUIT, WS0010, PLATE, AIP31068, ST7032, ST7032_5V,
	GROVE_RGB, GROVE_RGB_V5, WAVESHARE_RGB, WAVESHARE_DIMMABLE, DFROBOT_WHITE, DFROBOT_SN3193,
	DFROBOT_RGB_V2, KINDS
};

/* The address of every NATIVE controller. A PCF8574A can have it too. */
#define NATIVE_ADDRESS	0x3e
/* The address of the SN3193 backlight chip, and also of many battery chargers. */
#define CHARGER_ADDRESS	0x6b

#define SIZES_BY_NAME	"8x2, 16x1, 16x2, 16x4, 20x2, 20x4, 24x2, 40x2 or 40x4"

extern const struct kind kinds[KINDS];

bool comes_as(const struct kind *kind, const char *module);
bool split_name(const char *name, char *module, const struct kind **kind);
void join_name(char *name, const char *module, const struct kind *kind);
const char *plain_name(const char *word);
bool is_i2c_name(const char *name);
void print_names(void);
const char *chip_name(enum chip chip);
bool can_be_at(enum chip chip, int address);

#endif
