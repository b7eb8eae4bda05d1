/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display, its locks and its lifetime, and the functions that the files of the core share.
 *
 * A display has two mutexes. bus_lock is held around every call to the backend, except relight().
 * lock guards the layers and the settings. It is taken second and is never held across I/O, so no
 * writer waits for the bus.
 *
 * Open files keep a reference to the display, but not to its device or its backend. Unbind first
 * sets @gone, which turns users away with -ENODEV, then takes the interfaces down, then sends a
 * last frame and stops the backend.
 */
#ifndef AUXLCD_CORE_H
#define AUXLCD_CORE_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../include/auxlcd.h"
#include "text/display.h"

struct backlight_device;

/* The longest period that a user can set: one day. */
#define AUXLCD_PERIOD_MAX_MS	86400000

/* Why the display is being stopped, which selects the farewell message. */
enum auxlcd_occasion {
	AUXLCD_UNLOADED,
	AUXLCD_HALTED,
	AUXLCD_POWERED_OFF,
	AUXLCD_REBOOTING,
	AUXLCD_OCCASION_COUNT
};

/* What is left on the screen when the display is stopped. */
enum auxlcd_farewell {
	AUXLCD_FAREWELL_MESSAGE,
	AUXLCD_FAREWELL_KEEP,
	AUXLCD_FAREWELL_BLANK,
	AUXLCD_FAREWELL_COUNT
};

/* During a pause the module shows a screen of its own, and the worker does not call update(). */
enum auxlcd_pause {
	AUXLCD_NOT_PAUSED,
	AUXLCD_PAUSED_UNTIL_CHANGE,	/* by auxlcd_pause(); even a new setting ends it */
	AUXLCD_PAUSED_UNTIL_WRITE,	/* since probe, to keep the start-up screen */
};

/* After unbind, open files keep this structure alive, but @dev and the backend are gone. */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	struct auxlcd_config config;

	struct miscdevice misc;
	const struct attribute_group *groups[4];
	char name[16];
	int id;
	struct notifier_block reboot;
	struct delayed_work work;
	wait_queue_head_t flushed;
	wait_queue_head_t restacked;	/* woken when the top layer changes */

	/* Held around every call to the backend but relight(). Taken before @lock. */
	struct mutex bus_lock;
	bool started;
	struct auxlcd_frame frame;
	u64 again_at;			/* jiffies; see auxlcd_call_again() */

	/* Guards all the fields below, and is never held across I/O. */
	struct mutex lock;
	const char *label;
	char given_label[32];		/* from set_label; overrides the firmware's */
	struct auxlcd_display display;
	void *linedisp_message;		/* kept here after unbind, for the last frame */
	struct kernfs_node *screen_file;	/* "screen" in sysfs, or NULL */
	u32 screen_hash;		/* of "screen", when pollers were last woken */
	struct backlight_device *backlight;
	u8 level;			/* of the backlight, when it is on */
	enum auxlcd_farewell farewell;
	enum auxlcd_occasion unbind_occasion;	/* from sysfs; accessed without @lock */
	const char *boot_message;	/* or NULL for "Linux-" and the kernel release */
	bool greeting;			/* the shared layer has the boot message */
	enum auxlcd_pause pause;
	bool running;			/* the worker may be queued */
	bool gone;

	/* Tickets (see flush.c): the last one issued, and the last served for text and pixels. */
	unsigned long requested;
	unsigned long text_done;
	unsigned long picture_done;
	int error;			/* of the last pass, or 0 */

	unsigned int refresh_ms;
	unsigned int idle_ms;
	unsigned int light_ms;
	unsigned int marquee_step_ms;
	unsigned int line_step_ms;	/* linedisp's scroll_step_ms */
	unsigned int wakeups;		/* key presses that ended a time-out */
	bool flashing;			/* ESC [ L * has the light on until @flash_ends */
	bool warned_of_1252;
	u64 flash_ends;			/* this and the next three are in jiffies */
	u64 refreshed_at;
	u64 changed_at;			/* the idle time-out counts from here */
	u64 lit_at;			/* the backlight time-out counts from here */

	/* On a graphic module, the shared layer's picture. */
	struct auxlcd_pixels pixels[];
};

static inline void auxlcd_release(struct kref *ref)
{
	struct auxlcd *lcd = container_of(ref, struct auxlcd, ref);

	kfree(lcd->display.shared.marquee_text);
	kfree(lcd->linedisp_message);
	kfree(lcd->boot_message);
	kfree(lcd);
}

static inline void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->ref, auxlcd_release);
}

static inline struct auxlcd *auxlcd_from_misc(struct miscdevice *misc)
{
	return container_of(misc, struct auxlcd, misc);
}

/* Return: the time in milliseconds, which is the clock of a layer's hold. */
static inline u64 auxlcd_now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/*
 * Return: the backlight level, ignoring the time-out. systemd saves this level at shutdown, and
 * would otherwise restore a backlight that had merely timed out as switched off.
 */
static inline u8 auxlcd_light(const struct auxlcd *lcd)
{
	return lcd->display.light || lcd->flashing ? lcd->level : 0;
}

/* backlight.c */
int auxlcd_backlight_register(struct auxlcd *lcd);
void auxlcd_backlight_follow(struct auxlcd *lcd);

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

/* flush.c */
extern struct workqueue_struct *auxlcd_workqueue;

void auxlcd_flush_init(struct auxlcd *lcd);
int auxlcd_flush_start_backend(struct auxlcd *lcd);
void auxlcd_flush_start_worker(struct auxlcd *lcd);
void auxlcd_flush_stop(struct auxlcd *lcd, bool dark);
void auxlcd_flush_request(struct auxlcd *lcd);
u64 auxlcd_light_due(struct auxlcd *lcd);
void auxlcd_restart_timeouts(struct auxlcd *lcd);
void auxlcd_changed(struct auxlcd *lcd);

/* linedisp.c */
int auxlcd_linedisp_register(struct auxlcd *lcd);

/* message.c */
extern const char *const auxlcd_farewell_names[AUXLCD_FAREWELL_COUNT];
extern const char *const auxlcd_occasion_names[AUXLCD_OCCASION_COUNT];

void auxlcd_greet(struct auxlcd *lcd);
void auxlcd_end_greeting(struct auxlcd *lcd);
void auxlcd_farewell(struct auxlcd *lcd, enum auxlcd_occasion occasion);

/* scroll.c */
void auxlcd_scroll(struct auxlcd *lcd, u64 now);
u64 auxlcd_scroll_due(struct auxlcd *lcd);

/* sysfs.c */
extern const struct attribute_group auxlcd_sysfs_group;

void auxlcd_sysfs_added(struct auxlcd *lcd);
void auxlcd_sysfs_removed(struct auxlcd *lcd);
void auxlcd_sysfs_announce_screen(struct auxlcd *lcd);

#endif
