// SPDX-License-Identifier: GPL-2.0-only
/*
 * The state machine that decides what each received byte means, and when to search for the
 * module's rate. It does no I/O and takes no lock: the driver (query.c), "auxlcd attach", KUnit
 * and the fuzzer all run it. The caller owns the port, the clock and struct auxlcd_machine. It
 * feeds in events, and after each one acts on the fields todo, keys and query.
 *
 * A module sends a letter for each key, and two or four unframed bytes in reply to a query.
 * The other end of the line may also be nothing, a loop, another device, or a module at another
 * rate. So nothing is believed by its value alone. These are the terms:
 *
 * burst	Bytes that come with no gap between them. A burst is judged as a whole once it
 *		is over: it is a reply, or keys, or stray.
 * stray	A byte that is neither a key nor part of a reply.
 * try		One sending of a query, and the wait for its reply. reply.c compares the tries.
 * filler	Harmless bytes that end any command which the module has only partly received.
 * ping		The query for the model number, whose reply is the module's identity.
 * proof	Five identical replies to pings, with a pause after the second in which no ping
 *		is sent and no reply may come. Neither keys, an echo nor a wrong rate give that.
 * search	An attempt at a proof at each rate in turn, beginning with the text rate.
 * text rate	The rate at which text is sent: the last proven one, or else the stated
 *		rate, which is the one given to auxlcd_machine_init().
 *
 * State	Meaning					Searches
 * searching	Just started				now
 * answering	The module replies			no
 * silent	The module has never replied		after stray bytes, ever more rarely
 * lost		The module has stopped replying		the same, and also on a timer
 * foreign	Our own bytes come back, or		no
 *		stray bytes keep coming
 *
 * Keys are reported in every state but foreign, and only while the port is at the text rate.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "machine.h"
#include "opcodes.h"

#define REPLY_TIMEOUT_MS	150
#define LATE_REPLY_MS		500
#define PROOF_PAUSE_MS		(2 * REPLY_TIMEOUT_MS)
#define REPLIES_AFTER_PAUSE	3

/* "Patience" is the number of tries without a reply after which a query fails. */
#define PATIENCE_IN_SEARCH	2
#define PATIENCE_FOR_CALLER	2
/* The module may take noise for a command that swallows four pings, or for a clear (500 ms). */
#define PATIENCE_IF_ANSWERING	5

/* A burst ends after a gap of this many bytes' time. */
#define GAP_BYTES		4
/* Added to that gap, because a USB adapter may hold the rest of a burst back for up to 16 ms. */
#define ADAPTER_DELAY_MS	25
/* A letter that comes this soon after a stray byte is not taken for a key. */
#define AFTER_STRAY_MS		100

/* The line is foreign after FOREIGN_BYTES stray bytes, until it has been quiet for QUIET_MS. */
#define FOREIGN_BYTES		32
#define QUIET_MS		2000

#define FIRST_INTERVAL_MS	10000
#define LONGEST_INTERVAL_MS	(256 * FIRST_INTERVAL_MS)

#define PING_ECHO		(AUXLCD_WIRE_START << 16 | AUXLCD_OP_MODEL << 8 | AUXLCD_WIRE_END)

const char *const auxlcd_link_state_names[] = {
	[AUXLCD_SEARCHING] = "searching",
	[AUXLCD_ANSWERING] = "answering",
	[AUXLCD_SILENT] = "silent",
	[AUXLCD_LOST] = "lost",
	[AUXLCD_FOREIGN] = "foreign",
};

static u64 earlier_of(u64 a, u64 b)
{
	return a < b ? a : b;
}

static u64 later_of(u64 a, u64 b)
{
	return a > b ? a : b;
}

/* Return: the time that @count bytes of ten bits take on the wire, rounded up. */
static unsigned int machine_wire_ms(const struct auxlcd_machine *m, unsigned int count)
{
	return count * 10000 / m->speed + 1;
}

static void backoff_reset(struct auxlcd_backoff *backoff)
{
	backoff->due = 0;
	backoff->interval_ms = FIRST_INTERVAL_MS;
}

static void backoff_advance(struct auxlcd_backoff *backoff, u64 now)
{
	backoff->due = now + backoff->interval_ms;
	if (backoff->interval_ms < LONGEST_INTERVAL_MS)
		backoff->interval_ms *= 2;
}

