// SPDX-License-Identifier: GPL-2.0-only
/*
 * The version changes with every edit. Only this file uses AUXLCD_VERSION, so that no other file
 * has to be recompiled.
 */

#include "version.h"

const char auxlcd_version[] = AUXLCD_VERSION;
