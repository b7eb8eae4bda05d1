// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ask a module that can be read what it holds, and how quick it is. A lost or
 * extra strobe and a wait that was too short leave its address counter other than we
 * have it, and a loss of power wipes its cells. A check finds both in two reads; the
 * rest takes a refresh.
 */

#include <linux/device.h>

#include "hd44780.h"

/* Both nibbles differ from each other, and from what stuck or floating lines give. */
#define TEST_ADDRESS	0x25
/* Its low nibble has the other lines high. */
#define OTHER_ADDRESS	0x4a

/* A check waits for a gap between frames, but not for ever. */
#define SOON_MS		10
#define PATIENCE_MS	100
/* With the repair itself, this is within a second. */
#define PERIOD_MS	700

/* The memory is compared a row, or two glyphs, at a time. In between, the cursor is back. */
#define STEP_MS		70
#define ROW_STEPS	4
#define SLOTS_PER_STEP	2
#define STEPS		(ROW_STEPS + 8 / SLOTS_PER_STEP)

/* The controllers' times allow for 190 kHz. This much of them is the datasheets' own. */
#define DATASHEET_PERCENT	71
#define MARGIN_PERCENT		2
#define CAUTION_PERCENT		10
#define MAX_CAUTION_PERCENT	100

static bool reads_as(struct auxlcd_parallel *par, unsigned int chip, u8 address)
{
	auxlcd_hd44780_seek(par, chip, address);

	return auxlcd_bus_status(par->bus) == address;
}

static bool chip_is_in_step(struct auxlcd_parallel *par, unsigned int chip)
{
	int address = par->address[chip];

	if (address == AUXLCD_UNKNOWN)
		return reads_as(par, chip, OTHER_ADDRESS) && reads_as(par, chip, TEST_ADDRESS);

	/* One that is back in 8-bit mode gives a nibble twice, which this address may have too. */
	return reads_as(par, chip, address) &&
	       (address >> 4 != (address & 0xf) || reads_as(par, chip, TEST_ADDRESS));
}

static bool is_in_step(struct auxlcd_parallel *par)
{
	unsigned int chip = 0;

	while (chip < par->bus->chips && chip_is_in_step(par, chip))
		chip++;
	if (chip == par->bus->chips)
		return true;

	auxlcd_hd44780_lose_address(par);

	return false;
}

static void set_working(struct auxlcd_parallel *par, bool works)
{
	struct auxlcd_readback *readback = &par->readback;

	if (!works && !readback->has_failed && !par->bus->error)
		dev_info_ratelimited(par->dev, "the module cannot be read; writing blind\n");
	else if (works && readback->has_failed)
		dev_info_ratelimited(par->dev, "the module can be read again\n");

	readback->has_failed = !works;
	readback->has_worked |= works;
	readback->works = works;
	if (!works)
		readback->steps = 0;
}

/* Find out whether reading works. Call when the interface has just been got in step. */
void auxlcd_readback_test(struct auxlcd_parallel *par)
{
	if (!par->bus->may_read)
		return;

	set_working(par, is_in_step(par));
	par->readback.checked_at = ktime_get();
}

/*
 * Go home, and fit the waits to the time that this takes: one oscillator times
 * every instruction. Polling the flag for each byte would cost more than it saves.
 */
void auxlcd_readback_home(struct auxlcd_parallel *par)
{
	struct auxlcd_bus *bus = par->bus;
	unsigned int chip, percent = DATASHEET_PERCENT;
	int us;

	/* Nothing is known of how the OLED's times go together. */
	if (!par->readback.works || !bus->is_quick || par->controller->is_us2011) {
		auxlcd_hd44780_home(par);
		return;
	}

	for (chip = 0; chip < bus->chips; chip++) {
		us = auxlcd_hd44780_timed_home(par, chip);
		if (us < 0)
			set_working(par, false);

		/* A flag that falls far too soon may never have been up. */
		if (us < par->controller->home_us / 4) {
			bus->ops->wait(bus, par->controller->home_us * NSEC_PER_USEC);
			auxlcd_hd44780_home(par);
			return;
		}
		percent = max_t(unsigned int, percent,
				DIV_ROUND_UP(100 * us, par->controller->home_us));
	}
	bus->wait_percent = percent + MARGIN_PERCENT + par->readback.caution;

	/* Whoever asked for longer waits knows better. */
	if (bus->timing_percent > 100)
		bus->wait_percent = max(bus->wait_percent, bus->timing_percent);
}

/* For a refresh. Return: whether the checks that follow will find what differs. */
bool auxlcd_readback_compare(struct auxlcd_parallel *par)
{
	if (par->readback.works && !par->readback.steps)
		par->readback.steps = STEPS;

	return par->readback.works;
}

/* The first read after a write gives rubbish, so lose the address before a run of these. */
static bool holds_cell(struct auxlcd_parallel *par, unsigned int cell)
{
	unsigned int chip = auxlcd_ddram_chip(&par->layout, cell);

	auxlcd_hd44780_seek(par, chip, auxlcd_ddram_address(&par->layout, cell));
	par->address[chip] = auxlcd_ddram_next(&par->layout, par->address[chip]);

	return auxlcd_bus_read_data(par->bus) == auxlcd_code_value(par->glass.code[cell]);
}

