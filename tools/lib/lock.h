/* SPDX-License-Identifier: GPL-2.0-only */
/* Files for flock() that only root can open, so that no other user can hold root up. */
#ifndef TOOLS_LOCK_H
#define TOOLS_LOCK_H

int open_lock(const char *name);

#endif
