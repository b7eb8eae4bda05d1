# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_PARALLEL) += auxlcd-parallel.o

auxlcd-parallel-y := backend.o bus.o main.o model.o probe.o sysfs.o
auxlcd-parallel-y += $(addprefix controllers/, ddram.o hd44780.o lcd.o st7032.o us2011.o ws0010.o)
auxlcd-parallel-y += $(addprefix recovery/, compare.o readback.o resend.o watch.o)
auxlcd-parallel-y += $(addprefix extras/, keypad.o leds.o rgb.o)
auxlcd-parallel-$(CONFIG_AUXLCD_GPIO) += gpio/driver.o
auxlcd-parallel-$(CONFIG_AUXLCD_I2C) += $(addprefix i2c/, backpack.o client.o driver.o expander.o \
					identify.o light.o names.o native.o options.o packet.o \
					plate.o plate_keys.o wiring.o)

ifeq ($(CONFIG_AUXLCD_KUNIT_TEST),y)
auxlcd-parallel-y += $(AUXLCD_KUNIT)/parallel/ddram_test.o
auxlcd-parallel-$(CONFIG_AUXLCD_I2C) += $(AUXLCD_KUNIT)/parallel/i2c_test.o
endif

# trace/define_trace.h has to find trace.h.
CFLAGS_main.o := -I$(src) -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'
