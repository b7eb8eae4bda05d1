# SPDX-License-Identifier: GPL-2.0-only
#
# Build the module in this folder outside a kernel's tree.

include $(src)/../options.mk
AUXLCD_KUNIT := ../../kunit
include $(src)/Makefile

ccflags-y += $(foreach part,FB GPIO I2C,$(if $(CONFIG_AUXLCD_$(part)),-DCONFIG_AUXLCD_$(part)=1))
ccflags-$(CONFIG_AUXLCD_KUNIT_TEST) += -I$(src)/..

# Most of the time to compile a small file goes to the kernel's headers. So main.c is compiled
# with the module's other files in front of it, and the headers are read once.
ifeq ($(AUXLCD_JOINED),y)
auxlcd-objects := $(obj-m:.o=-y)
auxlcd-joined := $(filter-out main.o $(AUXLCD_KUNIT)/%,$($(auxlcd-objects)))
auxlcd-sources := $(auxlcd-joined:%.o=$(src)/%.c)

# The kernel's headers go first, out of reach of any file's own macros.
auxlcd-headers := $(shell sed -n 's/^.include <\(.*\)>/\1/p' $(auxlcd-sources) $(src)/main.c \
			  $(wildcard $(auxlcd-sources:.c=.h)))

CFLAGS_main.o += $(addprefix -include ,$(sort $(auxlcd-headers)) $(auxlcd-sources))
$(auxlcd-objects) := $(filter-out $(auxlcd-joined),$($(auxlcd-objects)))
endif
