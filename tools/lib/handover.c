// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pass the screen and the keys from one command of a script to the next.
 *
 * Between a menu and its submenu no process would have a page or the input devices open. What
 * lies beneath would flash up, and a key pressed then would be lost. So a dialogue that ends
 * leaves a child behind, which keeps its page and its open input devices for a moment. The same
 * user's next dialogue gets those files from the child over a socket, with the presses that have
 * queued up in them. It draws its own screen, and then lets the child end.
 */

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "handover.h"

/* The child waits this long for the next command, and then this long for its first screen. */
#define LINGER_MS	400
#define FIRST_SCREEN_MS	2000
/* The numbers that shells give to files are below this. */
#define SHELL_FILES	256

union control_buffer {
	char bytes[CMSG_SPACE(MAX_DEVICES * sizeof(int))];
	struct cmsghdr header;
};

/* Return: the length of the address, which is an abstract one. */
static socklen_t make_address(struct sockaddr_un *address, const struct display *display)
{
	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };

	return offsetof(struct sockaddr_un, sun_path) + 1 +
	       sprintf(address->sun_path + 1, "auxlcd/%s/%u", display->name, geteuid());
}

/* Anyone can use an abstract address, so both ends check who is at the other. */
static bool is_own_user(int connection)
{
	struct ucred peer;
	socklen_t size = sizeof(peer);

	return !getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) &&
	       peer.uid == geteuid();
}

/* The message has a struct input for each device, and their files in the same order. */
static void send_devices(int connection, const struct inputs *inputs)
{
	struct input devices[MAX_DEVICES];
	union control_buffer control = { };
	struct iovec data = { devices, 0 };
	struct msghdr message = { .msg_iov = &data, .msg_iovlen = 1, .msg_control = &control };
	int *files = (int *)CMSG_DATA(&control.header);
	unsigned int i, count = 0;

	for (i = 0; i < inputs->count; i++) {
		if (inputs->devices[i].fd >= 0) {
			devices[count] = inputs->devices[i];
			files[count++] = inputs->devices[i].fd;
		}
	}

	data.iov_len = count * sizeof(*devices);
	message.msg_controllen = CMSG_SPACE(count * sizeof(*files));
	control.header.cmsg_len = CMSG_LEN(count * sizeof(*files));
	control.header.cmsg_level = SOL_SOCKET;
	control.header.cmsg_type = SCM_RIGHTS;
	sendmsg(connection, &message, MSG_NOSIGNAL);
}

/* A script may wait for the end of any file that it has passed on, or have a lock on it. */
static void close_other_files(int listener, const struct inputs *inputs)
{
	unsigned int i;
	bool is_needed;
	int fd;

	for (fd = 0; fd < SHELL_FILES; fd++) {
		is_needed = fd == listener || fd == inputs->display->fd;
		for (i = 0; i < inputs->count; i++)
			is_needed |= fd == inputs->devices[i].fd;
		if (!is_needed)
			close(fd);
	}
}

/* Another page or an alert that comes on top ends the wait, as that needs the keys. */
static __noreturn void linger(int listener, const struct inputs *inputs)
{
	struct pollfd files[] = { { listener, POLLIN, 0 }, { inputs->display->fd, POLLPRI, 0 } };
	int connection;

	close_other_files(listener, inputs);
	if (!wait_for_files(files, ARRAY_SIZE(files), LINGER_MS) || files[1].revents)
		_exit(0);

	connection = accept(listener, NULL, NULL);
	close(listener);
	if (is_own_user(connection)) {
		send_devices(connection, inputs);
		wait_for_input(connection, -1, FIRST_SCREEN_MS);
	}

	/* The other end takes the end of the connection to mean that the page has gone. */
	close(inputs->display->fd);
	_exit(0);
}

/* Call as the program is about to end. Return: whether a child now has the page and the keys. */
bool offer_handover(const struct inputs *inputs)
{
	int listener = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	struct sockaddr_un address;
	socklen_t size = make_address(&address, inputs->display);
	pid_t child = -1;

	if (has_inputs(inputs) && !bind(listener, (struct sockaddr *)&address, size) &&
	    !listen(listener, 1))
		child = fork();
	if (!child)
		linger(listener, inputs);
	close(listener);

	return child > 0;
}

/*
 * Fill @devices, which has room for MAX_DEVICES, with those of a dialogue that has just ended.
 *
 * Return: the connection for end_handover(), or -1 with @count at 0 if there is no such dialogue.
 */
int accept_handover(const struct display *display, struct input *devices, unsigned int *count)
{
	int connection = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	struct iovec data = { devices, MAX_DEVICES * sizeof(*devices) };
	union control_buffer control = { };
	struct msghdr message = {
		.msg_iov = &data,
		.msg_iovlen = 1,
		.msg_control = &control,
		.msg_controllen = sizeof(control),
	};
	const int *files = (const int *)CMSG_DATA(&control.header);
	struct sockaddr_un address;
	socklen_t size = make_address(&address, display);
	ssize_t length = 0;
	unsigned int i;

	if (!connect(connection, (struct sockaddr *)&address, size) && is_own_user(connection) &&
	    wait_for_input(connection, -1, FIRST_SCREEN_MS))
		length = recvmsg(connection, &message, MSG_CMSG_CLOEXEC);

	*count = length > 0 ? length / sizeof(*devices) : 0;
	if (!*count || control.header.cmsg_len != CMSG_LEN(*count * sizeof(*files))) {
		*count = 0;
		close(connection);
		return -1;
	}

	for (i = 0; i < *count; i++)
		devices[i].fd = files[i];

	return connection;
}

/* Return when the earlier dialogue's page has gone. @connection may be -1. */
void end_handover(int connection)
{
	if (connection < 0)
		return;

	shutdown(connection, SHUT_WR);
	wait_for_input(connection, -1, FIRST_SCREEN_MS);
	close(connection);
}
