// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fit a picture to the graphic module's pixels, which are on or off.
 *
 * A picture that fits grows by a whole factor, or not at all, so that its pixels stay alike: a
 * QR code can still be scanned. One in black and white that is too large shrinks by a whole
 * factor if its size allows that, and is not dithered. Any other fills the screen. Greys are
 * dithered.
 */

#include "fit.h"

static long divide_rounding_up(long a, long b)
{
	return (a + b - 1) / b;
}

/* Choose the sizes to scale to, for a source of @width by @height. @fit must be zeroed. */
void begin_fit(struct fit *fit, long width, long height, long screen_width)
{
	bool is_wide = width * IMAGE_HEIGHT > height * screen_width;
	long factor;

	fit->source_width = width;
	fit->source_height = height;
	fit->screen_width = screen_width;

	if (width <= screen_width && height <= IMAGE_HEIGHT) {
		factor = is_wide ? screen_width / width : IMAGE_HEIGHT / height;
		fit->whole.width = width * factor;
		fit->whole.height = height * factor;
		return;
	}

	factor = is_wide ? divide_rounding_up(width, screen_width) :
			   divide_rounding_up(height, IMAGE_HEIGHT);
	if (width % factor == 0 && height % factor == 0) {
		fit->whole.width = width / factor;
		fit->whole.height = height / factor;
	}

	if (is_wide) {
		fit->full.width = screen_width;
		fit->full.height = (height * screen_width / width) ?: 1;
	} else {
		fit->full.width = (width * IMAGE_HEIGHT / height) ?: 1;
		fit->full.height = IMAGE_HEIGHT;
	}
}

/* Add the source pixel at (@x, @y) to each scaled pixel that it covers, which is at least one. */
static void add_to_grid(struct grid *grid, const struct fit *fit, long x, long y, long brightness)
{
	long left = x * grid->width / fit->source_width;
	long right = (x + 1) * grid->width / fit->source_width;
	long top = y * grid->height / fit->source_height;
	long bottom = (y + 1) * grid->height / fit->source_height;

	for (y = top; y == top || y < bottom; y++) {
		for (x = left; x == left || x < right; x++) {
			grid->sum[y][x] += brightness;
			grid->count[y][x]++;
		}
	}
}

void fit_pixel(struct fit *fit, long x, long y, long brightness)
{
	fit->has_greys |= brightness && brightness != WHITE;
	if (fit->whole.width)
		add_to_grid(&fit->whole, fit, x, y, brightness);
	if (fit->full.width)
		add_to_grid(&fit->full, fit, x, y, brightness);
}

/*
 * Render the picture into the middle of @image, with Floyd-Steinberg dithering. Dark pixels are
 * set; with @invert, light pixels and the margins are set instead.
 */
void end_fit(const struct fit *fit, bool invert, unsigned char image[][IMAGE_WIDTH / 8])
{
	bool is_whole = fit->whole.width && (!fit->has_greys || !fit->full.width);
	const struct grid *grid = is_whole ? &fit->whole : &fit->full;
	long left = (fit->screen_width - grid->width) / 2, top = (IMAGE_HEIGHT - grid->height) / 2;
	int sixteenths[IMAGE_HEIGHT + 1][IMAGE_WIDTH + 2] = { };
	int x, y, error;

	memset(image, invert ? 0xff : 0, IMAGE_HEIGHT * sizeof(*image));
	for (y = 0; y < grid->height; y++) {
		for (x = 0; x < grid->width; x++) {
			error = grid->sum[y][x] / grid->count[y][x] + sixteenths[y][x + 1] / 16;
			if (error > WHITE / 2)
				error -= WHITE;
			else
				image[top + y][(left + x) / 8] ^= 0x80 >> (left + x) % 8;

			if (is_whole && !fit->has_greys)
				continue;
			sixteenths[y][x + 2] += 7 * error;
			sixteenths[y + 1][x] += 3 * error;
			sixteenths[y + 1][x + 1] += 5 * error;
			sixteenths[y + 1][x + 2] += error;
		}
	}
}
