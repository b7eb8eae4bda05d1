# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_SERIAL) += auxlcd-serial.o

auxlcd-serial-y := bars.o graphics.o keypad.o link.o main.o model.o plan.o probe.o refresh.o \
		   reply.o session.o speed.o storage.o sysfs.o text.o tty.o wire.o
auxlcd-serial-$(if $(CONFIG_SERIAL_DEV_BUS),y) += serdev.o
auxlcd-serial-$(CONFIG_AUXLCD_FB) += fbdev.o
auxlcd-serial-$(CONFIG_AUXLCD_KUNIT_TEST) += $(addprefix tests/, plan_test.o reply_test.o \
					     wire_test.o)

CFLAGS_main.o := -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'
