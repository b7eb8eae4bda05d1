// SPDX-License-Identifier: GPL-2.0-only
/*
 * Search a serial port for a module before the line discipline is set, since the driver has to be
 * told the model. This runs the driver's own state machine, so that the command and the driver
 * judge the line alike.
 */

#include <termios.h>

#include "../../../drivers/serial/opcodes.h"
#include "attach.h"

/*
 * How long to go on listening after a search that got no reply. Another device, such as a GPS
 * receiver, may send only once a second, and so be quiet throughout the search.
 */
#define LISTEN_MS	1200

static const struct {
	unsigned int baud;
	speed_t code;
} speed_codes[] = {
	{ 2400, B2400 }, { 4800, B4800 }, { 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 },
	{ 57600, B57600 }, { 115200, B115200 },
};

/* Set the port to @baud in raw mode, ignoring the modem lines and marking damaged bytes. */
bool configure_port(int fd, unsigned int baud)
{
	struct termios mode;
	size_t i;

	if (tcgetattr(fd, &mode))
		return false;

	cfmakeraw(&mode);
	mode.c_iflag = IGNBRK | INPCK | PARMRK;
	mode.c_cflag = (mode.c_cflag & ~(CRTSCTS | CSTOPB)) | CLOCAL | CREAD;
	for (i = 0; i < ARRAY_SIZE(speed_codes); i++)
		if (speed_codes[i].baud == baud)
			cfsetspeed(&mode, speed_codes[i].code);

	return !tcsetattr(fd, TCSANOW, &mode);
}

static bool send_bytes(int fd, const u8 *bytes, size_t count)
{
	return write(fd, bytes, count) == (ssize_t)count && drain_port(fd);
}

/* Send the filler and the query that the state machine asks for. Return: false on an error. */
static bool send_pending(struct auxlcd_machine *m, int fd)
{
	u8 filler[AUXLCD_WIRE_MAX];

	memset(filler, AUXLCD_WIRE_FILLER, sizeof(filler));
	if ((m->todo & AUXLCD_DO_FILLER) &&
	    (!configure_port(fd, m->speed) || !send_bytes(fd, filler, sizeof(filler))))
		return false;
	m->todo = 0;

	if (m->query.phase != AUXLCD_QUERY_DUE)
		return true;
	auxlcd_machine_sending_query(m, milliseconds());

	return send_bytes(fd, m->query.command, m->query.length);
}

/*
 * Read one byte and pass it to the state machine. With PARMRK, the tty puts FF 00 before a damaged
 * byte, and doubles a good FF.
 * Return: false on an error or a hangup.
 */
static bool receive_byte(struct auxlcd_machine *m, int fd)
{
	bool is_damaged = false;
	u8 byte;

	if (read(fd, &byte, 1) != 1)
		return errno == EAGAIN;
	if (byte == 0xff && read(fd, &byte, 1) == 1 && !byte)
		is_damaged = read(fd, &byte, 1) == 1;

	auxlcd_machine_receive(m, byte, is_damaged, milliseconds());

	return true;
}

/*
 * Wait for a byte or for the state machine's timer, but not past @until, and pass the event on. Key
 * presses are discarded.
 * Return: false on an error or a hangup.
 */
static bool await_event(struct auxlcd_machine *m, int fd, u64 until)
{
	u64 now = milliseconds(), deadline = auxlcd_machine_deadline(m);

	if (deadline > until)
		deadline = until;

	/* After a hangup, read() returns 0 and leaves errno as it is. */
	errno = EIO;
	if (wait_for_input(fd, -1, deadline > now ? deadline - now : 0) && !receive_byte(m, fd))
		return false;
	die_if_stopped();

	auxlcd_machine_timer(m, milliseconds());
	m->key_count = 0;

	return true;
}

/*
 * Run the state machine @m until m->state says what is on the line. The caller has added the rates
 * to try. Exit on an I/O error or a signal.
 */
void search_port(struct auxlcd_machine *m, int fd, const struct port *port)
{
	u64 listen_until = 0;
	const char *error;

	tcflush(fd, TCIOFLUSH);
	auxlcd_machine_restart(m);

	/* With keep_startup, skip the first filler, which would show on the start-up screen. */
	if (keeps_startup(port) && configure_port(fd, m->speed))
		m->todo = 0;

	for (;;) {
		bool is_idle = m->query.phase == AUXLCD_QUERY_NONE;

		if (!send_pending(m, fd))
			break;
		if (is_idle && !listen_until)
			listen_until = milliseconds() + LISTEN_MS;
		if (is_idle && (m->state != AUXLCD_SILENT || (u64)milliseconds() >= listen_until))
			return;
		if (!await_event(m, fd, is_idle ? listen_until : AUXLCD_NEVER))
			break;
	}

	error = port_error();
	close_port(fd);
	die("cannot use %s: %s", port->given, error);
}
