// SPDX-License-Identifier: GPL-2.0-only
/*
 * The serial backend: find the module and set it up, then send each frame.
 *
 * The core's worker calls session_update() with the bus lock held. That lock guards the line and
 * the record of what the module shows. An update first pings or searches for the module if that is
 * due (query.c), and then sends the settings, text (text.c), bars (bars.c), part of a picture
 * (graphics.c), part of a refresh (refresh.c) and the cursors. Text waits for no reply, except
 * during a search or a set-up. Other senders, such as sysfs, borrow the line with
 * auxlcd_session_lock().
 */

#include <linux/device.h>

#include "bars.h"
#include "canvas.h"
#include "graphics.h"
#include "plan.h"
#include "query.h"
#include "session.h"
#include "speed.h"
#include "text.h"

#define GEOMETRY_PAUSE_MS	50
/* In &auxlcd_modes.light: the level is unknown and may be 0. AUXLCD_UNSET there means lit. */
#define LIGHT_MAY_BE_OFF	(AUXLCD_UNSET - 1)
/* GFR128032CA 5.2.3: its lowest brightness is the same as "off". */
#define DIMMEST_LIGHT		2

static void forget_modes(struct auxlcd_serial *serial)
{
	bool was_lit = serial->sent.light && serial->sent.light != LIGHT_MAY_BE_OFF;
	bool is_surely_lit = was_lit && !serial->command_cut;

	serial->sent = (struct auxlcd_modes) {
		.light = is_surely_lit ? AUXLCD_UNSET : LIGHT_MAY_BE_OFF,
		.contrast = AUXLCD_UNSET,
		.key_hold = AUXLCD_UNSET,
		.underline = AUXLCD_UNSET,
		.blink = AUXLCD_UNSET,
	};
}

/* Forget what the module shows and which modes it has, so that the next update sends everything. */
void auxlcd_session_forget(struct auxlcd_serial *serial)
{
	auxlcd_shadow_forget(&serial->shadow);
	auxlcd_canvas_forget(serial->canvas);
	serial->position = AUXLCD_NOWHERE;
	serial->bar_kind = 0;
	serial->margin_in_doubt = true;
	serial->refresh.is_due = false;
	serial->refresh.under_way = false;
	forget_modes(serial);
}

/* Have the next update set the module up, and draw it afresh. */
void auxlcd_session_set_up_again(struct auxlcd_serial *serial)
{
	if (serial->start == AUXLCD_START_DONE)
		serial->start = AUXLCD_START_SET_UP;
}

/* Return: the two bytes of the firmware's version, or an error. */
int auxlcd_session_read_firmware(struct auxlcd_serial *serial)
{
	u8 answer[2];
	int ret;

	ret = auxlcd_query_ask(serial, AUXLCD_OP_FIRMWARE, NULL, answer, sizeof(answer));
	if (ret)
		return ret;
	WRITE_ONCE(serial->firmware_version, answer[0] << 8 | answer[1]);

	return serial->firmware_version;
}

/* Send the link's buffer. Return: 0, or the port's error, which may have cut a command short. */
int auxlcd_session_flush(struct auxlcd_serial *serial)
{
	int ret = auxlcd_link_flush(&serial->link);

	if (ret)
		serial->command_cut = true;

	return ret;
}

/* Wait until the screen is up to date, then take the bus lock to send other commands. */
int auxlcd_session_lock(struct auxlcd_serial *serial)
{
	int ret = auxlcd_sync(serial->lcd, false) ?: auxlcd_bus_lock(serial->lcd);

	if (!ret)
		auxlcd_query_finish(serial);

	return ret;
}

/* Send the link's buffer and release the bus lock. Return: the port's error, or else @error. */
int auxlcd_session_unlock(struct auxlcd_serial *serial, int error)
{
	int ret = auxlcd_session_flush(serial);

	auxlcd_bus_unlock(serial->lcd);
	if (ret)
		auxlcd_redraw(serial->lcd);

	return ret ?: error;
}

