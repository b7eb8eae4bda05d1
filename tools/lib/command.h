/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the auxlcd command share. */
#ifndef TOOLS_COMMAND_H
#define TOOLS_COMMAND_H

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "grid.h"

#define TREE	"/sys/firmware/devicetree/base"

/* A list of words from the command line. */
struct words {
	char **list;
	int count;
};

/* Set by SIGINT, SIGTERM, SIGHUP and SIGPIPE once catch_signals() has been called. */
extern sig_atomic_t stopping;

__printf(1, 2) __noreturn void die(const char *format, ...);
__printf(1, 2) void tell(const char *format, ...);
__printf(1, 2) char *xasprintf(const char *format, ...);
void catch_signals(void);
void ignore_signals(void);
bool wait_for_files(struct pollfd *files, unsigned int count, int ms);
bool wait_for_input(int first, int second, int ms);
bool is_stopped(void);
void pause_ms(int ms);
long milliseconds(void);
unsigned int parse_number(const char *text, unsigned int min, unsigned int max, const char *what);
bool read_size(const char *text, unsigned int *columns, unsigned int *rows);
void parse_size(const char *text, unsigned int *columns, unsigned int *rows);

#endif
