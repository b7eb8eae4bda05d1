// SPDX-License-Identifier: GPL-2.0-only
/* Look at one of the demo's displays through its simulator's files, and draw it with a title. */

#include "view.h"

/* The simulator keeps its start-up screen ready while it has no power. */
static void blank(char *text, char *pixels)
{
	const char *from;

	for (from = text; *from; from++)
		if (*from == '\n')
			*text++ = '\n';
	*text = 0;

	while ((pixels = strchr(pixels, '#')))
		*pixels = '.';
}

/* @room is the width of the terminal, or 0 if there is none. */
void draw_display(FILE *out, const struct display *display, enum style style, unsigned int room)
{
	char text[TEXT_SIZE], pixels[TEXT_SIZE], cursor[TEXT_SIZE], written[TEXT_SIZE], path[64];
	struct snapshot snapshot = {
		.text = read_file(display->sim, "screen", text),
		.pixels = read_file(display->sim, "pixels", pixels),
		.cursor = read_file(display->sim, "cursor", cursor),
		.columns = read_number(display->sim, "columns"),
		.colours = display->colours,
		.is_dark = !strstr(display->sim, "gfoc") && !read_number(display->sim, "light"),
	};

	/* The display may have been unbound. */
	snprintf(path, sizeof(path), "/sys/class/misc/%s/screen", display->node);
	snapshot.written = access(path, R_OK) ? "" : read_file("", path, written);

	fprintf(out, "/dev/%-4s %s", display->node, display->model);
	if (display->keys && !read_number(display->sim, "powered")) {
		blank(text, pixels);
		snapshot.is_dark = true;
		fputs(", no power", out);
	} else if (snapshot.is_dark) {
		fputs(", backlight off", out);
	}
	if (!display->keys && read_number(display->sim, "red"))
		fputs(", red LED", out);
	if (!display->keys && read_number(display->sim, "blue"))
		fputs(", blue LED", out);
	fputc('\n', out);

	draw_snapshot(out, &snapshot, style, room);
}
