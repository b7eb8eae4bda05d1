// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd simulate: play an RS232 module on a pty, with the real driver attached to it. */

#include "../commands.h"
#include "simulate.h"

/* A screen is complete when the wire has been quiet for this long. */
#define SETTLE_MS	20
/* A wire that is never quiet has its screen shown this often. */
#define BUSY_MS		250
/* The terminal's size is looked at this often. */
#define RESIZE_MS	500

static struct attach_options options;
static const char *pbm;

static const struct command_option simulate_options[] = {
	{ "pbm", .value = &pbm },
	{ "size", .value = &options.size },
	{ }
};

enum { POLL_MODULE, POLL_KEYPAD, POLL_KEYBOARD, POLL_HOLDER, POLL_FILES };

struct simulation {
	struct display display;
	struct keyboard keyboard;
	struct pollfd files[POLL_FILES];
	bool has_changed;	/* since the screen was last shown */
	long changed_at;	/* the time of the first change since then */
};

static long sooner(long a, long b)
{
	return a < b ? a : b;
}

static long screen_due(const struct simulation *sim)
{
	if (!sim->has_changed)
		return LONG_MAX;

	return sooner(module_quiet_at() + SETTLE_MS, sim->changed_at + BUSY_MS);
}

/*
 * Return: the deadline for an unfinished escape sequence, or else for an echo. The sequence comes
 * first, as it may be the beginning of the echo.
 */
static long typing_due(const struct simulation *sim)
{
	return keyboard_deadline(&sim->keyboard) ?: echo_due_until() ?: LONG_MAX;
}

/* Return: when to press the next queued key; never while the last one's echo is awaited. */
static long key_due(const struct simulation *sim)
{
	return sim->keyboard.count && !echo_due_until() ? module_key_due() : LONG_MAX;
}

static void note_change(struct simulation *sim)
{
	if (!sim->has_changed)
		sim->changed_at = milliseconds();
	sim->has_changed = true;
}

/* Return: false if the display has gone. */
static bool poll_files(struct simulation *sim)
{
	long due = sooner(screen_due(sim), sooner(typing_due(sim), key_due(sim)));
	long ms = sooner(due - milliseconds(), RESIZE_MS);
	struct pollfd *files = sim->files;

	files[POLL_KEYBOARD].fd = keyboard_wants_input(&sim->keyboard) ? sim->keyboard.fd : -1;
	if (!wait_for_files(files, POLL_FILES, ms < 0 ? 0 : ms))
		return true;

	if (files[POLL_MODULE].revents && serve_module(0))
		note_change(sim);
	if (files[POLL_KEYPAD].revents)
		note_presses();
	if (files[POLL_KEYBOARD].revents)
		read_keyboard(&sim->keyboard);

	return !files[POLL_HOLDER].revents && !(files[POLL_KEYPAD].revents & POLLHUP);
}

/* Handle the deadline of typing_due(). If a byte is waiting it came in time, so do nothing. */
static void typing_timeout(struct simulation *sim)
{
	if (wait_for_input(sim->keyboard.fd, -1, 0))
		return;

	if (keyboard_deadline(&sim->keyboard))
		end_escape(&sim->keyboard);
	else
		give_up_on_echo();
}

static void run_timers(struct simulation *sim)
{
	if (screen_was_resized())
		note_change(sim);
	if (milliseconds() >= screen_due(sim)) {
		show_screen(&sim->display);
		sim->has_changed = false;
	}

	if (milliseconds() >= typing_due(sim))
		typing_timeout(sim);
	if (milliseconds() >= key_due(sim))
		press_module_key(take_waiting_key(&sim->keyboard));
}

static void start_keys(struct simulation *sim)
{
	sim->files[POLL_KEYPAD].fd = -1;
	open_keyboard(&sim->keyboard);
	if (!sim->keyboard.is_terminal)
		return;

	sim->files[POLL_KEYPAD].fd = watch_for_echoes(&sim->display);
	take_keyboard();
}

static int simulate_main(int argc, char **argv)
{
	struct words arguments = parse_options(&simulate_command, argc, argv);
	static struct simulation sim;
	static struct port port;
	struct pollfd *files = sim.files;
	int i;

	read_model(&port, arguments.count ? arguments.list[0] : "gfr2002pb", &options);
	if (!port.model)
		die("the model's name is empty");
	if (geteuid())
		die("simulating needs root; run it with sudo, or try \"make demo\"");
	need_module("auxlcd_serial");
	/* Ignore a failure: evdev may be built in without being listed in /sys/module. */
	load_module("evdev");
	if (pbm)
		open_pbm(pbm);
	catch_signals();

	for (i = 0; i < POLL_FILES; i++)
		files[i].events = POLLIN;
	files[POLL_MODULE].fd = open_module(&port, &port.given);
	copy_string(port.stable, sizeof(port.stable), port.given);
	files[POLL_HOLDER].fd = start_holder(&port, &options, files[POLL_MODULE].fd, &sim.display);

	start_keys(&sim);
	open_screen(&sim.display, sim.keyboard.is_terminal);
	note_change(&sim);
	while (poll_files(&sim) && !stopping)
		run_timers(&sim);

	/* A program may have written its last screen just before the signal. */
	if (stopping && (serve_module(0) || sim.has_changed))
		show_screen(&sim.display);
	restore_terminal();

	return stop_holder();
}

const struct command simulate_command = {
	.name = "simulate",
	.main = simulate_main,
	.options = simulate_options,
	.max_arguments = 1,
	.usage = "[MODEL] [--size 20x4] [--pbm FILE]",
	.purpose =
	"Play a gfr2002pb or gfr128032ca in this terminal, as a real /dev/lcd with a keypad.\n"
	"    In a script, print each new screen, and read key names, one on each line.",
};
