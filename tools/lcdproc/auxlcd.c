// SPDX-License-Identifier: GPL-2.0-only
/*
 * A driver that LCDd loads, for any auxlcd display. LCDd looks up the non-static variables and
 * functions by name. The layout of struct lcdd_driver differs between LCDd's releases, so nothing
 * here dereferences @driver. LCDd counts columns and rows from 1.
 */

#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../lib/grid.h"
#include "../lib/text.h"
#include "lcdd.h"
#include "leds.h"
#include "levels.h"

#define CELL_HEIGHT	8
/* How long to wait for the display. At boot LCDd may start first, and nothing would restart it. */
#define WAIT_SECONDS	20

const char *api_version = "0.5";
const char *symbol_prefix = "auxlcd_";
int stay_in_foreground;
int supports_multiple;

static struct {
	char name[PATH_MAX];
	struct display display;
	int keypad;
	struct cell_grid grid;
	char cursor[32];
	bool shows_cursor;
	char sent[GRID_BYTES];
	time_t sent_at;
	int light;		/* the backlight's last state, or -1 if unknown */
} lcd;

static bool connect_display(void)
{
	if (!find_display(&lcd.display, *lcd.name ? lcd.name : NULL) || !open_display(&lcd.display))
		return false;

	lcd.keypad = open_keypad(&lcd.display);
	lcd.light = -1;
	lcd.shows_cursor = true;
	*lcd.sent = 0;
	open_levels(&lcd.display);
	open_leds(&lcd.display);

	return true;
}

int auxlcd_init(struct lcdd_driver *driver)
{
	int left = WAIT_SECONDS;

	copy_string(lcd.name, sizeof(lcd.name), config_get_string("auxlcd", "Device", 0, ""));
	while (left-- && !find_display(&lcd.display, *lcd.name ? lcd.name : NULL))
		sleep(1);
	if (!connect_display()) {
		report(LCDD_ERROR, "auxlcd: cannot open %s: %m; try \"auxlcd doctor\"",
		       *lcd.name ? lcd.name : "a display");
		return -1;
	}
	if (lcd.keypad < 0 && *lcd.display.keypad)
		report(LCDD_ERROR, "auxlcd: cannot open the keypad: %m");
	clear_grid(&lcd.grid, &lcd.display);

	return 0;
}

void auxlcd_close(struct lcdd_driver *driver)
{
	close_display(&lcd.display);
	close(lcd.keypad);
	lcd.keypad = -1;
	close_levels();
	close_leds();
}

int auxlcd_width(struct lcdd_driver *driver)
{
	return lcd.grid.columns;
}

int auxlcd_height(struct lcdd_driver *driver)
{
	return lcd.grid.rows;
}

int auxlcd_cellwidth(struct lcdd_driver *driver)
{
	return cell_width(&lcd.display);
}

int auxlcd_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT;
}

void auxlcd_clear(struct lcdd_driver *driver)
{
	clear_grid(&lcd.grid, &lcd.display);
}

/*
 * Write the grid if it has changed, and also once a second, as another program may have overwritten
 * it. If the display was unplugged, try to open it again.
 */
void auxlcd_flush(struct lcdd_driver *driver)
{
	char text[GRID_BYTES];
	size_t length = format_grid(&lcd.grid, text);
	time_t now = time(NULL);

	if (lcd.display.fd < 0 && !connect_display())
		return;

	/* Hide the cursor only if this driver has shown it. */
	snprintf(text + length, sizeof(text) - length, "%s",
		 *lcd.cursor || !lcd.shows_cursor ? lcd.cursor : "\033[Lc\033[Lb");
	if (!strcmp(text, lcd.sent) && now == lcd.sent_at)
		return;

	memcpy(lcd.sent, text, sizeof(text));
	lcd.sent_at = now;
	lcd.shows_cursor = *lcd.cursor;
	if (!write_display(&lcd.display, text))
		auxlcd_close(driver);
}

/* LCDproc's text is Latin-1, but its clients send FFH for a block. */
void auxlcd_chr(struct lcdd_driver *driver, int x, int y, char c)
{
	set_cell(&lcd.grid, x - 1, y - 1, c == '\xff' ? FULL_BLOCK : (unsigned char)c);
}

