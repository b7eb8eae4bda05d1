/* SPDX-License-Identifier: GPL-2.0-only */
/* auxlcd doctor, and the places where it looks. */
#ifndef TOOLS_DOCTOR_H
#define TOOLS_DOCTOR_H

#include "../../lib/log.h"
#include "../../lib/names.h"
#include "../../lib/report.h"

#define TREE	"/sys/firmware/devicetree/base"

unsigned int examine_devices(bool has_modules);
unsigned int examine_boot(unsigned int nodes);
void examine_display(const struct display *display);

#endif
