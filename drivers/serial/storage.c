// SPDX-License-Identifier: GPL-2.0-only
/* The module's non-volatile memory. No other file sends a command that writes it. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/nvmem-provider.h>
#include <linux/sched/signal.h>

#include "canvas.h"
#include "query.h"
#include "session.h"
#include "speed.h"
#include "storage.h"
#include "text.h"

/* The datasheets give no times. These allow 10 ms for each byte of an EEPROM. */
#define SAVE_PAUSE_MS	100
#define LOGO_PAUSE_MS	5200
#define RESET_PAUSE_MS	1000

static int read_word(struct auxlcd_serial *serial, unsigned int word, u8 *bytes)
{
	u8 number = word + 1;

	if (fatal_signal_pending(current))
		return -EINTR;

	return auxlcd_query_ask(serial, AUXLCD_OP_READ_WORD, &number, bytes, AUXLCD_WORD_SIZE);
}

static int write_word(struct auxlcd_serial *serial, unsigned int word, const u8 *bytes)
{
	u8 command[AUXLCD_WIRE_MAX], check[AUXLCD_WORD_SIZE];
	size_t size = auxlcd_wire_save_word(command, serial->model, word, bytes);

	auxlcd_link_put(&serial->link, command, size);
	auxlcd_link_pause(&serial->link, SAVE_PAUSE_MS);

	return read_word(serial, word, check) ?: (memcmp(check, bytes, sizeof(check)) ? -EIO : 0);
}

static int access_settings(struct auxlcd_serial *serial, unsigned int offset, u8 *data,
			   size_t count, bool write)
{
	u8 word[AUXLCD_WORD_SIZE], *part;
	size_t size;
	int ret;

	if (offset + count > serial->model->settings_size)
		return -EINVAL;

	ret = auxlcd_session_lock(serial);
	if (ret)
		return ret;

	/* Ping first, or an echo of the query or repeating noise could pass for data. */
	ret = auxlcd_query_confirm(serial);

	for (; count && !ret; offset += size, data += size, count -= size) {
		part = &word[offset % AUXLCD_WORD_SIZE];
		size = min_t(size_t, count, AUXLCD_WORD_SIZE - offset % AUXLCD_WORD_SIZE);

		ret = read_word(serial, offset / AUXLCD_WORD_SIZE, word);
		if (!ret && write && memcmp(part, data, size)) {
			memcpy(part, data, size);
			ret = write_word(serial, offset / AUXLCD_WORD_SIZE, word);
		}
		if (!ret && !write)
			memcpy(data, part, size);
	}

	return auxlcd_session_unlock(serial, ret);
}

static int read_settings(void *serial, unsigned int offset, void *data, size_t count)
{
	return access_settings(serial, offset, data, count, false);
}

static int write_settings(void *serial, unsigned int offset, void *data, size_t count)
{
	return access_settings(serial, offset, data, count, true);
}

int auxlcd_storage_register(struct auxlcd_serial *serial)
{
	char name[32];
	const struct nvmem_config config = {
		.dev = serial->dev,
		.name = name,
		.id = NVMEM_DEVID_NONE,
		.owner = THIS_MODULE,
		.type = NVMEM_TYPE_EEPROM,
		.root_only = true,
		.size = serial->model->settings_size,
		.word_size = 1,
		.stride = 1,
		.reg_read = read_settings,
		.reg_write = write_settings,
		.priv = serial,
	};

	if (!IS_REACHABLE(CONFIG_NVMEM))
		return 0;

	snprintf(name, sizeof(name), "%s-settings", auxlcd_name(serial->lcd));

	return PTR_ERR_OR_ZERO(devm_nvmem_register(serial->dev, &config));
}

/*
 * Ping the module before or after a save. Glyphs and the start-up screen cannot be read back, so
 * no more can be checked. A module that has never answered passes, because the wire for its replies
 * may be missing.
 */
static int storage_check_module(struct auxlcd_serial *serial)
{
	int ret = auxlcd_query_confirm(serial);

	return ret == -ETIMEDOUT && !auxlcd_query_was_ever_answered(serial) ? 0 : ret;
}

/* Take the bus lock and check the module. Return: 0, or an error with the lock released. */
static int storage_begin_save(struct auxlcd_serial *serial)
{
	int ret = auxlcd_session_lock(serial);

	if (ret)
		return ret;

	ret = storage_check_module(serial);

	return ret ? auxlcd_session_unlock(serial, ret) : 0;
}

static int storage_end_save(struct auxlcd_serial *serial)
{
	unsigned int losses = READ_ONCE(serial->link.machine->losses);
	int ret = storage_check_module(serial);

	/* A module that had to be searched for may have missed any part of the save. */
	if (!ret && READ_ONCE(serial->link.machine->losses) != losses)
		ret = -EIO;

	return auxlcd_session_unlock(serial, ret);
}

/*
 * Refuse glyphs with a column of FD or FE. Such a column is sent as FF, and corrected on the
 * screen by a pixel command. A stored glyph cannot be corrected that way, nor read back.
 */
static int refuse_unstorable(struct auxlcd_serial *serial, const struct auxlcd_glyph *glyphs,
			     u16 slots)
{
	unsigned int slot, x;
	u8 column;

	for (slot = 0; slot < serial->caps.slots && serial->model->glyph_in_columns; slot++) {
		for (x = 0; x < AUXLCD_GLYPH_WIDTH && (slots & BIT(slot)); x++) {
			column = auxlcd_wire_column(&glyphs[slot], x);
			if (auxlcd_wire_safe(column) == column)
				continue;

			dev_warn_ratelimited(serial->dev,
					     "no glyph saved: column %u of glyph %u is %02X, a byte that frames commands; change one of its pixels\n",
					     x, slot, column);
			return -EOPNOTSUPP;
		}
	}

	return 0;
}

