// SPDX-License-Identifier: GPL-2.0-only
/*
 * Search a serial port for a module before the driver is put on it, since the driver has to be
 * told the model. This runs the driver's own state machine, so both believe the same things.
 */

#include <termios.h>

#include "../../../drivers/serial/opcodes.h"
#include "attach.h"

/* A GPS receiver sends once a second, and so may be quiet throughout a search. */
#define LISTEN_MS	1200

static const struct {
	unsigned int baud;
	speed_t code;
} speed_codes[] = {
	{ 2400, B2400 }, { 4800, B4800 }, { 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 },
	{ 57600, B57600 }, { 115200, B115200 },
};

/* Raw, with no carrier to wait for, and with damaged bytes marked. */
bool set_speed(int fd, unsigned int baud)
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
	return write(fd, bytes, count) == (ssize_t)count && !tcdrain(fd);
}

static bool send_what_is_due(struct auxlcd_machine *m, int fd)
{
	u8 filler[AUXLCD_WIRE_MAX];

	memset(filler, AUXLCD_WIRE_FILLER, sizeof(filler));
	if ((m->todo & AUXLCD_DO_FILLER) &&
	    (!set_speed(fd, m->speed) || !send_bytes(fd, filler, sizeof(filler))))
		return false;
	m->todo = 0;

	if (m->query.phase != AUXLCD_QUERY_DUE)
		return true;
	auxlcd_machine_sending_query(m, milliseconds());

	return send_bytes(fd, m->query.command, m->query.length);
}

/* With PARMRK a damaged byte follows FF 00, and a good FF comes twice. */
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

/* Wait for a byte or for the machine's timer, but not past @until. */
static bool await_event(struct auxlcd_machine *m, int fd, u64 until)
{
	u64 now = milliseconds(), deadline = auxlcd_machine_deadline(m);

	if (deadline > until)
		deadline = until;

	errno = EIO;
	if (wait_for_input(fd, -1, deadline > now ? deadline - now : 0) && !receive_byte(m, fd))
		return false;
	die_if_stopped();

	auxlcd_machine_timer(m, milliseconds());
	m->key_count = 0;

	return true;
}

/* Run @m, which has been given its rates, until its state says what is on the line. */
void search_port(struct auxlcd_machine *m, int fd, const struct port *port)
{
	u64 listen_until = 0;

	tcflush(fd, TCIOFLUSH);
	auxlcd_machine_restart(m);

	/* Filler would show on the start-up screen. */
	if (keeps_startup(port) && set_speed(fd, m->speed))
		m->todo = 0;

	for (;;) {
		bool is_idle = m->query.phase == AUXLCD_QUERY_NONE;

		if (!send_what_is_due(m, fd))
			break;
		if (is_idle && !listen_until)
			listen_until = milliseconds() + LISTEN_MS;
		if (is_idle && (m->state != AUXLCD_SILENT || (u64)milliseconds() >= listen_until))
			return;
		if (!await_event(m, fd, is_idle ? listen_until : AUXLCD_NEVER))
			break;
	}

	die("cannot use %s: %m", port->given);
}
