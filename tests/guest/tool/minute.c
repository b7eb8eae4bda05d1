// SPDX-License-Identifier: GPL-2.0-only
/* Measurements over a minute in the life of a display. Each prints lines of "name value". */

#include "tool.h"

#define MINUTE_US	60000000

static void change_pixel(int fb)
{
	unsigned int offset = below(IMAGE_SIZE);
	u8 byte;

	if (pread(fb, &byte, 1, offset) != 1)
		die("read: %m");
	byte ^= 1 << below(8);
	if (pwrite(fb, &byte, 1, offset) != 1)
		die("write: %m");
	wait_for_picture(fb);
}

/* Changes come at random, close enough to meet every part of a refresh. */
int bench_delay_main(char **argv)
{
	u64 start, delay, worst = 0, end = now_us() + MINUTE_US;
	int fd = open_or_die(argv[2], strcmp(argv[1], "pixel") ? O_WRONLY : O_RDWR);
	unsigned int i;

	for (i = 0; now_us() < end; i++) {
		usleep(below(20000));
		start = now_us();
		if (strcmp(argv[1], "pixel")) {
			write_text(fd, "\033[H%u", i % 10);
			wait_for_text(fd);
		} else {
			change_pixel(fd);
		}
		delay = now_us() - start;
		worst = max(worst, delay);
	}
	printf("%s.worst_ms %.1f\n", argv[1], worst / 1000.0);

	return 0;
}

static unsigned long context_switches(void)
{
	char text[TEXT_SIZE];

	return strtoul(strstr(read_file("/proc", "stat", text), "\nctxt ") + 6, NULL, 10);
}

/* Return: 0 for a simulator that has no I2C bus. */
static unsigned long count_transfers(const char *sim)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/transfers", sim);

	return access(path, F_OK) ? 0 : read_number(sim, "transfers");
}

/* A wake-up is two switches: from the idle task and back. */
int bench_idle_main(char **argv)
{
	unsigned long bytes = read_number(argv[0], "bytes"), switches = context_switches();
	unsigned long transfers = count_transfers(argv[0]);

	sleep_until_us(now_us() + MINUTE_US);
	printf("wakeups %.1f\n", (context_switches() - switches) / 2 / (MINUTE_US / 1e6));
	printf("bytes_per_s %.1f\n", (read_number(argv[0], "bytes") - bytes) / (MINUTE_US / 1e6));
	printf("transfers_per_s %.1f\n",
	       (count_transfers(argv[0]) - transfers) / (MINUTE_US / 1e6));

	return 0;
}
