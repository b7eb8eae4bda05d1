# SPDX-License-Identifier: GPL-2.0-only

KERNEL_RELEASE ?= $(shell uname -r)
KERNEL_SRC ?= /lib/modules/$(KERNEL_RELEASE)/build
KDIR ?= $(KERNEL_SRC)
PREFIX ?= /usr/local
LIBDIR ?= $(libdir)
O := tools/out
export KERNEL_RELEASE DESTDIR PREFIX LIBDIR

# The options are part of the version, and $(shell) does not get the command line's variables.
OPTIONS = $(foreach name,$(filter CONFIG_AUXLCD_% AUXLCD_JOINED,$(.VARIABLES)),$(name)=$($(name)))
KBUILD = -C $(KDIR) M=$(CURDIR) AUXLCD_VERSION=$(shell $(OPTIONS) sh scripts/version)

# RUN and FILES go to the demo as they were typed.
unexport RUN FILES
export DEMO_FILES = $(value FILES)
export DEMO_RUN = $(value RUN)

OVERLAYS := $(patsubst %.dtso,%.dtbo,$(wildcard dts/*/*.dtso))

.PHONY: modules modules_install in-tree kunit overlays tools install install-tools uninstall deb \
	demo test test-all lint bench soak font-sheet pictures clean help executable

# The targets of one command go in their order, as in "make -j modules modules_install".
.NOTPARALLEL:

modules: ## Build the modules for the running kernel, or for KDIR or KERNEL_SRC
	$(MAKE) $(KBUILD) modules

modules_install: ## Install those without DKMS, below INSTALL_MOD_PATH or DESTDIR if given
	umask 022 && \
	$(MAKE) $(KBUILD) INSTALL_MOD_PATH="$(or $(INSTALL_MOD_PATH),$(DESTDIR))" modules_install

in-tree: ## Put the drivers into the kernel source KERNEL_SRC, under drivers/auxdisplay
	@sh scripts/in-tree "$(KDIR)"

kunit: ## Run the KUnit suites by the kunit.py of the kernel source KERNEL_SRC
	@sh scripts/kunit "$(KDIR)" $(KUNIT_ARGS)

overlays: $(OVERLAYS) ## Build the device tree overlays

%.dtbo: %.dtso $(wildcard dts/*.dtsi dts/*/*.dtsi)
	@sh scripts/overlay $< $@

tools: ## Build the auxlcd command and LCDd's driver in tools/out, or in O=FOLDER
	@$(MAKE) -s -C tools O="$(if $(filter /%,$(O)),,../)$(O)"

install: ## Install modules (by DKMS), overlays and tools as root; with DESTDIR, only lay them out
	@$(if $(DESTDIR),sh scripts/package all "$(O)",sh scripts/install)

install-tools: ## Lay out only the command and LCDd's driver below DESTDIR
	@sh scripts/package tools "$(O)"

uninstall: ## Undo "make install"
	@$(if $(DESTDIR),$(error DESTDIR is only a folder of files: remove that),sh scripts/install --remove)

deb: ## Build the packages auxlcd-dkms and auxlcd-tools
	@bash scripts/deb .

demo: ## Try simulated displays in QEMU; RUN='...' runs one command there, FILES=DIR brings a folder
	@tests/demo/run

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
	@tests/pictures/font-sheet font-sheet.png

pictures: ## Draw the wiring pictures, and the README's from the simulators
	@tests/pictures/wiring Documentation
	@tests/pictures/demo Documentation/demo.png

# Building and installing do without the execute bits, which a ZIP loses. These do not.
demo test test-all lint bench soak font-sheet pictures: executable
executable:
	@[ -x tests/run ] || { echo "auxlcd: the scripts have lost their execute bits; run:" >&2; \
		echo "  grep -rl '^#!/' . | xargs chmod +x" >&2; exit 1; }

clean: ## Remove what was built in the checkout; the cache stays
	@rm -rf tools/out
	@find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '*.dtbo' -o -name '*.deb' \
		-o -name '.*.o.d' -o -name Module.symvers -o -name modules.order \
		-o -name font-sheet.png \) -exec rm {} +

help: ## List the targets
	@sed -n 's/^\([a-z_-]*\):.*## /\1\t/p' Makefile | expand -t 17
