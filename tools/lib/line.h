/* SPDX-License-Identifier: GPL-2.0-only */
/* Why a module does not answer on a serial line, in the same words for attach and doctor. */
#ifndef TOOLS_LINE_H
#define TOOLS_LINE_H

#include "command.h"

#include "../../drivers/serial/machine.h"

struct line_fault {
	const char *what;	/* a sentence without its full stop */
	const char *fix;	/* lines of text */
};

const char *other_holder(const char *port);
struct line_fault explain_line(enum auxlcd_link_state state, bool is_loop, const char *name,
			       const char *holder);

#endif
