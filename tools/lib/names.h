/* SPDX-License-Identifier: GPL-2.0-only */
/* The names that the drivers know. A test holds these lists to theirs. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

#include "command.h"

#define NAME_SIZE	24

/* NATIVE is a controller that speaks I2C itself, and must never be read. */
enum chip { PCF8574, MCP23008, MCP23017, NATIVE };

/* What follows the dash in a name. That of a board with a light is a whole name. */
struct kind {
	const char *name;
	enum chip chip;
	const char *sizes;	/* that it comes in, or NULL for every module */
	int light;		/* its address, or 0 */
	const char *looks;	/* of a board with a light, to the owner */
};

enum {
	COMMON, LCM1602, MJKDZ, ADAFRUIT, WS0010, PLATE, AIP31068, ST7032, ST7032_5V,
	GROVE_RGB, GROVE_RGB_V5, WAVESHARE_RGB, WAVESHARE_DIMMABLE, DFROBOT_WHITE, DFROBOT_SN3193,
	DFROBOT_RGB_V2, KINDS
};

/* Where the controllers that speak I2C are, and a PCF8574A may be. */
#define NATIVE_ADDRESS	0x3e
/* Where an SN3193 is, and many battery chargers too. */
#define CHARGER_ADDRESS	0x6b

#define SIZES_BY_NAME	"8x2, 16x1, 16x2, 16x4, 20x2, 20x4, 24x2, 40x2 or 40x4"

extern const struct kind kinds[KINDS];

bool comes_as(const struct kind *kind, const char *module);
bool split_name(const char *name, char *module, const struct kind **kind);
void join_name(char *name, const char *module, const struct kind *kind);
const char *plain_name(const char *word);
bool is_backpack_name(const char *name);
void print_names(void);
const char *chip_name(enum chip chip);
bool can_be_at(enum chip chip, int address);

#endif
