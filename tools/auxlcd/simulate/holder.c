// SPDX-License-Identifier: GPL-2.0-only
/*
 * The holder is the process that keeps the driver on the pty. It is a process of its own because
 * attaching and detaching wait for the module, which has to go on answering meanwhile.
 */

#include <sys/socket.h>
#include <sys/wait.h>

#include "simulate.h"

#define EXIT_POLL_MS	10

static pid_t holder;
/* A socket between the simulator and the holder, which tells each when the other has ended. */
static int channel = -1;

/* In the holder: attach the driver, send the display to the parent, and wait for the end. */
static __noreturn void hold_pty(struct port *port, const struct attach_options *options)
{
	struct display display;
	char version[32];
	int fd;

	atexit(release_port);
	fd = take_port(port, options, &display);
	if (fd < 0)
		die("cannot open %s: %m", port->stable);

	wait_until_usable(&display);
	/* This read returns once the driver has found the module. */
	read_file(version, sizeof(version), "%s/firmware_version", display.sys);

	if (write(channel, &display, sizeof(display)) == sizeof(display))
		wait_for_input(fd, channel, -1);
	exit(0);
}

/* Make the holder exit, and serve the module until it has. Return: the holder's exit status. */
int stop_holder(void)
{
	int status = 0;

	close(channel);
	channel = -1;
	while (holder && !waitpid(holder, &status, WNOHANG))
		serve_module(EXIT_POLL_MS);
	holder = 0;

	return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}

static void stop_holder_at_exit(void)
{
	stop_holder();
}

/*
 * Fork the holder, and serve the module until @display can be used.
 * Return: a file descriptor that becomes readable when the holder ends.
 */
int start_holder(struct port *port, const struct attach_options *options, int master,
		 struct display *display)
{
	int ends[2];

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		die("cannot make a socket: %m");
	holder = fork();
	if (holder < 0)
		die("cannot start a process: %m");

	channel = ends[!holder];
	close(ends[!!holder]);
	if (!holder) {
		close(master);
		hold_pty(port, options);
	}
	atexit(stop_holder_at_exit);

	while (!stopping && !wait_for_input(channel, master, -1))
		serve_module(0);
	if (stopping || read(channel, display, sizeof(*display)) != sizeof(*display))
		exit(stop_holder());

	return channel;
}
