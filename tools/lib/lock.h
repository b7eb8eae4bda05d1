/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Lock files for flock(). Only root can open them, so no other user can take a lock and block a
 * command that root runs.
 */
#ifndef TOOLS_LOCK_H
#define TOOLS_LOCK_H

int open_lock(const char *name);

#endif
