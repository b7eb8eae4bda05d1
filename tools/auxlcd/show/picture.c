// SPDX-License-Identifier: GPL-2.0-only
/* Show a PBM, PGM or PPM file, scaled to fit and dithered. */

#include <ctype.h>

#include "picture.h"

#define MAX_SIDE	100000
#define MAX_SAMPLE	65535
#define WHITE		255

struct source {
	struct decoder *input;
	int format;		/* the digit after the P */
	long width, height, max;
	int bits;		/* of a raw PBM, the byte that is being read */
};

/* The brightness of each pixel of the glass, as a sum over the source's pixels there. */
struct grid {
	long room;		/* the display's width */
	long width, height;	/* of the part that the picture takes */
	unsigned long long sum[IMAGE_HEIGHT][IMAGE_WIDTH], count[IMAGE_HEIGHT][IMAGE_WIDTH];
};

static void refuse_other_formats(const struct decoder *input)
{
	static const char *const formats[][3] = {
		{ "\x89PNG", "PNG", "pngtopnm -mix -background white" },
		{ "\xff\xd8\xff", "JPEG", "jpegtopnm" },
	};
	const char *name = input->fd ? input->name : "FILE";
	size_t i;

	for (i = 0; i < ARRAY_SIZE(formats); i++)
		if (input->end >= 4 && !memcmp(input->bytes, formats[i][0], strlen(formats[i][0])))
			die("that is a %s. With the package netpbm, this shows it:\n"
			    "  %s <'%s' | auxlcd show", formats[i][1], formats[i][2],
			    strchr(name, '\'') ? "FILE" : name);
}

/* Return: where the next number of a header begins, or NULL if something else follows. */
static const unsigned char *find_number(const unsigned char *at, const unsigned char *end)
{
	while (at < end && (isspace(*at) || *at == '#'))
		at = *at == '#' ? memchr(at, '\n', end - at) ?: end : at + 1;

	return at < end && isdigit(*at) ? at : NULL;
}

/* Call before anything is read. A text may begin with P1 too, but not go on with two numbers. */
bool is_picture(struct decoder *input)
{
	const unsigned char *at = input->bytes, *end;
	int i;

	if (!has_bytes(input, 1))
		return false;

	/* A converter may write its header in pieces. */
	while (*at == 'P' && input->end < sizeof(input->bytes) / 2 &&
	       wait_for_input(input->fd, -1, IDLE_MS) && has_bytes(input, input->end + 1))
		;
	refuse_other_formats(input);

	end = input->bytes + input->end;
	if (input->end < 7 || at[0] != 'P' || at[1] < '1' || at[1] > '6' || !isspace(at[2]))
		return false;

	for (at += 2, i = 0; i < 2 && at; i++)
		for (at = find_number(at, end); at && at < end && isdigit(*at);)
			at++;

	return at && at < end && isspace(*at);
}

static int next_byte(struct decoder *input)
{
	if (!has_bytes(input, 1))
		die("%s ends before its picture does", input->name);

	return input->bytes[input->start++];
}

/* It takes the one byte after the number too, unless that is @one_digit. */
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

	for (; isdigit(c); c = one_digit || !has_bytes(input, 1) ? ' ' : next_byte(input)) {
		number = number * 10 + c - '0';
		if (number > max)
			die("%s is a damaged picture: a number is above %ld", input->name, max);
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

/* Add to the pixels of the glass that the source's pixel at (@x, @y) lies on: at least one. */
static void add_pixel(struct grid *grid, const struct source *s, long x, long y, long brightness)
{
	long left = x * grid->width / s->width, right = (x + 1) * grid->width / s->width;
	long top = y * grid->height / s->height, bottom = (y + 1) * grid->height / s->height;

	for (y = top; y == top || y < bottom; y++) {
		for (x = left; x == left || x < right; x++) {
			grid->sum[y][x] += brightness;
			grid->count[y][x]++;
		}
	}
}

/* No row is kept, so a picture of any size takes the same memory. */
static void read_pixels(struct source *s, struct grid *grid)
{
	bool is_wide = s->width * IMAGE_HEIGHT > s->height * grid->room;
	long x, y;

	grid->width = is_wide ? grid->room : s->width * IMAGE_HEIGHT / s->height ?: 1;
	grid->height = is_wide ? s->height * grid->room / s->width ?: 1 : IMAGE_HEIGHT;
	for (y = 0; y < s->height; y++)
		for (x = 0; x < s->width; x++)
			add_pixel(grid, s, x, y, next_pixel(s, x));
}

/* As Floyd and Steinberg do it, in the middle of the glass. Dark is ink. */
static void dither(const struct grid *grid, unsigned char image[][IMAGE_WIDTH / 8])
{
	long left = (grid->room - grid->width) / 2, top = (IMAGE_HEIGHT - grid->height) / 2;
	static int sixteenths[IMAGE_HEIGHT + 1][IMAGE_WIDTH + 2];
	int x, y, error;

	for (y = 0; y < grid->height; y++) {
		for (x = 0; x < grid->width; x++) {
			error = grid->sum[y][x] / grid->count[y][x];
			error += sixteenths[y][x + 1] / 16;
			if (error > WHITE / 2)
				error -= WHITE;
			else
				image[top + y][(left + x) / 8] |= 0x80 >> (left + x) % 8;

			sixteenths[y][x + 2] += 7 * error;
			sixteenths[y + 1][x] += 3 * error;
			sixteenths[y + 1][x + 1] += 5 * error;
			sixteenths[y + 1][x + 2] += error;
		}
	}
}

/* The glass stays as it is unless the whole file is sound. */
void show_picture(struct decoder *input, const struct display *display)
{
	static unsigned char image[IMAGE_HEIGHT][IMAGE_WIDTH / 8];
	struct source source = { .input = input };
	static struct grid grid;

	if (!*display->framebuffer)
		die("%s is a picture, which takes a GFR128032CA; name one with -d", input->name);

	grid.room = image_width(display);
	read_header(&source);
	read_pixels(&source, &grid);
	dither(&grid, image);
	if (!write_image(display, image))
		die("cannot write to /dev/%s: %m", display->framebuffer);
}
