// SPDX-License-Identifier: GPL-2.0-only
/*
 * The calls that wait for a serial port to send what it has queued, each with a time limit.
 *
 * A port can stop sending, as a USB adapter that has hung does. tcdrain() and TIOCSETD would then
 * wait for ever, and close() for 30 s. Ctrl-C would not end the wait, because catch_signals() holds
 * it back. So a timer's signal interrupts these calls.
 */

#include <sys/ioctl.h>
#include <termios.h>

#include "attach.h"

/*
 * The driver queues up to 256 bytes, which take about a second at the lowest rate. Releasing a port
 * may wait twice, which must take less than the GONE_MS that "auxlcd detach" allows.
 */
#define STALL_SECONDS	3

static void on_alarm(int number)
{
}

static void start_stall_timer(void)
{
	/* Without SA_RESTART, the call that the signal interrupts fails with EINTR. */
	const struct sigaction action = { .sa_handler = on_alarm };

	sigaction(SIGALRM, &action, NULL);
	alarm(STALL_SECONDS);
}

/* Return: false with errno set, which is EINTR if the port has stopped sending. */
bool drain_port(int fd)
{
	int result;

	start_stall_timer();
	result = tcdrain(fd);
	alarm(0);

	return !result;
}

/* Return: as drain_port(). */
bool set_discipline(int fd, int discipline)
{
	int result;

	start_stall_timer();
	result = ioctl(fd, TIOCSETD, &discipline);
	alarm(0);

	return !result;
}

void close_port(int fd)
{
	start_stall_timer();
	close(fd);
	alarm(0);
}

/* Return: the text for errno after a call on a port has failed. */
const char *port_error(void)
{
	if (errno == EINTR)
		return "the port has stopped sending; if it is a USB adapter, plug it in again";

	return strerror(errno);
}
