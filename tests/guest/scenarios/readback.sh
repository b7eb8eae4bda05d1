# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Modules that can be read: checks, repairs and fitted waits.

READABLE='spare_busy spare_busy8 i2ctree_23'

mended_within_a_second() {
	is "$SYS/read_back" 1
	put 'é first\nsecond\e[LC'
	store "$SYS/refresh_ms" 86400000
	sleep 5
	is "$SYS/repairs" 0
	count=0
	for noise in brownout 'pulse 0 0x150' 'pulse 0 0x180'; do
		# shellcheck disable=SC2086 # a verb and its numbers
		act $noise
		sleep 1
		screen "$E_ACUTE first" second
		count=$((count + 1))
		is "$SYS/repairs" $count
		is cursor '6,1 underline'
		put '\e[Ly2;\e[Lk\e[Ly1;'
	done
}

test_lost_sync_and_power_are_mended_within_a_second() {
	each 'spare_busy i2ctree_23' mended_within_a_second
}

power_at_home() {
	put 'home\e[H\e[LC'
	store "$SYS/refresh_ms" 86400000
	sleep 1
	act brownout
	sleep 1
	screen home
}

test_a_cursor_at_home_hides_no_loss_of_power() {
	each "$READABLE" power_at_home
}

power_before_a_frame() {
	put 'clock 1'
	store "$SYS/refresh_ms" 86400000
	for column in 2 3; do
		sleep 1
		act brownout
		usleep 20000
		put "\\e[Lx${column}y1;\"\\e[Lx5;ab$column"
		sleep 1
		same "$(head -n 1 "$SIM/screen")" 'clock 1'
	done
}

test_a_frame_hides_no_loss_of_power() {
	each "$READABLE" power_before_a_frame
}

test_a_flag_that_is_never_up_fits_nothing() {
	use spare_busy8 read_and=127
	fill
	sleep 1
	is "$SYS/repairs" 0
}

only_differences() {
	put 'é first\nsecond'
	costs bytes refresh_once
	healthy=$GOT
	between "$healthy" 5 60
	is "$SYS/repairs" 0

	act poke 0x42 88
	act smudge 57 1
	costs bytes refresh_once
	# The cell, the glyph, and the addresses to read each again.
	between $((GOT - healthy)) 9 18
	screen "$E_ACUTE first" second
	is "$SYS/repairs" 2
}

test_a_refresh_rewrites_only_what_differs() {
	each "$READABLE" only_differences
}

test_the_check_is_off_the_writers_path() {
	use spare_busy
	sleep 1
	get reads
	before=$GOT
	lcdtool put "$LCD" text
	is reads "$before"
	usleep 100000
	is reads $((before + 1))
}

test_waits_are_fitted_to_the_chip() {
	for case in 0:190 0:270 1:190 1:230 1:270 1:350; do
		use spare_busy "type=${case%:*}" "oscillator_khz=${case#*:}"
		fill
		sleep 1
		is "$SYS/repairs" 0
		unbind
	done
}

# blind_and_unseen: it works, and trying to read shows nothing.
blind_and_unseen() {
	fill
	act watch
	store "$SYS/refresh_ms" 1000
	sleep 4
	is changes 0
	is "$SYS/read_back" 0
	is "$SYS/repairs" 0
	logged 'cannot be read; writing blind'
}

test_rw_grounded() {
	use i2ctree_23 rw_grounded=1
	blind_and_unseen
}

test_lines_that_read_nonsense() {
	for display in $READABLE; do
		for fault in read_or=128 read_or=255 read_and=0 read_and=191; do
			use "$display" "$fault"
			blind_and_unseen
			unbind
		done
	done
}

test_lines_that_fail_and_recover() {
	use spare_busy
	store "$SIM/read_or" 128
	blind_and_unseen
	store "$SIM/read_or" 0
	sleep 1
	is "$SYS/read_back" 1
	logged 'can be read again'
}

test_wrong_reads_of_the_memory_are_given_up() {
	for display in $READABLE; do
		for text in 'some text' ''; do
			use "$display" memory_xor=4
			put "$text"
			store "$SYS/refresh_ms" 10000
			sleep 40
			is "$SYS/repairs" 3
			is "$SYS/read_back" 0
			same "$(dmesg -c | grep -c 'repairs do not help')" 1
			screen "$text"

			act poke 1 88
			sleep 10
			screen "$text"
			store "$SIM/memory_xor" 0
			store "$SYS/read_back" 1
			unbind
		done
	done
}
