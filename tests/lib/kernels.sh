# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The kernels that the project builds against and boots. A name is SERIES-ARCH
# for one of Debian's (6.12-arm64, newest-amd64), or that of a tests/NAME.config.
#
# "kernel NAME" sets up $CACHE/kernels/NAME, which then holds
#   build    the tree to build modules against
#   Image    the kernel, and modules/ and dtbs/, after "kernel_image NAME"

# shellcheck source=tests/lib/debian.sh
. "$TOP/tests/lib/debian.sh"

HOST_ARCH=$(dpkg --print-architecture)
export KERNEL_SOURCE=$CACHE/source/6.12/linux

is_our_own() {
	[ -e "$TOP/tests/$1.config" ]
}

kernel_dir() {
	if is_our_own "$1"; then
		echo "$CACHE/kernels/$1-$(cksum <"$TOP/tests/$1.config" | cut -d' ' -f1)"
	else
		echo "$CACHE/kernels/${1/newest/$NEWEST_SUITE}"
	fi
}

kernel_arch() {
	if is_our_own "$1"; then echo arm64; else echo "${1##*-}"; fi
}

triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	esac
}

need_compiler() {
	if [ "$1" = "$HOST_ARCH" ]; then
		need_packages gcc libc6-dev
	else
		need_packages gcc libc6-dev "gcc-$(triplet "$1" | tr _ -)" "libc6-dev-$1-cross"
	fi
}

# cross_make ARCH ARGUMENT...: make in a kernel tree.
cross_make() {
	local prefix arch

	prefix=$(triplet "$1")-
	case $1 in
	arm64) arch=arm64 ;;
	armhf) arch=arm ;;
	amd64) arch=x86 ;;
	esac
	shift
	env -u MAKEFLAGS -u MAKELEVEL make -s -j"$JOBS" ARCH=$arch CROSS_COMPILE="$prefix" \
		CC="${prefix}gcc" CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

unpack_source() {
	unpack "$1" "$HOST_ARCH" "$(newest_package "$1" "$HOST_ARCH" "linux-source-$2")"
	mkdir linux
	say "unpacking it"
	patiently tar -xf usr/src/linux-source-*.tar.xz -C linux --strip-components=1
	rm -r usr
}

kernel_source() {
	need_packages xz-utils
	once "$CACHE/source/6.12" unpack_source "$STABLE_SUITE" 6.12
}

flavour() {
	if [ "$1" = armhf ]; then echo armmp; else echo "$1"; fi
}

# headers_package SUITE SERIES ARCH
headers_package() {
	newest_package "$1" "$3" "linux-headers-$2\.[0-9]+(-[0-9]+|\+deb[0-9]+)-$(flavour "$3")"
}

unpack_headers() {
	local arch=$2 headers release kbuild

	headers=$(headers_package "$STABLE_SUITE" "$1" "$arch")
	release=${headers#linux-headers-}
	kbuild=$(private_apt apt-cache "$STABLE_SUITE" "$arch" depends "$headers" |
		sed -n 's/^ *Depends: \(linux-kbuild-.*\)/\1/p')
	[ -n "$kbuild" ] || die "$headers does not name its linux-kbuild package"
	unpack "$STABLE_SUITE" "$arch" "$headers" "${headers%-*}-common"
	unpack "$STABLE_SUITE" "$HOST_ARCH" "$kbuild"
	sed -i "s| /usr/src/| $PWD/usr/src/|" "usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" build
	echo "$release" >release
}

# prepare_source SUITE SERIES ARCH: Debian's kbuild tools do not work for a
# 32-bit target, and those of the newest suite need a newer libc. Build them
# from source, around Debian's own configuration and symbols.
prepare_source() {
	local suite=$1 arch=$3 headers make

	need_packages bc bison flex libelf-dev libssl-dev xz-utils
	unpack_source "$suite" "$2"
	headers=$(headers_package "$suite" "$2" "$arch")
	unpack "$suite" "$arch" "$headers"
	mkdir build
	cp "usr/src/$headers/.config" "usr/src/$headers/Module.symvers" build
	linux/scripts/config --file build/.config -d DEBUG_INFO_BTF -d RUST -d MODULE_SIG_ALL
	make=(cross_make "$arch" -C linux O="$PWD/build" KERNELRELEASE="${headers#linux-headers-}")
	patiently "${make[@]}" olddefconfig syncconfig

	# These shape a module and a task, but setting them in .config would need pahole.
	sed -nE 's/^(CONFIG_(DEBUG_INFO_BTF_MODULES|SCHED_CLASS_EXT|EXT_\w+_SCHED))=y/#define \1 1/p' \
		"usr/src/$headers/.config" >>build/include/generated/autoconf.h
	patiently "${make[@]}" modules_prepare
	diff {build,"usr/src/$headers"}/include/generated/asm-offsets.h ||
		die "$headers has other structures than its configuration gives here"
	echo "${headers#linux-headers-}" >release
}

# configure SOURCE CONFIG: allnoconfig and that file, in the folder "build".
configure() {
	local lost

	need_packages bc bison flex libssl-dev
	quietly cross_make arm64 -C "$1" O="$PWD/build" KCONFIG_ALLCONFIG="$2" allnoconfig
	lost=$(grep ^CONFIG "$2" | grep -vxFf build/.config || true)
	[ -z "$lost" ] || die "the kernel's configuration lost: $lost"
}

build_our_own() {
	kernel_source
	say "building the $1 kernel, once; this takes a few minutes"
	configure "$KERNEL_SOURCE" "$TOP/tests/$1.config"
	patiently cross_make arm64 -C build Image modules
	cp build/arch/arm64/boot/Image .
	mkdir modules
	find build -name '*.ko' -exec cp -t modules {} +
}

kernel() {
	local arch

	arch=$(kernel_arch "$1")
	need_packages make libelf-dev
	need_compiler "$arch"
	case $1 in
	debug | minimal) once "$(kernel_dir "$1")" build_our_own "$1" ;;
	newest-*) once "$(kernel_dir "$1")" prepare_source "$NEWEST_SUITE" '[0-9]+\.[0-9]+' "$arch" ;;
	*-armhf) once "$(kernel_dir "$1")" prepare_source "$STABLE_SUITE" "${1%-*}" "$arch" ;;
	*) once "$(kernel_dir "$1")" unpack_headers "${1%-*}" "$arch" ;;
	esac
}