/* Warn if the module's reply to a ping is that of another model, or of a narrower module. */
static void check_identity(struct auxlcd_serial *serial)
{
	int number = auxlcd_query_model_number(serial);
	const struct auxlcd_serial_model *model;
	const struct auxlcd_geometry *size;

	model = auxlcd_identify_model(number, &size);
	if (!model)
		return;

	if (model != serial->model)
		dev_warn_ratelimited(serial->dev, "the module says that it is a %s\n", model->name);
	else if (size->columns < serial->caps.columns && !completion_done(&serial->searched))
		dev_info(serial->dev, "model %04x may be narrower; if its rows shift, make it %ux%u\n",
			 number, size->columns, size->rows);
}

/*
 * Raise the module's rate, select its geometry and read its firmware version. The module may keep
 * rate and geometry in non-volatile memory, so no refresh sends them.
 */
static void set_up(struct auxlcd_serial *serial)
{
	auxlcd_query_finish(serial);
	auxlcd_speed_raise(serial);
	check_identity(serial);

	if (serial->geometry->opcode) {
		auxlcd_link_op(&serial->link, serial->geometry->opcode);
		auxlcd_link_pause(&serial->link, GEOMETRY_PAUSE_MS);
		/* The reply to a ping may depend on the geometry. */
		if (auxlcd_query_is_answering(serial))
			auxlcd_query_confirm(serial);
	}

	/* A reply that changed with the geometry must not cause another set-up. */
	auxlcd_query_take_todo(serial, AUXLCD_DO_SET_UP);
	auxlcd_session_read_firmware(serial);
	complete_all(&serial->searched);
}

/* Search for the module, or send any query that is due. Return: whether it needs setting up. */
static bool look_for_module(struct auxlcd_serial *serial, bool ping)
{
	if (serial->start == AUXLCD_START_SEARCH) {
		auxlcd_query_search(serial);
		return true;
	}

	if (serial->command_cut)
		auxlcd_link_put_filler(&serial->link);
	if (ping)
		auxlcd_query_ping(serial);
	auxlcd_query_serve(serial);

	return auxlcd_query_take_todo(serial, AUXLCD_DO_SET_UP) ||
	       serial->start == AUXLCD_START_SET_UP;
}

/* Before a frame: set the module up, forget its state or begin a refresh, as needed. */
static void session_resynchronise(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
				  enum auxlcd_trust trust)
{
	bool reset = trust == AUXLCD_RESET || serial->command_cut;
	bool refresh = serial->refresh.is_due && !auxlcd_refresh_yields(serial);
	bool needs_set_up = look_for_module(serial, reset || refresh);

	if (needs_set_up)
		set_up(serial);

	if (needs_set_up || reset || serial->link.sent_filler) {
		serial->link.sent_filler = false;
		auxlcd_session_forget(serial);
		auxlcd_text_set_modes(serial);
	} else if (refresh) {
		forget_modes(serial);
		auxlcd_refresh_begin(serial, frame);
	}

	if (needs_set_up) {
		auxlcd_text_clear(serial);
		serial->sent.light = LIGHT_MAY_BE_OFF;
		serial->start = serial->link.error ? AUXLCD_START_SEARCH : AUXLCD_START_DONE;
	}
	serial->command_cut = false;
}

static void send_light(struct auxlcd_serial *serial, int level)
{
	int before = serial->sent.light;

	if (level == before)
		return;
	serial->sent.light = level;

	if (!level) {
		auxlcd_link_op(&serial->link, AUXLCD_OP_LIGHT_OFF);
		return;
	}

	/* "On" means full brightness, which in a refresh would flash a dimmed light. */
	if (!before || before == LIGHT_MAY_BE_OFF || level == serial->model->max_light)
		auxlcd_link_op(&serial->link, AUXLCD_OP_LIGHT_ON);
	auxlcd_link_op1(&serial->link, AUXLCD_OP_BRIGHTNESS, max(level, DIMMEST_LIGHT));
}

