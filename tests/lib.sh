# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the test stages share. A stage prints a line for each result: "ok NAME",
# "not ok NAME" or "skip NAME (why)". Lines that begin with # are remarks.

# shellcheck source=tests/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
# shellcheck source=tests/lib/guest.sh
. "$TOP/tests/lib/guest.sh"
# shellcheck source=tests/guest/choose.sh
. "$TOP/tests/guest/choose.sh"

SEED=${SEED:-1}
export WORK=$BUILD/work
mkdir -p "$WORK"

SPLATS='BUG:|WARNING:|UBSAN:|Oops|cannot create duplicate|Kernel panic|blocked for more|possible .* (dead)?lock'

# check NAME COMMAND...: a test that passes if the command does.
check() {
	local name=$1 output status

	shift
	set +e
	trap - ERR
	output=$(
		trap_failures
		set -e
		"$@" 2>&1
	)
	status=$?
	set -e
	trap_failures
	if [ $status = 0 ]; then
		grep '^# ' <<<"$output" || true
		echo "ok $name"
	else
		tail -n 40 <<<"$output" | sed 's/^/# /'
		echo "not ok $name"
	fi
}

# says FILE REGEX: or show the file's end, and fail.
says() {
	grep -aqE -- "$2" "$1" && return
	tail -n 30 "$1"
	echo "$1 lacks: $2"
	return 1
}

# ended_cleanly LOG: the guest got to its end, and the kernel saw nothing wrong.
ended_cleanly() {
	# The one exception is the kernel's own: serdev opens a tty without the lock
	# that the tty layer asserts when an allocation in that open is made to fail.
	! grep -av 'WARNING: .* release_tty+' "$1" | grep -aE -A30 "$SPLATS" && says "$1" '^guest: exit 0'
}

# warnings FILE: print those of a build that are about our code, or fail.
warnings() {
	grep -E "^(WARNING|ERROR)|$BUILD/.*(warning|error):|^drivers/.*(warning|error):" "$1"
}

# clean_build KERNEL TREE [ARGUMENT]...: after a warning everything is built anew, to see whether
# it still holds.
clean_build() {
	local tree=$BUILD/$1/$2

	build_modules "$1" "$2" . "${@:3}"
	warnings "$tree/.said" >/dev/null || return 0
	flock "$tree.lock" find "$tree" \( -name '*.o' -o -name .said -o -name .built \) -delete
	build_modules "$1" "$2" . "${@:3}"
	! warnings "$tree/.said"
}

# kunit_results NAME LOG: print those that the kernel's log has.
kunit_results() {
	sed -nE "s/^ {4,}(ok|not ok) [0-9]+ /\\1 $1: /p; /FAILED/,+5s/^/# /p" "$2"
	check "$1: every suite ran" test "$(grep -cE '^ok [0-9]+ auxlcd_' "$2")" = \
		"$(find "$TOP/kunit" -name '*_test.c' | wc -l)"
}

# add_in_tree_driver ROOT KERNEL: Debian does not build it, so do that here; and likewise
# the drivers that some trees lean on.
add_in_tree_driver() {
	once "$(kernel_dir "$2")/unbuilt" build_in_tree_driver "$2"
	add_modules "$1" "$2" "$(kernel_dir "$2")/unbuilt"
}

build_in_tree_driver() {
	kernel_source
	cp "$KERNEL_SOURCE"/drivers/auxdisplay/{charlcd.[ch],hd44780*.[ch]} .
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >Kbuild
	if [ "$1" != debug ]; then
		cp "$KERNEL_SOURCE"/drivers/{gpio/gpio-pcf857x.c,pwm/pwm-gpio.c} .
		echo 'obj-m += gpio-pcf857x.o pwm-gpio.o' >>Kbuild
	fi
	quietly cross_make arm64 -C "$(kernel_dir "$1")/build" M="$PWD" modules
}

# make_kunit LOG ARGUMENT...: two checkouts share one build.
make_kunit() {
	flock "$CACHE/kunit.lock" make -s -C "$TOP" kunit KERNEL_SRC="$KERNEL_SOURCE" \
		KUNIT_ARGS="--raw_output=all --kernel_args=printk.time=0 ${*:2}" >"$1" 2>&1 ||
		{ tail -n 30 "$1"; return 1; }
	! grep -aE -A30 "$SPLATS|auxlcd/.*warning:" "$1"
}

# run_kunit NAME [ARGUMENT]...: run the KUnit suites by kunit.py, which gets the arguments.
run_kunit() {
	kernel_source
	check "$1: kunit.py builds and runs them, with no warning or splat" \
		make_kunit "$WORK/$1.log" "${@:2}"
	kunit_results "$1" "$WORK/$1.log"
}

