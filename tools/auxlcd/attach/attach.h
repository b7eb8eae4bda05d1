/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of auxlcd attach. Each calls only those that are declared above it. */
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
	char **words;		/* the arguments that are no options */
	int count;
};

struct port {
	const char *given;
	char stable[PATH_MAX];	/* which outlasts the adapter's number, if there is such a name */
	const struct auxlcd_serial_model *model;	/* NULL until it is known */
	unsigned int speed, columns, rows;
	bool has_keys;
	unsigned int keys[MAX_KEYS];
	struct description description;
};

static inline bool keeps_startup(const struct port *port)
{
	return !strcmp(port->description.values[SETTING_KEEP_STARTUP] ?: "0", "1");
}

struct backpack {
	struct place place;		/* whose parts are ANY until they are known */
	char module[NAME_SIZE];		/* empty until it is known */
	const struct kind *kind;	/* NULL until it is known */
	const char *pins;		/* empty unless they are stated */
	bool write_only;
	bool is_vouched_for;		/* the owner has said what kind it is */
	bool is_guided;			/* no size was named */
	bool is_guessed;		/* its place was neither typed nor confirmed */
	bool is_settled;		/* by an earlier --permanent, so nothing is looked for */
	struct description description;	/* what it was, and in the end what it is */
	struct display display;		/* once it is attached */
};

/* settings.c */
bool parse_settings(const char **values, const struct attach_options *options);
void note_settings(struct description *description, const struct attach_options *options);
void apply_settings(const struct display *display, struct description *description,
		    const struct attach_options *options);
void restore_settings(const struct display *display, const char *const *values);

/* farewell.c */
const char *shutdown_occasion(void);

/* undo.c */
void die_if_stopped(void);
void lock_bus(int bus);
void unlock_bus(void);
void undo_at_exit(struct place place, const struct description *description);
bool undo_the_change(void);
void keep_the_change(void);

/* ready.c */
#define NOT_USABLE	"attached, but its node cannot be used"
bool wait_until_usable(const struct display *display);
void tell_systemd(const char *status);
void tell_systemd_if_late(const char *status);

/* permanent.c */
bool is_running(const struct kept *kept);
bool make_permanent(const struct kept *kept, const char *arguments);
void tell_of_next_boot(const struct kept *kept, const char *arguments);

/* search_port.c */
bool set_speed(int fd, unsigned int baud);
void search_port(struct auxlcd_machine *m, int fd, const struct port *port);

/* model.c */
void read_model(struct port *port, const char *name, const struct attach_options *options);
void ask_for_model(struct port *port, int fd, const struct attach_options *options);

/* port.c */
int take_port(struct port *port, const struct attach_options *options, struct display *display);
void release_port(void);
int attach_port(const struct attach_options *given);

/* native.c */
bool may_be_native(const struct backpack *pack);
void beware_of_a_charger(const struct backpack *pack);
void ask_what_it_is(struct backpack *pack);
const char *boards_that_answer(struct place place);

/* search.c */
void find_place(struct backpack *pack);

/* wiring.c */
const char *start_backpack(struct backpack *pack);
void tell_what_is_unchecked(const struct backpack *pack);

/* size.c */
void ask_whether_it_is_an_oled(struct backpack *pack);
void ask_for_size(struct backpack *pack);
void say_hello(struct backpack *pack);
void greet(struct backpack *pack);

/* serve.c */
void say_its_node(const struct backpack *pack);
void serve(struct backpack *pack, const struct attach_options *options);

/* words.c */
void check_its_pins(const struct backpack *pack, const struct attach_options *options);
void read_backpack(struct backpack *pack, const struct attach_options *options);

/* backpack.c */
int attach_backpack(const struct attach_options *options);

#endif
