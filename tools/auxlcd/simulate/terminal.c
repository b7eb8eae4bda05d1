// SPDX-License-Identifier: GPL-2.0-only
/* Take over the user's terminal, and give it back as it was. */

#include <termios.h>

#include "simulate.h"

static struct termios usual_mode;
static bool has_keyboard, has_screen;

/* A job in the background must leave its terminal to the shell. */
bool is_our_terminal(int fd)
{
	pid_t foreground = tcgetpgrp(fd);

	return isatty(fd) && (foreground < 0 || foreground == getpgrp());
}

/* Restore the terminal, and discard unread input, which may be echoes from the keypad. */
void restore_terminal(void)
{
	if (has_keyboard)
		tcsetattr(STDIN_FILENO, TCSAFLUSH, &usual_mode);
	if (has_screen)
		fputs("\033[m\033[?7h\033[?25h", stdout);
	fflush(stdout);
	has_keyboard = false;
	has_screen = false;
}

/*
 * Read keys unbuffered and without echo. Ctrl-Z and Ctrl-\ are disabled, as a stopped simulator
 * would not answer the driver. Ctrl-C still works.
 */
void take_keyboard(void)
{
	struct termios mode;

	if (tcgetattr(STDIN_FILENO, &usual_mode))
		die("cannot use the terminal: %m");

	mode = usual_mode;
	mode.c_iflag &= ~IXON;
	mode.c_lflag &= ~(ICANON | ECHO);
	mode.c_cc[VSUSP] = _POSIX_VDISABLE;
	mode.c_cc[VQUIT] = _POSIX_VDISABLE;
	mode.c_cc[VMIN] = 1;
	mode.c_cc[VTIME] = 0;

	has_keyboard = true;
	atexit(restore_terminal);
	/* TCSAFLUSH discards what was typed before the start. */
	tcsetattr(STDIN_FILENO, TCSAFLUSH, &mode);
}

/* Hide the cursor, and let no line wrap. */
void take_screen(void)
{
	has_screen = true;
	atexit(restore_terminal);
	fputs("\033[?25l\033[?7l\033[H\033[J", stdout);
}
