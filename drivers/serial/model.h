/* SPDX-License-Identifier: GPL-2.0-only */
/* What sets the RS232 modules apart. */
#ifndef AUXLCD_SERIAL_MODEL_H
#define AUXLCD_SERIAL_MODEL_H

#include "../include/frame.h"

#define AUXLCD_FACTORY_SPEED	19200
/* The modules have five. Other makes of them have a sixth. */
#define AUXLCD_DEFAULT_KEYS	6

struct auxlcd_rate {
	u32 speed;
	u8 code;
};

struct auxlcd_geometry {
	u8 columns;
	u8 rows;
	u8 opcode;	/* that selects it, or 0 */
	bool may_be_wider;	/* the module may have one more column */
};

/* The lists end in an empty entry, and begin with the default. */
struct auxlcd_serial_model {
	const char *name;
	struct auxlcd_caps caps;
	const struct auxlcd_geometry *geometries;
	const char *geometry_names;
	const struct auxlcd_rate *rates;
	const char *rate_names;
	enum auxlcd_rom rom;
	unsigned int roms;
	u8 max_light;
	u8 settings_size;
	u16 keycodes[AUXLCD_DEFAULT_KEYS];
};

extern const struct auxlcd_serial_model auxlcd_gfr2002pb;
extern const struct auxlcd_serial_model auxlcd_gfr128032ca;

const struct auxlcd_rate *auxlcd_find_rate(const struct auxlcd_serial_model *model, u32 speed);
const struct auxlcd_geometry *auxlcd_find_geometry(const struct auxlcd_serial_model *model,
						   unsigned int columns, unsigned int rows);

#endif
