// SPDX-License-Identifier: GPL-2.0-only
/* The parts of the simulators that "auxlcd simulate" has too. They are in tools/sim/. */

#include "screen.c"
#include "lcm_command.c"
#include "lcm_screen.c"
#include "rom.c"
