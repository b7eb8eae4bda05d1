// SPDX-License-Identifier: GPL-2.0-only
/* Measurements. Each prints lines of "name value". */

#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "../../host/pages.h"
#include "tool.h"

#define FRAMES	20

/* Every row at full width and a newline, as real clients send a page. */
static size_t format_frame(const struct workload *workload, unsigned int frame,
			   unsigned int columns, char *bytes)
{
	struct page page;
	size_t size = sprintf(bytes, "\033[H");
	unsigned int y;

	make_page(workload, frame, &page);
	for (y = 0; y < PAGE_ROWS; y++)
		size += sprintf(bytes + size, "%.*s\n", columns, page.row[y]);

	return size;
}

static void show(int fd, const struct workload *workload, unsigned int frame, unsigned int columns)
{
	char bytes[256];

	write_all(fd, bytes, format_frame(workload, frame, columns, bytes));
	wait_for_text(fd);
}

static void time_workload(const char *sim, int fd, const char *name)
{
	const struct workload *workload = find_workload(name);
	u64 shown = 0, blocked = 0, start, operations, sent;
	unsigned int frame;
	char bytes[256];
	size_t size;

	show(fd, workload, 0, 20);
	operations = read_number(sim, "operations");
	sent = read_number(sim, "bytes");

	for (frame = 1; frame <= FRAMES; frame++) {
		size = format_frame(workload, frame, 20, bytes);
		start = now_us();
		write_all(fd, bytes, size);
		blocked += now_us() - start;
		wait_for_text(fd);
		shown += now_us() - start;
	}

	operations = read_number(sim, "operations") - operations;
	sent = read_number(sim, "bytes") - sent;
	printf("%s.screen_us %llu\n", name, shown / FRAMES);
	printf("%s.write_us %llu\n", name, blocked / FRAMES);
	printf("%s.gpio_per_byte %.2f\n", name, (double)operations / sent);
}

/* Count whenever the CPU has nothing else to do. Return: the process that does. */
static pid_t start_counting(u64 *count)
{
	pid_t child = fork();

	if (child)
		return child;
	if (sched_setscheduler(0, SCHED_IDLE, &(struct sched_param) { }))
		die("SCHED_IDLE: %m");
	for (;;)
		__atomic_store_n(count, *count + 1, __ATOMIC_RELAXED);
}

/* LCDd draws eight times a second, and has no way to wait for that. */
static void show_by_lcdd(int fd, const struct workload *workload, unsigned int frame,
			 unsigned int columns)
{
	char commands[512], answers[1024];
	struct page page;
	unsigned int y;
	size_t size = 0;

	make_page(workload, frame, &page);
	for (y = 0; y < PAGE_ROWS; y++)
		size += sprintf(commands + size, "widget_set s w%u 1 %u \"%.*s\"\n", y, y + 1,
				columns, page.row[y]);
	write_all(fd, commands, size);
	usleep(375000);
	recv(fd, answers, sizeof(answers), MSG_DONTWAIT);
}

