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
/* The file descriptors that shells pass to commands are below this number. */
#define SHELL_FILES	256

union control_buffer {
	char bytes[CMSG_SPACE(MAX_DEVICES * sizeof(int))];
	struct cmsghdr header;
};

/* Build the abstract socket address for this display and user. Return: its length. */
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

/* Send a struct input for each open device, and the file descriptors in the same order. */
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

/*
 * Close every file that the child does not need. A script may be waiting for end of file on a pipe
 * that it passed to the command, or may hold a lock through such a file.
 */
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

/*
 * In the child: wait for the next dialogue, and pass it the input devices. Exit at once if another
 * page or an alert comes on top, as its program needs the keys.
 */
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

	/*
	 * Close the page first: when the connection ends, the peer assumes that the page has gone.
	 */
	close(inputs->display->fd);
	_exit(0);
}

/*
 * Fork a child that keeps the page and the keys for the next command. Call just before exiting.
 * Return: whether the child was started.
 */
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
 * Take over the input devices of a dialogue that has just ended. @devices has room for MAX_DEVICES.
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

/*
 * Tell the previous dialogue's child to exit, and wait until its page has gone. @connection may be
 * -1.
 */
void end_handover(int connection)
{
	if (connection < 0)
		return;

	shutdown(connection, SHUT_WR);
	wait_for_input(connection, -1, FIRST_SCREEN_MS);
	close(connection);
}
