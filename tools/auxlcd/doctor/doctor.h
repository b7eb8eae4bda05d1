/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of auxlcd doctor. Each examine_*() function prints the problems that it finds. */
#ifndef TOOLS_DOCTOR_H
#define TOOLS_DOCTOR_H

#include "../../lib/description.h"
#include "../../lib/log.h"
#include "../../lib/node.h"
#include "../../lib/output.h"
#include "../../lib/report.h"

/* In i2c.c; the other files call these. */
void examine_missing(struct place place, const char *name);
void note_weak_st7032(void);
bool examine_buses(void);
void examine_backpack(const struct display *display);
bool examine_sharing(const struct display *display);

unsigned int examine_kept(void);
unsigned int examine_devices(bool has_modules);
unsigned int examine_clients(void);
bool has_driver(const char *node);
bool examine_pins(const char *node, bool was_refused);
bool examine_boot(unsigned int nodes, unsigned int displays);
void examine_port(const struct display *display);
void examine_display(const struct display *display);
void print_advice(const struct display *displays, unsigned int count);
int write_report(const char *name, int (*examine)(void));

#endif
