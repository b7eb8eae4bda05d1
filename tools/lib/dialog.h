/* SPDX-License-Identifier: GPL-2.0-only */
/* What menu, ask and key share: a display, its keys, and the time to wait for one. */
#ifndef TOOLS_DIALOG_H
#define TOOLS_DIALOG_H

#include "input.h"

/* The longest text that a marquee holds, in cells. */
#define MARQUEE_CELLS	250

#define DIALOG_USAGE	"[-d DISPLAY] [--input DEVICE]... [--seconds N [--timeout-status N]]"

/* The exit status of a dialogue that was answered, and of one that was not. */
enum { ANSWERED, CANCELLED };

struct dialog_options {
	const char *display;
	struct words inputs;
	const char *seconds;
	const char *timeout_status;
};

struct dialog {
	struct display display;
	struct inputs inputs;
	long patience_ms;	/* or 0 for no limit */
	int timeout_status;
	bool has_page;
	bool has_timed_out;
};

void open_dialog(struct dialog *dialog, const struct dialog_options *options);
void take_dialog_keys(struct dialog *dialog);
void show_dialog(struct dialog *dialog, const char *text);
int next_key(struct dialog *dialog);
int close_dialog(struct dialog *dialog, int status);

#endif
