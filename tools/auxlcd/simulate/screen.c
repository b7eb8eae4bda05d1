// SPDX-License-Identifier: GPL-2.0-only
/* Show the simulated screen: live in a terminal, as printed text, and in a PBM file. */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "../../sim/draw.h"
#include "simulate.h"

/* The lines above and below the pixels in a terminal. */
#define OTHER_LINES	4

static const char *pbm_path, *title;
static int pbm_file = -1;
static bool is_live, takes_keys;
static struct winsize window;

void open_pbm(const char *path)
{
	struct stat status;

	pbm_path = path;
	pbm_file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK | O_NOCTTY | O_CLOEXEC,
			0666);
	if (pbm_file < 0 || fstat(pbm_file, &status))
		die("cannot write %s: %m", path);
	if (!S_ISREG(status.st_mode))
		die("--pbm needs a plain file, and %s is none", path);
}

/* Every PBM has the same size, so one write replaces the previous one. */
static void save_pbm(const struct snapshot *snapshot)
{
	u8 pbm[PBM_SIZE];
	ssize_t size = draw_pbm(pbm, snapshot);

	if (pwrite(pbm_file, pbm, size, 0) != size)
		die("cannot write %s: %m", pbm_path);
}

void open_screen(const struct display *display, bool has_keys)
{
	const char *term = getenv("TERM");

	title = xasprintf("The simulated %s is /dev/%s", display->model, display->name);
	if (*display->keypad)
		title = xasprintf("%s, with keys on /dev/input/%s", title, display->keypad);
	if (*display->framebuffer)
		title = xasprintf("%s and pixels on /dev/%s", title, display->framebuffer);

	takes_keys = has_keys;
	is_live = is_our_terminal(STDOUT_FILENO) && !(term && !strcmp(term, "dumb"));
	if (is_live)
		take_screen();
	else
		printf("%s.\n", title);
}

bool screen_was_resized(void)
{
	struct winsize before = window;

	if (!is_live)
		return false;
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) || !window.ws_col || !window.ws_row)
		window = (struct winsize){ .ws_col = 80, .ws_row = 24 };

	return window.ws_col != before.ws_col || window.ws_row != before.ws_row;
}

/* Return: the largest style that the terminal has room for. Linux's console has no braille. */
static enum style choose_style(const struct lcm *lcm)
{
	unsigned int width = 6 * lcm->columns + 2 * lcm->graphic;
	unsigned int height = lcm->rows * (lcm->graphic ? 8 : 9);
	const char *term = getenv("TERM");

	if (window.ws_col > width && window.ws_row >= height / 2 + OTHER_LINES)
		return STYLE_BLOCKS;
	if (term && !strcmp(term, "linux"))
		return STYLE_TEXT;
	if (window.ws_col > width / 2 && window.ws_row >= height / 4 + OTHER_LINES)
		return STYLE_BRAILLE;

	return STYLE_TEXT;
}

static void draw_live(FILE *out, const struct snapshot *snapshot)
{
	fputs("\033[H", out);
	draw_snapshot(out, snapshot, choose_style(module_state()), TEXT_WIDTH);
	fprintf(out, "\033[J\033[?7h%s.\n%sCtrl-C ends it.\n\033[?7l", title,
		takes_keys ? "The arrows, Enter and Escape are its keypad. " : "");
}

/* Print the screen, unless it looks like the last one printed. */
static void print_if_new(const struct snapshot *snapshot)
{
	static struct winsize shown_in;
	static char *shown;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		die("out of memory");
	if (is_live) {
		draw_live(out, snapshot);
	} else {
		fputs(snapshot->is_dark ? "\nbacklight off\n" : "\n", out);
		draw_snapshot(out, snapshot, STYLE_TEXT, 0);
	}
	fclose(out);

	if (memcmp(&shown_in, &window, sizeof(window)))
		printf("\033[H\033[J%s", text);
	else if (!shown || strcmp(shown, text))
		fputs(text, stdout);
	if (fflush(stdout) && errno != EPIPE)
		die("cannot print the screen: %m");

	shown_in = window;
	free(shown);
	shown = text;
}

/* Save the PBM and then print the screen, so that a script that reads a screen finds its PBM. */
void show_screen(const struct display *display)
{
	static char text[SIM_TEXT_SIZE], pixels[SIM_TEXT_SIZE];
	static const struct colours orange = { ORANGE }, blue = { BLUE };
	const struct lcm *lcm = module_state();
	char cursor[64], written[1024] = "";
	struct sim_screen screen = { };
	const struct snapshot snapshot = {
		.text = text,
		.pixels = pixels,
		.cursor = cursor,
		.written = written,
		.columns = lcm->columns,
		.colours = lcm->graphic ? blue : orange,
		.is_dark = !lcm->light,
	};

	lcm_look(lcm, &screen);
	text[sim_format_text(&screen, text)] = 0;
	pixels[sim_format_pixels(&screen, pixels)] = 0;
	sim_format_cursor(&screen, cursor);
	read_file(written, sizeof(written), "%s/screen", display->sys);

	if (pbm_file >= 0)
		save_pbm(&snapshot);
	print_if_new(&snapshot);
}