/*
 * Save those of @slots that the user has defined, or none if one of them cannot be stored.
 *
 * Return: 0, -ENODATA if none is defined, or another error.
 */
int auxlcd_storage_save_glyphs(struct auxlcd_serial *serial, u16 slots)
{
	struct auxlcd_glyph glyphs[AUXLCD_MAX_SLOTS];
	unsigned int slot;
	int ret;

	slots &= auxlcd_get_glyphs(serial->lcd, glyphs);
	if (!slots)
		return -ENODATA;

	for (slot = 0; slot < serial->caps.slots; slot++)
		if ((slots & BIT(slot)) && (glyphs[slot].rows[0] & AUXLCD_GLYPH_STORED))
			slots &= ~BIT(slot);

	ret = refuse_unstorable(serial, glyphs, slots) ?: storage_begin_save(serial);
	if (ret)
		return ret;

	for (slot = 0; slot < serial->caps.slots; slot++) {
		if (!(slots & BIT(slot)))
			continue;

		/* A glyph that is not on the screen has not been sent yet. */
		auxlcd_text_glyph(serial, slot, &glyphs[slot]);
		auxlcd_link_op1(&serial->link, AUXLCD_OP_SAVE_GLYPH, slot + 1);
		auxlcd_link_pause(&serial->link, SAVE_PAUSE_MS);
	}

	/* Bars on the screen may have been made of the slots just redefined. */
	auxlcd_shadow_forget(&serial->shadow);
	auxlcd_redraw(serial->lcd);

	return storage_end_save(serial);
}

static int change_logo(struct auxlcd_serial *serial, u8 opcode)
{
	int ret = storage_begin_save(serial);

	if (ret)
		return ret;

	/* A search since the last redraw has left filler on the screen that would be saved. */
	if (opcode == AUXLCD_OP_SAVE_LOGO && serial->link.sent_filler)
		return auxlcd_session_unlock(serial, -EIO);

	auxlcd_link_op(&serial->link, opcode);
	auxlcd_link_pause(&serial->link, LOGO_PAUSE_MS);

	/* The module may now be showing the factory logo. */
	if (opcode == AUXLCD_OP_FACTORY_LOGO)
		auxlcd_canvas_covered(serial->canvas);
	auxlcd_session_forget(serial);
	auxlcd_redraw(serial->lcd);

	return storage_end_save(serial);
}

int auxlcd_storage_factory_logo(struct auxlcd_serial *serial)
{
	return change_logo(serial, AUXLCD_OP_FACTORY_LOGO);
}

/*
 * Set the module up again, redraw the screen, and wait for both. A short loss of power may have
 * gone unnoticed, and left the module with its start-up screen and its default geometry.
 */
static int storage_redraw(struct auxlcd_serial *serial)
{
	int ret = storage_begin_save(serial);

	if (ret)
		return ret;

	auxlcd_session_set_up_again(serial);
	auxlcd_redraw(serial->lcd);

	return auxlcd_session_unlock(serial, 0) ?: auxlcd_sync(serial->lcd, true);
}

int auxlcd_storage_save_startup(struct auxlcd_serial *serial)
{
	u8 codes[AUXLCD_MAX_CELLS], command[AUXLCD_WIRE_MAX];
	unsigned int block;
	size_t size;
	int ret;

	ret = storage_redraw(serial);
	if (ret)
		return ret;

	if (serial->model->has_logo)
		return change_logo(serial, AUXLCD_OP_SAVE_LOGO);

	/* Save plain text only, because the module loads no glyph at power-on. */
	auxlcd_get_plain_text(serial->lcd, codes);

	ret = storage_begin_save(serial);
	if (ret)
		return ret;

	for (block = 0; block < auxlcd_cell_count(&serial->caps) / AUXLCD_STARTUP_BLOCK; block++) {
		size = auxlcd_wire_save_startup(command, block,
						&codes[block * AUXLCD_STARTUP_BLOCK]);
		auxlcd_link_put(&serial->link, command, size);
		auxlcd_link_pause(&serial->link, SAVE_PAUSE_MS);
	}

	return storage_end_save(serial);
}

/* Whether a reset keeps a raised rate is unknown, so first restore the module's own rate. */
static void storage_reset(struct auxlcd_serial *serial)
{
	auxlcd_speed_restore(serial);
	auxlcd_link_op(&serial->link, AUXLCD_OP_RESET);
	auxlcd_link_pause(&serial->link, RESET_PAUSE_MS);
	serial->start = AUXLCD_START_SEARCH;
}

int auxlcd_storage_reset(struct auxlcd_serial *serial)
{
	int ret = auxlcd_session_lock(serial);

	if (ret)
		return ret;

	storage_reset(serial);
	auxlcd_redraw(serial->lcd);

	return auxlcd_session_unlock(serial, 0) ?: auxlcd_sync(serial->lcd, false);
}

/* The start-up screen stays until the next change to the wanted screen. */
int auxlcd_storage_show_startup(struct auxlcd_serial *serial)
{
	int ret = auxlcd_session_lock(serial);

	if (ret)
		return ret;

	auxlcd_pause(serial->lcd);
	if (serial->model->has_logo) {
		auxlcd_link_op(&serial->link, AUXLCD_OP_SHOW_LOGO);
		auxlcd_link_pause(&serial->link, SAVE_PAUSE_MS);
		auxlcd_canvas_covered(serial->canvas);
		auxlcd_session_forget(serial);
	} else {
		/* A start-up screen of text shows only as the module starts. */
		storage_reset(serial);
	}

	return auxlcd_session_unlock(serial, 0);
}
