# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd show with pictures of other sizes, and in the formats that Debian's netpbm converts.

# pattern FACTOR: a PBM of 27 by 27 squares with no regularity, each so many pixels wide.
pattern() {
	awk -v n="$1" 'BEGIN {
		print "P1", 27 * n, 27 * n
		for (y = 0; y < 27 * n; y++)
			for (x = 0; x < 27 * n; x++)
				print (int(x / n) * 7 + int(y / n) * int(x / n + 3)) % 5 < 2
	}'
}

# The 27 by 27 pixels in the middle of the screen, as a PBM's digits.
middle() {
	sed -n 3,29p "$SIM/pixels" | cut -c 51-77 | tr -d '\n' | tr '.#' "${1-01}"
}

ink() {
	tr -cd '#' <"$SIM/pixels" | wc -c
}

test_a_qr_code_keeps_its_pixels() {
	use gfr128032ca
	store "$SYS/glyph_stamping" 1
	digits=$(pattern 1 | tail -n +2 | tr -d '\n')
	for factor in 1 2 4; do
		put '\f'
		pattern $factor | auxlcd show
		same "$(middle)" "$digits"
		same "$(ink)" "$(echo "$digits" | tr -cd 1 | wc -c)"
	done
	pattern 1 | auxlcd show --invert
	same "$(middle 10)" "$digits"
	same "$(head -n 1 "$SIM/pixels")" "$(repeat 128 '#')"
	echo text | refused 'is for pictures' auxlcd show --invert
}

test_a_small_picture_grows_by_a_whole_factor() {
	use gfr128032ca
	{ echo P1 1 10; echo 1010101010; } | auxlcd show
	same "$(cut -c 63-65 "$SIM/pixels" | uniq -c | xargs)" \
		"1 ...$(repeat 4 ' 3 ### 3 ...') 3 ### 4 ..."
}

test_thin_lines_are_not_dithered_by_shrinking() {
	use gfr128032ca
	{
		echo P4 256 64
		for _ in $(seq 16); do
			head -c 32 /dev/zero | tr '\0' '\377'
			head -c 96 /dev/zero
		done
	} | auxlcd show
	same "$(sort -u "$SIM/pixels" | xargs)" "$(repeat 128 '#') $(repeat 128 .)"
}

test_other_formats_find_the_graphic_module() {
	use vc2041
	put untouched
	use gfr128032ca
	digits=$(pattern 1 | tail -n +2 | tr -d '\n')
	# shellcheck disable=SC2016 # the name is text
	file='/tmp/a $(b); c'
	for converter in pnmtopng pamtogif ppmtobmp pbmtoxbm pamtopam 'pnmtojpeg -quality=100'; do
		pattern 1 | $converter -quiet >"$file"
		# shellcheck disable=SC2016 # eval expands it
		for how in 'auxlcd show "$file"' 'cat "$file" | auxlcd show'; do
			put '\f'
			same "$(eval "$how" 2>&1)" ''
			same "$converter $(middle)" "$converter $digits"
		done

		head -c $(($(wc -c <"$file") / 2)) "$file" >/tmp/cut
		refused 'picture' auxlcd show /tmp/cut
		same "$(middle)" "$digits"
	done
	same "$(head -n 1 "$SIMS/vc2041/screen")" untouched
	refused 'takes a GFR128032CA' auxlcd show -d lcd "$file"
}

test_without_netpbm_the_package_is_named() {
	use gfr128032ca
	pattern 1 | pbmtoxbm >/tmp/picture
	refused 'XBM picture.*install the package netpbm' env PATH=/nowhere /bin/auxlcd show /tmp/picture
}

test_text_that_begins_like_a_picture_is_text() {
	for text in 'BMW 320' 'GIF89a' '#define a_width 1' 'P7'; do
		same "$(echo "$text" | auxlcd show --size 20x2)" "$text"
	done
}

test_the_reason_for_no_framebuffer_is_given() {
	parameter=/sys/module/auxlcd_serial/parameters/fbdev
	trap 'store $parameter 1' EXIT
	store $parameter 0
	use gfr128032ca
	refused 'no framebuffer: .*fbdev=0' auxlcd show /picture.pbm
	# That is how it is on a kernel without FB_DEVICE: one is wanted, and there is none.
	store $parameter 1
	refused 'no framebuffer: .*CONFIG_FB_DEVICE' auxlcd show /picture.pbm
	auxlcd doctor | grep -q 'cannot show pictures: .*CONFIG_FB_DEVICE'
}

test_the_manuals_way_from_a_png_to_the_logo() {
	use gfr128032ca
	cd /tmp || exit
	pnmtopng /picture.pbm >logo.png
	# shellcheck disable=SC2016 # that shell expands it
	sh -ec 'sudo() { "$@"; }; . /examples/logo' >/dev/null
	unbind
	act power 1
	same "$(tr -d '\n' <"$SIM/pixels" | tr '.#' 01)" \
		"$(grep -v '^#' /picture.pbm | tail -n +3 | tr -dc 01)"
}
