// SPDX-License-Identifier: GPL-2.0-only
/*
 * Read a module back, to check that it is in step and to measure its speed.
 *
 * A lost or extra strobe, or a wait that was too short, leaves the address counter other than the
 * driver expects, and a loss of power wipes DDRAM. A "check" finds both in two reads. It runs in a
 * gap after each frame, and every CHECK_PERIOD_MS. Other damage is found by a refresh, which
 * compares the whole memory (compare.c) and gives way to a writer after any cell. What was
 * repaired is read again; if that fails AUXLCD_MAX_FUTILE times in a row, the reads are at fault
 * and are given up.
 *
 * Reading is off until the user asks for it, except for one test at start. It is trusted only
 * after an address written to the module has been read back. That test is harmless with R/W
 * grounded, where it sets an address.
 *
 * On quick GPIO lines the waits are calibrated by the time that "return home" takes, which is
 * measured at each refresh. They are never below the datasheet's, and grow after each repair.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "../controllers/hd44780.h"
#include "compare.h"

/* The two nibbles differ from each other, and from what stuck or floating lines read as. */
#define TEST_ADDRESS	0x25
/* The low nibble is the complement of TEST_ADDRESS's, so each line is tested high and low. */
#define OTHER_ADDRESS	0x4a

/*
 * A check is due AFTER_WRITE_MS after a write. Passes that write put a due check off, but by no
 * more than MAX_POSTPONE_MS.
 */
#define AFTER_WRITE_MS	10
#define MAX_POSTPONE_MS	100
/* Short enough that a fault is found and repaired within a second. */
#define CHECK_PERIOD_MS	700

/* The pause between two steps of a comparison. */
#define STEP_MS		70

/* The controllers' times allow for a 190 kHz oscillator. The datasheets' times are 71% of them. */
#define DATASHEET_PERCENT	71
#define MARGIN_PERCENT		2
#define CAUTION_PERCENT		10
#define MAX_CAUTION_PERCENT	100

static bool address_reads_back(struct auxlcd_parallel *par, unsigned int chip, u8 address)
{
	auxlcd_hd44780_seek(par, chip, address);

	return auxlcd_bus_status(par->bus) == address;
}

static bool chip_is_in_step(struct auxlcd_parallel *par, unsigned int chip)
{
	int address = par->address[chip];

	if (address == AUXLCD_UNKNOWN)
		return address_reads_back(par, chip, OTHER_ADDRESS) &&
		       address_reads_back(par, chip, TEST_ADDRESS);

	/*
	 * A controller back in 8-bit mode returns one nibble twice. If @address has two equal
	 * nibbles, that would pass, so test another address too.
	 */
	return address_reads_back(par, chip, address) &&
	       (address >> 4 != (address & 0xf) || address_reads_back(par, chip, TEST_ADDRESS));
}

static bool is_in_step(struct auxlcd_parallel *par)
{
	unsigned int chip = 0;

	while (chip < par->bus->chips && chip_is_in_step(par, chip))
		chip++;
	if (chip == par->bus->chips)
		return true;

	auxlcd_hd44780_forget_address(par);

	return false;
}

void auxlcd_readback_set(struct auxlcd_parallel *par, enum auxlcd_reading state)
{
	WRITE_ONCE(par->readback.state, state);
	if (state == AUXLCD_READ_WORKING)
		return;

	/*
	 * Resend what can no longer be compared, and drop the calibrated waits: nothing checks
	 * them now.
	 */
	if (par->compare.items_left)
		auxlcd_resend_begin(par);
	par->compare.items_left = 0;
	par->compare.suspect = AUXLCD_UNKNOWN;
	par->readback.unproven = 0;
	par->bus->wait_percent = max(par->bus->wait_percent, par->bus->timing_percent);
}

/*
 * Set the initial state. Reading stays off unless auxlcd,use-busy-flag asks for it, because a read
 * drives the module's 5 V into the host's pins.
 */
void auxlcd_readback_init(struct auxlcd_parallel *par)
{
	bool is_asked = device_property_read_bool(par->dev, "auxlcd,use-busy-flag");

	auxlcd_readback_set(par, is_asked && par->bus->may_read ? AUXLCD_READ_ASKED :
								  AUXLCD_READ_OFF);
}

