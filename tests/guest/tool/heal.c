// SPDX-License-Identifier: GPL-2.0-only
/* Hit a parallel module with noise at random points, and see it right within a period. */

#include "tool.h"

#define PERIOD_MS	1000
/* A refresh moves the cursor about, but is over between two looks this far apart. */
#define LOOK_GAP_MS	60

static const char *const pages[] = {
	"\f\033[LG0040e1f0e04000000;\033[LcFirst é \033[LP0\nЖ 12:34 █▌",
	"\f\033[LG01f11111111111f00;\033[LC\033[LP0 Second page\nЯ ü 99",
};

/* All that the module shows, or that makes it show so. */
static void look(const char *sim, char *state)
{
	static const char *const files[] = { "screen", "cursor", "table2", "clock", "contrast",
					     "panel", "font" };
	char text[TEXT_SIZE];
	unsigned int i;

	*state = 0;
	for (i = 0; i < ARRAY_SIZE(files); i++)
		strcat(state, read_file(sim, files[i], text));
}

/* Return: whether it hits a write; if not, an idle module or the next refresh. */
static bool make_noise(const char *sim)
{
	unsigned int kind = below(3), delay = below(3) ? below(120) : 0;

	if (kind == 0)
		write_file(sim, "do", "pulse %u %u", delay, below(512));
	else if (kind == 1)
		write_file(sim, "do", "flip %u %u", delay, 1 << below(8));
	else
		write_file(sim, "do", "brownout %u", delay);

	return below(2);
}

int heal_main(char **argv)
{
	static char right[2][TEXT_SIZE], state[TEXT_SIZE];
	const char *sim = argv[0], *sys = argv[2];
	unsigned int trial, page, wrong = 0, spoiled = 0;
	int fd = open_or_die(argv[1], O_WRONLY);
	u64 deadline;

	for (page = 0; page < 2; page++) {
		write_text(fd, "%s", pages[page]);
		wait_for_text(fd);
		look(sim, right[page]);
	}
	page = 1;

	seed_random(argv[3]);
	write_file(sys, "refresh_ms", "%u", PERIOD_MS);
	for (trial = 0; trial < atoi(argv[4]); trial++) {
		usleep(below(PERIOD_MS * 1000));
		if (make_noise(sim)) {
			page = !page;
			write_text(fd, "%s", pages[page]);
			wait_for_text(fd);
		}
		while (read_number(sim, "noise"))
			usleep(100000);

		look(sim, state);
		spoiled += !!strcmp(state, right[page]);

		deadline = (read_number(sim, "struck_ms") + PERIOD_MS) * 1000ULL;
		sleep_until_us(deadline - LOOK_GAP_MS * 1000);
		look(sim, state);
		sleep_until_us(deadline);
		if (strcmp(state, right[page]))
			look(sim, state);
		if (strcmp(state, right[page]) && !wrong++)
			printf("# trial %u left\n%s", trial, state);
	}

	printf("# %s: %u trials, %u spoiled the screen, %u healed too late\n",
	       strrchr(sim, '/') + 1, trial, spoiled, wrong);

	return wrong || !spoiled;
}
