// SPDX-License-Identifier: GPL-2.0-only
/* The steps of auxlcd check: each shows a pattern, says what should be seen, and asks. */

#include <fcntl.h>

#include "../../lib/names.h"
#include "check.h"

/* The characters in a row of a graphic module with 122 columns of pixels. */
#define NARROW_COLUMNS	20

static enum verdict ask(const char *question)
{
	char c = ask_letter(question, "y/n/s");

	if (c == 'y')
		return HOLDS;

	return c == 'n' ? FAILS : SKIPPED;
}

/* Add an overlay parameter to those that the report recommends. */
static void suggest(struct check *c, const char *parameter)
{
	c->parameters[c->parameter_count++] = parameter;
}

/* Fill each row with its number, then @dot with a colon in every fifth column, and a # last. */
static void show_ruler(struct check *c, char dot)
{
	char bytes[GRID_BYTES];
	struct cell_grid grid;
	unsigned int x, y;

	clear_grid(&grid, &c->display);
	for (y = 0; y < grid.rows; y++) {
		for (x = 1; x < grid.columns; x++)
			set_cell(&grid, x, y, x + 1 == grid.columns ? '#' : x % 5 == 4 ? ':' : dot);
		set_cell(&grid, 0, y, '1' + y);
	}
	format_grid(&grid, bytes);
	show_text(&c->display, bytes);
}

#define CHOICES	"\n  a: some of that   b: nothing   c: only blocks   d: garbage"

/* Ask what the screen shows, after a pattern was wrong. Return: whether it is legible at all. */
static bool is_legible(struct check *c)
{
	char answer = ask_letter("What does the display show?" CHOICES, "a/b/c/d");

	if ((answer == 'b' || answer == 'c') && c->kind == LCD)
		answer = ask_letter("Slowly turn its contrast knob from end to end. Now?" CHOICES,
				    "a/b/c/d");
	if (answer == 'a')
		return true;

	/*
	 * Garbage may come from bad timing, which a later step tests, so go on. But if the module
	 * has not answered the driver, the wiring is wrong.
	 */
	c->is_blank = answer != 'd' || read_number("%s/answered", c->display.sys) == 0;
	snprintf(c->remark, sizeof(c->remark), "the screen %s",
		 answer == 'b' ? "is blank" : answer == 'c' ? "has only blocks" : "has garbage");

	return false;
}

/*
 * Check that a graphic module has 128 columns of pixels, not 122. Test with text, as the datasheet
 * limits the pixel commands to 122 columns on both variants.
 */
static enum verdict has_all_columns(struct check *c)
{
	const struct auxlcd_geometry *size;
	enum verdict verdict;
	char number[16];

	read_file(number, sizeof(number), "%s/model_number", c->display.sys);
	if (auxlcd_identify_model(strtol(number, NULL, 16), &size) && !size->may_be_wider)
		return HOLDS;
	if (c->display.columns == NARROW_COLUMNS) {
		copy_string(c->remark, sizeof(c->remark), "to try it, set it up as 21x4");
		return SKIPPED;
	}

	show_text(&c->display, "\f1...:....:....:....:#");
	verdict = ask("Does the top row end with a whole #, with nothing on the row below?");
	if (verdict == FAILS && is_legible(c)) {
		c->is_narrow = true;
		c->columns = NARROW_COLUMNS;
		copy_string(c->remark, sizeof(c->remark), "it has only 122");
	}

	return verdict;
}

static enum verdict geometry(struct check *c)
{
	enum verdict verdict;

	show_ruler(c, '.');
	verdict = ask("Does every row begin with its number, and end with # at the edge?");
	if (verdict != FAILS)
		return verdict;
	if (!is_legible(c))
		return FAILS;

	c->rows = ask_number("How many rows does the display have?", MAX_ROWS) ?: c->rows;
	c->columns = ask_number("How many characters are in its top row? Every fifth is a colon.",
				MAX_COLUMNS);
	c->columns += ask_number("And how many empty places follow them?",
				 MAX_COLUMNS - c->columns);
	c->columns = c->columns ?: c->display.columns;
	snprintf(c->remark, sizeof(c->remark), "the screen is %ux%u", c->columns, c->rows);

	/* If the size was right after all, only the contrast may have been wrong. */
	if (c->columns == c->display.columns && c->rows == c->display.rows &&
	    ask("Does every row now begin with its number, and end with #?") == HOLDS)
		return HOLDS;

