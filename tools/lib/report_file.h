/* SPDX-License-Identifier: GPL-2.0-only */
/* The file that check and doctor write for a bug report. */
#ifndef TOOLS_REPORT_FILE_H
#define TOOLS_REPORT_FILE_H

#include "command.h"

FILE *open_report(const char *name);
bool close_report(FILE *file, const char *name);
void print_versions(FILE *out);

#endif
