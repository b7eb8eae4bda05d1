/* SPDX-License-Identifier: GPL-2.0-only */
/* One description of an attached display, wherever its parts are stored. */
#ifndef TOOLS_DESCRIPTION_H
#define TOOLS_DESCRIPTION_H

#include "kept.h"

/* The settings before SETTING_FILES each have an option of attach; the rest go in --set. */
enum {
	SETTING_LABEL, SETTING_ROM, SETTING_ENCODING, SETTING_FILES,
	SETTING_SUPPLY = SETTING_FILES, SETTING_CONTRAST, SETTING_BOOT_MESSAGE,
	SETTING_KEEP_STARTUP, SETTING_MAX_SPEED, SETTINGS = SETTING_FILES + 14
};

extern const struct setting {
	const char *name;	/* of the setting's file in sysfs */
	const char *usual;	/* the default, or NULL if it depends on the module */
} settings[SETTINGS];

/* A member that has not been specified is NULL, empty or false. */
struct description {
	char name[NAME_SIZE];		/* an I2C client's name, or a serial module's model */
	const char *pins;		/* in the driver's notation, such as 45601237L */
	bool write_only;
	const char *speed, *size, *keys;
	const char *values[SETTINGS];
};

/*
 * The characters other than letters and digits that a setting's value may have. A value must be one
 * word in a systemd unit's arguments, so encode_value() writes other bytes as %XX.
 */
#define VALUE_SIGNS	"_-.%"

const char *encode_value(const char *text);
const char *decode_value(const char *word);
int find_setting(const char *name);
void read_settings(const char **values, const struct display *display);
void change_supply(struct description *description, const char *supply_mv);
void describe(struct description *description, const struct kept *kept,
	      const struct display *display);
void describe_place(struct description *description, struct place place);
const char *format_settings(const struct description *description);
bool suits_address(const struct description *description, int address);
const char *format_i2c_args(const struct description *description, struct place place);

#endif