	if (c->kind == LCD && c->columns == 16 && c->rows == 1 && c->display.columns == 16 &&
	    c->display.rows == 1)
		suggest(c, exists("%s/device/of_node/auxlcd,single-line", c->display.sys) ?
			"single_line=off" : "single_line");

	return FAILS;
}

/* Identify the ROM by showing two character codes on which all the ROMs differ. */
static void identify_rom(struct check *c)
{
	static const char *const roms[] = { "a00", "we1", "cyr", "0b", "a02", "unknown" };
	char rom[16], answer;

	show_text(&c->display, "\f\033[=2e\xe0\xe4");
	answer = ask_letter("Which two signs do you see?\n"
			    "  a: α µ   b: α ⅔   c: Д ф   d: β ζ   e: à ä   f: others",
			    "a/b/c/d/e/f/s");
	if (answer == 's')
		return;

	c->rom = roms[answer - 'a'];
	snprintf(c->remark, sizeof(c->remark), "its ROM is %s", c->rom);

	read_file(rom, sizeof(rom), "%s/rom", c->display.sys);
	if (!strcmp(rom, c->rom))
		c->rom = NULL;
	else
		change(c->rom, c->display.sys, "rom");
}

static enum verdict letters(struct check *c)
{
	if (c->kind & (TEXT | LCD | NATIVE_LCD))
		identify_rom(c);
	show_text(&c->display, "\f°µΩä→\\é█");

	return ask("Do you see ° µ Ω ä → \\ é and a block?");
}

static enum verdict oled_fonts(struct check *c)
{
	static const char *const cases[][3] = {
		{ "a00", "\fä ß ñ", "Do you see ä ß ñ?" },
		{ "we1", "\fÅ é ½", "Do you see Å é ½?" },
		{ "cyr", "\fБ Ж я", "Do you see Б Ж я?" },
		{ "0b", "\fÇ Ψ ω", "Do you see Ç Ψ ω?" },
	};
	enum verdict verdict = HOLDS;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases) && verdict == HOLDS; i++) {
		change(cases[i][0], c->display.sys, "rom");
		show_text(&c->display, cases[i][1]);
		verdict = ask(cases[i][2]);
		if (verdict == FAILS)
			snprintf(c->remark, sizeof(c->remark), "font %zu: not %s", i, cases[i][0]);
	}

	return verdict;
}

static enum verdict orientation(struct check *c)
{
	static const char *const fixes[] = { "rotation=180", "mirror_x", "mirror_y" };
	char answer;

	show_text(&c->display, "\fFirst row");
	answer = ask_letter("How do the words read?\n"
			    "  a: correctly   b: upside down   c: mirrored sideways   d: mirrored top down\n"
			    "  e: there are none", "a/b/c/d/e/s");
	if (answer == 's')
		return SKIPPED;
	if (answer == 'e') {
		is_legible(c);
		return FAILS;
	}
	if (answer != 'a')
		suggest(c, fixes[answer - 'b']);

	return answer == 'a' ? HOLDS : FAILS;
}

static enum verdict keeps_up(struct check *c)
{
	long before = read_number("%s/repairs", c->display.sys), repairs;
	enum verdict verdict;
	unsigned int i;

	change("0", c->display.sys, "refresh_ms");
	for (i = 0; i < 20; i++)
		show_ruler(c, i % 2 ? '.' : 'x');
	verdict = ask("After some quick pages, are there only numbers, dots, colons and #?");

	repairs = read_number("%s/repairs", c->display.sys) - before;
	if (repairs)
		snprintf(c->remark, sizeof(c->remark), "it took %ld repairs", repairs);
	if (verdict == FAILS || repairs)
		suggest(c, c->kind & SERIAL ? "pacing_us=2000" : "timing_percent=200");

	return repairs ? FAILS : verdict;
}

static enum verdict refresh_is_unseen(struct check *c)
{
	show_text(&c->display, "\fSteady é\033[LHx0y1n22;");
	change("500", c->display.sys, "refresh_ms");

	return ask("Watch the display for five seconds. Does it stay perfectly still?");
}

static enum verdict recovers(struct check *c)
{
	show_ruler(c, '.');
	change("500", c->display.sys, "refresh_ms");

	return ask("If you can, unplug the module's signal wires, and then its power.\n"
		   "After five seconds, plug the power in first. Do the same rows come back?");
}

static void set_brightness(struct check *c, const char *level)
{
	char folder[PATH_MAX];

	snprintf(folder, sizeof(folder), "/sys/class/backlight/%s", c->display.light);
	change(level, folder, "brightness");
}

