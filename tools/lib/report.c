// SPDX-License-Identifier: GPL-2.0-only
/* Tell of problems, each followed by its fix. */

#include <stdarg.h>

#include "report.h"

unsigned int problems;

static __printf(2, 0) void put_line(const char *prefix, const char *format, va_list args)
{
	fputs(prefix, stdout);
	vprintf(format, args);
	putchar('\n');
}

void problem(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	put_line(problems++ ? "\nProblem: " : "Problem: ", format, args);
	va_end(args);
}

/* Report something unusual that may be intended, and so does not count as a problem. */
void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	put_line(problems ? "\nNote: " : "Note: ", format, args);
	va_end(args);
}

void fix(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	put_line("    Fix: ", format, args);
	va_end(args);
}
