/* SPDX-License-Identifier: GPL-2.0-only */
/* Run the state machine on a real line. */
#ifndef AUXLCD_SERIAL_QUERY_H
#define AUXLCD_SERIAL_QUERY_H

#include "serial.h"

int auxlcd_query_init(struct auxlcd_serial *serial);
void auxlcd_query_receive(struct auxlcd_serial *serial, const u8 *bytes, size_t count,
			  bool are_damaged);

/* Call this group with the bus lock held. */
void auxlcd_query_ping(struct auxlcd_serial *serial);
void auxlcd_query_serve(struct auxlcd_serial *serial);
void auxlcd_query_finish(struct auxlcd_serial *serial);
void auxlcd_query_search(struct auxlcd_serial *serial);
int auxlcd_query_confirm(struct auxlcd_serial *serial);
int auxlcd_query_ask(struct auxlcd_serial *serial, u8 opcode, const u8 *arg, u8 *answer,
		     size_t size);
void auxlcd_query_set_speed(struct auxlcd_serial *serial, u32 speed, bool is_proven);
bool auxlcd_query_take_todo(struct auxlcd_serial *serial, unsigned int action);

static inline bool auxlcd_query_is_answering(struct auxlcd_serial *serial)
{
	return READ_ONCE(serial->link.machine->state) == AUXLCD_ANSWERING;
}

static inline bool auxlcd_query_was_ever_answered(struct auxlcd_serial *serial)
{
	return READ_ONCE(serial->link.machine->settled) != AUXLCD_SILENT;
}

int auxlcd_query_model_number(struct auxlcd_serial *serial);

#endif
