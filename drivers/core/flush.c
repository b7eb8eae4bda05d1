// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker, which brings the module up to date with the screen.
 *
 * Writers change only the layers (text/display.h), which record what was meant: characters, bars
 * and pixels. Each display has one worker. In a "pass", the worker renders the top layer into a
 * "frame", which is in the module's terms, and hands the frame to the backend. The backend sends
 * whatever differs from its "shadow", its record of what the module shows. Recovery from an error
 * and from suspend are the same act: forget the shadow, and send the frame.
 *
 * A pass sends the screen as it is at that moment, so a writer that outruns the bus skips frames.
 * Everything timed (refresh, backlight, blink, marquee, retry) just schedules another pass.
 *
 * Each request for a pass increments lcd->requested, whose value is a "ticket". A pass serves every
 * ticket that was issued before it began. fsync() waits, killably, until the latest ticket has been
 * served (sync.c).
 *
 * The worker owns lcd->frame and the backend owns the shadow, both under lcd->bus_lock.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/math64.h>

#include "core.h"
#include "glyphs/render.h"

#define FLASH_TIME	(4 * HZ)
#define BLINK_TIME	(HZ / 2)
#define RETRY_TIME	HZ

struct workqueue_struct *auxlcd_workqueue;

/* Return: the jiffies left of the top layer's hold (text/hold.h), or 0. */
static unsigned long hold_jiffies_left(struct auxlcd *lcd)
{
	return msecs_to_jiffies(auxlcd_hold_ms_left(&lcd->display.top->hold, auxlcd_now_ms()));
}

/* Issue a ticket, and schedule a pass for now or for the end of the top layer's hold. */
void auxlcd_flush_request(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->requested++;
	if (lcd->running)
		mod_delayed_work(auxlcd_workqueue, &lcd->work, hold_jiffies_left(lcd));
}

/*
 * Act on the display's requests for the light and the time-outs, end a pause that lasts until a
 * change, and request a pass. Call under lcd->lock after every change to the layers or the light.
 */
void auxlcd_changed(struct auxlcd *lcd)
{
	if (auxlcd_display_take_request(&lcd->display, AUXLCD_REQUEST_FLASH)) {
		lcd->flashing = true;
		lcd->flash_ends = get_jiffies_64() + FLASH_TIME;
	}

	if (auxlcd_display_take_request(&lcd->display, AUXLCD_REQUEST_RELIGHT)) {
		lcd->lit_at = get_jiffies_64();
		if (lcd->display.light && !lcd->gone && lcd->config.ops->relight)
			lcd->config.ops->relight(lcd->config.backend);
	}

	if (auxlcd_display_take_request(&lcd->display, AUXLCD_REQUEST_WAKE))
		auxlcd_restart_timeouts(lcd);

	if (lcd->pause == AUXLCD_PAUSED_UNTIL_CHANGE)
		lcd->pause = AUXLCD_NOT_PAUSED;
	auxlcd_flush_request(lcd);
}

/*
 * Return: when the next refresh is due, in jiffies. That is an eighth of the period early, to leave
 * room for a late timer and for the refresh itself.
 */
static u64 refresh_due(struct auxlcd *lcd)
{
	unsigned int ms = lcd->refresh_ms - lcd->refresh_ms / 8;

	return ms ? lcd->refreshed_at + msecs_to_jiffies(ms) : U64_MAX;
}

/* Return: when the idle time-out darkens the screen, in jiffies. Never during an alert. */
static u64 idle_due(struct auxlcd *lcd)
{
	if (!lcd->idle_ms || lcd->display.top->is_alert)
		return U64_MAX;

	return lcd->changed_at + msecs_to_jiffies(lcd->idle_ms);
}

/* Return: when the backlight times out, in jiffies. Never during an alert. */
u64 auxlcd_light_due(struct auxlcd *lcd)
{
	if (!lcd->light_ms || lcd->display.top->is_alert)
		return U64_MAX;

	return lcd->lit_at + msecs_to_jiffies(lcd->light_ms);
}

