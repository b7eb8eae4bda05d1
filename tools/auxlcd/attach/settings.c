// SPDX-License-Identifier: GPL-2.0-only
/* The options of attach that become settings of the display, on any bus. */

#include <ctype.h>

#include "attach.h"

/* For --set. None of them writes a module's memory. */
static const char *const files[] = {
	"contrast", "farewell", "glyph_stamping", "idle_timeout_ms", "key_hold",
	"light_timeout_ms", "marquee_step_ms", "pacing_us", "read_back", "refresh_ms", "supply_mv",
};

static void change_setting(const struct display *display, const char *file, const char *value)
{
	if (!value || write_file(value, "%s/%s", display->sys, file))
		return;

	if (errno == ENOENT)
		die("the %s has no setting %s", display->model, file);
	if (errno == EINVAL)
		die("the %s does not take '%s' for %s; see \"man auxlcd\"", display->model, value,
		    file);
	die("cannot set %s to %s: %m", file, value);
}

/* With no @display, only see that the list is one. */
static void set_each(const struct display *display, const char *list)
{
	char *copy = spell("%s", list), *rest = copy, *value, *file;
	size_t i;

	while ((value = strsep(&rest, ","))) {
		file = strsep(&value, "=");
		for (i = 0; i < ARRAY_SIZE(files) && strcmp(file, files[i]);)
			i++;
		if (i == ARRAY_SIZE(files) || !value || !*value || !is_plain(value, "_-"))
			die("--set takes a list such as refresh_ms=5000,read_back=1, not '%s'",
			    list);
		if (display)
			change_setting(display, file, value);
	}
	free(copy);
}

static bool is_word(const char *text)
{
	return !text ||
	       (isalnum((unsigned char)*text) && strlen(text) < 32 && is_plain(text, "_-."));
}

/* Before anything is changed. These also go into a file that systemd splits into words. */
void check_settings(const struct options *options)
{
	if (!is_word(options->label))
		die("a label is up to 31 letters, digits and the signs _ - . after a first letter");
	if (!is_word(options->rom) || !is_word(options->encoding))
		die("--rom and --encoding each take a name, such as a02 or raw");
	if (options->set)
		set_each(NULL, options->set);
}

void apply_settings(const struct display *display, const struct options *options)
{
	struct display other;

	if (options->label && find_display(&other, options->label) &&
	    strcmp(other.name, display->name))
		die("%s is the name of /dev/%s already", options->label, other.name);

	change_setting(display, "rom", options->rom);
	change_setting(display, "encoding", options->encoding);
	if (options->set)
		set_each(display, options->set);
	change_setting(display, "set_label", options->label);
}

/* Of a display that may have to be started anew. What it lacks is empty. */
static struct {
	char label[128], rom[16], encoding[16], values[ARRAY_SIZE(files)][16];
} old_settings;

void save_settings(const struct display *display)
{
	size_t i;

	copy_string(old_settings.label, sizeof(old_settings.label), display->label);
	read_file(old_settings.rom, sizeof(old_settings.rom), "%s/rom", display->sys);
	read_file(old_settings.encoding, sizeof(old_settings.encoding), "%s/encoding", display->sys);
	for (i = 0; i < ARRAY_SIZE(files); i++)
		read_file(old_settings.values[i], sizeof(old_settings.values[i]), "%s/%s", display->sys,
			  files[i]);
}

static void restore(const struct display *display, const char *file, const char *value)
{
	if (*value && !write_file(value, "%s/%s", display->sys, file))
		tell("cannot put %s back to %s: %m", file, value);
}

void restore_settings(const struct display *display)
{
	size_t i;

	restore(display, "set_label", old_settings.label);
	restore(display, "rom", old_settings.rom);
	restore(display, "encoding", old_settings.encoding);
	for (i = 0; i < ARRAY_SIZE(files); i++)
		restore(display, files[i], old_settings.values[i]);
}

static const char *spell_option(const char *name, const char *value)
{
	return value ? spell(" --%s %s", name, value) : "";
}

/* Return: those options as they would be typed, each after a space. */
const char *spell_settings(const struct options *options)
{
	return spell("%s%s%s%s", spell_option("label", options->label),
		     spell_option("rom", options->rom), spell_option("encoding", options->encoding),
		     spell_option("set", options->set));
}
