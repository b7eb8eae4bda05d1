# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the installed rules do for a board's owner.

mkdir -p /run /var/lib
as_user true
echo 'video:x:44:user' >>/etc/group
/lib/systemd/systemd-udevd --daemon 2>/dev/null

# owned NAME: as "use", once udev has done its work.
owned() {
	use "$1"
	udevadm settle
}

test_the_manual_works_for_an_ordinary_user() {
	owned gfc2002p
	for example in hello glyph marquee timeout rom led; do
		as_user "sh -e /examples/$example" >/dev/null
	done
	udevadm settle
	as_user 'cd /sys/class/leds/lcd:red:indicator && echo 50 >delay_on && echo 0 >brightness'
	as_user "echo a02 >$SYS/rom && echo raw >$SYS/encoding && echo 500 >$SYS/refresh_ms"
	is "$SYS/rom" a02
	unbind

	owned gfoc1602d
	as_user "echo 9000 >$SYS/idle_timeout_ms && sh -e /examples/light"
	unbind

	owned gfr128032ca
	as_user "cd $SYS && echo 1 | tee contrast key_hold glyph_stamping pacing_us" >/dev/null
	for file in reset save_startup restore_logo device/lcd-settings/nvmem; do
		refused 'Permission denied' as_user "echo 1 >$SYS/$file"
	done
}

test_a_light_that_was_off_comes_back_at_its_own_level() {
	owned gfr2002pb
	put '\e[L-'
	/lib/systemd/systemd-backlight save backlight:lcd
	unbind
	owned gfr2002pb
	/lib/systemd/systemd-backlight load backlight:lcd
	put ''
	is light 0
	put '\e[L+'
	is light 8
}

monitor_has_console() {
	udevadm settle
	same "$(con2fbmap 1)" "console 1 is mapped to framebuffer $1"
	is "/sys/class/graphics/fb$1/name" bochs-drmdrmfb
	is /sys/class/vtconsole/vtcon1/bind 1
	echo console >/dev/tty1
	shows mine mine
}

add_a_monitor() {
	for module in drm drm_kms_helper ttm drm_ttm_helper drm_vram_helper bochs; do
		need_module $module
	done
}

take_the_monitor_away() {
	store /sys/class/vtconsole/vtcon1/bind 0
	rmmod bochs
}

test_a_monitor_that_comes_first_gets_the_console() {
	add_a_monitor
	owned gfr128032ca
	monitor_has_console 0
	unbind
	take_the_monitor_away
}

test_a_monitor_that_comes_later_gets_the_console() {
	owned gfr128032ca
	is /sys/class/graphics/fb0/name gfr128032ca
	add_a_monitor
	monitor_has_console 1
	is /sys/class/graphics/fb0/name gfr128032ca
}

test_a_desktop_ignores_only_a_simulated_keypad() {
	owned gfr2002pb
	auxlcd simulate >/tmp/screens &
	soon grep -q 'is /dev/lcd1, with keys on /dev/input/event1' /tmp/screens
	udevadm info /dev/input/event1 | grep -q LIBINPUT_IGNORE_DEVICE=1
	same "$(udevadm info /dev/input/event0 | grep -c LIBINPUT)" 0
	as_user 'echo Hello >/dev/lcd1'
	soon grep -q │Hello /tmp/screens
}