/* Record whether a test read worked: change the read-back state to match, and log the change. */
static void note_answer(struct auxlcd_parallel *par, bool has_answered)
{
	enum auxlcd_reading state = par->readback.state;

	if (par->bus->error)
		return;

	WRITE_ONCE(par->readback.has_answered, has_answered);
	if (has_answered && (state == AUXLCD_READ_SILENT || state == AUXLCD_READ_LOST))
		dev_info_ratelimited(par->dev, "the module can be read again\n");
	if (!has_answered && (state == AUXLCD_READ_ASKED || state == AUXLCD_READ_WORKING))
		dev_info_ratelimited(par->dev, "the module cannot be read; writing blind\n");

	if (has_answered)
		auxlcd_readback_set(par, AUXLCD_READ_WORKING);
	else if (state == AUXLCD_READ_ASKED)
		auxlcd_readback_set(par, AUXLCD_READ_SILENT);
	else if (state == AUXLCD_READ_WORKING)
		auxlcd_readback_set(par, AUXLCD_READ_LOST);
}

static void schedule_check(struct auxlcd_parallel *par, enum auxlcd_check next)
{
	par->readback.next = next;
	par->readback.since = ktime_get();
}

/*
 * If reading is possible but off, test it once at start all the same, to tell wrong wiring from a
 * merely blank screen.
 */
void auxlcd_readback_probe(struct auxlcd_parallel *par)
{
	if (!par->bus->may_read || par->readback.state != AUXLCD_READ_OFF)
		return;

	WRITE_ONCE(par->readback.has_answered, is_in_step(par));
	if (!par->readback.has_answered && !par->bus->error)
		dev_info(par->dev, "the module does not answer: wired otherwise, or R/W grounded\n");
}

/* Find out whether reading works. Call when the interface is in step. */
void auxlcd_readback_test(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	enum auxlcd_reading state = par->readback.state;

	/*
	 * Retry AUXLCD_READ_SILENT only at a reset: with R/W grounded, each test read sets an
	 * invalid address.
	 */
	if (state == AUXLCD_READ_OFF || state == AUXLCD_READ_MISLEADING ||
	    (state == AUXLCD_READ_SILENT && trust != AUXLCD_RESET))
		return;

	auxlcd_hd44780_forget_address(par);
	note_answer(par, is_in_step(par));
	schedule_check(par, AUXLCD_CHECK_ROUTINE);
}

static bool is_working(struct auxlcd_parallel *par)
{
	return par->readback.state == AUXLCD_READ_WORKING;
}

/*
 * Send "return home". If reading works on quick lines and one oscillator times every instruction,
 * also calibrate all waits by the time that it takes. Polling the busy flag for each byte would
 * cost more than it saves.
 */
void auxlcd_readback_home(struct auxlcd_parallel *par)
{
	struct auxlcd_bus *bus = par->bus;
	unsigned int chip, percent = DATASHEET_PERCENT;
	int us;

	if (!is_working(par) || !bus->is_quick || !par->controller->has_one_clock) {
		auxlcd_hd44780_home(par);
		return;
	}

	for (chip = 0; chip < bus->chips; chip++) {
		us = auxlcd_hd44780_timed_home(par, chip);
		if (us < 0)
			note_answer(par, false);

		/* A busy flag that clears far too soon may never have been set. */
		if (us < par->bus->times->home_us / 4) {
			bus->ops->wait(bus, par->bus->times->home_us * NSEC_PER_USEC);
			auxlcd_hd44780_home(par);
			return;
		}
		percent = max_t(unsigned int, percent,
				DIV_ROUND_UP(100 * us, par->bus->times->home_us));
	}
	bus->wait_percent = percent + MARGIN_PERCENT + par->readback.caution;

	/* Never go below an auxlcd,timing-percent that the owner has raised. */
	if (bus->timing_percent > 100)
		bus->wait_percent = max(bus->wait_percent, bus->timing_percent);
}

/*
 * Begin a refresh by comparison. Return: false if reading does not work or the last comparison is
 * unfinished; the caller must then resend everything.
 */
bool auxlcd_readback_compare(struct auxlcd_parallel *par)
{
	if (!is_working(par) || par->compare.items_left)
		return false;

	auxlcd_compare_begin(par);

	return true;
}

