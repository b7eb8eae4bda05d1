/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the auxlcd command share. */
#ifndef TOOLS_COMMAND_H
#define TOOLS_COMMAND_H

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "page.h"

/* Each is NULL or false unless it was given. */
struct options {
	const char *display, *size, *speed, *keys, *seconds, *report;
	bool json, permanent, wait;
	char **words;		/* the arguments that are no options */
	int count;
};

/* Set by SIGINT, SIGTERM and SIGHUP once catch_signals() has been called. */
extern sig_atomic_t stopping;

__printf(1, 2) __noreturn void die(const char *format, ...);
void catch_signals(void);
bool wait_for_input(int first, int second, int ms);
long milliseconds(void);
unsigned int parse_number(const char *text, unsigned int min, unsigned int max, const char *what);
void parse_size(const char *text, unsigned int *columns, unsigned int *rows);
void take_display(struct display *display, const struct options *options);
void show_text(struct display *display, const char *text);

#endif
