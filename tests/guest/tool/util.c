// SPDX-License-Identifier: GPL-2.0-only
/* Files, clocks and seeded random numbers. Any error ends the program. */

#include <arpa/inet.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <time.h>

#include "tool.h"

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	exit(1);
}

int open_or_die(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		die("%s: %m", path);

	return fd;
}

void write_all(int fd, const void *bytes, size_t count)
{
	if (write(fd, bytes, count) != count)
		die("write: %m");
}

static void write_formatted(int fd, const char *format, va_list args)
{
	char text[1024];

	write_all(fd, text, vsnprintf(text, sizeof(text), format, args));
}

void write_text(int fd, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	write_formatted(fd, format, args);
	va_end(args);
}

/* The in-tree driver has no fsync(), and needs none. */
void wait_for_text(int fd)
{
	if (fsync(fd) && errno != EINVAL)
		die("fsync: %m");
}

void wait_for_picture(int fd)
{
	u32 screen = 0;

	if (ioctl(fd, FBIO_WAITFORVSYNC, &screen))
		die("FBIO_WAITFORVSYNC: %m");
}

static int open_in(const char *folder, const char *name, int flags)
{
	char path[512];

	snprintf(path, sizeof(path), "%s/%s", folder, name);

	return open_or_die(path, flags);
}

/* @text has room for TEXT_SIZE. */
char *read_file(const char *folder, const char *name, char *text)
{
	int fd = open_in(folder, name, O_RDONLY);
	ssize_t size = read(fd, text, TEXT_SIZE - 1);

	if (size < 0)
		die("%s: %m", name);
	text[size] = 0;
	close(fd);

	return text;
}

unsigned long read_number(const char *folder, const char *name)
{
	char text[TEXT_SIZE];

	return strtoul(read_file(folder, name, text), NULL, 10);
}

void write_file(const char *folder, const char *name, const char *format, ...)
{
	int fd = open_in(folder, name, O_WRONLY);
	va_list args;

	va_start(args, format);
	write_formatted(fd, format, args);
	va_end(args);
	close(fd);
}

/* To the server in this guest, which may still be starting. */
int connect_to_lcdd(void)
{
	struct sockaddr_in address = { AF_INET, htons(13666), { htonl(INADDR_LOOPBACK) } };
	unsigned int try;
	int fd;

	for (try = 0; try < 100; try++) {
		fd = socket(AF_INET, SOCK_STREAM, 0);
		if (!connect(fd, (void *)&address, sizeof(address)))
			return fd;
		close(fd);
		usleep(100000);
	}

	die("LCDd does not listen");
}

void seed_random(const char *seed)
{
	srandom(atoi(seed));
}

unsigned int below(unsigned int limit)
{
	return random() % limit;
}

void random_bytes(void *bytes, size_t count)
{
	while (count--)
		((u8 *)bytes)[count] = random() >> 8;
}

u64 now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000ULL + now.tv_nsec / 1000;
}

void sleep_until_us(u64 us)
{
	struct timespec then = { us / 1000000, us % 1000000 * 1000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &then, NULL);
}
