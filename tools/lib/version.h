/* SPDX-License-Identifier: GPL-2.0-only */
/* The command's version, as scripts/version printed it for the build. */
#ifndef TOOLS_VERSION_H
#define TOOLS_VERSION_H

extern const char auxlcd_version[];

#endif
