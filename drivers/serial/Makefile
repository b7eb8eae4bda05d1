# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_SERIAL) += auxlcd-serial.o

auxlcd-serial-y := bars.o graphics.o keypad.o link.o machine.o main.o model.o plan.o probe.o \
		   query.o refresh.o reply.o session.o speed.o status.o storage.o sysfs.o text.o \
		   tty.o wire.o
auxlcd-serial-$(if $(CONFIG_SERIAL_DEV_BUS),y) += serdev.o
auxlcd-serial-$(CONFIG_AUXLCD_FB) += fbdev.o
auxlcd-serial-$(CONFIG_AUXLCD_KUNIT_TEST) += $(addprefix $(AUXLCD_KUNIT)/serial/, machine_test.o \
					     plan_test.o reply_test.o wire_test.o)

# trace/define_trace.h has to find trace.h.
CFLAGS_main.o := -I$(src) -DAUXLCD_VERSION='"$(AUXLCD_VERSION)"'
