// SPDX-License-Identifier: GPL-2.0-only
/* What to try for faults that software cannot see, by the kinds of display at hand. */

#include "doctor.h"

enum trait {
	KNOB		= 1 << 0,
	LCD_ON_GPIO	= 1 << 1,
	LCD_ON_I2C	= 1 << 2,
	OLED_ON_GPIO	= 1 << 3,
	OLED_ON_I2C	= 1 << 4,
	IS_AIP31068	= 1 << 5,
	IS_ST7032	= 1 << 6,
	SERIAL		= 1 << 7,
};

static const struct {
	enum trait trait;
	const char *text;
} advice[] = {
	{ KNOB, "Nothing at all: turn the contrast knob." },
	{ LCD_ON_GPIO, "A row of blocks: check E, RS and DB4 to DB7, and that R/W is at ground." },
	{ LCD_ON_I2C, "A row of blocks: check the solder joints between backpack and module." },
	{ OLED_ON_GPIO, "A dark OLED: check its 5 V, E, RS and data lines, and its R/W." },
	{ OLED_ON_I2C, "A dark OLED: check its 5 V, and the solder joints of its backpack." },
	{ IS_AIP31068, "A light but no text: a Grove before version 5 needs 5 V." },
	{ IS_ST7032, "A blank or black ST7032: \"sudo auxlcd check\" finds its contrast." },
	{ SERIAL, "Dropped characters: try pacing_us=2000, in the overlay or after attach --set." },
};

static unsigned int traits_of(const struct display *d)
{
	bool is_on_gpio = !strcmp(d->bus, "gpio");

	if (auxlcd_find_model(d->model))
		return SERIAL;
	if (!strcmp(d->model, "aip31068"))
		return IS_AIP31068;
	if (!strcmp(d->model, "st7032"))
		return IS_ST7032;
	if (!strcmp(d->model, "gfoc1602d") || !strcmp(d->model, "ws0010"))
		return is_on_gpio ? OLED_ON_GPIO : OLED_ON_I2C;

	return KNOB | (is_on_gpio ? LCD_ON_GPIO : LCD_ON_I2C);
}

void print_advice(const struct display *displays, unsigned int count)
{
	const struct display *d;
	unsigned int traits = 0;
	size_t i;

	for (d = displays; d < displays + count; d++) {
		traits |= traits_of(d);
		if (has_pixels(d))
			printf("- Too pale or too dark: write 1 to %ld to %s/contrast.\n",
			       max_contrast(d), d->sys);
	}

	for (i = 0; i < ARRAY_SIZE(advice); i++)
		if (traits & advice[i].trait)
			printf("- %s\n", advice[i].text);
	puts("- Wrong letters, rows or keys: run \"sudo auxlcd check\".");
}
