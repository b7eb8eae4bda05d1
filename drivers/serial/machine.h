/* SPDX-License-Identifier: GPL-2.0-only */
/* The state machine that decides what each received byte means. No I/O; see machine.c. */
#ifndef AUXLCD_SERIAL_MACHINE_H
#define AUXLCD_SERIAL_MACHINE_H

#include "reply.h"

#define AUXLCD_MAX_SPEEDS	8
#define AUXLCD_QUERY_MAX	4
#define AUXLCD_MODEL_SIZE	2
#define AUXLCD_NEVER		(~0ULL)

enum auxlcd_link_state {
	AUXLCD_SEARCHING,
	AUXLCD_ANSWERING,
	AUXLCD_SILENT,
	AUXLCD_LOST,
	AUXLCD_FOREIGN,
};

/* The states' names in sysfs, the log and the trace. */
extern const char *const auxlcd_link_state_names[];

enum auxlcd_query_phase {
	AUXLCD_QUERY_NONE,
	AUXLCD_QUERY_DUE,	/* the caller is to send the query */
	AUXLCD_QUERY_SENT,	/* a try is under way */
	AUXLCD_QUERY_PAUSED,	/* the pause in a proof, in which no reply may come */
};

enum auxlcd_query_purpose {
	AUXLCD_FOR_PING,
	AUXLCD_FOR_PROOF,
	AUXLCD_FOR_CALLER,
};

struct auxlcd_query {
	enum auxlcd_query_phase phase;
	enum auxlcd_query_purpose purpose;
	u8 command[AUXLCD_QUERY_MAX];
	u8 length;
	u8 proofs;		/* matching replies since the proof's pause */
	u64 deadline;		/* when the wait for a reply, or AUXLCD_QUERY_PAUSED, ends */
	struct auxlcd_reply reply;

	/*
	 * Results of auxlcd_reply_judge(), kept apart because a ping may follow a caller's query.
	 */
	int ping_result;
	int caller_result;
	u8 caller_answer[AUXLCD_REPLY_MAX];
};

/* Bytes that have come with no gap between them. */
struct auxlcd_burst {
	u8 bytes[AUXLCD_TRY_ROOM];
	u8 length;
	bool is_stray;		/* damaged, too long or an echo: all its bytes are stray */
	u64 deadline;		/* when it is over, or AUXLCD_NEVER between bursts */
};

/* A timer whose interval doubles each time it is used. */
struct auxlcd_backoff {
	u64 due;
	u32 interval_ms;
};

/* Bits of &auxlcd_machine.todo. The caller clears each as it acts on it. */
#define AUXLCD_DO_FILLER	0x1	/* set the port to the machine's speed, and send filler */
#define AUXLCD_DO_SET_UP	0x2	/* the module has been away, so set it up afresh */

/**
 * struct auxlcd_machine - what is known of the other end of the line; times are in ms
 * @state: the current state; see the table in machine.c
 * @settled: the last state that was answering, silent or lost
 * @speed: the rate that the port is to have
 * @text_speed: the last rate that was proven, or else the stated one
 * @identity: the proven reply to a ping, unless @settled is silent
 * @is_loop: our own bytes come back
 * @losses: how often the module has been lost
 * @strays: the number of stray bytes so far
 * @todo: what the caller is to do, apart from sending a query that is due
 * @keys: letters that were keys; the caller reports them after each event
 * @key_count: the number of @keys; the caller clears it
 * @query: the query under way, or the last one
 * @burst: the bytes that have not been judged yet
 * @speeds: the rates that the module can have, with the stated one first
 * @speed_count: the number of @speeds
 * @in_search: a search is under way
 * @next_speed: the index in @speeds of the rate that the search tries next
 * @lost_search: when to search for a lost module again
 * @stray_search: when stray bytes may cause a search again
 * @strays_unexplained: stray bytes have come since the last search or reply
 * @stray_run: the number of stray bytes since the line was last quiet
 * @stray_at: when the last stray byte came
 * @late_until: until when the reply to a try that has timed out may still come
 * @last_bytes: the last three bytes received
 * @sent_letter: the first byte of the last write that consisted only of letters
 * @sent_letter_until: until when the echo of that write may come
 */
struct auxlcd_machine {
	enum auxlcd_link_state state;
	enum auxlcd_link_state settled;
	u32 speed;
	u32 text_speed;
	u8 identity[AUXLCD_MODEL_SIZE];
	bool is_loop;
	unsigned int losses;
	unsigned int strays;

	unsigned int todo;
	u8 keys[AUXLCD_REPLY_ROOM];
	unsigned int key_count;
	struct auxlcd_query query;

	struct auxlcd_burst burst;
	u32 speeds[AUXLCD_MAX_SPEEDS];
	u8 speed_count;
	bool in_search;
	u8 next_speed;
	struct auxlcd_backoff lost_search;
	struct auxlcd_backoff stray_search;
	bool strays_unexplained;
	unsigned int stray_run;
	u64 stray_at;
	u64 late_until;
	u32 last_bytes;
	u8 sent_letter;
	u64 sent_letter_until;
};

void auxlcd_machine_init(struct auxlcd_machine *m, u32 stated_speed);
void auxlcd_machine_add_speed(struct auxlcd_machine *m, u32 speed);

/* Requests */
void auxlcd_machine_restart(struct auxlcd_machine *m);
void auxlcd_machine_ping(struct auxlcd_machine *m);
void auxlcd_machine_ask(struct auxlcd_machine *m, const u8 *command, unsigned int length,
			unsigned int reply_size);
void auxlcd_machine_set_speed(struct auxlcd_machine *m, u32 speed, bool is_proven);

/* Events */
void auxlcd_machine_sending_query(struct auxlcd_machine *m, u64 now);
void auxlcd_machine_sending(struct auxlcd_machine *m, const u8 *bytes, unsigned int count, u64 now);
void auxlcd_machine_receive(struct auxlcd_machine *m, u8 byte, bool is_damaged, u64 now);
void auxlcd_machine_timer(struct auxlcd_machine *m, u64 now);

u64 auxlcd_machine_deadline(const struct auxlcd_machine *m);

#endif
