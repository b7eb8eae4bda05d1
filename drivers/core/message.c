// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own messages: a greeting until first use, and a farewell. */

#include <linux/utsname.h>

#include "core.h"
#include "text/escape.h"

const char *const auxlcd_farewell_names[AUXLCD_FAREWELL_COUNT] = {
	[AUXLCD_FAREWELL_MESSAGE] = "message",
	[AUXLCD_FAREWELL_KEEP] = "keep",
	[AUXLCD_FAREWELL_BLANK] = "blank",
};

const char *const auxlcd_occasion_names[AUXLCD_OCCASION_COUNT] = {
	[AUXLCD_UNLOADED] = "unload",
	[AUXLCD_HALTED] = "halt",
	[AUXLCD_POWERED_OFF] = "poweroff",
	[AUXLCD_REBOOTING] = "reboot",
};

/*
 * Each occasion's texts, longest first; the first that fits is shown. The first text is that of the
 * in-tree charlcd, and the last fits any display.
 */
static const char *const farewell_texts[][3] = {
	[AUXLCD_UNLOADED] = { "LCD driver unloaded.", "LCD driver\nunloaded.", "Unloaded" },
	[AUXLCD_HALTED] = { "System Halted.", "Halted." },
	[AUXLCD_POWERED_OFF] = { "Power off.", "Off." },
	[AUXLCD_REBOOTING] = { "Reloading\nSystem...", "Reloading...", "Reboot" },
};

static bool message_fits(const char *text, const struct auxlcd_caps *caps)
{
	const char *second = strchr(text, '\n');

	return strcspn(text, "\n") <= caps->columns &&
	       (!second || (caps->rows > 1 && strlen(second + 1) <= caps->columns));
}

static void message_print(struct auxlcd *lcd, const char *text)
{
	/* Static, as a parser is too large for the stack and a farewell must not fail. */
	static struct auxlcd_parser parser;
	static DEFINE_MUTEX(parser_lock);

	mutex_lock(&parser_lock);
	auxlcd_parser_init(&parser, &lcd->display);
	parser.writer.has_encoding = true;
	parser.writer.encoding = AUXLCD_UTF8;
	auxlcd_parser_write(&parser, &lcd->display.shared, text, strlen(text));
	auxlcd_parser_leave(&parser, &lcd->display.shared);
	mutex_unlock(&parser_lock);
}

/* Put the boot message on the shared layer, in place of an earlier one. */
void auxlcd_greet(struct auxlcd *lcd)
{
	auxlcd_layer_clear(&lcd->display.shared);
	if (lcd->boot_message) {
		message_print(lcd, lcd->boot_message);
	} else {
		message_print(lcd, "Linux-");
		message_print(lcd, init_utsname()->release);
	}
	lcd->greeting = true;
}

/* Clear the boot message, if it is still there. Call with lcd->lock held. */
void auxlcd_end_greeting(struct auxlcd *lcd)
{
	if (!lcd->greeting)
		return;

	lcd->greeting = false;
	auxlcd_layer_clear(&lcd->display.shared);
	auxlcd_changed(lcd);
}

/*
 * Prepare the last frame. A halted board may power the module for days, so a backlight that is off
 * or has timed out is not switched on.
 */
void auxlcd_farewell(struct auxlcd *lcd, enum auxlcd_occasion occasion)
{
	const char *const *message = farewell_texts[occasion];
	struct auxlcd_layer *shared = &lcd->display.shared;
	u64 now = get_jiffies_64();
	bool is_lit;

	mutex_lock(&lcd->lock);
	is_lit = lcd->display.light && now < auxlcd_light_due(lcd);
	lcd->greeting = false;
	lcd->flashing = false;
	lcd->light_ms = 0;

	if (lcd->farewell != AUXLCD_FAREWELL_KEEP) {
		/* Keep a start-up screen at unbind, as the next bind could not restore it. */
		if (occasion != AUXLCD_UNLOADED)
			lcd->pause = AUXLCD_NOT_PAUSED;
		auxlcd_display_hide_pages(&lcd->display);
		shared->marquee[AUXLCD_LINEDISP].active = false;
		auxlcd_layer_reset(shared);
		is_lit &= occasion != AUXLCD_UNLOADED && lcd->farewell == AUXLCD_FAREWELL_MESSAGE;
	}
	while (!message_fits(*message, shared->caps))
		message++;
	if (lcd->farewell == AUXLCD_FAREWELL_MESSAGE)
		message_print(lcd, *message);
	lcd->display.light = is_lit;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
