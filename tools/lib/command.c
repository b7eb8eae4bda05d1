// SPDX-License-Identifier: GPL-2.0-only
/* What the parts of the auxlcd command share. */

#include <poll.h>
#include <stdarg.h>
#include <time.h>

#include "command.h"

sig_atomic_t stopping;

static __printf(1, 0) void complain(const char *format, va_list args)
{
	int error = errno;

	fflush(stdout);
	fputs("auxlcd: ", stderr);
	errno = error;
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void tell(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args);
	va_end(args);
	exit(2);
}

/*
 * Like asprintf(), but exit if memory runs out.
 * Return: a new string, for the caller to free or to keep until the program ends.
 */
char *xasprintf(const char *format, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);
	if (length < 0)
		die("out of memory");

	return text;
}

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };

static void stop(int number)
{
	stopping = 1;
}

/*
 * Make the signals that end a program set @stopping instead. They are blocked except inside
 * wait_for_files(), so that they never interrupt a change half way.
 */
void catch_signals(void)
{
	const struct sigaction action = { .sa_handler = stop };
	struct sigaction before;
	sigset_t held;
	size_t i;

	sigemptyset(&held);
	for (i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		/* SIGHUP stays ignored if nohup has made it so. */
		sigaction(stop_signals[i], NULL, &before);
		if (stop_signals[i] == SIGHUP && before.sa_handler == SIG_IGN)
			continue;

		sigaction(stop_signals[i], &action, NULL);
		sigaddset(&held, stop_signals[i]);
	}
	sigprocmask(SIG_BLOCK, &held, NULL);
}

/*
 * Ignore the signals that end a program, here and in child processes. Call this before undoing a
 * change, so that a second Ctrl-C does not kill the programs that do the undoing.
 */
void ignore_signals(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(stop_signals); i++)
		signal(stop_signals[i], SIG_IGN);
}

/*
 * Poll @files for up to @ms, or without a limit if @ms is -1. A signal ends the wait.
 * Return: whether any file is ready.
 */
bool wait_for_files(struct pollfd *files, unsigned int count, int ms)
{
	const struct timespec limit = { ms / 1000, ms % 1000 * 1000000L };
	const struct timespec at_once = { };
	sigset_t none;

	/*
	 * ppoll() delivers no signal while a file is ready, as a busy pipe always is. So first poll
	 * no files.
	 */
	sigemptyset(&none);
	ppoll(NULL, 0, &at_once, &none);

	return !stopping && ppoll(files, count, ms < 0 ? NULL : &limit, &none) > 0;
}

/*
 * Wait up to @ms for input on either file. -1 stands for no file, or for no limit.
 * Return: whether @first has input or has reached its end.
 */
bool wait_for_input(int first, int second, int ms)
{
	struct pollfd files[] = { { first, POLLIN, 0 }, { second, POLLIN, 0 } };

	return wait_for_files(files, ARRAY_SIZE(files), ms) && files[0].revents;
}

/* Return: whether a signal has come, even one that catch_signals() has held back until now. */
bool is_stopped(void)
{
	wait_for_input(-1, -1, 0);

	return stopping;
}

/* Sleep for @ms, but exit the program at a signal. */
void pause_ms(int ms)
{
	wait_for_input(-1, -1, ms);
	if (stopping)
		exit(1);
}

/* Return: monotonic time in milliseconds, from the second in which this was first called. */
long milliseconds(void)
{
	static time_t start;
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	start = start ?: now.tv_sec;

	return (now.tv_sec - start) * 1000 + now.tv_nsec / 1000000;
}

unsigned int parse_number(const char *text, unsigned int min, unsigned int max, const char *what)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < (long)min || value > (long)max)
		die("%s must be a number from %u to %u, not '%s'", what, min, max, text);

	return value;
}

/* Parse a size as people write it: 16x2, 20X4, 16×2, 16*2 or 1602. Return: whether it is valid. */
bool read_size(const char *text, unsigned int *columns, unsigned int *rows)
{
	char by[4], more;

	if (strlen(text) == 4 && strspn(text, "0123456789") == 4) {
		*columns = atoi(text) / 100;
		*rows = atoi(text) % 100;
	} else if (sscanf(text, "%3u %3[^0-9 ] %2u%c", columns, by, rows, &more) != 3 ||
		   (strcasecmp(by, "x") && strcmp(by, "×") && strcmp(by, "*"))) {
		return false;
	}

	return *columns && *rows && *columns <= MAX_COLUMNS && *rows <= MAX_ROWS;
}

void parse_size(const char *text, unsigned int *columns, unsigned int *rows)
{
	if (!read_size(text, columns, rows))
		die("the size must be such as 20x4, and at most 40x4, not '%s'", text);
}