/* Enter answering, silent or lost. */
static void machine_settle(struct auxlcd_machine *m, enum auxlcd_link_state state)
{
	if (state != m->settled) {
		if (state == AUXLCD_LOST)
			m->losses++;
		backoff_reset(&m->lost_search);
		backoff_reset(&m->stray_search);
	}
	m->state = state;
	m->settled = state;
	m->is_loop = false;
}

/*
 * Ask the caller to set the port to @speed, and to send filler, because bytes at a wrong rate may
 * have begun a command.
 */
static void machine_request_speed(struct auxlcd_machine *m, u32 speed)
{
	if (speed != m->speed)
		m->todo |= AUXLCD_DO_FILLER;
	m->speed = speed;
}

static void machine_end_search(struct auxlcd_machine *m)
{
	m->in_search = false;
	machine_request_speed(m, m->text_speed);
}

static void machine_become_foreign(struct auxlcd_machine *m)
{
	m->state = AUXLCD_FOREIGN;
	m->query.phase = AUXLCD_QUERY_NONE;
	m->query.ping_result = -EIO;
	m->strays_unexplained = true;
	machine_end_search(m);
}

/* Count stray bytes, but only at the text rate: at other rates garbage is expected. */
static void machine_count_strays(struct auxlcd_machine *m, unsigned int count, u64 now)
{
	if (!count || m->speed != m->text_speed)
		return;

	if (now >= m->stray_at + QUIET_MS)
		m->stray_run = 0;
	m->stray_run += count;
	m->strays += count;
	m->stray_at = now;
	m->strays_unexplained = true;

	if (m->stray_run >= FOREIGN_BYTES && m->state != AUXLCD_FOREIGN)
		machine_become_foreign(m);
}

static void machine_add_keys(struct auxlcd_machine *m, const u8 *letters, unsigned int count)
{
	if (m->state == AUXLCD_FOREIGN || m->speed != m->text_speed)
		return;

	while (count-- && m->key_count < sizeof(m->keys))
		m->keys[m->key_count++] = *letters++;
}

static void query_begin_ping(struct auxlcd_query *query, enum auxlcd_query_purpose purpose,
			     unsigned int patience, const u8 *expected)
{
	static const u8 ping[] = { AUXLCD_WIRE_START, AUXLCD_OP_MODEL, AUXLCD_WIRE_END };

	query->phase = AUXLCD_QUERY_DUE;
	query->purpose = purpose;
	query->length = sizeof(ping);
	memcpy(query->command, ping, sizeof(ping));
	auxlcd_reply_begin(&query->reply, AUXLCD_MODEL_SIZE, patience, expected);
}

/* Ping again, and accept only the reply that has just come. */
static void query_continue_proof(struct auxlcd_query *query)
{
	u8 expected[AUXLCD_MODEL_SIZE];

	memcpy(expected, query->reply.answer, sizeof(expected));
	query_begin_ping(query, AUXLCD_FOR_PROOF, 1, expected);
}

static void search_begin(struct auxlcd_machine *m)
{
	m->in_search = true;
	m->next_speed = 0;
	m->strays_unexplained = false;
	m->speed = m->text_speed;
	m->todo |= AUXLCD_DO_FILLER;
	query_begin_ping(&m->query, AUXLCD_FOR_PING, PATIENCE_IN_SEARCH, NULL);
}

/* There is no proof at this rate: go on to the next, or give up. */
static void search_continue(struct auxlcd_machine *m, u64 now)
{
	while (m->next_speed < m->speed_count) {
		u32 speed = m->speeds[m->next_speed++];

		if (speed != m->text_speed) {
			machine_request_speed(m, speed);
			query_begin_ping(&m->query, AUXLCD_FOR_PING, PATIENCE_IN_SEARCH, NULL);
			return;
		}
	}

	machine_end_search(m);
	machine_settle(m, m->settled == AUXLCD_SILENT ? AUXLCD_SILENT : AUXLCD_LOST);
	backoff_advance(&m->lost_search, now);
}

/* Handle a ping or a proof that has failed with @error. */
static void machine_not_answered(struct auxlcd_machine *m, int error, u64 now)
{
	m->query.phase = AUXLCD_QUERY_NONE;
	m->query.ping_result = m->state == AUXLCD_FOREIGN ? -EIO : error;

	if (m->in_search) {
		search_continue(m, now);
	} else if (error == -ETIMEDOUT && m->state == AUXLCD_ANSWERING) {
		machine_settle(m, AUXLCD_LOST);
		search_begin(m);
	} else if (error == -ETIMEDOUT) {
		m->is_loop = false;
	}
}

