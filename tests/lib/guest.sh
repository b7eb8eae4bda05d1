# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Build a QEMU guest around a kernel, and boot it.

# shellcheck source=tests/lib/kernels.sh
. "$TOP/tests/lib/kernels.sh"
# shellcheck source=tests/lib/overlays.sh
. "$TOP/tests/lib/overlays.sh"

QEMU_VIRT=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512 -nic none)
# The 32-bit kernel has no large addresses, and so cannot reach devices above 4 GiB.
QEMU_32_BIT=(-M highmem=off -cpu cortex-a15)
# Random addresses and page table isolation have QEMU drop its caches at every system call.
QUICK_BOOT='nokaslr norandmaps mitigations=off'

# userland ARCH PACKAGE...: print the folder that has those packages' files.
userland() {
	local arch=$1 folder

	shift
	folder=$CACHE/userland/$arch-$1-$(cksum <<<"$*" | cut -d' ' -f1)
	once "$folder" unpack "$STABLE_SUITE" "$arch" "$@"
	echo "$folder"
}

# program ARCH OUTPUT SOURCE-OR-FLAG...: compile, unless the result is current.
program() {
	local compiler output=$2

	compiler=$(triplet "$1")-gcc
	need_compiler "$1"
	shift 2
	mkdir -p "$(dirname "$output")"
	[ ! -e "$output" ] ||
		[ -n "$(find "$TOP"/{drivers,tests,tools/sim,Documentation} -name '*.[ch]' -newer "$output")" ] || return 0
	"$compiler" -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Wextra -Wno-unused-parameter \
		-Wno-sign-compare -Wno-missing-field-initializers -Werror -o "$output.$$" "$@"
	mv "$output.$$" "$output"
}

# new_root FOLDER ARCH: a root file system with a shell and lcdtool.
new_root() {
	local root=$1 arch=$2 busybox

	need_packages cpio xz-utils
	busybox=$(userland "$arch" busybox-static)
	program "$arch" "$BUILD/lcdtool-$arch" -static "$TOP"/tests/guest/tool/*.c \
		"$TOP/tests/host/pages.c" "$TOP/tools/sim/draw.c"

	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,etc,modules,proc,sys,tmp}
	cp "$busybox/bin/busybox" "$root/bin"
	cp "$BUILD/lcdtool-$arch" "$root/bin/lcdtool"
	cp "$TOP/tests/guest/init" "$root"
	ln -s busybox "$root/bin/sh"
}

# add_kernel_modules ROOT KERNEL NAME...: those of them that the kernel has.
add_kernel_modules() {
	local root=$1 modules name file

	modules=$(kernel_dir "$2")/modules/
	shift 2
	for name; do
		file=$(find "$modules" -name "$name.ko*")
		[ -z "$file" ] || xz -dcf "$file" >"$root/modules/$name.ko"
	done
}

# add_modules ROOT KERNEL FOLDER: every module below it, without debug info.
add_modules() {
	local file

	while read -r file; do
		"$(triplet "$(kernel_arch "$2")")-strip" -g -o "$1/modules/${file##*/}" "$file"
	done < <(find "$3" -name '*.ko')
}

# add_drivers ROOT KERNEL
add_drivers() {
	build_drivers "$2"
	add_modules "$1" "$2" "$BUILD/$2/drivers"
}

# add_simulators ROOT KERNEL
add_simulators() {
	build_modules "$2" sim tests/sim
	add_modules "$1" "$2" "$BUILD/$2/sim"
}

# add_debian_tools ROOT ARCH: evtest and ldattach as users have them, and our wrapper.
add_debian_tools() {
	local files libraries

	files=$(userland "$2" evtest util-linux libc6)
	libraries=lib/$(triplet "$2")
	mkdir -p "$1/$libraries" "$1/lib64"
	cp "$files/usr/bin/evtest" "$files/usr/sbin/ldattach" "$TOP/packaging/auxlcd-attach" "$1/bin"
	cp "$files/$libraries/libc.so.6" "$1/$libraries"
	cp "$files/$libraries"/ld-linux-* "$1/lib"
	cp "$files/$libraries"/ld-linux-* "$1/lib64"
}

# add_packages ROOT PACKAGE...: their programs and libraries, in an arm64 guest.
add_packages() {
	local files

	files=$(userland arm64 "${@:2}")
	tar -c -C "$files" --exclude={./usr/share,./bin,./sbin,./etc,./var,gconv} . | tar -x -C "$1"
}

