# SPDX-License-Identifier: GPL-2.0-only

KERNEL_RELEASE ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KERNEL_RELEASE)/build
export KERNEL_RELEASE

# RUN goes to the guest as it was typed.
unexport RUN
export DEMO_RUN = $(value RUN)

OVERLAYS := $(patsubst %.dtso,%.dtbo,$(wildcard dts/*/*.dtso))

.PHONY: modules overlays tools install uninstall deb demo test test-all lint bench soak font-sheet \
	pictures clean help

modules: ## Build the modules for the running kernel, or for KDIR
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays: $(OVERLAYS) ## Build the device tree overlays

%.dtbo: %.dtso $(wildcard dts/*.dtsi dts/*/*.dtsi)
	@scripts/overlay $< $@

tools: ## Build the auxlcd command and LCDd's driver in tools/out
	@scripts/tools tools/out

install: ## Install modules (by DKMS), overlays, rules and tools; needs root
	@scripts/install

uninstall: ## Undo that
	@scripts/install --remove

deb: ## Build the packages auxlcd-dkms and auxlcd-tools
	@scripts/deb .

demo: ## Try five simulated displays in QEMU; RUN='...' runs one command there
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
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 12
