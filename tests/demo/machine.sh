# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The demo's machine: Debian's kernel, the drivers and the simulators.

# shellcheck source=tests/lib/guest.sh
. "$TOP/tests/lib/guest.sh"

DEMO_KERNEL=6.12-arm64
ROOT=$BUILD/demo-$$
trap 'rm -rf "$ROOT" "$ROOT".*' EXIT

# The guest has 512 MB, and holds the files twice while it unpacks them.
MAX_FILES_MB=100

check_files() {
	[ -d "$DEMO_FILES" ] || die "FILES must name a folder, and $DEMO_FILES is none"
	[ "$(du -smD --apparent-size -- "$DEMO_FILES" | awk 'NR == 1 { print $1 }')" -le $MAX_FILES_MB ] ||
		die "the guest has room for $MAX_FILES_MB MB of FILES, and $DEMO_FILES has more"
}

needs_python() {
	[[ ${DEMO_RUN-} = *python3* ]] || [ -n "$(find "$ROOT/files" -name '*.py' -print -quit)" ] ||
		grep -rqI '^#!.*python' "$ROOT/files"
}

# A copy of the user's folder is /files in the guest.
add_files() {
	mkdir -p "$ROOT"/{files,usr/bin}
	ln -s /bin/env "$ROOT/usr/bin/env"
	[ -z "${DEMO_FILES-}" ] || cp -R -- "$DEMO_FILES/." "$ROOT/files"
	chmod -R u+w "$ROOT/files"
	! needs_python || add_python "$ROOT"
}

# demo_machine MODE [COLUMNSxROWS]: set the array $command. Both go to the guest's main.
demo_machine() {
	need_packages qemu-system-arm device-tree-compiler cpio xz-utils make gcc
	kernel_image $DEMO_KERNEL
	new_root "$ROOT" arm64
	add_drivers "$ROOT" $DEMO_KERNEL
	add_simulators "$ROOT" $DEMO_KERNEL
	add_kernel_modules "$ROOT" $DEMO_KERNEL evdev fixed i2c-dev led-class-multicolor ledtrig-timer
	add_debian_tools "$ROOT" arm64
	add_tools "$ROOT" arm64
	cp "$TOP"/tests/demo/{main,picture.pbm} "$ROOT"
	cp "$TOP"/tests/demo/{tour,look,power,press} "$ROOT/bin"
	awk -v folder="$ROOT/examples" -f "$TOP/tests/examples.awk" "$TOP/Documentation/usage.rst"
	add_files
	printf '%s\n' "${DEMO_RUN-}" >"$ROOT/command"
	{
		echo "#include \"$TOP/tests/demo/board.dtsi\""
		wired_header gfoc1602d gfoc1602d pi
	} >"$ROOT.dtsi"
	virt_command $DEMO_KERNEL "$ROOT" "$ROOT.dtsi" 1 "loglevel=0 MODE=$1 VIEW=${2:-0x0}"
	apply_as_wired "$ROOT.dtb" gfoc1602d gfoc1602d pi pin_vpp=27
}

# demo_batch MODE: print what the guest prints, and exit with its status.
demo_batch() {
	local command status size=''

	# The output scrolls, so only the terminal's width counts.
	[ ! -t 1 ] || [ "${TERM-dumb}" = dumb ] || size=$(stty size <&3 | cut -d' ' -f2)x999
	demo_machine "$1" "$size"
	"${command[@]}" -serial stdio </dev/null | tr -d '\r' | tee "$ROOT.log" |
		grep -av -e '^guest: exit' -e 'reboot: Power down' || true
	status=$(sed -n 's/^guest: exit //p' "$ROOT.log")
	[ -n "$status" ] || die "the guest stopped before its end"
	exit "$status"
} 3>&1