# add_python ROOT: Debian's, with its standard library, wherever a script's first line looks.
add_python() {
	add_packages "$1" python3.11-minimal libpython3.11-{minimal,stdlib} lib{c6,expat1,ffi8} zlib1g
	ln -s /usr/bin/python3.11 "$1/bin/python3"
	ln -s python3.11 "$1/usr/bin/python3"
}

# build_tools ARCH FOLDER [ARGUMENT]...: bring the tools there up to date. A warning fails.
build_tools() {
	local arch=$1 folder=$2 again=''

	shift 2
	need_compiler "$arch"
	mkdir -p "$folder"
	(
		flock 9
		# A file that is put back may bring an old date, which make would take for no change.
		[ -e "$folder/.built" ] && [ -z "$(find "$TOP"/{tools,drivers} -name '*.[ch]' \
			-cnewer "$folder/.built" ! -newer "$folder/.built")" ] || again=-B
		quietly env -u MAKEFLAGS make $again -s -j"$JOBS" -C "$TOP/tools" O="$folder" \
			CC="$(triplet "$arch")-gcc" CFLAGS=-Werror "$@"
		touch "$folder/.built"
	) 9>"$folder.lock"
}

# add_tools ROOT ARCH: the auxlcd command, and LCDd's driver in /lcdproc.
add_tools() {
	# The command is static, as the guest's libc may be older than the compiler's.
	# Its version is the bare release, as the guests' modules' is.
	build_tools "$2" "$BUILD/tools-$2" COMMAND_LDFLAGS='-static -s' \
		AUXLCD_VERSION="$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")"
	install -Dm755 -t "$1/bin" "$BUILD/tools-$2/auxlcd"
	install -Dm644 -t "$1/lcdproc" "$BUILD/tools-$2/auxlcd.so"
}

# install_modules ROOT RELEASE: move the modules to where modprobe finds them.
install_modules() {
	need_packages kmod
	mkdir -p "$1/lib/modules/$2"
	mv "$1"/modules/*.ko "$1/lib/modules/$2"
	touch "$1/lib/modules/$2"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$1" "$2"
}

pack_root() {
	(cd "$1" && find . | cpio -o -H newc -R 0:0 --quiet) >"$1.cpio"
}

# virt_tree OUTPUT DTSI CPUS: QEMU's own device tree, with ours added.
virt_tree() {
	need_packages qemu-system-arm device-tree-compiler
	quietly "${QEMU_VIRT[@]}" -smp "$3" -display none -M "dumpdtb=$1"
	{
		dtc -q -O dts "$1"
		cpp -P -undef -x assembler-with-cpp "$2"
	} | dtc -q -@ -o "$1.new"
	mv "$1.new" "$1"
}

# virt_command KERNEL ROOT DTSI CPUS COMMAND-LINE: set the array $command.
virt_command() {
	local QEMU_VIRT=("${QEMU_VIRT[@]}")

	[ "$(kernel_arch "$1")" != armhf ] || QEMU_VIRT+=("${QEMU_32_BIT[@]}")
	virt_tree "$2.dtb" "$3" "$4"
	pack_root "$2"
	command=("${QEMU_VIRT[@]}" -smp "$4" -display none -no-reboot -dtb "$2.dtb"
		-kernel "$(kernel_dir "$1")/Image" -initrd "$2.cpio"
		-append "console=ttyAMA0 panic=-1 suspend.pm_test_delay=0 $QUICK_BOOT $5")
}

# on_counted_time: change $command so that guest time follows the instruction count, not
# the host, and sleeps are free. QEMU's two threads then take turns at every timer, which
# costs half as much if they share a processor and never preempt each other.
on_counted_time() {
	local cpu=${OWN_CPU:-$(awk '{ print $39 }' /proc/self/stat)}

	command=(taskset -c "$cpu" chrt --batch 0 "${command[@]}" -icount 'shift=0,sleep=off')
}

# run_guest LOG SECONDS COMMAND...: until the kernel has stopped. QEMU does not
# exit on a halt, nor on every board's restart.
run_guest() {
	local log=$1 limit=$2 pid

	shift 2
	: >"$log.raw"
	timeout --foreground "$limit" "$@" </dev/null >>"$log.raw" 2>&1 &
	pid=$!
	while kill -0 $pid 2>/dev/null; do
		! grep -aq 'reboot: .*\(halted\|Restarting\)' "$log.raw" || kill $pid 2>/dev/null || true
		sleep 0.3
	done
	wait $pid || true
	tr -d '\r' <"$log.raw" >"$log"
}
