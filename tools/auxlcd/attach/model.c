// SPDX-License-Identifier: GPL-2.0-only
/* Which RS232 module it is: by what was typed, and by asking it. */

#include <termios.h>

#include "attach.h"

#define MODEL_QUERY	"\xfe\x30\xfd"
#define REPLY_MS	150
/* More than the longest command, in case noise or a wrong rate has begun one. */
#define FILLER		"............"

static const struct rate {
	unsigned int baud;
	speed_t code;
} rates[] = {
	{ 9600, B9600 }, { 19200, B19200 }, { 2400, B2400 }, { 4800, B4800 }, { 38400, B38400 },
	{ 57600, B57600 }, { 115200, B115200 },
};

static const struct model {
	const char *name;
	const char *sizes;	/* the default first */
	size_t rates;		/* so many of those above */
} models[] = {
	{ "gfr2002pb", " 20x2 8x2 12x2 16x2 20x4 ", 7 },
	{ "gfr128032ca", " 21x4 ", 2 },
};

static const struct rate *find_rate(unsigned int baud, size_t count)
{
	while (count--)
		if (rates[count].baud == baud)
			return &rates[count];

	return NULL;
}

/* Raw, and with no carrier to wait for. */
bool set_speed(int fd, unsigned int baud)
{
	struct termios mode;

	if (tcgetattr(fd, &mode))
		return false;

	cfmakeraw(&mode);
	mode.c_cflag = (mode.c_cflag & ~(CRTSCTS | CSTOPB)) | CLOCAL | CREAD;
	cfsetspeed(&mode, find_rate(baud, ARRAY_SIZE(rates))->code);

	return !tcsetattr(fd, TCSANOW, &mode);
}

/* @size may be NULL. */
static void take_model(struct port *port, const struct model *model, const char *size)
{
	char text[32];

	copy_string(text, sizeof(text), model->sizes + 1);
	*strchr(text, ' ') = 0;
	parse_size(size ?: text, &port->columns, &port->rows);
	snprintf(text, sizeof(text), " %ux%u ", port->columns, port->rows);
	if (!strstr(model->sizes, text))
		die("a %s cannot be%sbut only:%s", model->name, text, model->sizes);
	if (!find_rate(port->speed, model->rates))
		die("a %s cannot run at %u baud; 19200 and 9600 are usual", model->name,
		    port->speed);

	port->model = model->name;
}

/* @name is empty if the module is to be asked. */
void read_model(struct port *port, const char *name, const struct options *options)
{
	const struct model *model = models;

	port->speed = parse_number(options->speed ?: "19200", 1, INT_MAX, "--speed");
	if (!*name) {
		if (!find_rate(port->speed, ARRAY_SIZE(rates)))
			die("no module runs at %u baud; 19200 and 9600 are usual", port->speed);
		return;
	}

	while (strcmp(model->name, name))
		if (++model == models + ARRAY_SIZE(models))
			die("the model must be gfr2002pb or gfr128032ca, not '%s'", name);
	take_model(port, model, options->size);
}

/* Return: the reply, or -1 unless it is exactly two bytes. */
static int query(int fd)
{
	unsigned char reply[3];
	size_t count = 0;

	tcflush(fd, TCIFLUSH);
	if (write(fd, MODEL_QUERY, strlen(MODEL_QUERY)) < 0)
		return -1;
	tcdrain(fd);
	while (count < sizeof(reply) && wait_for_input(fd, -1, REPLY_MS) &&
	       read(fd, &reply[count], 1) == 1)
		count++;

	return count == 2 ? reply[0] << 8 | reply[1] : -1;
}

/* Two key presses can look like a reply, but hardly like the same one twice. */
static int reply_at(int fd, unsigned int baud)
{
	int reply;

	if (!set_speed(fd, baud) || write(fd, FILLER, strlen(FILLER)) < 0)
		return -1;
	reply = query(fd);

	return reply >= 0 && query(fd) == reply ? reply : -1;
}

/* What the module says goes before what was typed. One without a receive wire says nothing. */
void ask_for_model(struct port *port, int fd, const struct options *options)
{
	unsigned int baud = port->speed;
	int reply = reply_at(fd, baud);
	const struct model *model;
	size_t i;

	/* A wrong rate puts garbage on the glass, so try only those that it can have. */
	for (model = models; port->model && port->model != model->name;)
		model++;
	for (i = 0; i < model->rates && reply < 0; i++) {
		baud = rates[i].baud;
		reply = baud == port->speed ? -1 : reply_at(fd, baud);
	}

	if (reply == OLDER_REPLY)
		tell("the module answers 7a20, as a gfr128032ca with older firmware does.\n"
		     "\"sudo auxlcd check\" finds out whether it has all 128 columns.");
	if (reply < 0 && !port->model)
		die("no module answers on %s. Check its power, and try swapping its pins 3 and 4.\n"
		    "Without the wire from pin 3, name the model: gfr2002pb or gfr128032ca",
		    port->given);
	if (reply < 0) {
		tell("no module answers on %s, so look at the display to see whether text arrives",
		     port->given);
		return;
	}

	model = &models[is_graphic_reply(reply)];
	port->speed = baud;
	if (!port->model)
		take_model(port, model, options->size);
	if (port->model != model->name) {
		tell("the module says that it is a %s, and not a %s", model->name, port->model);
		take_model(port, model, NULL);
	}
}
