/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in other formats than PBM, PGM and PPM, which netpbm's programs convert. */
#ifndef TOOLS_CONVERT_H
#define TOOLS_CONVERT_H

#include "decode.h"

struct format;

const struct format *find_format(const struct decoder *input);
pid_t start_converter(struct decoder *input, const struct format *format);

#endif
