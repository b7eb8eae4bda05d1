/* SPDX-License-Identifier: GPL-2.0-only */
/* Find the displays, and open one and its keypad. */
#ifndef TOOLS_DISPLAY_H
#define TOOLS_DISPLAY_H

#include "drivers.h"
#include "files.h"

#define MAX_DISPLAYS	32
#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define IMAGE_WIDTH	128
#define IMAGE_HEIGHT	32

struct input_event;

/*
 * @name, @keypad, @light and @framebuffer are device names, such as lcd, event3 or fb1, without a
 * folder. A string is empty if the display has no such thing.
 */
struct display {
	char name[16];
	char sys[40];
	char label[128];
	char model[24];
	char bus[16];		/* gpio, i2c, serial or tty */
	char client[16];	/* on an I2C bus, such as 1-0027 */
	char port[32];		/* the serial port below /dev, if the bus is tty */
	char keypad[16];
	char light[16];
	char framebuffer[16];
	unsigned int columns, rows;

	int fd;			/* -1 until open_display() */
};

unsigned int find_displays(struct display *displays);
bool find_display(struct display *display, const char *name);
bool open_display(struct display *display);
void close_display(struct display *display);
bool write_display(struct display *display, const char *text);
bool has_pixels(const struct display *display);
const char *why_no_framebuffer(void);
unsigned int image_width(const struct display *display);
bool write_image(const struct display *display, const unsigned char image[][IMAGE_WIDTH / 8]);
unsigned int cell_width(const struct display *display);
long max_contrast(const struct display *display);
int open_keypad(const struct display *display);
bool is_a_press(const struct input_event *event);
int read_key(int keypad);

#endif
