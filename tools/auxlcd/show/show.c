// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd show */

#include <fcntl.h>
#include <sys/stat.h>

#include "../../lib/alert.h"
#include "../commands.h"
#include "pager.h"
#include "picture.h"

#define SCREENFUL_SECONDS	"3"
/* A pipe is live if it is still open this long after its first byte. */
#define FINITE_MS	500
/* Enlarge a pipe to this size, so that a writer of finite text can finish within FINITE_MS. */
#define PIPE_BYTES	(1024 * 1024)

static struct {
	const char *display;
	const char *align;
	struct alert_options alert;
	bool invert;
	const char *row;
	const char *seconds;
	const char *size;
} options;

static const struct command_option show_options[] = {
	{ "display", .value = &options.display },
	{ "align", .value = &options.align },
	{ "for", .value = &options.alert.seconds },
	{ "input", .values = &options.alert.inputs },
	/* --i and --in are short for --input, though they also begin --invert. */
	{ "i", .values = &options.alert.inputs },
	{ "in", .values = &options.alert.inputs },
	{ "invert", .flag = &options.invert },
	{ "row", .value = &options.row },
	{ "seconds", .value = &options.seconds },
	{ "size", .value = &options.size },
	{ "until-key", .flag = &options.alert.until_key },
	{ }
};

/* Return: whether @fd is a pipe, socket or terminal that is still open after FINITE_MS. */
static bool is_live(int fd)
{
	struct pollfd end = { fd, POLLRDHUP, 0 };
	struct stat status;

	if (fstat(fd, &status) || !(S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode) ||
				    isatty(fd)))
		return false;

	fcntl(fd, F_SETPIPE_SZ, PIPE_BYTES);

	return !poll(&end, 1, FINITE_MS);
}

static bool is_a_file(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && S_ISREG(status.st_mode);
}

static enum alignment parse_alignment(const char *word)
{
	if (!word || !strcmp(word, "left"))
		return ALIGN_LEFT;
	if (!strcmp(word, "center") || !strcmp(word, "centre"))
		return ALIGN_CENTER;
	if (strcmp(word, "right"))
		die("--align takes left, center or right, not '%s'", word);

	return ALIGN_RIGHT;
}

static void set_up_pager(struct pager *pager)
{
	static struct alert alert;

	pager->screenful_ms = 1000L * parse_number(options.seconds ?: SCREENFUL_SECONDS, 0, 86400,
						   "--seconds");
	pager->alignment = parse_alignment(options.align);
	pager->alert = plan_alert(&alert, &options.alert) ? &alert : NULL;
	if (pager->alert && options.size)
		die("--for and --until-key are for a display, and --size prints instead");

	if (options.size)
		parse_size(options.size, &pager->display->columns, &pager->display->rows);
	else if (!find_display(pager->display, options.display))
		die_no_such_display(options.display);
	start_counting(&pager->counter, pager->display);
	pager->only_row = !options.row ? -1 :
			  (int)parse_number(options.row, 0, pager->display->rows - 1, "--row");
}

/* Without -d a picture goes to the first display that has pixels. */
static void choose_graphic_display(struct display *display)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);

	for (i = 0; i < count && !has_pixels(display); i++)
		if (has_pixels(&displays[i]))
			*display = displays[i];
}

static int show_main(int argc, char **argv)
{
	struct words arguments = parse_options(&show_command, argc, argv);
	static struct decoder decoder = { .name = "the input" };
	static struct display display = { .fd = -1 };
	static struct pager pager = { .display = &display };
	wchar_t c;

	decoder.context = &pager;
	if (arguments.count && strcmp(arguments.list[0], "-")) {
		decoder.name = arguments.list[0];
		decoder.fd = open(decoder.name, O_RDONLY);
		if (decoder.fd < 0)
			die("cannot open %s: %m", decoder.name);
	}
	set_up_pager(&pager);

	if (is_picture(&decoder)) {
		if (pager.alert || options.row || options.align)
			die("--for, --until-key, --row and --align are for text; %s is a picture",
			    decoder.name);
		if (!options.display && !options.size)
			choose_graphic_display(&display);
		show_picture(&decoder, &display, options.invert);
		return 0;
	}

	if (options.invert)
		die("--invert is for pictures, and %s is text", decoder.name);
	if (!options.size)
		open_display_or_die(&display);

	pager.is_a_file = is_a_file(decoder.fd);
	pager.is_live = display.fd >= 0 && is_live(decoder.fd);
	if (pager.is_live) {
		decoder.before_read = show_newest;
		decoder.skips_zeros = true;
		pager.input = decoder.fd;
	}

	while ((c = next_character(&decoder)) != END_OF_TEXT)
		add_character(&pager, c);
	end_text(&pager);

	return 0;
}

const struct command show_command = {
	.name = "show",
	.main = show_main,
	.options = show_options,
	.max_arguments = 1,
	.usage =
	"[-d DISPLAY | --size 20x4] [--align left|center|right] [--row N] [--invert]\n"
	"            [--seconds N] " ALERT_USAGE " [FILE]",
	.purpose =
	"Show a text file in pages, the newest lines of a live pipe, or a picture.\n"
	"    --row changes one row only, and --size prints the pages.\n"
	"    --for and --until-key make it an alert.",
};