# bare_image FILE: print it without the EFI decompressor, if it has one that QEMU cannot run.
bare_image() {
	local offset size

	if [ "$(dd if="$1" bs=4 skip=1 count=1 status=none | tr -d '\0')" != zimg ]; then
		cat "$1"
		return
	fi

	need_packages zstd
	read -r offset size < <(od -An -tu4 -j8 -N8 "$1")
	dd if="$1" iflag=skip_bytes,count_bytes skip="$offset" count="$size" status=none | zstd -dc
}

unpack_image() {
	local release

	release=$(cat ../release)
	if [[ $1 = newest-* ]]; then
		unpack "$NEWEST_SUITE" "$(kernel_arch "$1")" "linux-"{binary-unsigned,modules}"-$release"
	elif [[ $1 = *-armhf ]]; then
		# Debian signs no kernel for it, so there is only one package.
		unpack "$STABLE_SUITE" armhf "linux-image-$release"
	else
		unpack "$STABLE_SUITE" "$(kernel_arch "$1")" "linux-image-$release-unsigned"
	fi
	bare_image "$(find . -name 'vmlinuz*' -type f)" >../Image
	ln -sfn "image/$(find . -path "*/modules/$release/kernel")" ../modules
	ln -sfn "image/usr/lib/linux-image-$release" ../dtbs
}

kernel_image() {
	kernel "$1"
	is_our_own "$1" || once "$(kernel_dir "$1")/image" unpack_image "$1"
}

# copy_sources FOLDER: bring the modules' sources there up to date, and list those copied.
# It goes by their contents, as a file that is put back may bring an old date.
copy_sources() {
	local file

	while read -r file; do
		cmp -s "$TOP/$file" "$1/$file" || install -vDm644 "$TOP/$file" "$1/$file"
	done < <(cd "$TOP" && find Kbuild dkms.conf drivers kunit {tests,tools}/sim ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Kbuild -o -name Makefile -o -name '*.mk' -o -name dkms.conf \))
}

# build_modules KERNEL TREE FOLDER ARGUMENT...: kbuild writes beside the sources, so
# build FOLDER in a copy of them, $BUILD/KERNEL/TREE. Warnings gather in its .said.
build_modules() {
	local name=$1 tree=$BUILD/$1/$2 folder=$3 copied

	shift 3
	kernel "$name"
	mkdir -p "$tree"
	(
		flock 9
		copied=$(copy_sources "$tree")

		# kbuild takes seconds to find that it has nothing to do.
		[ -n "$copied" ] || [ ! "$tree/.built" -nt "$(kernel_dir "$name")/.done" ] || exit 0
		rm -f "$tree/.built"
		cross_make "$(kernel_arch "$name")" -C "$(kernel_dir "$name")/build" \
			M="$tree/${folder#.}" "$@" modules 2>&1 | tee -a "$tree/.said" >&2 || exit
		touch "$tree/.built"
	) 9>"$tree.lock"
}

# build_drivers KERNEL: as DKMS does, but the debug kernel's count the lines that run.
build_drivers() {
	if [ "$1" = debug ]; then
		build_modules "$1" drivers . GCOV_PROFILE=y
	else
		build_modules "$1" drivers .
	fi
}
