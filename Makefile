# SPDX-License-Identifier: GPL-2.0-only

KERNEL_RELEASE ?= $(shell uname -r)
KERNEL_SRC ?= /lib/modules/$(KERNEL_RELEASE)/build
KDIR ?= $(KERNEL_SRC)
PREFIX ?= /usr/local
LIBDIR ?= $(libdir)
export KERNEL_RELEASE DESTDIR PREFIX LIBDIR

KBUILD = -C $(KDIR) M=$(CURDIR) AUXLCD_VERSION=$(shell scripts/version)

# RUN goes to the guest as it was typed.
unexport RUN
export DEMO_RUN = $(value RUN)

OVERLAYS := $(patsubst %.dtso,%.dtbo,$(wildcard dts/*/*.dtso))

.PHONY: modules modules_install overlays tools install install-tools uninstall deb demo test \
	test-all lint bench soak font-sheet pictures clean help

modules: ## Build the modules for the running kernel, or for KDIR or KERNEL_SRC
	$(MAKE) $(KBUILD) modules

modules_install: ## Install those without DKMS, below INSTALL_MOD_PATH or DESTDIR if given
	$(MAKE) $(KBUILD) INSTALL_MOD_PATH="$(or $(INSTALL_MOD_PATH),$(DESTDIR))" modules_install

overlays: $(OVERLAYS) ## Build the device tree overlays

%.dtbo: %.dtso $(wildcard dts/*.dtsi dts/*/*.dtsi)
	@scripts/overlay $< $@

tools: ## Build the auxlcd command and LCDd's driver in tools/out
	@scripts/tools tools/out

install: ## Install modules (by DKMS), overlays and tools as root; with DESTDIR, only lay them out
	@$(if $(DESTDIR),scripts/package all,scripts/install)

install-tools: ## Lay out only the command and LCDd's driver below DESTDIR
	@scripts/package tools

uninstall: ## Undo "make install"
	@$(if $(DESTDIR),$(error DESTDIR is only a folder of files: remove that),scripts/install --remove)

deb: ## Build the packages auxlcd-dkms and auxlcd-tools
	@scripts/deb .

demo: ## Try simulated displays in QEMU; RUN='...' runs one command there
	@scripts/demo

test: ## Run the everyday tests; STAGES='...' picks others, and ONLY=NAME a scenario
	@tests/run $(STAGES)

test-all: ## Run every test, on every kernel
	@tests/run all

lint: ## Run checkpatch, shellcheck, sparse and the manual's checks
	@tests/run lint sparse builds

bench: ## Measure speed and memory beside the in-tree driver and LCDd
	@tests/bench

soak: ## Run the fault, race and fuzz tests at length
	@tests/soak

font-sheet: ## Draw the built-in font as font-sheet.png
	@scripts/font-sheet font-sheet.png

pictures: ## Draw the wiring pictures, and the README's from the simulators
	@scripts/wiring Documentation
	@scripts/demo-picture Documentation/demo.png

clean: ## Remove what was built in the checkout; the cache stays
	@rm -rf tools/out
	@find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '*.dtbo' -o -name '*.deb' \
		-o -name '.*.o.d' -o -name Module.symvers -o -name modules.order \
		-o -name font-sheet.png \) -exec rm {} +

help: ## List the targets
	@sed -n 's/^\([a-z_-]*\):.*## /\1\t/p' Makefile | expand -t 17
