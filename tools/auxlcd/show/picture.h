/* SPDX-License-Identifier: GPL-2.0-only */
/* Show a picture: read a PBM, PGM or PPM, which a converter may have made. */
#ifndef TOOLS_PICTURE_H
#define TOOLS_PICTURE_H

#include "decode.h"

bool is_picture(struct decoder *input);
void show_picture(struct decoder *input, const struct display *display, bool invert);

#endif
