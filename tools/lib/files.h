/* SPDX-License-Identifier: GPL-2.0-only */
/* Read and write small files, such as those in sysfs. Paths are given as printf() formats. */
#ifndef TOOLS_FILES_H
#define TOOLS_FILES_H

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "kernel.h"

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define __noreturn		__attribute__((__noreturn__))

/* On failure, the functions that access a file return -1, 0 or false. */
__printf(3, 4) ssize_t read_file(char *text, size_t size, const char *format, ...);
__printf(1, 2) long read_number(const char *format, ...);
__printf(2, 3) bool write_file(const char *text, const char *format, ...);
__printf(1, 2) bool exists(const char *format, ...);
__printf(2, 3) size_t find_files(glob_t *found, const char *format, ...);
__printf(3, 4) bool find_name(char *name, size_t size, const char *format, ...);
__printf(3, 4) bool link_name(char *name, size_t size, const char *format, ...);
bool has_string(const char *path, const char *part);
const char *last_part(const char *path);
void copy_string(char *to, size_t size, const char *from);

#endif
