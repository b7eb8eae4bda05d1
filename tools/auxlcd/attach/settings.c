// SPDX-License-Identifier: GPL-2.0-only
/* The options of attach that become settings of the display, on any bus. */

#include <ctype.h>

#include "attach.h"

static bool is_word(const char *text)
{
	return !text ||
	       (isalnum((unsigned char)*text) && strlen(text) < 32 && is_plain(text, "_-."));
}

static __noreturn void die_unknown_setting(const char *name)
{
	const char *list = "";
	int i;

	for (i = SETTING_FILES; i < SETTINGS; i++)
		list = xasprintf("%s\n  %s", list, settings[i].name);

	die("--set takes a list of these, and '%s' is none of them:%s", name, list);
}

/* Fill in @values from the options, or exit if one is invalid. Return: whether any was given. */
bool parse_settings(const char **values, const struct attach_options *options)
{
	char *rest = options->set ? xasprintf("%s", options->set) : NULL, *value, *name;
	int i;

	/* These also go into a file that systemd splits into words. */
	if (!is_word(options->label))
		die("a label is a letter or digit, and then up to 30 more or _ - .");
	if (!is_word(options->rom) || !is_word(options->encoding))
		die("--rom and --encoding each take a name, such as a02 or raw");

	memset(values, 0, SETTINGS * sizeof(*values));
	values[SETTING_LABEL] = options->label;
	values[SETTING_ROM] = options->rom;
	values[SETTING_ENCODING] = options->encoding;
	if (options->boot_message)
		values[SETTING_BOOT_MESSAGE] = encode_value(options->boot_message);
	while ((value = strsep(&rest, ","))) {
		name = strsep(&value, "=");
		i = find_setting(name);
		if (i < SETTING_FILES)
			die_unknown_setting(name);
		if (!value || !*value || !is_plain(value, VALUE_SIGNS))
			die("--set takes a list such as refresh_ms=5000,read_back=1, not '%s'",
			    options->set);
		values[i] = value;
	}

	return options->label || options->rom || options->encoding || options->set ||
	       options->boot_message;
}

/* Override the settings in @description with those given in @options. */
void merge_settings(struct description *description, const struct attach_options *options)
{
	const char *named[SETTINGS];
	int i;

	parse_settings(named, options);
	if (named[SETTING_SUPPLY])
		change_supply(description, named[SETTING_SUPPLY]);
	for (i = 0; i < SETTINGS; i++)
		description->values[i] = named[i] ?: description->values[i];

	/* An empty boot message is the default, and cannot be saved as a word. */
	if (named[SETTING_BOOT_MESSAGE] && !*named[SETTING_BOOT_MESSAGE])
		description->values[SETTING_BOOT_MESSAGE] = NULL;
}

static bool write_setting(const struct display *display, int index, const char *value)
{
	char kept[4];

	/* keep_startup is fixed when the driver is attached to the port, so only verify it here. */
	if (index == SETTING_KEEP_STARTUP) {
		errno = EINVAL;
		return read_file(kept, sizeof(kept), "%s/keep_startup", display->sys) > 0 &&
		       !strcmp(kept, value);
	}

	if (index == SETTING_BOOT_MESSAGE)
		value = decode_value(value);

	return write_file(*value ? value : "\n", "%s/%s", display->sys,
			  index == SETTING_LABEL ? "set_label" : settings[index].name);
}

static __noreturn void die_setting_refused(const struct display *display, const char *name,
					   const char *value)
{
	if (errno == ENOENT)
		die("the %s has no setting %s", display->model, name);
	if (errno == EINVAL)
		die("the %s does not take '%s' for %s; see \"man auxlcd\"", display->model, value,
		    name);
	die("cannot set %s to %s: %m", name, value);
}

/*
 * Write one setting. If the driver refuses it, exit if it is in @named, the settings from this
 * command line. Drop it with a warning if it comes from an earlier attach.
 */
static void apply_setting(const struct display *display, int index, const char **values,
			  const char *const *named)
{
	if (!values[index] || write_setting(display, index, values[index]))
		return;
	if (named[index])
		die_setting_refused(display, settings[index].name, named[index]);

	tell("the %s does not take the earlier %s of %s, so that is dropped", display->model,
	     settings[index].name, values[index]);
	values[index] = NULL;
}

/* Merge the options into @description, and write all its settings to the display. */
void apply_settings(const struct display *display, struct description *description,
		    const struct attach_options *options)
{
	const char *named[SETTINGS];
	struct display other;
	int i;

	parse_settings(named, options);
	merge_settings(description, options);
	if (options->label && find_display(&other, options->label) &&
	    strcmp(other.name, display->name))
		die("%s is the name of /dev/%s already", options->label, other.name);

	/* Set the label last, as that makes udev announce that the display is ready. */
	for (i = SETTING_LABEL + 1; i < SETTINGS; i++)
		apply_setting(display, i, description->values, named);
	apply_setting(display, SETTING_LABEL, description->values, named);
}

/* Write back the settings that differ from @values, which are from read_settings(). */
void restore_settings(const struct display *display, const char *const *values)
{
	const char *now[SETTINGS];
	int i;

	for (i = 0; i < SETTINGS; i++) {
		/* Read them again each time, as writing one setting may change another. */
		read_settings(now, display);
		if (values[i] && strcmp(values[i], now[i] ?: "") &&
		    !write_setting(display, i, values[i]))
			tell("cannot put %s back to %s: %m", settings[i].name, values[i]);
	}
}