static bool has_utf8(const char *text)
{
	wchar_t c;

	for (; *text; text++)
		if (read_utf8(text, strlen(text), &c) > 1)
			return true;

	return false;
}

/*
 * Many clients send UTF-8 instead of Latin-1. LCDd may cut a character in two as it scrolls, so
 * invalid bytes at either end become spaces.
 */
void auxlcd_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	bool is_utf8 = has_utf8(text);
	size_t length;
	wchar_t c;

	for (; *text; text += length ?: 1, x++) {
		length = read_utf8(text, strlen(text), &c);
		if (length)
			set_cell(&lcd.grid, x - 1, y - 1, c);
		else if (is_utf8 && *text != '\xff' && (x == 1 || strlen(text) < UTF8_MAX))
			set_cell(&lcd.grid, x - 1, y - 1, ' ');
		else
			auxlcd_chr(driver, x, y, *text);
	}
}

/* Return: how many eighths of cell @i are filled, in a bar of @cells cells of @size pixels each. */
static int eighths(int i, int cells, int promille, int size)
{
	int pixels = ((long)cells * size * promille + 500) / 1000 - i * size;

	if (pixels <= 0)
		return 0;
	if (pixels >= size)
		return 8;

	return (pixels * 8 + size / 2) / size;
}

void auxlcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	int i, fill, width = auxlcd_cellwidth(driver);

	for (i = 0; i < cells && (fill = eighths(i, cells, promille, width)); i++)
		set_cell(&lcd.grid, x - 1 + i, y - 1, FULL_BLOCK + 8 - fill);
}

void auxlcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	int i, fill;

	for (i = 0; i < cells && (fill = eighths(i, cells, promille, CELL_HEIGHT)); i++)
		set_cell(&lcd.grid, x - 1, y - 1 - i, FULL_BLOCK - 8 + fill);
}

void auxlcd_num(struct lcdd_driver *driver, int x, int number)
{
	if (number >= 0 && number <= 10)
		draw_big(&lcd.grid, x - 1, "0123456789:"[number], false);
}

/* Return: 0, or -1 for an unknown icon, for which LCDd then draws a substitute. */
int auxlcd_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	static const struct {
		int first;
		const wchar_t *signs;
	} groups[] = {
		{ 0x100, L"█" }, { 0x108, L"·♥" }, { 0x110, L"↑↓←→" },
		{ 0x120, L"□✓▒" }, { 0x128, L"▶◀" }, { 0x130, L"…" },
		{ 0x200, L"■⏸▶◀⏩⏪⏭⏮●" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		if ((size_t)(icon - groups[i].first) < wcslen(groups[i].signs)) {
			set_cell(&lcd.grid, x - 1, y - 1, groups[i].signs[icon - groups[i].first]);
			return 0;
		}
	}

	return -1;
}

void auxlcd_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	bool block = type == LCDD_CURSOR_BLOCK;

	if (type == LCDD_CURSOR_OFF || x < 1 || y < 1 || x > MAX_COLUMNS || y > MAX_ROWS)
		*lcd.cursor = 0;
	else
		snprintf(lcd.cursor, sizeof(lcd.cursor), "\033[%d;%dH\033[L%c\033[L%c", y, x,
			 block ? 'c' : 'C', block ? 'B' : 'b');
}

/* LCDd calls this for every frame. Act only on a change, so that the backlight can time out. */
void auxlcd_backlight(struct lcdd_driver *driver, int on)
{
	if (on != lcd.light &&
	    (set_light_level(on) || write_display(&lcd.display, on ? "\033[L+" : "\033[L-")))
		lcd.light = on;
}

/*
 * Return: LCDd's name for the next key, or NULL if none was pressed. A key other than the six menu
 * keys is named by its code, as in "Key59".
 */
const char *auxlcd_get_key(struct lcdd_driver *driver)
{
	static const char *const names[] = {
		[KEY_UP] = "Up", [KEY_DOWN] = "Down", [KEY_LEFT] = "Left", [KEY_RIGHT] = "Right",
		[KEY_ENTER] = "Enter", [KEY_ESC] = "Escape",
	};
	unsigned int key = read_key(lcd.keypad);
	static char name[16];

	if (!key)
		return NULL;
	if (key < ARRAY_SIZE(names) && names[key])
		return names[key];

	snprintf(name, sizeof(name), "Key%u", key);

	return name;
}