/*
 * Restart the backlight and idle time-outs. Count a wake-up if either had darkened the display,
 * unless the start-up screen is still being kept.
 */
void auxlcd_restart_timeouts(struct auxlcd *lcd)
{
	u64 now = get_jiffies_64();
	bool light_was_out = lcd->display.light && !lcd->flashing && now >= auxlcd_light_due(lcd);

	lockdep_assert_held(&lcd->lock);

	if ((light_was_out || now >= idle_due(lcd)) && lcd->pause != AUXLCD_PAUSED_UNTIL_WRITE)
		WRITE_ONCE(lcd->wakeups, lcd->wakeups + 1);
	lcd->lit_at = now;
	lcd->changed_at = now;
}

static void render_frame(struct auxlcd *lcd, u64 now, bool dark)
{
	auxlcd_render(lcd->display.top, &lcd->frame, dark, div_u64(now, BLINK_TIME) % 2);
}

/* Return: whether the frames differ in anything but @pixels, @idle and @denied_slot. */
static bool frames_differ(const struct auxlcd_frame *a, const struct auxlcd_frame *b)
{
	return memcmp(a->code, b->code, sizeof(a->code)) ||
	       memcmp(a->glyph, b->glyph, sizeof(a->glyph)) ||
	       a->shown_slots != b->shown_slots || a->rom != b->rom ||
	       a->cursor != b->cursor || a->underline != b->underline || a->blink != b->blink ||
	       a->on != b->on || a->light != b->light;
}

/* Render lcd->frame for the time @now, and restart the idle time-out if the frame has changed. */
static noinline_for_stack void next_frame(struct auxlcd *lcd, u64 now, bool dark)
{
	/* Scrolling must not restart the idle time-out, so scroll after comparing the frames. */
	bool scroll_last = lcd->idle_ms && now >= auxlcd_scroll_due(lcd);
	struct auxlcd_frame before;
	bool timed_out;

	if (now >= lcd->flash_ends)
		lcd->flashing = false;
	timed_out = now >= auxlcd_light_due(lcd) && !lcd->flashing;
	if (!scroll_last)
		auxlcd_scroll(lcd, now);

	before = lcd->frame;
	render_frame(lcd, now, dark);
	lcd->frame.light = lcd->display.top->is_alert ? lcd->level : auxlcd_light(lcd);
	if (dark || timed_out)
		lcd->frame.light = 0;
	/* A backlight that times out must not restart the idle time-out either. */
	if (timed_out)
		before.light = 0;
	if (frames_differ(&before, &lcd->frame))
		lcd->changed_at = now;
	lcd->frame.idle = now >= idle_due(lcd);

	if (scroll_last && !lcd->frame.idle) {
		auxlcd_scroll(lcd, now);
		render_frame(lcd, now, dark);
	}
}

/* Queue a pass for the earliest timed event. @result is what this pass got from the backend. */
static void schedule_next(struct auxlcd *lcd, int result)
{
	u64 now = get_jiffies_64(), next = min(refresh_due(lcd), lcd->again_at);

	if (result)
		next = result == AUXLCD_MORE ? now : now + RETRY_TIME;
	if (lcd->flashing)
		next = min(next, lcd->flash_ends);
	else if (lcd->frame.light)
		next = min(next, auxlcd_light_due(lcd));
	if (!lcd->frame.idle)
		next = min3(next, idle_due(lcd), auxlcd_scroll_due(lcd));
	if (auxlcd_render_blinks(lcd->display.top))
		next = min(next, (div_u64(now, BLINK_TIME) + 1) * BLINK_TIME);

	/* queue_delayed_work() does not postpone a pass that was requested during this one. */
	if (next != U64_MAX && lcd->running && lcd->pause == AUXLCD_NOT_PAUSED)
		queue_delayed_work(auxlcd_workqueue, &lcd->work, next > now ? next - now : 0);
}

