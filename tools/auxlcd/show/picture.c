// SPDX-License-Identifier: GPL-2.0-only
/* Show a picture: read a PBM, PGM or PPM, which a converter may have made. */

#include <ctype.h>

#include "../../lib/programs.h"
#include "convert.h"
#include "fit.h"
#include "picture.h"

#define MAX_SIDE	100000
#define MAX_SAMPLE	65535

struct source {
	struct decoder *input;
	int format;		/* the digit after the P */
	long width, height, max;
	int bits;		/* the current byte of a raw PBM */
};

/* Return: where the next number of a header begins, or NULL if something else follows. */
static const unsigned char *find_number(const unsigned char *at, const unsigned char *end)
{
	while (at < end && (isspace(*at) || *at == '#'))
		at = *at == '#' ? memchr(at, '\n', end - at) ?: end : at + 1;

	return at < end && isdigit(*at) ? at : NULL;
}

/*
 * Return: whether the input is a picture. Call before any input is consumed. Text may begin with P1
 * too, so two numbers must follow.
 */
bool is_picture(struct decoder *input)
{
	const unsigned char *at = input->bytes, *end;
	int i;

	if (!has_bytes(input, 1))
		return false;

	/*
	 * A converter may write its header in pieces. So if the input begins with P, read on until
	 * it pauses, ends or fills half the buffer.
	 */
	while (*at == 'P' && input->end < sizeof(input->bytes) / 2 &&
	       wait_for_input(input->fd, -1, IDLE_MS) && has_bytes(input, input->end + 1))
		;
	if (find_format(input))
		return true;

	end = input->bytes + input->end;
	if (input->end < 7 || at[0] != 'P' || at[1] < '1' || at[1] > '6' || !isspace(at[2]))
		return false;

	/* Skip the width and the height. */
	at += 2;
	for (i = 0; i < 2; i++) {
		at = find_number(at, end);
		if (!at)
			return false;
		while (at < end && isdigit(*at))
			at++;
	}

	return at < end && isspace(*at);
}

static int next_byte(struct decoder *input)
{
	if (!has_bytes(input, 1))
		die("%s ends before its picture does", input->name);

	return input->bytes[input->start++];
}

/* Read a decimal number, and consume the byte after it. With @one_digit, read a single digit. */
static long next_number(struct decoder *input, long max, bool one_digit)
{
	int c = next_byte(input);
	long number = 0;

	for (; isspace(c) || c == '#'; c = next_byte(input))
		if (c == '#')
			while (next_byte(input) != '\n')
				;
	if (!isdigit(c))
		die("%s is a damaged picture: a number is missing", input->name);

	while (isdigit(c)) {
		number = number * 10 + c - '0';
		if (number > max)
			die("%s is a damaged picture: a number is above %ld", input->name, max);
		if (one_digit || !has_bytes(input, 1))
			break;
		c = next_byte(input);
	}

	return number;
}

static long next_sample(struct source *s)
{
	long sample;

	if (s->format <= 3)
		return next_number(s->input, s->max, false);

	sample = next_byte(s->input);
	if (s->max > 255)
		sample = sample << 8 | next_byte(s->input);

	return sample < s->max ? sample : s->max;
}

/* Return: the brightness of the pixel in column @x, up to WHITE. In a PBM, 1 is black. */
static long next_pixel(struct source *s, long x)
{
	long red, green;

	switch (s->format) {
	case 1:
		return next_number(s->input, 1, true) ? 0 : WHITE;
	case 4:
		if (x % 8 == 0)
			s->bits = next_byte(s->input);
		return s->bits & 0x80 >> x % 8 ? 0 : WHITE;
	case 2:
	case 5:
		return next_sample(s) * WHITE / s->max;
	default:
		red = next_sample(s);
		green = next_sample(s);
		return (30 * red + 59 * green + 11 * next_sample(s)) * WHITE / (100 * s->max);
	}
}

static void read_header(struct source *s)
{
	next_byte(s->input);
	s->format = next_byte(s->input) - '0';
	s->width = next_number(s->input, MAX_SIDE, false);
	s->height = next_number(s->input, MAX_SIDE, false);
	s->max = s->format % 3 == 1 ? 1 : next_number(s->input, MAX_SAMPLE, false);
	if (!s->width || !s->height || !s->max)
		die("%s is a damaged picture: its header has a 0", s->input->name);
}

/* Read the whole picture before drawing, so that a damaged file leaves the screen as it is. */
void show_picture(struct decoder *input, const struct display *display, bool invert)
{
	const struct format *format = find_format(input);
	unsigned char image[IMAGE_HEIGHT][IMAGE_WIDTH / 8];
	struct source source = { .input = input };
	static struct fit fit;
	pid_t converter = 0;
	long x, y;

	if (!has_pixels(display))
		die("%s is a picture, which takes a GFR128032CA", input->name);
	if (!*display->framebuffer)
		die("%s is a picture, and /dev/%s has no framebuffer: %s", input->name,
		    display->name, why_no_framebuffer());

	if (format)
		converter = start_converter(input, format);
	read_header(&source);
	begin_fit(&fit, source.width, source.height, image_width(display));
	for (y = 0; y < source.height; y++)
		for (x = 0; x < source.width; x++)
			fit_pixel(&fit, x, y, next_pixel(&source, x));

	/*
	 * Drain the converter: it may write further images, and may find an error only at the end.
	 */
	while (format && has_bytes(input, 1))
		input->start = input->end;
	if (format && !has_succeeded(converter))
		die("%s is a damaged picture", input->name);

	end_fit(&fit, invert, image);
	if (!write_image(display, image))
		die("cannot write to /dev/%s: %m", display->framebuffer);
}
