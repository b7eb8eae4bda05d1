/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one RS232 module, shared by the driver's files. */
#ifndef AUXLCD_SERIAL_SERIAL_H
#define AUXLCD_SERIAL_SERIAL_H

#include <linux/completion.h>

#include "../include/auxlcd.h"
#include "../include/diff.h"
#include "link.h"
#include "model.h"
#include "refresh.h"
#include "status.h"
#include "wire.h"

#define AUXLCD_MAX_PACING_US	50000
#define AUXLCD_UNSET		(-1)

struct auxlcd_canvas;
struct input_dev;

/* The modes last sent to the module. AUXLCD_UNSET means unknown or, for contrast, never set. */
struct auxlcd_modes {
	int light;
	int contrast;
	int key_hold;
	int underline;		/* the cursor's cell plus one, or 0 for off */
	int blink;		/* likewise */
};

/* What the next update has to do before it can draw. */
enum auxlcd_start {
	AUXLCD_START_SEARCH,	/* search for the module, and then set it up */
	AUXLCD_START_SET_UP,
	AUXLCD_START_DONE,
};

/* What changes after probe is guarded by the display's bus lock. */
struct auxlcd_serial {
	struct device *dev;
	struct auxlcd *lcd;
	const struct auxlcd_serial_model *model;
	const struct auxlcd_geometry *geometry;
	struct auxlcd_caps caps;
	struct auxlcd_link link;
	struct auxlcd_status status;

	struct input_dev *input;
	u16 keycodes[AUXLCD_MAX_KEYS];

	/* speed.c */
	u32 first_speed;	/* the stated rate: current-speed, or else the factory's rate */
	u32 max_speed;		/* the property or sysfs file of that name, or 0 for none */
	u32 own_speed;		/* the module's rate before it was raised, or 0 */

	/* session.c */
	enum auxlcd_start start;
	bool command_cut;		/* a port error may have cut a command short */
	int contrast;
	int key_hold;
	bool keeps_startup;
	struct auxlcd_modes sent;
	struct auxlcd_refresh refresh;

	/* For unprivileged readers of sysfs, who may not send queries. No lock guards these. */
	struct completion searched;	/* the first search and set-up have ended */
	int firmware_version;	/* the last answer, or an error */

	/* text.c and bars.c */
	struct auxlcd_shadow shadow;
	int position;		/* the module's cursor position, or AUXLCD_NOWHERE */
	bool margin_in_doubt;	/* see auxlcd_text_wipe_margin() */
	u16 bar_kind;		/* the kind of bar that the module is set up for, or 0 */

	/* graphics.c */
	struct auxlcd_canvas *canvas;
	int stamping;		/* a picture may be drawn by defining and printing glyphs */
};

/* Send a command whose arguments are the column and row of @cell. */
static inline void auxlcd_serial_op_at(struct auxlcd_serial *serial, u8 opcode, unsigned int cell)
{
	auxlcd_link_op2(&serial->link, opcode, cell % serial->caps.columns,
			cell / serial->caps.columns);
}

#endif
