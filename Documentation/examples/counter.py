#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""A panel program: up and down change a number, and enter prints it and ends.

    python3 counter.py lcd
"""

import contextlib
import fcntl
import glob
import os
import select
import struct
import sys

# From <linux/input.h>. An event is a time, a type, a code and a value.
EVENT = struct.Struct("llHHi")
EVIOCGRAB = 0x40044590
EV_KEY, KEY_ENTER, KEY_UP, KEY_DOWN = 1, 28, 103, 108


def open_keypad(name):
    found = glob.glob(f"/sys/class/misc/{name}/device/input/*/event*")
    if not found:
        sys.exit(f"{name} has no keypad")
    return os.open("/dev/input/" + os.path.basename(found[0]), os.O_RDONLY | os.O_NONBLOCK)


def grab(keypad, on):
    """A grab keeps the keys from the console. Another program may be slow to let go."""
    with contextlib.suppress(OSError):
        fcntl.ioctl(keypad, EVIOCGRAB, on)


def poll(wanted, ms=None):
    """Wait for the events in {file: events}, and return the files that have them."""
    poller = select.poll()
    for file, events in wanted.items():
        poller.register(file, events)
    ready = dict(poller.poll(ms))
    if any(events & select.POLLHUP for events in ready.values()):
        sys.exit("the display has gone")
    return ready


def wait_while_covered(lcd, keypad):
    """POLLWRBAND: this file's page is on top. The keys belong to the page above until then."""
    grab(keypad, False)
    poll({lcd: select.POLLWRBAND})
    while poll({keypad: select.POLLIN}, 0):
        os.read(keypad, EVENT.size)


def wait_for_key(lcd, keypad):
    """Return the next key that is pressed while the page is on top."""
    while True:
        grab(keypad, True)
        # POLLPRI: this file's page is covered.
        ready = poll({lcd: select.POLLPRI, keypad: select.POLLIN}, 100)
        if lcd in ready:
            wait_while_covered(lcd, keypad)
        elif keypad in ready:
            _, _, kind, code, value = EVENT.unpack(os.read(keypad, EVENT.size))
            if kind == EV_KEY and value:
                return code


def main(name="lcd"):
    lcd = os.open(f"/dev/{name}", os.O_WRONLY)
    keypad = open_keypad(name)

    # Open a page. What was beneath comes back when the program ends.
    os.write(lcd, b"\033[=1p")

    count, key = 0, None
    while key != KEY_ENTER:
        os.write(lcd, f"\fCount: {count}\nup, down, enter".encode())
        key = wait_for_key(lcd, keypad)
        count += (key == KEY_UP) - (key == KEY_DOWN)
    print(count)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:2])
    except OSError as error:
        sys.exit(str(error))
