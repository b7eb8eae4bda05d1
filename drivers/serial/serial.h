/* SPDX-License-Identifier: GPL-2.0-only */
/* One RS232 module, as the files of the driver share it. */
#ifndef AUXLCD_SERIAL_SERIAL_H
#define AUXLCD_SERIAL_SERIAL_H

#include <linux/completion.h>

#include "../include/auxlcd.h"
#include "../include/diff.h"
#include "link.h"
#include "model.h"
#include "refresh.h"
#include "wire.h"

#define AUXLCD_MAX_PACING_US	50000
#define AUXLCD_UNSET		(-1)

struct auxlcd_canvas;
struct input_dev;

/* The module's modes. AUXLCD_UNSET is unknown, or for contrast, not ours to set. */
struct auxlcd_modes {
	int light;
	int contrast;
	int key_hold;
	int underline;		/* the cell plus one, or 0 for off */
	int blink;		/* likewise */
};

/* What changes after probe is guarded by the display's bus lock. */
struct auxlcd_serial {
	struct device *dev;
	struct auxlcd *lcd;
	const struct auxlcd_serial_model *model;
	const struct auxlcd_geometry *geometry;
	struct auxlcd_caps caps;
	struct auxlcd_link link;

	struct input_dev *input;
	u16 keycodes[AUXLCD_MAX_KEYS];

	/* speed.c */
	u32 first_speed;	/* current-speed */
	u32 max_speed;		/* or 0 */
	u32 own_speed;		/* to go back to from max_speed, or 0 */
	bool answers;
	bool has_answered;
	bool swept_in_vain;
	bool hailed;
	u8 identity[2];

	/* session.c */
	bool is_set_up;
	bool frame_cut;
	int contrast;
	int key_hold;
	struct auxlcd_modes sent;
	struct auxlcd_refresh refresh;

	/* The last answers, or an error, for readers who may not use the line. No lock. */
	struct completion looked_for;
	int model_number;
	int firmware_version;

	/* text.c and bars.c */
	struct auxlcd_glass glass;
	int position;
	u16 bar_kind;		/* that the module is set up for, or 0 */

	/* graphics.c */
	struct auxlcd_canvas *canvas;
	int stamping;
};

/* Send a command whose arguments are the column and row of @cell. */
static inline void auxlcd_serial_op_at(struct auxlcd_serial *serial, u8 opcode, unsigned int cell)
{
	auxlcd_link_op2(&serial->link, opcode, cell % serial->caps.columns,
			cell / serial->caps.columns);
}

#endif
