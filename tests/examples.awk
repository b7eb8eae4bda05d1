# SPDX-License-Identifier: GPL-2.0-only
#
# Write each block of the manual that follows ".. example: NAME" to folder/NAME,
# so that the tests run the very commands that the manual shows.

BEGIN { system("mkdir -p '" folder "'") }
/^\.\. example: / { file = folder "/" $3; started = 0; next }
file && /^  / { started = 1; print substr($0, 3) >file; next }
file && started && /^[^ ]/ { file = "" }