static bool machine_answer_is_identity(const struct auxlcd_machine *m)
{
	return m->settled == AUXLCD_ANSWERING &&
	       !memcmp(m->identity, m->query.reply.answer, sizeof(m->identity));
}

/*
 * Handle the reply to a ping: begin or continue a proof, or enter the answering state. No proof is
 * needed if the module is answering already and the reply is its known identity.
 */
static void machine_answered(struct auxlcd_machine *m, u64 now)
{
	struct auxlcd_query *query = &m->query;

	if (query->purpose == AUXLCD_FOR_PROOF) {
		if (++query->proofs < REPLIES_AFTER_PAUSE) {
			query_continue_proof(query);
			return;
		}
	} else if (m->state != AUXLCD_ANSWERING || !machine_answer_is_identity(m)) {
		query->phase = AUXLCD_QUERY_PAUSED;
		query->deadline = now + PROOF_PAUSE_MS;
		query->proofs = 0;
		return;
	}

	if (!machine_answer_is_identity(m))
		m->todo |= AUXLCD_DO_SET_UP;
	memcpy(m->identity, query->reply.answer, sizeof(m->identity));
	query->ping_result = 0;
	m->text_speed = m->speed;
	m->in_search = false;
	m->strays_unexplained = false;
	m->stray_run = 0;
	machine_settle(m, AUXLCD_ANSWERING);
}

static void query_end_try(struct auxlcd_machine *m, u64 now)
{
	struct auxlcd_query *query = &m->query;
	int result = auxlcd_reply_judge(&query->reply);
	u8 keys[AUXLCD_REPLY_ROOM];
	unsigned int strays;

	/* A proof gets no second try. It fails with -EIO, because the module did reply before. */
	if (result && query->purpose == AUXLCD_FOR_PROOF)
		result = -EIO;

	if (result == -EAGAIN) {
		query->phase = AUXLCD_QUERY_DUE;
		return;
	}

	machine_add_keys(m, keys, auxlcd_reply_keys(&query->reply, keys, &strays));
	machine_count_strays(m, strays, now);
	/* Those stray bytes may have made the line foreign, which ends the query. */
	if (query->phase == AUXLCD_QUERY_NONE)
		return;

	query->phase = AUXLCD_QUERY_NONE;
	if (query->purpose == AUXLCD_FOR_CALLER) {
		query->caller_result = result;
		memcpy(query->caller_answer, query->reply.answer, sizeof(query->caller_answer));
	} else if (result) {
		machine_not_answered(m, result, now);
	} else {
		machine_answered(m, now);
	}
}

static void burst_discard(struct auxlcd_machine *m, unsigned int count, u64 now)
{
	machine_count_strays(m, count, now);

	if (m->query.phase == AUXLCD_QUERY_SENT)
		auxlcd_reply_spoil(&m->query.reply);
	else if (m->query.phase == AUXLCD_QUERY_PAUSED)
		machine_not_answered(m, -EIO, now);
}

/* Only a module that is known to answer is trusted to send its reply in pieces. */
static bool burst_may_be_reply(const struct auxlcd_machine *m, const struct auxlcd_burst *burst)
{
	const struct auxlcd_reply *reply = &m->query.reply;

	if (m->query.phase != AUXLCD_QUERY_SENT || burst->is_stray)
		return false;
	if (burst->length >= reply->size)
		return true;

	return m->state == AUXLCD_ANSWERING &&
	       (burst->length > 1 || auxlcd_reply_may_hold(reply, burst->bytes[0]));
}

static bool burst_is_keys(const struct auxlcd_machine *m, const struct auxlcd_burst *burst, u64 now)
{
	if (burst->is_stray || !auxlcd_are_letters(burst->bytes, burst->length))
		return false;
	if (m->stray_run && now < m->stray_at + AFTER_STRAY_MS)
		return false;
	if (burst->bytes[0] == m->sent_letter && now < m->sent_letter_until)
		return false;

	/* A reply may consist of letters, and may come late or unasked. */
	if (burst->length == m->query.reply.size)
		return now >= m->late_until && m->query.phase != AUXLCD_QUERY_PAUSED;

	return true;
}

static void burst_end(struct auxlcd_machine *m, u64 now)
{
	struct auxlcd_burst burst = m->burst;

	m->burst = (struct auxlcd_burst){ .deadline = AUXLCD_NEVER };

	if (burst_may_be_reply(m, &burst) &&
	    auxlcd_reply_add(&m->query.reply, burst.bytes, burst.length)) {
		if (auxlcd_reply_is_full(&m->query.reply))
			query_end_try(m, now);
	} else if (burst_is_keys(m, &burst, now)) {
		machine_add_keys(m, burst.bytes, burst.length);
	} else if (burst.length) {
		burst_discard(m, burst.length, now);
	}
}

