/* SPDX-License-Identifier: GPL-2.0-only */
/* Show a PBM, PGM or PPM file, scaled to fit and dithered. */
#ifndef TOOLS_PICTURE_H
#define TOOLS_PICTURE_H

#include "decode.h"

bool is_picture(struct decoder *input);
void show_picture(struct decoder *input, const struct display *display);

#endif
