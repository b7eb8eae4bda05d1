/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines that the enabled nodes of the running tree ask for. */
#ifndef TOOLS_DOCTOR_CLAIMS_H
#define TOOLS_DOCTOR_CLAIMS_H

#include "tree.h"

enum claim_kind {
	CLAIM_GPIO,	/* by a consumer's property, such as reset-gpios */
	CLAIM_PINMUX,	/* by a device's default pin state */
	CLAIM_HOG,	/* by the controller itself, in a GPIO hog or a pin state */
};

struct claim {
	enum claim_kind kind;
	const char *node, *property;
	const char *chip;		/* the GPIO controller's node */
	unsigned int line;
	struct claim *next;
};

const struct claim *all_claims(void);

#endif
