/* SPDX-License-Identifier: GPL-2.0-only */
/* One write to a controller that speaks I2C itself. No I/O. */
#ifndef AUXLCD_PARALLEL_PACKET_H
#define AUXLCD_PARALLEL_PACKET_H

#include <linux/types.h>

/* Room for 16 characters, each with its control byte. */
#define AUXLCD_PACKET_MAX	32

struct auxlcd_packet {
	u8 bytes[AUXLCD_PACKET_MAX];
	u8 length;
	u8 capacity;	/* from 2 to AUXLCD_PACKET_MAX */
};

bool auxlcd_packet_add(struct auxlcd_packet *packet, bool is_data, u8 byte, unsigned int stride);

#endif
