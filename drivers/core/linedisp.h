/* SPDX-License-Identifier: GPL-2.0-only */
/* The linedisp interface: a message in sysfs that scrolls along one row. */
#ifndef AUXLCD_LINEDISP_H
#define AUXLCD_LINEDISP_H

#include "display.h"

int auxlcd_linedisp_register(struct auxlcd *lcd);

#endif
