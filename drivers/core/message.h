/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's own messages: a greeting until first use, and a farewell. */
#ifndef AUXLCD_MESSAGE_H
#define AUXLCD_MESSAGE_H

#include "display.h"

enum auxlcd_occasion { AUXLCD_UNLOADED, AUXLCD_HALTED, AUXLCD_POWERED_OFF, AUXLCD_REBOOTING };

extern const char *const auxlcd_farewell_names[AUXLCD_FAREWELL_COUNT];

void auxlcd_greet(struct auxlcd *lcd);
void auxlcd_end_greeting(struct auxlcd *lcd);
void auxlcd_farewell(struct auxlcd *lcd, enum auxlcd_occasion occasion);

#endif
