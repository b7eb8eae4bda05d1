/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of auxlcd attach. Each file calls only the functions declared above its own. */
#ifndef TOOLS_ATTACH_H
#define TOOLS_ATTACH_H

#include "../../lib/description.h"
#include "../../lib/keys.h"
#include "../../lib/line.h"
#include "../../lib/node.h"
#include "../../lib/output.h"
#include "../../lib/pins.h"
#include "../../lib/programs.h"
#include "../../lib/talk.h"

/* Each option is NULL or false unless it was given. */
struct attach_options {
	const char *boot_message;
	const char *encoding;
	bool force;
	const char *keys;
	const char *label;
	bool permanent;
	const char *pins;
	const char *rom;
	const char *set;
	const char *size;
	const char *speed;
	bool wait;
	bool write_only;
	char **words;		/* the positional arguments */
	int count;		/* the number of words */
};

/* A serial port, and the RS232 module on it. */
struct port {
	const char *given;	/* the path from the command line, made absolute */
	char stable[PATH_MAX];	/* the port's link in /dev/serial/by-*, or else the given path */
	const struct auxlcd_serial_model *model;	/* NULL until it is known */
	unsigned int speed, columns, rows;
	bool has_keys;		/* the keypad is to get the key codes in keys[] */
	unsigned int keys[MAX_KEYS];
	struct description description;
};

/* Return: whether keep_startup=1 is set, which leaves the module's start-up screen showing. */
static inline bool keeps_startup(const struct port *port)
{
	return !strcmp(port->description.values[SETTING_KEEP_STARTUP] ?: "0", "1");
}

/* A module on an I2C bus: behind a backpack, or with a controller that speaks I2C itself. */
struct backpack {
	struct place place;		/* bus and address; each is ANY until it is known */
	char module[NAME_SIZE];		/* such as lcd1602; empty until it is known */
	const struct kind *kind;	/* the kind of board; NULL until it is known */
	const char *pins;		/* custom wiring from --pins, or else empty */
	bool write_only;
	bool is_kind_stated;		/* the kind or pins were given, answered or inherited */
	bool is_guided;			/* no module was named, so the user is asked */
	bool is_place_guessed;		/* a scan chose the place, without asking the user */
	bool is_settled;		/* --wait, for a saved display: try no other wiring */
	struct description description;	/* of the previous display; updated for the new one */
	struct display display;		/* valid once the module is attached */
};

/* settings.c */
bool parse_settings(const char **values, const struct attach_options *options);
void merge_settings(struct description *description, const struct attach_options *options);
void apply_settings(const struct display *display, struct description *description,
		    const struct attach_options *options);
void restore_settings(const struct display *display, const char *const *values);

/* farewell.c */
const char *shutdown_occasion(void);

/* undo.c */
void die_if_stopped(void);
void lock_bus(int bus);
void unlock_bus(void);
void begin_change(struct place place, const struct description *description);
bool roll_back_change(void);
void commit_change(void);

/* ready.c */
#define NOT_USABLE	"attached, but its node cannot be used"
bool wait_until_usable(const struct display *display);
void tell_systemd(const char *status);
void tell_systemd_if_late(const char *status);

/* permanent.c */
bool is_unit_running(const struct kept *kept);
bool make_permanent(const struct kept *kept, const char *arguments);
void warn_if_next_boot_differs(const struct kept *kept, const char *arguments);

/* stall.c */
bool drain_port(int fd);
bool set_discipline(int fd, int discipline);
void close_port(int fd);
const char *port_error(void);

/* search_port.c */
bool configure_port(int fd, unsigned int baud);
void search_port(struct auxlcd_machine *m, int fd, const struct port *port);

/* model.c */
void read_model(struct port *port, const char *name, const struct attach_options *options);
void query_model(struct port *port, int fd, const struct attach_options *options);

/* port.c */
int take_port(struct port *port, const struct attach_options *options, struct display *display);
void release_port(void);
int attach_port(const struct attach_options *given);

/* native.c */
bool may_be_native(const struct backpack *pack);
void guard_against_charger(const struct backpack *pack);
void ask_for_native_kind(struct backpack *pack);
const char *boards_that_answer(struct place place);

/* search.c */
void find_place(struct backpack *pack);

/* wiring.c */
const char *start_backpack(struct backpack *pack);
void warn_of_unverified(const struct backpack *pack);

/* size.c */
void ask_if_oled(struct backpack *pack);
void ask_for_size(struct backpack *pack);
void show_hello(struct backpack *pack);
void confirm_hello(struct backpack *pack);

/* serve.c */
void print_node(const struct backpack *pack);
void supervise_backpack(struct backpack *pack, const struct attach_options *options);

/* words.c */
void check_pins_option(const struct backpack *pack, const struct attach_options *options);
void parse_backpack_args(struct backpack *pack, const struct attach_options *options);

/* backpack.c */
int attach_backpack(const struct attach_options *options);

#endif
