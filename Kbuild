# SPDX-License-Identifier: GPL-2.0-only
obj-m += drivers/core/ drivers/serial/ drivers/parallel/

# The Makefile gives the full version, and DKMS's copy of dkms.conf has it.
ifndef AUXLCD_VERSION
AUXLCD_VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(src)/dkms.conf)
endif
export AUXLCD_VERSION_FLAG := -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'