/* Return: when the next check is due, or KTIME_MAX if it is routine and the refresh is disabled. */
static ktime_t next_check(struct auxlcd_parallel *par)
{
	static const unsigned int delay_ms[] = {
		[AUXLCD_CHECK_ROUTINE] = CHECK_PERIOD_MS,
		[AUXLCD_CHECK_AFTER_WRITE] = AFTER_WRITE_MS,
		[AUXLCD_CHECK_TO_COMPARE] = STEP_MS,
	};
	struct auxlcd_readback *readback = &par->readback;

	if (readback->next == AUXLCD_CHECK_ROUTINE && !auxlcd_refresh_is_on(par->lcd))
		return KTIME_MAX;

	return ktime_add_ms(readback->since, delay_ms[readback->next]);
}

static void give_up_reading(struct auxlcd_parallel *par)
{
	dev_warn(par->dev, "repairs do not help, so what is read must be wrong; writing blind\n");
	auxlcd_readback_set(par, AUXLCD_READ_MISLEADING);
}

/* Run one check. Return: whether the module must be set up again. */
static bool run_check(struct auxlcd_parallel *par)
{
	struct auxlcd_readback *readback = &par->readback;

	/* A module that stopped answering may have lost power, and may have it back now. */
	if (!is_working(par)) {
		auxlcd_bus_select_all(par->bus);
		par->controller->sync(par, AUXLCD_REFRESH);
		return is_in_step(par);
	}

	if (!is_in_step(par) || !auxlcd_compare_suspect(par) || !auxlcd_compare_sample(par)) {
		if (readback->unproven >= AUXLCD_MAX_FUTILE && !par->bus->error)
			give_up_reading(par);
		return true;
	}
	readback->unproven = 0;

	if (!auxlcd_compare_more(par)) {
		auxlcd_count_repair(par);
		readback->unproven++;
	}

	return false;
}

static void request_check_pass(struct auxlcd_parallel *par)
{
	ktime_t next = next_check(par);

	if (next != KTIME_MAX)
		auxlcd_call_again(par->lcd, max_t(s64, ktime_ms_delta(next, ktime_get()) + 1,
						  AFTER_WRITE_MS));
}

/*
 * Run a check if one is due, and schedule the next. Call after every draw, and then draw again.
 *
 * Return: whether the module must be set up again.
 */
bool auxlcd_readback_check(struct auxlcd_parallel *par, bool has_written)
{
	struct auxlcd_readback *readback = &par->readback;
	bool is_lost = false;

	if (readback->state == AUXLCD_READ_ASKED)
		auxlcd_readback_test(par, AUXLCD_TRUSTED);
	if (!is_working(par) && readback->state != AUXLCD_READ_LOST)
		return false;

	if (ktime_ms_delta(ktime_get(), next_check(par)) >= (has_written ? MAX_POSTPONE_MS : 0)) {
		is_lost = run_check(par);
		schedule_check(par, AUXLCD_CHECK_ROUTINE);
	}

	if (is_working(par) && readback->next == AUXLCD_CHECK_ROUTINE) {
		if (has_written || readback->unproven)
			schedule_check(par, AUXLCD_CHECK_AFTER_WRITE);
		else if (par->compare.items_left)
			schedule_check(par, AUXLCD_CHECK_TO_COMPARE);
	}
	request_check_pass(par);

	return is_lost;
}

/*
 * Count a repair and schedule a check of it; call when the module has been set up again. Also
 * lengthen the calibrated waits, which may have caused the fault.
 */
void auxlcd_readback_repaired(struct auxlcd_parallel *par)
{
	struct auxlcd_readback *readback = &par->readback;

	if (!is_working(par) || par->bus->error)
		return;

	auxlcd_count_repair(par);
	readback->unproven++;
	schedule_check(par, AUXLCD_CHECK_AFTER_WRITE);
	request_check_pass(par);

	if (par->bus->is_quick && readback->caution < MAX_CAUTION_PERCENT &&
	    par->controller->has_one_clock) {
		readback->caution += CAUTION_PERCENT;
		par->bus->wait_percent += CAUTION_PERCENT;
	}
}
