/* SPDX-License-Identifier: GPL-2.0-only */
/* Tracepoints for the bytes on an RS232 line, and for its state. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM auxlcd

#if !defined(AUXLCD_SERIAL_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define AUXLCD_SERIAL_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "../include/compat.h"

DECLARE_EVENT_CLASS(auxlcd_serial_bytes,
	TP_PROTO(const struct device *dev, unsigned int speed, const u8 *bytes, size_t count),
	TP_ARGS(dev, speed, bytes, count),
	TP_STRUCT__entry(
		__string(device, dev_name(dev))
		__field(unsigned int, speed)
		__dynamic_array(u8, bytes, count)
	),
	TP_fast_assign(
		auxlcd_assign_str(device, dev_name(dev));
		__entry->speed = speed;
		memcpy(__get_dynamic_array(bytes), bytes, count);
	),
	TP_printk("%s %u %s", __get_str(device), __entry->speed,
		  __print_hex(__get_dynamic_array(bytes), __get_dynamic_array_len(bytes)))
);

DEFINE_EVENT(auxlcd_serial_bytes, auxlcd_serial_send,
	TP_PROTO(const struct device *dev, unsigned int speed, const u8 *bytes, size_t count),
	TP_ARGS(dev, speed, bytes, count)
);

DEFINE_EVENT(auxlcd_serial_bytes, auxlcd_serial_receive,
	TP_PROTO(const struct device *dev, unsigned int speed, const u8 *bytes, size_t count),
	TP_ARGS(dev, speed, bytes, count)
);

/* Received bytes that the port has flagged, as for a framing error. */
DEFINE_EVENT(auxlcd_serial_bytes, auxlcd_serial_damaged,
	TP_PROTO(const struct device *dev, unsigned int speed, const u8 *bytes, size_t count),
	TP_ARGS(dev, speed, bytes, count)
);

TRACE_EVENT(auxlcd_serial_state,
	TP_PROTO(const struct device *dev, unsigned int speed, const char *state),
	TP_ARGS(dev, speed, state),
	TP_STRUCT__entry(
		__string(device, dev_name(dev))
		__field(unsigned int, speed)
		__string(state, state)
	),
	TP_fast_assign(
		auxlcd_assign_str(device, dev_name(dev));
		__entry->speed = speed;
		auxlcd_assign_str(state, state);
	),
	TP_printk("%s %u %s", __get_str(device), __entry->speed, __get_str(state))
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
