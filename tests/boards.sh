# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Real boards' device trees, with our overlays applied.

# The tree that Debian ships for the BeagleBone has no symbols.
compile_beaglebone() {
	local folder=$KERNEL_SOURCE/arch/arm/boot/dts/ti/omap

	kernel_source
	cpp -P -undef -nostdinc -x assembler-with-cpp -I "$KERNEL_SOURCE/include" \
		"$folder/am335x-boneblack.dts" | dtc -q -@ -i "$folder" -o board.dtb
}

# board_tree pi3|pi4|beaglebone OUTPUT
board_tree() {
	local trees

	kernel_image 6.12-arm64
	trees=$(kernel_dir 6.12-arm64)/dtbs/broadcom
	case $1 in
	pi3) cp "$trees/bcm2837-rpi-3-b.dtb" "$2" ;;
	pi4) cp "$trees/bcm2711-rpi-4-b.dtb" "$2" ;;
	beaglebone)
		once "$CACHE/beaglebone" compile_beaglebone
		cp "$CACHE/beaglebone/board.dtb" "$2"
		return
		;;
	esac

	# As the Pi's own disable-bt overlay does: serial0 is the PL011 in these trees.
	fdtput -r "$2" "$(fdtget "$2" /aliases serial0)/bluetooth"
}

# apply_overlay TREE SOURCE [PARAMETER[=VALUE]]...
apply_overlay() {
	local tree=$1 overlay=$1.dtbo parameter fragment

	"$TOP/scripts/overlay" "$2" "$overlay"
	shift 2
	for parameter; do
		set_parameter "$overlay" "${parameter%%=*}" "${parameter#*=}"
	done

	# Unlike the Pi's firmware, fdtoverlay would give the target a fragment's own phandle.
	for fragment in $(fdtget -l "$overlay" / | grep ^fragment); do
		fdtput -d "$overlay" "/$fragment/__overlay__" phandle 2>/dev/null || true
	done
	fdtoverlay -i "$tree" -o "$tree" "$overlay"
}

# node_of OVERLAY PHANDLE
node_of() {
	local label path

	for label in $(fdtget -p "$1" /__symbols__); do
		path=$(fdtget "$1" /__symbols__ "$label")
		[ "$(fdtget "$1" "$path" phandle)" != "$2" ] || echo "$path"
	done
}

# set_parameter OVERLAY NAME VALUE: Debian lacks the Pi's dtmerge, so do what its
# documentation says of the forms that our overlays use. A fragment is woken by
# giving it the __overlay__ that fdtoverlay looks for.
set_parameter() {
	local overlay=$1 value=$3 bytes phandle target node cells

	read -ra bytes < <(fdtget -t bu "$overlay" /__overrides__ "$2")
	[ ${#bytes[@]} -gt 0 ] || die "there is no parameter $2"

	while [ ${#bytes[@]} -gt 0 ]; do
		phandle=${bytes[3]} target=
		bytes=("${bytes[@]:4}")
		while [ "${bytes[0]}" != 0 ]; do
			target+=$(printf '%b' "\\0$(printf %o "${bytes[0]}")")
			bytes=("${bytes[@]:1}")
		done
		bytes=("${bytes[@]:1}")

		[ "$phandle" = 0 ] || node=$(node_of "$overlay" "$phandle")
		case $target in
		[+=]*) wake "$overlay" "/fragment@${target#?}" ;;
		*\?) fdtput "$overlay" "$node" "${target%?}" ;;
		*:*)
			read -ra cells < <(fdtget -t u -d 0 "$overlay" "$node" "${target%:*}")
			cells[${target#*:} / 4]=$((value))
			fdtput -t u "$overlay" "$node" "${target%:*}" "${cells[@]}"
			;;
		*) fdtput -t s "$overlay" "$node" "$target" "$value" ;;
		esac
	done
}

# wake OVERLAY FRAGMENT: rename its node, there and in the tables of fix-ups.
wake() {
	dtc -q -O dts "$1" |
		sed -e "\\|^\t${2#/} {|,\\|^\t};|s/__dormant__/__overlay__/" \
			-e "\\|^\t\t${2#/} {|,\\|^\t\t};|s/__dormant__/__overlay__/" \
			-e "s|$2/__dormant__|$2/__overlay__|g" | dtc -q -o "$1.new"
	mv "$1.new" "$1"
}
