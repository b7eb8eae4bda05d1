// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdd LCDD DRIVERS WORKLOAD...: have LCDproc's server draw pages on the
 * simulated GFR128032CA, check each on the screen, and print the bytes it sent.
 */

#include <arpa/inet.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

#include "pages.h"
#include "host.h"

#define PATIENCE_S	20

static struct pty_module module;

static struct sockaddr_in free_address(void)
{
	struct sockaddr_in address = { AF_INET, 0, { htonl(INADDR_LOOPBACK) } };
	int fd = socket(AF_INET, SOCK_STREAM, 0);
	socklen_t size = sizeof(address);

	if (bind(fd, (void *)&address, size) || getsockname(fd, (void *)&address, &size))
		die("bind: %m");
	close(fd);

	return address;
}

static void start_server(const char *server, const char *drivers, unsigned int port)
{
	int config = memfd_create("LCDd.conf", 0);
	char path[32];

	dprintf(config, "[server]\nDriverPath=%s/\nDriver=CwLnx\nBind=127.0.0.1\nPort=%u\n",
		drivers, port);
	dprintf(config, "ServerScreen=off\nHeartbeat=off\nReportLevel=1\nReportToSyslog=no\n");
	dprintf(config, "[CwLnx]\nModel=12832\nDevice=%s\nSpeed=19200\nKeypad=no\n", module.path);
	snprintf(path, sizeof(path), "/dev/fd/%d", config);

	if (fork())
		return;

	/* It must keep its user, as a change would cancel this signal. */
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	execl(server, server, "-f", "-c", path, "-u", getuid() ? getenv("USER") : "root", NULL);
	die("%s: %m", server);
}

static int connect_to(struct sockaddr_in address)
{
	time_t start = time(NULL);
	int fd;

	while (time(NULL) < start + PATIENCE_S) {
		pty_serve(&module, 50);
		fd = socket(AF_INET, SOCK_STREAM, 0);
		if (!connect(fd, (void *)&address, sizeof(address)))
			return fd;
		close(fd);
	}

	die("LCDd does not listen");
}

static void show(int server, const struct workload *workload, unsigned int frame)
{
	char commands[512], expected[128], answers[1024];
	size_t size = 0, length = 0;
	time_t start = time(NULL);
	struct page page;
	unsigned int y;

	make_page(workload, frame, &page);
	for (y = 0; y < PAGE_ROWS; y++) {
		size += sprintf(commands + size, "widget_set s w%u 1 %u \"%s\"\n", y, y + 1,
				page.row[y]);
		length += sprintf(expected + length, "%s", page.row[y]);
		while (length && expected[length - 1] == ' ')
			length--;
		length += sprintf(expected + length, "\n");
	}

	if (write(server, commands, size) != size)
		die("LCDd: %m");
	/* It draws eight times a second. */
	pty_serve(&module, 150);
	while (pty_serve(&module, 20) || strcmp(pty_screen(&module), expected))
		if (time(NULL) > start + PATIENCE_S)
			die("the screen has\n%sexpected\n%s", pty_screen(&module), expected);
	recv(server, answers, sizeof(answers), MSG_DONTWAIT);
}

int main(int argc, char **argv)
{
	struct sockaddr_in address = free_address();
	const struct workload *workload;
	unsigned int frame, before;
	int i, server;

	if (argc < 4)
		die("usage: lcdd LCDD DRIVERS WORKLOAD...");

	pty_open(&module, true);
	start_server(argv[1], argv[2], ntohs(address.sin_port));
	server = connect_to(address);
	dprintf(server, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n");
	for (i = 0; i < PAGE_ROWS; i++)
		dprintf(server, "widget_add s w%u string\n", i);

	for (i = 3; i < argc; i++) {
		workload = find_workload(argv[i]);
		if (!workload)
			die("there is no workload %s", argv[i]);

		show(server, workload, 0);
		before = module.lcm.bytes;
		for (frame = 1; frame <= PAGE_FRAMES; frame++)
			show(server, workload, frame);
		printf("%s.bytes %.1f\n", argv[i],
		       (double)(module.lcm.bytes - before) / PAGE_FRAMES);
	}

	return module.lcm.log.faults != 0;
}
