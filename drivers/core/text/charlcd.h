/* SPDX-License-Identifier: GPL-2.0-only */
/* What the escapes that begin with ESC [ L do. */
#ifndef AUXLCD_CHARLCD_H
#define AUXLCD_CHARLCD_H

#include "writer.h"

void auxlcd_charlcd_command(struct auxlcd_writer *w, u8 letter);
void auxlcd_charlcd_arguments(struct auxlcd_writer *w, const u8 *text, unsigned int length);

#endif
