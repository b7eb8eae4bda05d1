// SPDX-License-Identifier: GPL-2.0-only
/*
 * How soon a menu on an RS232 module follows a key: from the arrival of the key's byte
 * to that of the byte which completes the redraw. It prints lines of "name value".
 */

#include "tool.h"

#define MEASURE_US	60000000
#define PATIENCE_US	2000000
#define POLL_US		500
/* Keys come at random, at any point of a refresh or of the 125 ms between LCDd's frames. */
#define GAP_US		125000
#define MAX_PRESSES	16384

static void send_key(const char *sim, const char *letter)
{
	write_file(sim, "do", "key %u", *letter);
}

/* Return: how many bytes the module has taken when its screen is @wanted. */
static unsigned long wait_for_screen(const char *sim, const char *wanted)
{
	unsigned long bytes = read_number(sim, "bytes"), before;
	u64 end = now_us() + PATIENCE_US;
	char screen[TEXT_SIZE];

	do {
		if (now_us() > end)
			die("the menu has not followed a key; expected\n%s", wanted);
		usleep(POLL_US);
		before = bytes;
		bytes = read_number(sim, "bytes");
	} while (bytes == before || strcmp(read_file(sim, "screen", screen), wanted));

	return bytes;
}

static int by_size(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

int bench_menu_main(char **argv)
{
	static int delays_us[MAX_PRESSES], sizes[MAX_PRESSES];
	static char screen[2][TEXT_SIZE];
	const char *sim = argv[0];
	double byte_us = 10e6 / read_number(sim, "speed");
	unsigned int i, count;
	unsigned long before;
	u64 start, end;

	/* The two keys go back and forth between two screens. */
	for (i = 0; i < 2; i++) {
		send_key(sim, argv[1 + i]);
		usleep(PATIENCE_US);
		read_file(sim, "screen", screen[i]);
	}
	if (!strcmp(screen[0], screen[1]))
		die("the keys do not move the menu from\n%s", screen[0]);

	end = now_us() + MEASURE_US;
	for (count = 0; count < MAX_PRESSES && now_us() < end; count++) {
		usleep(below(GAP_US));
		before = read_number(sim, "bytes");
		start = now_us();
		send_key(sim, argv[1 + count % 2]);
		sizes[count] = wait_for_screen(sim, screen[count % 2]) - before;
		/* The key's own byte was on the wire first. */
		delays_us[count] = now_us() - start - byte_us;
	}

	qsort(sizes, count, sizeof(*sizes), by_size);
	qsort(delays_us, count, sizeof(*delays_us), by_size);
	printf("wire_ms %.1f\n", sizes[count / 2] * byte_us / 1000);
	printf("median_ms %.1f\n", delays_us[count / 2] / 1000.0);
	printf("worst_ms %.1f\n", delays_us[count - 1] / 1000.0);

	return 0;
}