static void light_fully(struct check *c)
{
	long most = read_number("/sys/class/backlight/%s/max_brightness", c->display.light);

	set_brightness(c, xasprintf("%ld", most));
}

static enum verdict light(struct check *c)
{
	enum verdict verdict;

	if (!*c->display.light)
		return SKIPPED;

	show_text(&c->display, "\fLight");
	set_brightness(c, "0");
	verdict = ask(c->kind == OLED ? "Is the text at its dimmest?" : "Is the light off?");
	if (verdict != HOLDS)
		return verdict;

	if (c->kind & SERIAL) {
		set_brightness(c, "1");
		return ask("Is it on now, but dim?");
	}

	light_fully(c);

	return ask(c->kind == OLED ? "Is it bright now?" : "Is it on now?");
}

static enum verdict colours(struct check *c)
{
	static const char *const cases[][2] = {
		{ "255 0 0", "red" }, { "0 255 0", "green" }, { "0 0 255", "blue" },
	};
	const char *led = xasprintf("/sys/class/leds/%s:rgb:backlight", c->display.name);
	enum verdict verdict = exists("%s", led) ? HOLDS : SKIPPED;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases) && verdict == HOLDS; i++) {
		/* The backlight may have timed out during the last question. */
		light_fully(c);
		change(cases[i][0], led, "multi_intensity");
		verdict = ask(xasprintf("Is the light %s?", cases[i][1]));
	}

	return verdict;
}

static enum verdict starts_warm(struct check *c)
{
	unsigned int i;

	change("0", c->display.sys, "refresh_ms");
	for (i = 0; i < 5; i++)
		show_text(&c->display, "\033[LI\033[Lc\033[Lb\033[L+");
	show_ruler(c, '.');

	return ask("The display was restarted five times. Do its rows still begin 1, 2 in order?");
}

static enum verdict nothing_is_stored(struct check *c)
{
	enum verdict verdict;

	if (!*c->display.light)
		return SKIPPED;

	change("0", c->display.sys, "refresh_ms");
	set_brightness(c, "2");
	show_text(&c->display, "\fDim");

	verdict = ask("If you can, switch it off and on. Does it start at full brightness?");

	/* With the refresh off, the driver has not noticed that the module has lost its size. */
	if (verdict != SKIPPED)
		write_file("1", "%s/reset", c->display.sys);

	return verdict;
}

static enum verdict replies(struct check *c)
{
	char model[16], version[16];

	if (read_file(model, sizeof(model), "%s/model_number", c->display.sys) < 0 ||
	    read_file(version, sizeof(version), "%s/firmware_version", c->display.sys) < 0) {
		snprintf(c->remark, sizeof(c->remark), "no answer: %m");
		return FAILS;
	}
	snprintf(c->remark, sizeof(c->remark), "model %s, firmware %s, %ld baud", model, version,
		 read_number("%s/speed", c->display.sys));

	return HOLDS;
}

static enum verdict bars(struct check *c)
{
	show_text(&c->display, "\fA\033[LHx1n30;");
	pause_ms(500);
	show_text(&c->display, c->kind == GRAPHIC ? "\033[LHx1n12;" : "\033[LHx1n10;");

	return ask("Do you see an A, a bar of two places, and nothing else?");
}

static enum verdict inverse(struct check *c)
{
	show_text(&c->display, "\f\033[7m      \033[2H      \033[m");

	return ask("Is there one solid box, with no stripe in it?");
}

/* Draw a frame with a filled slope in it, so that the cells differ from each other. */
static bool show_slope(struct check *c)
{
	unsigned char image[IMAGE_HEIGHT][IMAGE_WIDTH / 8] = { { 0 } };
	unsigned int x, y, width = image_width(&c->display);

	for (y = 0; y < IMAGE_HEIGHT; y++)
		for (x = 0; x < width; x++)
			if (x % (width - 1) == 0 || y % (IMAGE_HEIGHT - 1) == 0 ||
			    y > IMAGE_HEIGHT - 1 - x / 4)
				image[y][x / 8] |= 0x80 >> x % 8;

	show_text(&c->display, "\f");

	return write_image(&c->display, image);
}

static enum verdict pixels(struct check *c)
{
	static const char question[] = "Is there a frame round the screen, and an even slope?";
	enum verdict verdict;

	change("0", c->display.sys, "refresh_ms");
	change("0", c->display.sys, "glyph_stamping");
	verdict = show_slope(c) ? ask(question) : SKIPPED;
	if (verdict != HOLDS)
		return verdict;

