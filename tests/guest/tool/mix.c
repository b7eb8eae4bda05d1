// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mix text, glyphs, bars and pixels at random on an RS232 module. What all the
 * small updates leave must be what a redraw on a freshly reset module leaves.
 */

#include "tool.h"

static void random_text(int fd, unsigned int columns, unsigned int rows, bool glyphs)
{
	static const char *const words[] = { "ab", "   ", "Hello", "\033[7mI \033[m", "\033[Lk",
					     "é", "█▌", "Жя", "\001", "\002" };
	unsigned int x = below(columns), y = below(rows);

	switch (below(12)) {
	case 0 ... 3:
		write_text(fd, "\033[Lx%uy%u;%s", x, y, words[below(glyphs ? 10 : 5)]);
		break;
	case 4 ... 6:
		write_text(fd, "\033[LHx%uy%un%u;", x / 4 * 4, y, below(4) ? below(70) : 0);
		break;
	case 7 ... 9:
		write_text(fd, "\033[L%cx%un%u;", below(4) ? 'V' : 'T', x / 4,
			   below(4) ? below(36) : 0);
		break;
	case 10:
		write_text(fd, "\033[LG%u%02x%02x;", 1 + below(2), below(32), below(32));
		break;
	default:
		write_text(fd, "%s", below(3) ? "\f" : below(2) ? "\033[LL" : "\033[LR");
		break;
	}
}

static void random_pixels(int fb)
{
	unsigned int size = 1 + below(below(4) ? 20 : IMAGE_SIZE), kind = below(3);
	u8 bytes[IMAGE_SIZE];

	memset(bytes, kind ? 0xff : 0, size);
	if (kind == 2)
		random_bytes(bytes, size);
	if (pwrite(fb, bytes, size, below(IMAGE_SIZE - size + 1)) != size)
		die("write: %m");
}

static void settle(int fd, int fb)
{
	wait_for_text(fd);
	if (fb >= 0)
		wait_for_picture(fb);
}

int mix_main(char **argv)
{
	const char *sim = argv[0], *sys = argv[2];
	unsigned int columns = read_number(sys, "columns"), rows = read_number(sys, "rows");
	int fd = open_or_die(argv[1], O_WRONLY);
	int fb = strcmp(argv[3], "-") ? open_or_die(argv[3], O_RDWR) : -1;
	char updated[TEXT_SIZE], redrawn[TEXT_SIZE];
	unsigned int round, step;

	seed_random(argv[4]);
	for (round = 0; round < atoi(argv[5]); round++) {
		for (step = below(12); step < 12; step++) {
			if (fb >= 0 && !below(5))
				random_pixels(fb);
			else
				random_text(fd, columns, rows, round % 8 > 4);
			if (below(3))
				wait_for_text(fd);
		}

		settle(fd, fb);
		read_file(sim, "pixels", updated);
		write_file(sys, "reset", "1");
		settle(fd, fb);
		if (strcmp(updated, read_file(sim, "pixels", redrawn)))
			die("round %u: updates left\n%sa redraw leaves\n%s", round, updated,
			    redrawn);
	}

	return 0;
}
