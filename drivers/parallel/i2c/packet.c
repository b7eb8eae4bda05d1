// SPDX-License-Identifier: GPL-2.0-only
/*
 * One write to a controller that speaks I2C itself. No I/O. After the address comes
 *
 *	00 i			an instruction
 *	40 a b c		characters, a byte's time apart
 *	C0 a C0 b 40 c		the same, two bytes' time apart
 *
 * An instruction gets a write of its own, as in other drivers for these modules.
 */

#include "packet.h"

#define ANOTHER_FOLLOWS	0x80
#define IS_DATA		0x40

/**
 * auxlcd_packet_add() - add a byte to a packet; an empty packet always has room
 * @packet: the write so far
 * @is_data: true for a character, false for an instruction
 * @byte: the character or instruction
 * @stride: how many bytes' time the controller needs for a character; the same for every
 *	character, and ignored for an instruction
 *
 * Return: false if the caller must send the packet and add the byte to a new one.
 */
bool auxlcd_packet_add(struct auxlcd_packet *packet, bool is_data, u8 byte, unsigned int stride)
{
	if (!packet->length) {
		packet->bytes[packet->length++] = is_data ? IS_DATA : 0;
	} else if (!is_data || !(packet->bytes[0] & IS_DATA) || stride > 2 ||
		   packet->length + stride > packet->capacity) {
		return false;
	} else if (stride == 2) {
		packet->bytes[packet->length - 2] |= ANOTHER_FOLLOWS;
		packet->bytes[packet->length++] = IS_DATA;
	}
	packet->bytes[packet->length++] = byte;

	return true;
}
