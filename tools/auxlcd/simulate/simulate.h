/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of auxlcd simulate. Times are from milliseconds(). */
#ifndef TOOLS_SIMULATE_H
#define TOOLS_SIMULATE_H

#include "../../sim/pty.h"
#include "../attach/attach.h"

/* The keypad's keys, in the order of LCM_TEXT_KEYS. */
enum pad_key { PAD_UP, PAD_DOWN, PAD_RIGHT, PAD_LEFT, PAD_ENTER, PAD_ESCAPE, PAD_NONE };

#define MAX_WAITING	16

/* The keys that wait to be pressed. */
struct keyboard {
	int fd;			/* or -1 when no more keys can come */
	bool is_terminal;
	enum pad_key waiting[MAX_WAITING];
	unsigned int count;
	char partial[32];	/* a name or an escape sequence that has not ended yet */
	unsigned int length;
	long partial_at;
};

/* module.c */
int open_module(const struct port *port, const char **path);
bool serve_module(int ms);
const struct lcm *module_state(void);
long module_quiet_at(void);
long module_key_due(void);
void press_module_key(enum pad_key key);

/* holder.c */
int start_holder(struct port *port, const struct attach_options *options, int master,
		 struct display *display);
int stop_holder(void);

/* terminal.c */
bool is_our_terminal(int fd);
void take_keyboard(void);
void take_screen(void);
void restore_terminal(void);

/* echo.c */
int watch_for_echoes(const struct display *display);
void note_presses(void);
long echo_due_until(void);
void give_up_on_echo(void);
bool is_an_echo(enum pad_key key);

/* keyboard.c */
void open_keyboard(struct keyboard *keyboard);
bool keyboard_wants_input(const struct keyboard *keyboard);
void read_keyboard(struct keyboard *keyboard);
long keyboard_deadline(const struct keyboard *keyboard);
void end_escape(struct keyboard *keyboard);
enum pad_key take_waiting_key(struct keyboard *keyboard);

/* screen.c */
void open_pbm(const char *path);
void open_screen(const struct display *display, bool has_keys);
bool screen_was_resized(void);
void show_screen(const struct display *display);

#endif