/* The time that an idle counter loses: writer, workers, interrupts and all. */
static void time_cpu(int fd, const char *name, typeof(show) *show)
{
	u64 *count = mmap(NULL, 8, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	const struct workload *workload = find_workload(name);
	pid_t counter = start_counting(count);
	u64 start, counted;
	unsigned int frame;
	double counts_per_us;

	show(fd, workload, 0, 20);
	usleep(10000);
	start = now_us();
	counted = *count;
	usleep(100000);
	counts_per_us = (double)(*count - counted) / (now_us() - start);

	start = now_us();
	counted = *count;
	for (frame = 1; frame <= FRAMES; frame++)
		show(fd, workload, frame, 20);
	printf("%s.cpu_us %.0f\n", name,
	       (now_us() - start - (*count - counted) / counts_per_us) / FRAMES);

	kill(counter, SIGKILL);
	waitpid(counter, NULL, 0);
}

int bench_parallel_main(char **argv)
{
	int fd = open_or_die(argv[1], O_WRONLY);

	time_workload(argv[0], fd, "everything");
	time_workload(argv[0], fd, "status");
	time_cpu(fd, "everything", show);

	return 0;
}

/* Every cell of a 16x2 module changes. */
int bench_frame_main(char **argv)
{
	static const char *const pages[] = {
		"\033[Habcdefghijklmnop\nqrstuvwxyz012345",
		"\033[HABCDEFGHIJKLMNOP\nQRSTUVWXYZ6789+-"
	};
	int fd = open_or_die(argv[0], O_WRONLY);
	unsigned int frame;
	u64 start = 0;

	for (frame = 0; frame <= FRAMES; frame++) {
		write_all(fd, pages[frame % 2], strlen(pages[frame % 2]));
		wait_for_text(fd);
		start = start ?: now_us();
	}
	printf("screen_us %llu\n", (now_us() - start) / FRAMES);

	return 0;
}

/* A frame's time is that from its first transfer to its last. */
int bench_lcdd_main(char **argv)
{
	static const char *const names[] = { "everything", "status" };
	int fd = connect_to_lcdd();
	unsigned int i, frame;
	u64 us;

	write_text(fd, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n");
	for (i = 0; i < PAGE_ROWS; i++)
		write_text(fd, "widget_add s w%u string\n", i);
	sleep(2);

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		show_by_lcdd(fd, find_workload(names[i]), 0, 20);
		for (us = 0, frame = 1; frame <= FRAMES; frame++) {
			show_by_lcdd(fd, find_workload(names[i]), frame, 20);
			us += read_number(argv[0], "burst_us");
		}
		printf("%s.screen_us %llu\n", names[i], us / FRAMES);
	}
	time_cpu(fd, "everything", show_by_lcdd);

	return 0;
}

/* Start just after a refresh, for a count of bytes that has none in it. */
static void let_a_refresh_pass(const char *sim)
{
	unsigned long queries = read_number(sim, "queries");

	while (read_number(sim, "queries") == queries)
		usleep(100000);
	sleep(1);
}

/* The longest wait for the screen after bursts of 1,000 frames a second, in frames. */
static double worst_lag(const char *sim, int fd)
{
	const struct workload *workload = find_workload("everything");
	u64 start, lag, worst = 0, sent;
	unsigned int burst, frame;
	char bytes[256];

	let_a_refresh_pass(sim);
	show(fd, workload, 0, PAGE_COLUMNS);
	sent = read_number(sim, "bytes");
	show(fd, workload, 1, PAGE_COLUMNS);
	sent = read_number(sim, "bytes") - sent;

	for (burst = 200; burst < 250; burst++) {
		start = now_us();
		for (frame = 0; frame < burst; frame++) {
			sleep_until_us(start + frame * 1000);
			write_all(fd, bytes, format_frame(workload, frame, PAGE_COLUMNS, bytes));
		}
		lag = now_us();
		wait_for_text(fd);
		lag = now_us() - lag;
		worst = lag > worst ? lag : worst;
	}

	return worst / (sent * 10 * 1e6 / read_number(sim, "speed"));
}

int bench_serial_main(char **argv)
{
	int fd = open_or_die(argv[1], O_WRONLY);
	const struct workload *workload;
	unsigned long before;
	unsigned int frame;

	for (workload = workloads; workload->name; workload++) {
		let_a_refresh_pass(argv[0]);
		show(fd, workload, 0, PAGE_COLUMNS);
		before = read_number(argv[0], "bytes");
		for (frame = 1; frame <= PAGE_FRAMES; frame++)
			show(fd, workload, frame, PAGE_COLUMNS);
		printf("%s.bytes %.1f\n", workload->name,
		       (double)(read_number(argv[0], "bytes") - before) / PAGE_FRAMES);
	}
	printf("lag_frames %.3f\n", worst_lag(argv[0], fd));

	return 0;
}

static unsigned long picture_bytes(const char *sim, int fb, const u8 *image)
{
	unsigned long before = read_number(sim, "bytes");

	lseek(fb, 0, SEEK_SET);
	write_all(fb, image, IMAGE_SIZE);
	wait_for_picture(fb);

	return read_number(sim, "bytes") - before;
}

/* The most that any of several pictures costs: new ones, or the last with a pixel flipped. */
static unsigned long worst_picture(const char *sim, int fb, bool one_pixel)
{
	static u8 image[IMAGE_SIZE];
	unsigned long bytes, worst = 0;
	unsigned int i;

	for (i = 0; i < FRAMES; i++) {
		if (one_pixel)
			image[below(IMAGE_SIZE)] ^= 1 << below(8);
		else
			random_bytes(image, sizeof(image));
		let_a_refresh_pass(sim);
		bytes = picture_bytes(sim, fb, image);
		worst = bytes > worst ? bytes : worst;
	}

	return worst;
}

#define GRAPH_STEPS	20

/* Print the mean time of a step of a line graph that fills the screen and moves to the left. */
static void time_graph(int fd, int fb)
{
	unsigned int step, x, y, heights[128 + GRAPH_STEPS] = { 16 };
	u8 image[IMAGE_SIZE];
	u64 start = 0;

	for (x = 1; x < ARRAY_SIZE(heights); x++) {
		int height = heights[x - 1] + below(3) - 1;

		heights[x] = clamp_t(int, height, 0, 31);
	}

	write_text(fd, "\f");
	for (step = 0; step <= GRAPH_STEPS; step++) {
		memset(image, 0, sizeof(image));
		for (x = 0; x < 128; x++) {
			y = heights[x + step];
			image[y * 16 + x / 8] |= 0x80 >> x % 8;
		}
		lseek(fb, 0, SEEK_SET);
		write_all(fb, image, sizeof(image));
		wait_for_picture(fb);
		start = start ?: now_us();
	}
	printf("graph.ms %llu\n", (now_us() - start) / GRAPH_STEPS / 1000);
}

int bench_pixels_main(char **argv)
{
	int fd = open_or_die(argv[1], O_WRONLY), fb = open_or_die(argv[3], O_RDWR);
	u64 start, wait, worst = 0;
	u8 image[IMAGE_SIZE];
	unsigned int i;

	printf("picture.bytes %lu\n", worst_picture(argv[0], fb, false));
	printf("pixel.bytes %lu\n", worst_picture(argv[0], fb, true));

	random_bytes(image, sizeof(image));
	lseek(fb, 0, SEEK_SET);
	write_all(fb, image, sizeof(image));
	for (i = 0; i < 10; i++) {
		usleep(below(50000));
		start = now_us();
		write_text(fd, "\033[H%u", i);
		wait_for_text(fd);
		wait = now_us() - start;
		worst = wait > worst ? wait : worst;
	}
	printf("text_during_picture.ms %llu\n", worst / 1000);
	wait_for_picture(fb);

	time_graph(fd, fb);

	write_file(argv[2], "glyph_stamping", "1");
	printf("stamped.bytes %lu\n", worst_picture(argv[0], fb, false));

	return 0;
}
