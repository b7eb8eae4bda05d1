/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's interface to the drivers. The core knows no bus. */
#ifndef AUXLCD_CORE_AUXLCD_H
#define AUXLCD_CORE_AUXLCD_H

#include <linux/delay.h>
#include <linux/sched.h>

#include "frame.h"

struct attribute_group;
struct auxlcd;
struct device;
struct kernfs_node;

/* Returned by update(): all the text has been sent, but part of the picture has not. */
#define AUXLCD_MORE	1

/* How far the backend may trust its shadow, the record of what the module shows (diff.h). */
enum auxlcd_trust {
	AUXLCD_TRUSTED,
	/* The shadow is probably right: send everything again, with no visible effect. */
	AUXLCD_REFRESH,
	/* After an error or on request: initialise the module, and send everything. */
	AUXLCD_RESET,
};

/* Commands that might be visible when repeated are resent only once in this many refreshes. */
#define AUXLCD_RARE_REFRESH	60

/**
 * struct auxlcd_ops - a backend; calls may sleep, and never overlap
 * @start: power the module, at probe and resume; undoes itself if it fails
 * @stop: undo @start, at unbind, shutdown and suspend
 * @update: send the frame to the module, and return when it is sent. Returns 0,
 *	AUXLCD_MORE or a negative error, after which the core tries again.
 * @relight: optional; a user has switched the backlight on, and an @update follows. Unlike the
 *	other calls, this one may overlap any of them, and must neither sleep nor call the core.
 */
struct auxlcd_ops {
	int (*start)(void *backend);
	void (*stop)(void *backend);
	int (*update)(void *backend, const struct auxlcd_frame *frame, enum auxlcd_trust trust);
	void (*relight)(void *backend);
};

/**
 * struct auxlcd_config - a display to register
 * @ops: the backend's functions
 * @backend: the first argument of each function in @ops
 * @model: the model's name, for sysfs
 * @caps: what the module can show
 * @frame_pixels: if @caps has pixels, storage for &auxlcd_frame.pixels
 * @rom: the default character ROM
 * @roms: a mask of the ROMs that a property or sysfs may select
 * @max_light: the highest level of the backlight class device, 0 for no device
 * @light: the initial backlight level
 * @burns_in: a still image damages the panel, so offer the idle time-out
 * @keeps_startup: the module shows a screen of its own, so call no update() until a write
 * @groups: more files for the display's sysfs folder; unused ones are NULL
 */
struct auxlcd_config {
	const struct auxlcd_ops *ops;
	void *backend;
	const char *model;
	struct auxlcd_caps caps;
	struct auxlcd_pixels *frame_pixels;
	enum auxlcd_rom rom;
	unsigned int roms;
	u8 max_light;
	u8 light;
	bool burns_in;
	bool keeps_startup;
	const struct attribute_group *groups[2];
};

struct auxlcd *devm_auxlcd_alloc(struct device *dev, const struct auxlcd_config *config);
int devm_auxlcd_register(struct auxlcd *lcd);
void auxlcd_dismiss_users(struct auxlcd *lcd);
int auxlcd_suspend(struct auxlcd *lcd);
int auxlcd_resume(struct auxlcd *lcd);

const char *auxlcd_name(struct auxlcd *lcd);
void *auxlcd_backend(struct device *sysfs_dev);
struct kernfs_node *auxlcd_get_sysfs_file(struct auxlcd *lcd, const char *name);

int auxlcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int auxlcd_read_choice(struct device *dev, const char *name, const char *const *choices,
		       unsigned long allowed, unsigned int *index);
int auxlcd_read_geometry(struct device *dev, struct auxlcd_caps *caps);
int auxlcd_read_keycodes(struct device *dev, u16 *keycodes, unsigned int min, unsigned int max);

int auxlcd_sync(struct auxlcd *lcd, bool picture);
int auxlcd_bus_lock(struct auxlcd *lcd);
void auxlcd_bus_unlock(struct auxlcd *lcd);
void auxlcd_redraw(struct auxlcd *lcd);
void auxlcd_setting_changed(struct auxlcd *lcd);
void auxlcd_request_pass(struct auxlcd *lcd);
void auxlcd_pause(struct auxlcd *lcd);
void auxlcd_key_pressed(struct auxlcd *lcd);
bool auxlcd_refresh_is_on(struct auxlcd *lcd);
bool auxlcd_is_awaited(struct auxlcd *lcd);
void auxlcd_call_again(struct auxlcd *lcd, unsigned int ms);

void auxlcd_set_framebuffer(struct auxlcd *lcd, u8 *memory);
void auxlcd_paint(struct auxlcd *lcd, size_t start, size_t end);
void auxlcd_blank(struct auxlcd *lcd, bool blank);
void auxlcd_get_plain_text(struct auxlcd *lcd, u8 *codes);
u16 auxlcd_get_glyphs(struct auxlcd *lcd, struct auxlcd_glyph *glyphs);
void auxlcd_use_stored_glyphs(struct auxlcd *lcd, u16 slots);

/* Sleep as TASK_IDLE, so that waiting for a slow module does not add to the load average. */
static inline void auxlcd_sleep_us(unsigned long us, unsigned long slack)
{
	usleep_range_state(us, us + slack, TASK_IDLE);
}

#endif
