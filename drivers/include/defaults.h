/* SPDX-License-Identifier: GPL-2.0-only */
/* The defaults of a display's periods, which the auxlcd command needs to know too. */
#ifndef AUXLCD_DEFAULTS_H
#define AUXLCD_DEFAULTS_H

#define AUXLCD_DEFAULT_REFRESH_MS	10000
/* The time between a marquee's steps. With quicker steps, the liquid crystal smears the text. */
#define AUXLCD_DEFAULT_STEP_MS		400

#endif
