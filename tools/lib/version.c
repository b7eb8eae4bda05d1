// SPDX-License-Identifier: GPL-2.0-only
/* The version changes with every edit, so this file alone is compiled with it. */

#include "version.h"

const char auxlcd_version[] = AUXLCD_VERSION;
