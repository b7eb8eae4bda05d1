// SPDX-License-Identifier: GPL-2.0-only
/* lcdtool: what the scenarios and the demo cannot do from a shell. */

#include "tool.h"

static const struct command {
	const char *name;
	int (*run)(char **argv);
	int arguments;
	const char *usage;
} commands[] = {
	{ "put", put_main, 2, "LCD TEXT...  (--sync and --pause are not text)" },
	{ "hold", hold_main, 2, "LCD TEXT  (writes again after SIGUSR1)" },
	{ "picture", picture_main, 2, "FB wait|random|FILE.pbm [SEED]" },
	{ "blank", blank_main, 2, "FB MODE" },
	{ "pixel", pixel_main, 5, "FB write|mmap X Y VALUE" },
	{ "keys", keys_main, 3, "EVENT SIM STEP...  (FILE=VALUE, milliseconds or !command)" },
	{ "changes", changes_main, 1, "SYSFS-FILE" },
	{ "remap", remap_main, 3, "EVENT INDEX KEYCODE" },
	{ "buttons", buttons_main, 1, "NAME  (reads lines of TYPE CODE VALUE)" },
	{ "differential", differential_main, 7, "SIM LCD COLUMNS ROWS ascii|raw SEED STEPS" },
	{ "mix", mix_main, 6, "SIM LCD SYS FB|- SEED ROUNDS" },
	{ "heal", heal_main, 5, "SIM LCD SYS SEED TRIALS" },
	{ "noise", noise_main, 3, "LCD SEED KILOBYTES" },
	{ "crowd", crowd_main, 2, "SEED WRITES" },
	{ "pester", pester_main, 2, "write|sysfs|marquee|map|keys SEED" },
	{ "bench-parallel", bench_parallel_main, 2, "SIM LCD" },
	{ "bench-frame", bench_frame_main, 1, "LCD" },
	{ "bench-serial", bench_serial_main, 2, "SIM LCD" },
	{ "bench-pixels", bench_pixels_main, 4, "SIM LCD SYS FB" },
	{ "bench-lcdd", bench_lcdd_main, 1, "SIM" },
	{ "bench-delay", bench_delay_main, 3, "SIM character|pixel LCD|FB" },
	{ "bench-menu", bench_menu_main, 3, "SIM DOWN UP  (the keys' letters)" },
	{ "bench-idle", bench_idle_main, 1, "SIM" },
	{ "lock", lock_main, 1, "FILE..." },
	{ "as-root", as_root_main, 1, "PROGRAM [ARGUMENT]..." },
	{ "terminal", terminal_main, 1, "PROGRAM [ARGUMENT]..." },
	{ "look", look_main, 1, "DISPLAY" },
	{ "power", power_main, 2, "DISPLAY off|on|dip" },
	{ "press", press_main, 1, "up|down|left|right|enter|escape [DISPLAY]" },
	{ "view", view_main, 2, "once|live|dump COLUMNSxROWS" },
};

int main(int argc, char **argv)
{
	unsigned int i;

	for (i = 0; argc > 1 && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[1], commands[i].name) && argc - 2 >= commands[i].arguments)
			return commands[i].run(argv + 2);

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stderr, "lcdtool %s %s\n", commands[i].name, commands[i].usage);

	return 2;
}
