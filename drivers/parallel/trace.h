/* SPDX-License-Identifier: GPL-2.0-only */
/* A tracepoint for each byte to a parallel module's controller, on whichever bus. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM auxlcd

#if !defined(AUXLCD_PARALLEL_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define AUXLCD_PARALLEL_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "../include/compat.h"

/* @chips has a bit for each controller that is strobed. Unless @whole, only one strobe is made. */
TRACE_EVENT(auxlcd_parallel_write,
	TP_PROTO(const struct device *dev, u8 chips, bool is_data, u8 byte, bool whole),
	TP_ARGS(dev, chips, is_data, byte, whole),
	TP_STRUCT__entry(
		__string(device, dev_name(dev))
		__field(u8, chips)
		__field(bool, is_data)
		__field(u8, byte)
		__field(bool, whole)
	),
	TP_fast_assign(
		auxlcd_assign_str(device, dev_name(dev));
		__entry->chips = chips;
		__entry->is_data = is_data;
		__entry->byte = byte;
		__entry->whole = whole;
	),
	TP_printk("%s chips=%u,%s %02x", __get_str(device), __entry->chips,
		  __entry->is_data ? "data" : __entry->whole ? "instruction" : "strobe",
		  __entry->byte)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