static int start_backend(struct auxlcd *lcd)
{
	int ret = lcd->started ? 0 : lcd->config.ops->start(lcd->config.backend);

	lcd->started = !ret;

	return ret;
}

/* Run one pass. @dark is for suspend: send a frame with the screen and the backlight off. */
static void flush_pass(struct auxlcd *lcd, bool dark)
{
	enum auxlcd_trust trust = AUXLCD_TRUSTED;
	unsigned long ticket, wait;
	bool paused;
	int result;
	u64 now;

	lockdep_assert_held(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	wait = lcd->running ? hold_jiffies_left(lcd) : 0;
	if (wait) {
		mod_delayed_work(auxlcd_workqueue, &lcd->work, wait);
		mutex_unlock(&lcd->lock);
		return;
	}

	auxlcd_hold_end(&lcd->display.top->hold);
	now = get_jiffies_64();
	ticket = lcd->requested;
	if (dark)
		lcd->pause = AUXLCD_NOT_PAUSED;
	paused = lcd->pause != AUXLCD_NOT_PAUSED;
	if (auxlcd_display_take_request(&lcd->display, AUXLCD_REQUEST_RESET) || lcd->error)
		trust = AUXLCD_RESET;
	else if (now >= refresh_due(lcd))
		trust = AUXLCD_REFRESH;
	next_frame(lcd, now, dark);
	auxlcd_sysfs_announce_screen(lcd);
	mutex_unlock(&lcd->lock);

	lcd->again_at = U64_MAX;
	result = start_backend(lcd);
	if (!result && !paused)
		result = lcd->config.ops->update(lcd->config.backend, &lcd->frame, trust);

	mutex_lock(&lcd->lock);
	if (trust != AUXLCD_TRUSTED)
		lcd->refreshed_at = now;
	if (result < 0 && !lcd->error && !lcd->gone)
		dev_err_ratelimited(lcd->dev, "cannot update the display (%pe); retrying\n",
				    ERR_PTR(result));
	if (result >= 0 && lcd->error)
		dev_info_ratelimited(lcd->dev, "can update the display again\n");
	lcd->error = min(result, 0);
	WRITE_ONCE(lcd->text_done, ticket);
	if (result != AUXLCD_MORE)
		WRITE_ONCE(lcd->picture_done, ticket);
	schedule_next(lcd, result);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->flushed);
}

static void flush_worker(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, work.work);

	mutex_lock(&lcd->bus_lock);
	flush_pass(lcd, false);
	mutex_unlock(&lcd->bus_lock);
}

void auxlcd_flush_init(struct auxlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->work, flush_worker);
	init_waitqueue_head(&lcd->flushed);
}

int auxlcd_flush_start_backend(struct auxlcd *lcd)
{
	int ret;

	mutex_lock(&lcd->bus_lock);
	ret = start_backend(lcd);
	mutex_unlock(&lcd->bus_lock);

	return ret;
}

/*
 * Let the worker run, restart the refresh period and the time-outs, and request a pass. The backend
 * need not have started: each pass tries again to start it.
 */
void auxlcd_flush_start_worker(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->running = true;
	lcd->refreshed_at = get_jiffies_64();
	lcd->changed_at = lcd->refreshed_at;
	lcd->lit_at = lcd->refreshed_at;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}

/* Stop the worker, send a last frame, and stop the backend. */
void auxlcd_flush_stop(struct auxlcd *lcd, bool dark)
{
	mutex_lock(&lcd->lock);
	lcd->running = false;
	mutex_unlock(&lcd->lock);
	cancel_delayed_work_sync(&lcd->work);

	mutex_lock(&lcd->bus_lock);
	if (lcd->started) {
		flush_pass(lcd, dark);
		lcd->config.ops->stop(lcd->config.backend);
		lcd->started = false;
	}
	mutex_unlock(&lcd->bus_lock);

	wake_up_all(&lcd->flushed);
}