/*
 * Return: the gap that ends a burst. A key is reported only after this gap, so ADAPTER_DELAY_MS is
 * left out while the module is answering and no query other than a ping is under way.
 */
static unsigned int burst_gap_ms(const struct auxlcd_machine *m)
{
	bool expects_keys = m->state == AUXLCD_ANSWERING &&
			    (m->query.phase == AUXLCD_QUERY_NONE ||
			     m->query.purpose == AUXLCD_FOR_PING);

	return machine_wire_ms(m, GAP_BYTES) + (expects_keys ? 0 : ADAPTER_DELAY_MS);
}

/* Return: when the query times out, which is never during a burst that may be its reply. */
static u64 query_deadline(const struct auxlcd_machine *m)
{
	if (m->query.phase != AUXLCD_QUERY_SENT && m->query.phase != AUXLCD_QUERY_PAUSED)
		return AUXLCD_NEVER;

	return m->burst.length ? AUXLCD_NEVER : m->query.deadline;
}

/* Return: when unexplained stray bytes are to cause a ping or a search. */
static u64 stray_deadline(const struct auxlcd_machine *m)
{
	if (!m->strays_unexplained)
		return AUXLCD_NEVER;

	return later_of(m->stray_at + AFTER_STRAY_MS, m->stray_search.due);
}

/* Return: when an idle machine next pings, searches or leaves the foreign state. */
static u64 idle_deadline(const struct auxlcd_machine *m)
{
	if (m->query.phase != AUXLCD_QUERY_NONE || m->speed != m->text_speed)
		return AUXLCD_NEVER;

	switch (m->state) {
	case AUXLCD_ANSWERING:
	case AUXLCD_SILENT:
		return stray_deadline(m);
	case AUXLCD_LOST:
		return earlier_of(stray_deadline(m), m->lost_search.due);
	case AUXLCD_FOREIGN:
		return m->stray_at + QUIET_MS;
	default:
		return AUXLCD_NEVER;
	}
}

static void machine_idle_timer(struct auxlcd_machine *m, u64 now)
{
	/* A loopback is quiet whenever we are, so ping to learn whether it is still there. */
	if (m->state == AUXLCD_FOREIGN) {
		if (m->is_loop)
			auxlcd_machine_ping(m);
		else
			m->state = m->settled;
		return;
	}

	if (now >= stray_deadline(m))
		backoff_advance(&m->stray_search, now);
	m->strays_unexplained = false;

	if (m->state == AUXLCD_ANSWERING)
		auxlcd_machine_ping(m);
	else
		search_begin(m);
}

/* Return: when auxlcd_machine_timer() is to be called next, or AUXLCD_NEVER. */
u64 auxlcd_machine_deadline(const struct auxlcd_machine *m)
{
	return earlier_of(m->burst.deadline, earlier_of(query_deadline(m), idle_deadline(m)));
}

void auxlcd_machine_timer(struct auxlcd_machine *m, u64 now)
{
	if (now >= m->burst.deadline)
		burst_end(m, now);

	if (now >= query_deadline(m)) {
		if (m->query.phase == AUXLCD_QUERY_PAUSED) {
			query_continue_proof(&m->query);
		} else {
			m->late_until = now + LATE_REPLY_MS;
			query_end_try(m, now);
		}
	}

	if (now >= idle_deadline(m))
		machine_idle_timer(m, now);
}

/* Detect an echoed ping, except during a caller's query: stored settings may hold those bytes. */
static bool machine_hears_own_ping(struct auxlcd_machine *m, u8 byte)
{
	m->last_bytes = (m->last_bytes << 8 | byte) & 0xffffff;

	return m->last_bytes == PING_ECHO &&
	       (m->query.phase == AUXLCD_QUERY_NONE || m->query.purpose != AUXLCD_FOR_CALLER);
}