static void send_settings(struct auxlcd_serial *serial)
{
	if (serial->contrast != serial->sent.contrast)
		auxlcd_link_op1(&serial->link, AUXLCD_OP_CONTRAST, serial->contrast);
	serial->sent.contrast = serial->contrast;

	if (serial->key_hold != serial->sent.key_hold)
		auxlcd_link_op(&serial->link,
			       serial->key_hold ? AUXLCD_OP_HOLD_ON : AUXLCD_OP_HOLD_OFF);
	serial->sent.key_hold = serial->key_hold;
}

static void hide_cursor(struct auxlcd_serial *serial, u8 opcode, int *sent)
{
	if (*sent)
		auxlcd_link_op(&serial->link, opcode);
	*sent = 0;
}

static void show_cursor(struct auxlcd_serial *serial, u8 opcode, int *sent, unsigned int cell,
			bool disturbed)
{
	if (*sent == cell + 1 && !disturbed)
		return;

	auxlcd_serial_op_at(serial, opcode, cell);
	*sent = cell + 1;
	serial->position = AUXLCD_NOWHERE;
}

/* A visible cursor may follow the cursor position, so place it again if anything was sent. */
static void send_cursors(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			 bool disturbed)
{
	unsigned int start = serial->link.queued;
	struct auxlcd_modes *sent = &serial->sent;

	if (!frame->underline)
		hide_cursor(serial, AUXLCD_OP_UNDERLINE_OFF, &sent->underline);
	if (!frame->blink && serial->caps.blink)
		hide_cursor(serial, AUXLCD_OP_BLINK_OFF, &sent->blink);
	disturbed |= serial->link.queued != start;

	if (frame->underline)
		show_cursor(serial, AUXLCD_OP_UNDERLINE_ON, &sent->underline, frame->cursor,
			    disturbed);
	if (frame->blink)
		show_cursor(serial, AUXLCD_OP_BLINK_ON, &sent->blink, frame->cursor, disturbed);
}

static int session_update(void *backend, const struct auxlcd_frame *frame, enum auxlcd_trust trust)
{
	struct auxlcd_serial *serial = backend;
	u16 want[AUXLCD_MAX_CELLS];
	unsigned int update_start = serial->link.queued, start;
	bool more = false;

	if (trust == AUXLCD_REFRESH && !serial->refresh.under_way)
		serial->refresh.is_due = true;

	session_resynchronise(serial, frame, trust);
	auxlcd_text_wipe_margin(serial);
	send_light(serial, frame->light);
	send_settings(serial);

	start = serial->link.queued;
	memcpy(want, frame->code, sizeof(want));
	if (serial->canvas)
		auxlcd_graphics_make_room(serial, frame, want);
	auxlcd_bars_make_room(serial, frame, want);
	auxlcd_text_update(serial, frame, want);
	auxlcd_bars_draw(serial, frame);
	if (serial->canvas)
		more = auxlcd_graphics_draw(serial, frame);
	auxlcd_refresh_continue(serial, serial->link.queued != update_start);
	send_cursors(serial, frame, serial->link.queued != start);

	return auxlcd_session_flush(serial) ?: (more ? AUXLCD_MORE : 0);
}

/* Looking for the module takes seconds, so that is left to the first update. */
static int session_start(void *backend)
{
	struct auxlcd_serial *serial = backend;

	serial->start = AUXLCD_START_SEARCH;

	return 0;
}

static void session_stop(void *backend)
{
	auxlcd_speed_restore(backend);
	auxlcd_session_flush(backend);
}

const struct auxlcd_ops auxlcd_serial_ops = {
	.start = session_start,
	.stop = session_stop,
	.update = session_update,
};
