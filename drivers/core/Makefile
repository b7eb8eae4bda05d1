# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := backlight.o chardev.o content.o diff.o flush.o linedisp.o main.o message.o \
	    property.o requests.o scroll.o sync.o sysfs.o
auxlcd-y += $(addprefix text/, charlcd.o display.o encodings.o escape.o file.o hold.o layer.o \
	      marquee.o sequence.o terminal.o unicode.o utf8.o writer.o)
auxlcd-y += $(addprefix glyphs/, blocks.o charset.o font.o likeness.o render.o rom.o \
	      rom_names.o slots.o)
auxlcd-$(CONFIG_AUXLCD_KUNIT_TEST) += $(addprefix $(AUXLCD_KUNIT)/core/, charset_test.o \
				      diff_test.o escape_test.o stack_test.o utf8_test.o)

CFLAGS_main.o := -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'
