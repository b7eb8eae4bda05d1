/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of LCDd's driver interface, version 0.5, as this driver uses. */
#ifndef TOOLS_LCDD_H
#define TOOLS_LCDD_H

#define LCDD_ERROR		1
#define LCDD_CURSOR_OFF		0
#define LCDD_CURSOR_BLOCK	4

struct lcdd_driver;

/* Functions that LCDd provides. */
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);
void report(int level, const char *format, ...);

/* Symbols that LCDd looks up in the driver. */
#pragma GCC visibility push(default)

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int auxlcd_init(struct lcdd_driver *driver);
void auxlcd_close(struct lcdd_driver *driver);
int auxlcd_width(struct lcdd_driver *driver);
int auxlcd_height(struct lcdd_driver *driver);
int auxlcd_cellwidth(struct lcdd_driver *driver);
int auxlcd_cellheight(struct lcdd_driver *driver);
void auxlcd_clear(struct lcdd_driver *driver);
void auxlcd_flush(struct lcdd_driver *driver);
void auxlcd_chr(struct lcdd_driver *driver, int x, int y, char c);
void auxlcd_string(struct lcdd_driver *driver, int x, int y, const char *text);
void auxlcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern);
void auxlcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern);
void auxlcd_num(struct lcdd_driver *driver, int x, int number);
int auxlcd_icon(struct lcdd_driver *driver, int x, int y, int icon);
void auxlcd_cursor(struct lcdd_driver *driver, int x, int y, int type);
void auxlcd_backlight(struct lcdd_driver *driver, int on);
int auxlcd_get_brightness(struct lcdd_driver *driver, int on);
void auxlcd_set_brightness(struct lcdd_driver *driver, int on, int promille);
int auxlcd_get_contrast(struct lcdd_driver *driver);
void auxlcd_set_contrast(struct lcdd_driver *driver, int promille);
void auxlcd_output(struct lcdd_driver *driver, int state);
const char *auxlcd_get_key(struct lcdd_driver *driver);

#pragma GCC visibility pop

#endif
