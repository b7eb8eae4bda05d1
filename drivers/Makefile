# SPDX-License-Identifier: GPL-2.0-only

# "make in-tree" fills this in.
export AUXLCD_VERSION :=

# The core first, which also orders the three when they are built in.
obj-$(CONFIG_AUXLCD)		+= core/
obj-$(CONFIG_AUXLCD_SERIAL)	+= serial/
obj-$(CONFIG_AUXLCD_PARALLEL)	+= parallel/
