/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, and the functions that the files of the core share. */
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

/* A day, for the periods that a user can set. */
#define AUXLCD_PERIOD_MAX_MS	86400000

enum auxlcd_occasion {
	AUXLCD_UNLOADED,
	AUXLCD_HALTED,
	AUXLCD_POWERED_OFF,
	AUXLCD_REBOOTING,
	AUXLCD_OCCASION_COUNT
};

enum auxlcd_farewell {
	AUXLCD_FAREWELL_MESSAGE,
	AUXLCD_FAREWELL_KEEP,
	AUXLCD_FAREWELL_BLANK,
	AUXLCD_FAREWELL_COUNT
};

/* Open files keep it, but not @dev or the backend, after unbind. */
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
	wait_queue_head_t restacked;	/* another page is on top */

	/* Held around every call to the backend. Taken before @lock. */
	struct mutex bus_lock;
	bool started;
	struct auxlcd_frame frame;
	u64 again_at;			/* when the backend wants its next call, in jiffies */

	/* Guards the rest, and is never held across I/O. */
	struct mutex lock;
	const char *label;
	char given_label[32];		/* by root, in place of the firmware's */
	struct auxlcd_display display;
	void *linedisp_message;		/* which the shared layer may show past unbind */
	struct kernfs_node *screen_file;	/* in sysfs, while that exists */
	u32 screen_hash;		/* of what it had when it was last announced */
	struct backlight_device *backlight;
	u8 level;			/* of the backlight, when it is on */
	enum auxlcd_farewell farewell;
	enum auxlcd_occasion unbind_occasion;
	const char *boot_message;	/* or NULL for the usual one */
	bool greeting;			/* the boot message is up */
	bool shows_startup;		/* the module is left alone until the first write */
	bool paused;			/* the module shows a screen of its own */
	bool running;			/* the worker may be queued */
	bool gone;

	/* Tickets: the last given out, and the last that reached the glass. */
	unsigned long requested;
	unsigned long text_done;
	unsigned long picture_done;
	int error;

	unsigned int refresh_ms;
	unsigned int idle_ms;
	unsigned int light_ms;
	unsigned int marquee_step_ms;
	unsigned int line_step_ms;
	unsigned int wakeups;		/* keys that have found the display dark */
	bool flashing;
	bool warned_of_1252;
	u64 flash_ends;			/* these in jiffies */
	u64 refreshed_at;
	u64 changed_at;
	u64 lit_at;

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

/* Return: the time as the layers count it. */
static inline u64 auxlcd_now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/* Without the time-out, lest systemd keep a light that had merely timed out as one that is off. */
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
void auxlcd_wake_up(struct auxlcd *lcd);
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
