/* SPDX-License-Identifier: GPL-2.0-only */
/* What the readers of config.txt and uEnv.txt share. */
#ifndef TOOLS_DOCTOR_BOOT_H
#define TOOLS_DOCTOR_BOOT_H

#include "doctor.h"

const char *our_overlay(const char *text);
const char *after(const char *line, const char *prefix);

/* Each returns how many of our overlays the file applies. */
unsigned int examine_config_txt(const char *folder);
unsigned int examine_uenv_txt(const char *path);

#endif
