/* SPDX-License-Identifier: GPL-2.0-only */
/* Find the processes that have a device open. Only root sees those of others. */
#ifndef TOOLS_PROCESSES_H
#define TOOLS_PROCESSES_H

#include "command.h"

#define MAX_HOLDERS	8

struct process {
	pid_t pid;
	char name[16];
	char command[80];	/* the command line, made printable */
};

unsigned int find_holders(struct process *holders, const char *device);

#endif
