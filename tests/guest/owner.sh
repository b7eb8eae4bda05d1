# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The machine of an owner who runs the auxlcd command.

# alone NAME [FILE=VALUE]...: a new backpack, and none on any other bus. $BUS is its bus.
alone() {
	for board in "$SIMS"/*/wiring; do
		echo 1 >"${board%/*}/broken"
		echo "${board%/*}" >>/tmp/used
	done
	new "$@"
	BUS=${ADAPTER##*/}
}

# cover PATH: with an empty folder, until the test ends.
cover() {
	mount -t tmpfs none "$1"
	echo "$1" >>/tmp/covered
}

# on_a_pi MODEL
on_a_pi() {
	printf 'Raspberry Pi %s Rev 1.0\0' "$1" >/tmp/model
	grep -q base/model /proc/mounts && return
	mount --bind /tmp/model /sys/firmware/devicetree/base/model
	echo /sys/firmware/devicetree/base/model >>/tmp/covered
}

# A Pi with no I2C bus, until a moment after raspi-config has returned.
with_i2c_off() {
	on_a_pi '4 Model B'
	cover /sys/bus/i2c/devices
	mkdir -p /tmp/bin
	printf '#!/bin/sh\necho "$*" >/tmp/configured\n{ sleep 2; umount /sys/bus/i2c/devices; } >&- &\n' \
		>/tmp/bin/raspi-config
	chmod +x /tmp/bin/raspi-config
	: >/tmp/configured
	PATH=/tmp/bin:$PATH
}

# kept NAME ARGUMENTS: as "attach --permanent" has always left it, with its unit enabled.
kept() {
	mkdir -p /etc/default /etc/systemd/system/multi-user.target.wants
	echo "ARGUMENTS=\"$2\"" >"/etc/default/auxlcd-attach-$1"
	ln -s /usr/lib/systemd/system/auxlcd-attach@.service \
		"/etc/systemd/system/multi-user.target.wants/auxlcd-attach@$1.service"
}

# looks_and_says QUESTION: the answer of an owner whose backpack is the simulator's.
looks_and_says() {
	get address
	# Answers that a test has laid out come first.
	if [ -s /tmp/typed ] && echo "$1" | grep -q "$(sed -n '1s/=.*//p' /tmp/typed)"; then
		sed -n '1s/.*=//p' /tmp/typed
		sed -i 1d /tmp/typed
		return
	fi

	case $1 in
	*'switch it on'*) echo "${SWITCH_ON-y}" ;;
	*"the one at $BUS $(printf 0x%x "$GOT")"*) echo y ;;
	*'the one at'*) echo n ;;
	*'made for I2C'*) grep -qx 6 "$SIM/wiring" && echo y || echo n ;;
	*'GFOC1602D OLED') case $(cat "$SIM/type") in 3) echo b ;; 2) echo c ;; *) echo a ;; esac ;;
	*'What size'*) echo "$(cat "$SIM/columns")X$(cat "$SIM/rows")" ;;
	*'or UPS'*) echo "${CHARGER-n}" ;;
	*'five keys'*) grep -qx 7 "$SIM/wiring" && echo y || echo n ;;
	*'blue knob') case $(cat "$SIM/type") in 4) echo a ;; 5) echo b ;; *) echo c ;; esac ;;
	*'can be dimmed'*) case $1 in *"${LIGHT_LOOKS-coloured}"*) echo y ;; *) echo n ;; esac ;;
	*'only 8 characters'*) grep -qx 8 "$SIM/columns" && echo y || echo n ;;
	*'on 5 V'*) grep -qx 5000 "$SIM/supply_mv" && echo y || echo n ;;
	*Adafruit*) echo "${ADAFRUIT-y}" ;;
	*'How many rows'*) grep -q '^\.\.\.\.\.\.\.8' "$SIM/screen" && cat "$SIM/rows" || echo 0 ;;
	*'right end of the top row'*) head -n 1 "$SIM/screen" | sed 's/.*\.//' ;;
	*'say Hello'*) grep -qx Hello "$SIM/screen" && echo y || echo n ;;
	*'every boot'*) echo "${KEEP-n}" ;;
	*) fail "an unknown question: $1" ;;
	esac
}

# guided STATUS ARGUMENT...: attach on a terminal ends with that. It has said /tmp/said,
# and asked /tmp/asked. $BEFORE_ANSWER is run with each question.
guided() {
	expected=$1
	shift
	rm -f /tmp/answers
	mkfifo /tmp/answers
	exec 3<>/tmp/answers
	: >/tmp/asked
	{
		lcdtool terminal auxlcd attach "$@" <&3 2>&1 && echo 0 >/tmp/status || echo $? >/tmp/status
	} | tee /tmp/said | while IFS= read -r line; do
		case $line in
		'['*'] ')
			echo "$question" >>/tmp/asked
			${BEFORE_ANSWER-true} "$question"
			looks_and_says "$question" >&3
			;;
		esac
		question=$line
	done
	[ "$(cat /tmp/status)" = "$expected" ] || fail "it ended with $(cat /tmp/status /tmp/said)"
}

said() {
	grep -q -- "$1" /tmp/said || fail "no '$1' in: $(cat /tmp/said)"
}

export AFTER_EACH=tidy_the_machine

tidy_the_machine() {
	tac /tmp/covered | while read -r path; do
		umount "$path" 2>/dev/null
	done
	rm -rf /etc/default/auxlcd-attach-* /etc/systemd/system/*.wants/auxlcd* /boot/?*
	rm -f /tmp/typed
	[ ! -f /dev/lcd ] || rm /dev/lcd
	for list in /sys/module/auxlcd_parallel/parameters/*; do
		[ ! -e "$list" ] || echo >"$list"
	done
}