/* A frame sent since a loss of power may have put the counter right, but not the older cells. */
static bool has_kept_its_cells(struct auxlcd_parallel *par)
{
	unsigned int cell, chip, count = par->layout.columns * par->layout.rows;
	u16 *checked = par->readback.checked, *code = par->glass.code;
	unsigned int unproven = BIT(par->bus->chips) - 1;
	bool kept = true;

	for (cell = 0; cell < count; cell++) {
		chip = auxlcd_ddram_chip(&par->layout, cell);
		if ((unproven & BIT(chip)) && code[cell] == checked[cell] &&
		    code[cell] != AUXLCD_CODE_BLANK) {
			par->address[chip] = AUXLCD_UNKNOWN;
			kept &= holds_cell(par, cell);
			unproven &= ~BIT(chip);
		}
		checked[cell] = code[cell];
	}

	return kept;
}

static bool compare_row(struct auxlcd_parallel *par, unsigned int row)
{
	unsigned int cell, columns = par->layout.columns;
	bool same = true;

	if (row >= par->layout.rows)
		return true;

	auxlcd_hd44780_lose_address(par);
	for (cell = row * columns; cell < (row + 1) * columns; cell++) {
		if (!holds_cell(par, cell)) {
			par->glass.code[cell] |= AUXLCD_CODE_STALE;
			same = false;
		}
	}

	return same;
}

static bool compare_glyph(struct auxlcd_parallel *par, unsigned int slot)
{
	const u8 *rows = par->glass.glyph[slot].rows;
	unsigned int chip, y;
	u8 differences = 0;

	for (chip = 0; chip < par->bus->chips && (par->glass.known_slots & BIT(slot)); chip++) {
		par->bus->selected = BIT(chip);
		auxlcd_hd44780_seek_glyph(par, slot);
		for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
			differences |= (auxlcd_bus_read_data(par->bus) ^ rows[y] >> 1) & 0x1f;
	}
	if (differences)
		par->glass.known_slots &= ~BIT(slot);

	return !differences;
}

static void count_repair(struct auxlcd_parallel *par)
{
	if (!par->bus->error)
		WRITE_ONCE(par->readback.repairs, par->readback.repairs + 1);
}

/* What differs is struck from the record of the glass, for the next drawing to send. */
static void compare_next_part(struct auxlcd_parallel *par)
{
	unsigned int i, step = STEPS - par->readback.steps--;
	bool same = step >= ROW_STEPS || compare_row(par, step);

	for (i = 0; step >= ROW_STEPS && i < SLOTS_PER_STEP; i++)
		same &= compare_glyph(par, (step - ROW_STEPS) * SLOTS_PER_STEP + i);
	if (!same)
		count_repair(par);
}

static ktime_t next_check(struct auxlcd_parallel *par)
{
	struct auxlcd_readback *readback = &par->readback;

	if (readback->due)
		return readback->due;

	return auxlcd_is_refreshed(par->lcd) ? ktime_add_ms(readback->checked_at, PERIOD_MS) :
					       KTIME_MAX;
}

/* Return: whether the module needs a repair. */
static bool check(struct auxlcd_parallel *par)
{
	/* One that could be read may have lost its power, and have it back now. */
	if (!par->readback.works) {
		auxlcd_hd44780_sync(par, AUXLCD_REFRESH);
		return is_in_step(par);
	}

	if (!is_in_step(par) || !has_kept_its_cells(par))
		return true;
	if (par->readback.steps)
		compare_next_part(par);

	return false;
}

/* Call after every drawing, and draw again. Return: whether the module needs a repair. */
bool auxlcd_readback_check(struct auxlcd_parallel *par, bool has_written)
{
	struct auxlcd_readback *readback = &par->readback;
	bool lost = false;
	ktime_t next;

	if (!readback->has_worked)
		return false;

	if (ktime_ms_delta(ktime_get(), next_check(par)) >= (has_written ? PATIENCE_MS : 0)) {
		lost = check(par);
		readback->checked_at = ktime_get();
		readback->due = 0;
	}
	if (!readback->due && readback->works && (has_written || readback->steps))
		readback->due = ktime_add_ms(ktime_get(), readback->steps ? STEP_MS : SOON_MS);

	next = next_check(par);
	if (next != KTIME_MAX)
		auxlcd_call_again(par->lcd,
				  max_t(s64, ktime_ms_delta(next, ktime_get()) + 1, SOON_MS));

	return lost;
}

/* The cause may have been a fitted wait, so those grow. */
void auxlcd_readback_repaired(struct auxlcd_parallel *par)
{
	struct auxlcd_readback *readback = &par->readback;

	if (!readback->works)
		return;

	count_repair(par);
	if (par->bus->is_quick && readback->caution < MAX_CAUTION_PERCENT &&
	    !par->controller->is_us2011) {
		readback->caution += CAUTION_PERCENT;
		par->bus->wait_percent += CAUTION_PERCENT;
	}
}

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_parallel *par = auxlcd_backend(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(par->readback.repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t read_back_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_parallel *par = auxlcd_backend(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(par->readback.works));
}
static DEVICE_ATTR_RO(read_back);

static struct attribute *attrs[] = {
	&dev_attr_repairs.attr,
	&dev_attr_read_back.attr,
	NULL
};

const struct attribute_group auxlcd_readback_group = {
	.attrs = attrs,
};
