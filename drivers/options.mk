# SPDX-License-Identifier: GPL-2.0-only
#
# What Kconfig does inside a kernel's tree. Each part is built if the kernel has what it
# needs, unless make or dkms.conf is given its option as n.

auxlcd-conf := $(dir $(lastword $(MAKEFILE_LIST)))../dkms.conf
auxlcd-setting = $(shell sed -n 's/^$(1)="\(.*\)"/\1/p' $(auxlcd-conf))

# The Makefile gives the full version, and DKMS's copy of dkms.conf has it.
ifndef AUXLCD_VERSION
AUXLCD_VERSION := $(call auxlcd-setting,PACKAGE_VERSION)
endif
$(foreach option,$(call auxlcd-setting,AUXLCD_OPTIONS),$(eval $(option)))

# $(call auxlcd-option,NAME,VALUE IF ON,WHAT IT NEEDS,DEFAULT)
define auxlcd-option
$$(if $$(filter-out y m n,$$(CONFIG_$(1))),$$(error CONFIG_$(1) must be y, m or n))
$$(if $$(filter y m,$$(CONFIG_$(1))),$$(if $(strip $(3)),,$$(error \
	CONFIG_$(1) needs what this build lacks; see drivers/Kconfig)))
override CONFIG_$(1) := $$(if $$(filter-out n,$$(or $$(CONFIG_$(1)),$(4))),$(if $(strip $(3)),$(2)))
endef

override CONFIG_AUXLCD := m
$(eval $(call auxlcd-option,AUXLCD_SERIAL,m,$(CONFIG_TTY),y))
$(eval $(call auxlcd-option,AUXLCD_FB,y,$(and $(CONFIG_AUXLCD_SERIAL),$(CONFIG_FB_DEFERRED_IO)),y))
$(eval $(call auxlcd-option,AUXLCD_PARALLEL,m,$(CONFIG_GPIOLIB)$(CONFIG_I2C),y))
$(eval $(call auxlcd-option,AUXLCD_GPIO,y,$(and $(CONFIG_AUXLCD_PARALLEL),$(CONFIG_GPIOLIB)),y))
$(eval $(call auxlcd-option,AUXLCD_I2C,y,$(and $(CONFIG_AUXLCD_PARALLEL),$(CONFIG_I2C)),y))
$(eval $(call auxlcd-option,AUXLCD_KUNIT_TEST,y,$(CONFIG_KUNIT),n))

# The checkers (W=1, C=1) and gcov get the files one by one, as in a kernel's tree.
AUXLCD_JOINED ?= $(if $(KBUILD_EXTRA_WARN)$(filter-out 0,$(KBUILD_CHECKSRC))$(GCOV_PROFILE),n,y)