	change("1", c->display.sys, "glyph_stamping");
	verdict = show_slope(c) ? ask("That was drawn faster. Is it the same?") : SKIPPED;
	if (verdict == HOLDS)
		suggest(c, "glyph_stamping");
	if (verdict == FAILS)
		copy_string(c->remark, sizeof(c->remark), "only glyph_stamping fails");

	return verdict;
}

static enum verdict settings_memory(struct check *c)
{
	static const char pattern[] = "\376\375AB";
	char path[PATH_MAX], old[4], back[4];
	bool holds;
	int fd;

	snprintf(path, sizeof(path), "%s/device/%s-settings/nvmem", c->display.sys,
		 c->display.name);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (pread(fd, old, sizeof(old), 0) != sizeof(old) ||
	    !confirm("May I write four bytes of the module's memory? I will put them back.")) {
		close(fd);
		return SKIPPED;
	}

	save_bytes(path, old, sizeof(old));
	holds = pwrite(fd, pattern, sizeof(back), 0) == sizeof(back) &&
		pread(fd, back, sizeof(back), 0) == sizeof(back) &&
		!memcmp(back, pattern, sizeof(back));
	close(fd);

	return holds ? HOLDS : FAILS;
}

static enum verdict start_up_screen(struct check *c)
{
	if (geteuid() ||
	    !confirm("May I replace the screen that the module shows at power-on?\n"
		     "The old one cannot be read, so I cannot put it back."))
		return SKIPPED;

	show_text(&c->display, "\fStarting");
	if (!write_file("1", "%s/save_startup", c->display.sys))
		return FAILS;
	show_text(&c->display, "\f");
	if (!write_file("1", "%s/show_startup", c->display.sys))
		return FAILS;

	return ask("Do you see the word Starting?");
}

static bool has_trigger(const char *led)
{
	char triggers[8];

	/* The trigger in use is in brackets, and "none" is listed first. */
	return read_file(triggers, sizeof(triggers), "%s/trigger", led) > 0 && *triggers != '[';
}

static enum verdict led(struct check *c)
{
	char red[PATH_MAX], blue[PATH_MAX];
	enum verdict verdict;

	snprintf(red, sizeof(red), "/sys/class/leds/%s:red:indicator", c->display.name);
	snprintf(blue, sizeof(blue), "/sys/class/leds/%s:blue:indicator", c->display.name);

	/* Switching an LED off removes its trigger, whose settings could not be restored. */
	if (!exists("%s", red) || has_trigger(red) || has_trigger(blue))
		return SKIPPED;

	change("0", blue, "brightness");
	change("1", red, "brightness");
	verdict = ask("Is the LED red?");
	change("1", blue, "brightness");

	return verdict == HOLDS ? ask("Is it blue now?") : verdict;
}

const struct step steps[] = {
	{ "O3", OLED, "Orientation", orientation },
	{ "C1", NO_KNOB, "Contrast", find_contrast },
	{ "S14", GRAPHIC, "128 columns of pixels", has_all_columns },
	{ "A1", SERIAL | PARALLEL, "Size", geometry },
	{ "S1", SERIAL, "Replies", replies },
	{ "A2", SERIAL | PARALLEL, "Letters", letters },
	{ "O1", OLED | WS_OLED, "The four fonts", oled_fonts },
	{ "S2", SERIAL, "Keeping up with the wire", keeps_up },
	{ "P1", PARALLEL, "Keeping up with the driver", keeps_up },
	{ "A3", SERIAL | PARALLEL, "An unseen refresh", refresh_is_unseen },
	{ "A5", SERIAL | PARALLEL, "Light", light },
	{ "L1", LCD | NATIVE_LCD, "The light's colours", colours },
	{ "W1", WS_OLED, "A warm start", starts_warm },
	{ "A6", SERIAL | LCD, "Keys", check_keys },
	{ "P4", LCD, "The LED's colours", led },
	{ "S6", SERIAL, "Bars", bars },
	{ "S13", GRAPHIC, "Solid inverse spaces", inverse },
	{ "S9", GRAPHIC, "Pictures", pixels },
	{ "S7", SERIAL, "Storing settings", settings_memory },
	{ "S8", SERIAL, "Storing the start-up screen", start_up_screen },
	{ "S12", SERIAL, "Not storing the brightness", nothing_is_stored },
	{ "A4", SERIAL | PARALLEL, "Recovery from a loss of power", recovers },
	{ NULL, 0, NULL, NULL }
};
