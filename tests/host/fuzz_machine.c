// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer target: whatever a serial line may bring, at whatever time, to the state machine. */

#include <assert.h>

#include "../../drivers/serial/machine.h"

struct run {
	struct auxlcd_machine m;
	u64 now;
	unsigned int letters, keys;	/* that have been received, and reported */
	unsigned int pings;		/* that have been sent */
};

static void obey(struct run *run)
{
	struct auxlcd_machine *m = &run->m;

	assert(auxlcd_are_letters(m->keys, m->key_count));
	run->keys += m->key_count;
	assert(run->keys <= run->letters);
	m->key_count = 0;
	m->todo = 0;

	assert(m->in_search || m->speed == m->text_speed);
	assert(!m->in_search || m->query.phase != AUXLCD_QUERY_NONE);
	assert(m->state != AUXLCD_FOREIGN || !m->in_search);
	assert(m->settled == AUXLCD_SILENT || run->pings >= 5);
	assert(m->settled != AUXLCD_SILENT || m->text_speed == 19200);

	if (m->query.phase == AUXLCD_QUERY_DUE) {
		assert(m->query.reply.count < AUXLCD_REPLY_TRIES);
		auxlcd_machine_sending_query(m, run->now);
		run->pings++;
	}
}

static void wait_ms(struct run *run, unsigned int ms)
{
	u64 deadline, end = run->now + ms;
	unsigned int events = 0;

	while ((deadline = auxlcd_machine_deadline(&run->m)) <= end) {
		/* The timer must not spin. */
		assert(++events < 8 + ms / 10);
		run->now = max(run->now, deadline);
		auxlcd_machine_timer(&run->m, run->now);
		obey(run);
	}
	run->now = end;
}

static void receive(struct run *run, u8 byte, bool is_damaged)
{
	run->letters += !is_damaged && auxlcd_are_letters(&byte, 1);
	auxlcd_machine_receive(&run->m, byte, is_damaged, run->now);
}

static void take_event(struct run *run, u8 kind, u8 value)
{
	static const u8 read_word[] = { 0xfe, 0x54, 1, 0xfd };

	switch (kind % 8) {
	case 0:
	case 1:
		receive(run, value, kind == 1);
		break;
	case 2:
		wait_ms(run, value);
		break;
	case 3:
		wait_ms(run, 100 * value);
		break;
	case 4:
		/* A module's reply, so that a proof is within the fuzzer's reach. */
		receive(run, 'C', false);
		receive(run, 'A' + value % 2, false);
		wait_ms(run, 30);
		break;
	case 5:
		auxlcd_machine_ping(&run->m);
		break;
	case 6:
		auxlcd_machine_ask(&run->m, read_word, sizeof(read_word), value % 2 ? 2 : 4);
		break;
	default:
		if (value)
			auxlcd_machine_sending(&run->m, &value, 1, run->now);
		else
			auxlcd_machine_restart(&run->m);
		break;
	}
	obey(run);
}

/* Each pair of bytes is an event. However they end, a key works after 3 s of quiet. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct run run = { };
	unsigned int keys;

	auxlcd_machine_init(&run.m, 19200);
	auxlcd_machine_add_speed(&run.m, 9600);
	auxlcd_machine_restart(&run.m);
	obey(&run);
	for (; size >= 2; data += 2, size -= 2)
		take_event(&run, data[0], data[1]);

	wait_ms(&run, 3000);
	assert(run.m.state != AUXLCD_FOREIGN);

	/* A search may be under way, or about to begin. */
	while (auxlcd_machine_deadline(&run.m) < run.now + 200)
		wait_ms(&run, 200);
	keys = run.keys;
	receive(&run, 'E', false);
	wait_ms(&run, 100);
	assert(run.keys == keys + 1);

	return 0;
}
