# SPDX-License-Identifier: GPL-2.0-only
include $(src)/drivers/options.mk

obj-m += drivers/core/
obj-$(CONFIG_AUXLCD_SERIAL) += drivers/serial/
obj-$(CONFIG_AUXLCD_PARALLEL) += drivers/parallel/

# A joined module takes its compiler a lot of memory, so only one runs at a time,
# whatever -j says: a Pi Zero 2 W has four cores, but only 512 MB.
ifeq ($(AUXLCD_JOINED),y)
.NOTPARALLEL:
endif