# scenario_root ROOT KERNEL: a guest that can run every suite.
scenario_root() {
	local arch

	arch=$(kernel_arch "$2")
	kernel_image "$2"
	new_root "$1" "$arch"
	add_drivers "$1" "$2"
	add_simulators "$1" "$2"
	add_kernel_modules "$1" "$2" evdev led-class-multicolor ledtrig-timer pwm_bl gpio-pcf857x \
		i2c-dev fixed
	add_debian_tools "$1" "$arch"
	add_tools "$1" "$arch"
	[[ $2 != @(6.12-arm64|debug) ]] || add_in_tree_driver "$1" "$2"
	cp -r "$TOP"/tests/guest/{*.sh,scenarios} "$1"
	cp "$TOP/tests/guest/run-suites" "$1/main"
	awk -v folder="$1/examples" -f "$TOP/tests/examples.awk" "$TOP"/Documentation/*.rst
	cp "$TOP/tests/demo/picture.pbm" "$1"
}

# add_lcdproc ROOT: Debian's LCDd, its drivers and its client, in an arm64 guest.
add_lcdproc() {
	add_packages "$1" lcdproc{,-extra-drivers} lib{c6,ftdi1-2,udev1,usb-0.1-4,usb-1.0-0}
	mv "$1"/usr/lib/*/lcdproc/hd44780.so "$1/lcdproc"
	rm -r "$1"/usr/lib/*/lcdproc
	mv "$1"/usr/{sbin/LCDd,bin/lcdproc} "$1/bin"
}

# add_systemd ROOT ARCH: systemd and udev, with none of their own units and few of their rules.
add_systemd() {
	local files

	files=$(userland "$2" systemd udev util-linux lib{systemd-shared,c6,acl1,apparmor1,audit1} \
		lib{blkid1,cap2,cap-ng0,crypt1,gcrypt20,gpg-error0,ip4tc2,kmod2,lz4-1,lzma5,mount1} \
		lib{pam0g,pcre2-8-0,seccomp2,selinux1,ssl3,zstd1})
	find "$files" -mindepth 1 -maxdepth 1 \( -name 'lib*' -o -name usr -o -name bin \) \
		-exec cp -a -t "$1" {} +
	rm -r "${1:?}"/{usr/share,lib/systemd/system{,-generators},lib/udev/rules.d/[0-8]*}
}

# has_scenarios SUITES: $ONLY leaves some of them.
has_scenarios() {
	local suite

	for suite in ${1//,/ }; do
		[ -z "$(scenarios_of "$TOP/tests/guest/scenarios/$suite.sh")" ] || return 0
	done
	return 1
}

# run_suites NAME KERNEL CPUS SUITES [VARIABLE=VALUE]...: one CPU runs on counted
# time, two on real time.
run_suites() {
	local name=$1 kernel=$2 cpus=$3 suites=$4 root=$WORK/$1 command

	shift 4
	has_scenarios "$suites" || return 0
	scenario_root "$root" "$kernel"
	# A stage may have more to put in, other $BOARDS, and overlays for them.
	! declare -F furnish >/dev/null || furnish "$root"
	virt_command "$kernel" "$root" "${BOARDS:-$TOP/tests/guest/variants.dtsi}" "$cpus" \
		"loglevel=${LOGLEVEL:-5} SUITES=$suites ONLY=${ONLY-} SEED=$SEED SCALE=1 $*"
	! declare -F add_overlays >/dev/null || add_overlays "$root.dtb"
	[ "$cpus" != 1 ] || on_counted_time
	run_guest "$root.log" "${LIMIT:-1500}" "${command[@]}" -serial stdio

	sed -n "s/^\\(ok\\|not ok\\|skip\\) /&${kernel%-*}: /p; /^# /p" "$root.log"
	check "${kernel%-*}: guest $name ended with no splat" ended_cleanly "$root.log"
}

# Set the array $pure to what builds the drivers' pure units on the host.
pure_units() {
	# tests/host/kernel.h stands in for all of these.
	mkdir -p "$BUILD/shim/linux"
	touch "$BUILD"/shim/linux/{bitops,bits,ctype,hex,kernel,minmax,slab,string,types}.h
	# shellcheck disable=SC2034 # for the caller
	pure=(-fshort-wchar -Wno-pointer-sign -I"$BUILD/shim" -include "$TOP/tests/host/kernel.h"
		"$TOP"/drivers/core/text/*.c "$TOP"/drivers/serial/{machine,reply}.c)
	pure+=("$TOP"/drivers/core/glyphs/{blocks,charset,font,likeness,rom,slots}.c)
}

# host_program NAME SOURCE...: build $BUILD/NAME around the simulator on a pty.
host_program() {
	program "$HOST_ARCH" "$BUILD/$1" "${@:2}" "$TOP/tests/host/host.c" \
		"$TOP"/tools/sim/{screen,lcm_command,lcm_screen,pty,rom}.c
}

# run_beside_module MODEL ROOT COMMAND...: run_guest into ROOT.log, with a simulator
# on the pty ROOT.port. What that showed goes to ROOT.screen.
run_beside_module() {
	host_program serve "$TOP/tests/host/serve.c"
	run_guest "$2.log" 300 "$BUILD/serve" "$1" "$2.port" "$2.screen" "${@:3}"
}

# lcdd WORKLOAD...: see tests/host/lcdd.c. The package is unpacked, not
# installed, because installing it starts a server.
lcdd() {
	local files

	files=$(userland "$HOST_ARCH" lcdproc)
	host_program lcdd "$TOP"/tests/host/{lcdd,pages}.c
	"$BUILD/lcdd" "$files/usr/sbin/LCDd" "$files"/usr/lib/*/lcdproc "$@"
}

# The suites that need nothing but a kernel.
export FUNCTIONAL=charlcd,unicode,linedisp,serial,storage,graphics,parallel,oled,ws0010,refresh,tty,manual
FUNCTIONAL+=,line,backpack,native,plate,readback,halves,marquee,pages,redraw