/* Feed in one received byte. @is_damaged: the port has flagged it, as for a framing error. */
void auxlcd_machine_receive(struct auxlcd_machine *m, u8 byte, bool is_damaged, u64 now)
{
	struct auxlcd_burst *burst = &m->burst;

	/*
	 * If the last burst is over, the caller's timer is late, so run it here. A query cannot
	 * time out during a burst, and might otherwise never find the gap between two.
	 */
	if (now >= burst->deadline)
		auxlcd_machine_timer(m, now);
	burst->deadline = now + burst_gap_ms(m);

	if (machine_hears_own_ping(m, byte)) {
		machine_become_foreign(m);
		m->is_loop = true;
		burst->is_stray = true;
	}
	if (is_damaged || burst->length == sizeof(burst->bytes))
		burst->is_stray = true;

	if (burst->is_stray) {
		burst_discard(m, burst->length + 1, now);
		burst->length = 0;
	} else {
		burst->bytes[burst->length++] = byte;
	}
}

/* Call just before the due query is written to the port, with no other bytes queued ahead of it. */
void auxlcd_machine_sending_query(struct auxlcd_machine *m, u64 now)
{
	struct auxlcd_query *query = &m->query;

	query->phase = AUXLCD_QUERY_SENT;
	query->deadline = now + machine_wire_ms(m, query->length + query->reply.size) +
			  REPLY_TIMEOUT_MS;
}

/* Call before any write. A write of only letters is noted, because its echo would pass for keys. */
void auxlcd_machine_sending(struct auxlcd_machine *m, const u8 *bytes, unsigned int count, u64 now)
{
	if (!count || !auxlcd_are_letters(bytes, count))
		return;

	m->sent_letter = bytes[0];
	m->sent_letter_until = now + machine_wire_ms(m, count + GAP_BYTES) + 3 * ADAPTER_DELAY_MS;
}

/* Forget the state, though not whether the module has ever answered, and search. */
void auxlcd_machine_restart(struct auxlcd_machine *m)
{
	m->state = AUXLCD_SEARCHING;
	m->is_loop = false;
	search_begin(m);
}

/* See whether the module is there, unless a query is under way already. */
void auxlcd_machine_ping(struct auxlcd_machine *m)
{
	if (m->query.phase != AUXLCD_QUERY_NONE)
		return;

	if (m->state == AUXLCD_ANSWERING)
		query_begin_ping(&m->query, AUXLCD_FOR_PING, PATIENCE_IF_ANSWERING, m->identity);
	else
		query_begin_ping(&m->query, AUXLCD_FOR_PING, 1, NULL);
}

/*
 * Begin the caller's own query, in place of any other. The outcome changes no state; it is in
 * @m->query.caller_result once the query has ended. Fails at once unless the module is answering.
 */
void auxlcd_machine_ask(struct auxlcd_machine *m, const u8 *command, unsigned int length,
			unsigned int reply_size)
{
	struct auxlcd_query *query = &m->query;

	if (m->state != AUXLCD_ANSWERING) {
		query->caller_result = m->state == AUXLCD_FOREIGN ? -EIO : -ETIMEDOUT;
		return;
	}

	query->phase = AUXLCD_QUERY_DUE;
	query->purpose = AUXLCD_FOR_CALLER;
	query->caller_result = -EIO;	/* the result if the query is cut short */
	query->length = length;
	memcpy(query->command, command, length);
	auxlcd_reply_begin(&query->reply, reply_size, PATIENCE_FOR_CALLER, NULL);
}

/* Note that the caller has set the port to @speed. If @is_proven, that is the new text rate. */
void auxlcd_machine_set_speed(struct auxlcd_machine *m, u32 speed, bool is_proven)
{
	if (is_proven)
		m->text_speed = speed;
	m->speed = speed;
	m->in_search = false;
	m->query.phase = AUXLCD_QUERY_NONE;
}

/* Add a rate that a search is to try, unless it has been added already. */
void auxlcd_machine_add_speed(struct auxlcd_machine *m, u32 speed)
{
	unsigned int i;

	for (i = 0; i < m->speed_count; i++)
		if (m->speeds[i] == speed)
			return;

	if (m->speed_count < AUXLCD_MAX_SPEEDS)
		m->speeds[m->speed_count++] = speed;
}

/* The machine is idle until auxlcd_machine_restart() begins the first search. */
void auxlcd_machine_init(struct auxlcd_machine *m, u32 stated_speed)
{
	memset(m, 0, sizeof(*m));
	m->state = AUXLCD_SEARCHING;
	m->settled = AUXLCD_SILENT;
	m->speed = stated_speed;
	m->text_speed = stated_speed;
	m->speeds[m->speed_count++] = stated_speed;
	m->burst.deadline = AUXLCD_NEVER;
	backoff_reset(&m->lost_search);
	backoff_reset(&m->stray_search);
}
