# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Apply our overlays to a device tree, as a board's firmware does.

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
	dtc -q -O dts "$1" | awk -v phandle="$2" '
		/\{$/ && $1 != "/" { path = path "/" $1 }
		$1 == "};" { sub(/\/[^\/]*$/, "", path) }
		$1 == "phandle" && $3 == sprintf("<0x%02x>;", phandle) { print path }'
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
			printf -v target '%s\\x%02x' "$target" "${bytes[0]}"
			bytes=("${bytes[@]:1}")
		done
		bytes=("${bytes[@]:1}")
		printf -v target %b "$target"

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
		*\?)
			fdtput "$overlay" "$node" "${target%?}"
			[[ $value != @(off|no|n|false|0) ]] || fdtput -d "$overlay" "$node" "${target%?}"
			;;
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

# wired_header BOARD MODULE pi|bone: print nodes that stand in for that board's GPIO banks, and
# lead each pin to the simulator BOARD as dts/wiring-gpio.txt has it for the module.
wired_header() {
	awk -v board="$1" -v module="$2" -v header="$3" -f "$TOP/tests/header.awk" \
		"$TOP/dts/beaglebone/pins.dtsi" "$TOP/dts/wiring-gpio.txt"
}

# apply_as_wired TREE BOARD MODULE pi|bone [PARAMETER]...: the overlay that the module's picture
# names, to a tree that has the wired_header for it.
apply_as_wired() {
	local tree=$1 board=$2 pi bone words bank node

	IFS='|' read -r _ _ _ pi bone < <(grep "^$3 | title" "$TOP/dts/wiring-gpio.txt" | tr -d ' ')
	for bank in $(fdtget -l "$tree" "/board-$board" | grep ^gpio); do
		fdtput -t s "$tree" /__symbols__ "$bank" "/board-$board/$bank"
	done

	if [ "$4" = pi ]; then
		IFS=, read -ra words <<<"$pi"
		apply_overlay "$tree" "$TOP/dts/raspberrypi/${words[0]}.dtso" "${words[@]:1}" "${@:5}"
		return
	fi

	# The simulator has no pin multiplexer.
	apply_overlay "$tree" "$TOP/dts/beaglebone/$bone.dtso"
	for node in $(fdtget -l "$tree" / | grep display); do
		fdtput -d "$tree" "/$node" pinctrl-0 pinctrl-names 2>/dev/null || true
	done
}
