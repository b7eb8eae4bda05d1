// SPDX-License-Identifier: GPL-2.0-only
/* Load: random bytes, a crowd of writers, and users who never let go. */

#include <glob.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "tool.h"

#define DISPLAYS	5
#define WRITERS		8

/* Prints the microseconds that it took. */
int noise_main(char **argv)
{
	static const char *const starts[] = { "\033[L", "\033[", "\033[LG", "\033[LH", "\033[LV" };
	int fd = open_or_die(argv[0], O_WRONLY);
	unsigned int i, j;
	u64 start = now_us();
	char bytes[4096];

	seed_random(argv[1]);
	for (i = 0; i < atoi(argv[2]) / 4; i++) {
		random_bytes(bytes, sizeof(bytes));

		/* Chance alone would hardly ever get past ESC. */
		for (j = 0; j < 16; j++) {
			const char *text = starts[below(ARRAY_SIZE(starts))];

			memcpy(bytes + below(sizeof(bytes) - 4), text, strlen(text));
		}
		write_all(fd, bytes, sizeof(bytes));
	}
	printf("%llu\n", now_us() - start);
	wait_for_text(fd);

	return 0;
}

static const char *display_path(const char *prefix, unsigned int display)
{
	static char path[64];

	snprintf(path, sizeof(path), display ? "%s/lcd%u" : "%s/lcd", prefix, display);

	return path;
}

/* Each write is 4096 bytes that fill the screen with one letter, many times over. */
static void write_letters(char letter, unsigned int writes)
{
	char bytes[4096], screen[TEXT_SIZE], others[] = { 0, '\n', 0 };
	unsigned int i, display;
	int fd[DISPLAYS];

	for (i = 0; i < sizeof(bytes); i++)
		bytes[i] = i % 32 == 31 ? '\n' : letter;
	for (display = 0; display < DISPLAYS; display++)
		fd[display] = open_or_die(display_path("/dev", display), O_WRONLY);

	while (writes--) {
		display = below(DISPLAYS);
		write_all(fd[display], bytes, sizeof(bytes));

		others[0] = *read_file(display_path("/sys/class/misc", display), "screen", screen);
		if (screen[strspn(screen, others)])
			die("a torn write:\n%s", screen);
		if (!below(8))
			wait_for_text(fd[display]);
	}
}

int crowd_main(char **argv)
{
	int i, status, failed = 0;

	for (i = 0; i < WRITERS; i++) {
		if (!fork()) {
			srandom(atoi(argv[0]) * WRITERS + i);
			write_letters('A' + i, atoi(argv[1]));
			exit(0);
		}
	}
	while (wait(&status) > 0)
		failed |= status;

	return !!failed;
}

/* Return: an open file out of those that match, or -1. */
static int open_any(const char *pattern, int flags)
{
	int fd = -1;
	glob_t found;

	if (!glob(pattern, 0, NULL, &found))
		fd = open(found.gl_pathv[below(found.gl_pathc)], flags);
	globfree(&found);

	return fd;
}

/* Use the file for a while, whatever becomes of its device. */
static void pester(const char *how)
{
	char bytes[256];
	u8 *map = MAP_FAILED;
	int i, fd;

	if (!strcmp(how, "write"))
		fd = open_any("/dev/lcd*", O_WRONLY | (below(2) ? O_SYNC : 0));
	else if (!strcmp(how, "sysfs"))
		fd = open_any("/sys/class/misc/lcd*/[a-t]*", O_RDONLY);
	else if (!strcmp(how, "marquee"))
		fd = open_any("/sys/class/misc/lcd*/device/linedisp.*/[ms][ec]*", O_WRONLY);
	else if (!strcmp(how, "map"))
		fd = open_any("/dev/fb*", O_RDWR);
	else
		fd = open_any("/dev/input/event*", O_RDONLY | O_NONBLOCK);

	if (!strcmp(how, "map"))
		map = mmap(NULL, IMAGE_SIZE, PROT_WRITE, MAP_SHARED, fd, 0);

	for (i = below(16); i >= 0; i--) {
		random_bytes(bytes, sizeof(bytes));
		if (map != MAP_FAILED)
			map[below(IMAGE_SIZE)] = bytes[0];
		if (!strcmp(how, "keys")) {
			write_file(below(2) ? SIMS "gfr2002pb" : SIMS "gfr128032ca", "do", "key %u",
				   'A' + below(6));
			write_file(SIMS "gfc2002p", "keys", "%u", below(16));
		}

		if (!strcmp(how, "write") && !below(3))
			dprintf(fd, "\033[=%up", below(2));

		/* "40" is a period, and the random bytes a message that scrolls. */
		if (write(fd, "40", 2) < 0 || write(fd, bytes, 64) < 0)
			i -= pread(fd, bytes, sizeof(bytes), 0) < 0 && errno == EISDIR ? 16 : 0;
		usleep(below(100000));
	}

	if (map != MAP_FAILED)
		munmap(map, IMAGE_SIZE);
	close(fd);
}

/* Runs until it is killed. */
int pester_main(char **argv)
{
	seed_random(argv[1]);
	for (;;)
		pester(argv[0]);
}
