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
