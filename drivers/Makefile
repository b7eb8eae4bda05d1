# SPDX-License-Identifier: GPL-2.0-only

# "make in-tree" fills this in.
export AUXLCD_VERSION :=

# The suites are linked into the modules that they test. This is their folder, from a module's.
export AUXLCD_KUNIT := ../kunit
subdir-ccflags-$(CONFIG_AUXLCD_KUNIT_TEST) += -I$(src) -I$(srctree)/$(src)

# The core first, which also orders the three when they are built in.
obj-$(CONFIG_AUXLCD)		+= core/
obj-$(CONFIG_AUXLCD_SERIAL)	+= serial/
obj-$(CONFIG_AUXLCD_PARALLEL)	+= parallel/
