# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Real boards' device trees, with our overlays applied.

# beaglebone_tree MODEL CELLS OUTPUT: Debian's trees have no symbols. With CELLS at 1 it
# is as BeagleBoard's 6.1 and 6.6-ti trees are, with one value for each pad.
beaglebone_tree() {
	local folder=$KERNEL_SOURCE/arch/arm/boot/dts/ti/omap

	kernel_source
	{
		echo '#include <dt-bindings/pinctrl/am33xx.h>'
		[ "$2" = 2 ] || cat <<-END
			#undef AM33XX_PADCONF
			#define AM33XX_PADCONF(pad, conf, mux) ((pad) - 0x800) ((conf) | (mux))
		END
		echo "#include \"am335x-$1.dts\""
		echo "&am33xx_pinmux { #pinctrl-cells = <$2>; };"
	} | cpp -P -undef -nostdinc -x assembler-with-cpp -I "$KERNEL_SOURCE/include" -I "$folder" |
		dtc -q -@ -i "$folder" -o "$3"
}

# pad_owners TREE: print "NODE PAD VALUE" for each enabled node's pads, decoded as
# pinctrl-single does.
pad_owners() {
	dtc -q -O dts "$1" | awk -f "$TOP/tests/pads.awk"
}

# board_tree pi3|pi4|zero2w|BEAGLEBONE-MODEL[:CELLS] OUTPUT
board_tree() {
	local trees

	kernel_image 6.12-arm64
	trees=$(kernel_dir 6.12-arm64)/dtbs/broadcom
	case $1 in
	pi3) cp "$trees/bcm2837-rpi-3-b.dtb" "$2" ;;
	pi4) cp "$trees/bcm2711-rpi-4-b.dtb" "$2" ;;
	zero2w) cp "$trees/bcm2837-rpi-zero-2-w.dtb" "$2" ;;
	bone*)
		once "$CACHE/boards/$1" beaglebone_tree "${1%:*}" "$([[ $1 = *:1 ]] && echo 1 || echo 2)" dtb
		cp "$CACHE/boards/$1/dtb" "$2"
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

# fixup_of OVERLAY PLACE: the label of the base tree that goes there.
fixup_of() {
	local label

	for label in $(fdtget -p "$1" /__fixups__); do
		[ "$(fdtget "$1" /__fixups__ "$label")" != "$2" ] || echo "$label"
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
		[+=]*) rename "$overlay" "/fragment@${target#?}/__dormant__" __overlay__ ;;
		name) rename "$overlay" "$node" "$value" ;;
		name=*) rename "$overlay" "$node" "${target#*=}" ;;
		reg:0)
			! fdtget "$overlay" "$node" reg &>/dev/null ||
				fdtput -t u "$overlay" "$node" reg $((value))
			target=${node##*/}
			rename "$overlay" "$node" "${target%@*}@$(printf %x "$value")"
			;;
		target\?=0)
			fdtput -d "$overlay" "$node" target
			fdtput -d "$overlay" /__fixups__ "$(fixup_of "$overlay" "$node:target:0")"
			;;
		*=*) fdtput -t s "$overlay" "$node" "${target%%=*}" "${target#*=}" ;;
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

# rename OVERLAY PATH NAME: there and in the tables of fix-ups.
rename() {
	local old=${2##*/} fragment=${2#/}

	fragment=${fragment%%/*}
	dtc -q -O dts "$1" |
		sed -e "\\|^\t$fragment {|,\\|^\t};|s/\t$old {/\t$3 {/" \
			-e "\\|^\t\t$fragment {|,\\|^\t\t};|s/\t$old {/\t$3 {/" \
			-e "s|$2\\([:/\"]\\)|${2%/*}/$3\\1|g" | dtc -q -o "$1.new"
	mv "$1.new" "$1"
}
