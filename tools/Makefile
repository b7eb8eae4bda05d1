# SPDX-License-Identifier: GPL-2.0-only
#
# Build the command auxlcd and LCDd's driver auxlcd.so, in out/ or in O=FOLDER.
# CC, CPPFLAGS, CFLAGS and LDFLAGS are the caller's, and COMMAND_LDFLAGS is for the command alone.

O := out

ifneq ($(words $(O)),1)
$(error O must name a folder whose path has no spaces)
endif

ifndef AUXLCD_VERSION
AUXLCD_VERSION := $(shell sh ../scripts/version)
endif

# The pure files below drivers/ that the command shares with the modules.
DRIVER_SOURCES := core/glyphs/rom_names.c core/text/sequence.c core/text/unicode.c \
	serial/machine.c serial/model.c serial/reply.c

COMMAND_SOURCES := $(sort $(wildcard lib/*.c auxlcd/*.c auxlcd/*/*.c sim/*.c))
LCDD_SOURCES := $(sort $(wildcard lcdproc/*.c)) \
	lib/big.c lib/display.c lib/files.c lib/grid.c lib/text.c

DRIVER_OBJECTS := $(DRIVER_SOURCES:%.c=$(O)/obj/drivers/%.o)
COMMAND_OBJECTS := $(COMMAND_SOURCES:%.c=$(O)/obj/%.o) $(DRIVER_OBJECTS)
LCDD_OBJECTS := $(LCDD_SOURCES:%.c=$(O)/obj/%.o) $(O)/obj/drivers/serial/model.o
OBJECTS := $(sort $(COMMAND_OBJECTS) $(LCDD_OBJECTS))
FOLDERS := $(sort $(dir $(OBJECTS)))
PROGRAMS := $(O)/auxlcd $(O)/auxlcd.so

# The caller's flags come after these, and so may choose another optimization.
BASE_CFLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Iinclude -O2 -Wall -Wextra \
	-Wno-unused-parameter -Wno-missing-field-initializers -Wmissing-prototypes

$(DRIVER_OBJECTS): OBJECT_CFLAGS += -include lib/kernel.h
$(LCDD_OBJECTS): OBJECT_CFLAGS += -fPIC -fvisibility=hidden
$(O)/obj/lib/version.o: OBJECT_CFLAGS := -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'

.PHONY: all clean FORCE
.DELETE_ON_ERROR:

all: $(PROGRAMS)

$(O)/auxlcd: $(COMMAND_OBJECTS)
	$(CC) $(CFLAGS) -o $@ $^ $(COMMAND_LDFLAGS) $(LDFLAGS)

$(O)/auxlcd.so: $(LCDD_OBJECTS)
	$(CC) $(CFLAGS) -shared -fPIC -o $@ $^ $(LDFLAGS)

# A list of headers names its object by way of $(O), so it holds however that folder is spelled.
compile = $(CC) $(BASE_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(OBJECT_CFLAGS) \
	-MMD -MP -MT '$(@:$(O)/%=$$(O)/%)' -c -o $@ $<

$(O)/obj/%.o: %.c Makefile $(O)/toolchain
	$(compile)

$(O)/obj/drivers/%.o: ../drivers/%.c Makefile $(O)/toolchain
	$(compile)

$(O)/obj/lib/version.o: $(O)/version

# These two files are written only when their text changes. The old programs are removed then,
# so that scripts/stage-tools cannot mistake them for new ones after a build that failed.
$(O)/toolchain: export TEXT = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(O)/version: export TEXT = $(AUXLCD_VERSION)
$(O)/toolchain $(O)/version: FORCE | $(FOLDERS)
	@[ "$$(cat $@ 2>/dev/null)" = "$$TEXT" ] || { rm -f $(PROGRAMS); printf '%s\n' "$$TEXT" >$@; }

$(FOLDERS):
	@mkdir -p $@

clean:
	rm -rf $(PROGRAMS) $(O)/obj $(O)/toolchain $(O)/version

-include $(OBJECTS:.o=.d)
