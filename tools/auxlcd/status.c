// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd status */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <linux/input.h>
#include <net/if.h>
#include <sys/statvfs.h>
#include <time.h>

#include "commands.h"

#define STATUS_SECONDS	"5"
/* For which a page that was chosen by a key stays. */
#define CHOSEN_SECONDS	60
#define VALUE_SIZE	80

/* Each fills in a value of VALUE_SIZE, or leaves it empty if the machine has none. */

static void host_name(char *value)
{
	gethostname(value, VALUE_SIZE - 1);
	for (; *value; value++)
		if (*value < ' ' || *value > '~')
			*value = '?';
}

/* The first that is not the loopback's, and IPv4 if there is one. */
static void address(char *value)
{
	struct ifaddrs *list, *at;
	struct sockaddr_in6 *six;

	copy_string(value, VALUE_SIZE, "offline");
	if (getifaddrs(&list))
		return;

	for (at = list; at; at = at->ifa_next) {
		six = (struct sockaddr_in6 *)at->ifa_addr;
		if (!six || (at->ifa_flags & (IFF_LOOPBACK | IFF_RUNNING)) != IFF_RUNNING)
			continue;
		if (six->sin6_family == AF_INET) {
			inet_ntop(AF_INET, &((struct sockaddr_in *)six)->sin_addr, value,
				  VALUE_SIZE);
			break;
		}
		if (six->sin6_family == AF_INET6 && !six->sin6_scope_id && !strchr(value, ':'))
			inet_ntop(AF_INET6, &six->sin6_addr, value, VALUE_SIZE);
	}
	freeifaddrs(list);
}

static void time_of_day(char *value)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	strftime(value, VALUE_SIZE, "%T", localtime(&now.tv_sec));
}

static void load(char *value)
{
	double average;

	if (getloadavg(&average, 1) == 1)
		snprintf(value, VALUE_SIZE, "%.2f", average);
}

static void temperature(char *value)
{
	static const char *const sensors[] = { "thermal/thermal_zone0/temp",
					       "hwmon/hwmon0/temp1_input" };
	long millidegrees;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(sensors) && !*value; i++) {
		millidegrees = read_number("/sys/class/%s", sensors[i]);
		if (millidegrees != -1)
			snprintf(value, VALUE_SIZE, "%.0f°C", millidegrees / 1000.0);
	}
}

/* As df counts it. */
static void disk(char *value)
{
	unsigned long long used, all;
	struct statvfs root;

	if (statvfs("/", &root) || !root.f_blocks)
		return;

	used = root.f_blocks - root.f_bfree;
	all = used + root.f_bavail ?: 1;
	snprintf(value, VALUE_SIZE, "%llu%%", (100 * used + all - 1) / all);
}

static const struct item {
	const char *label;
	void (*read)(char *value);
} items[] = {
	{ "Host", host_name }, { "IP", address }, { "Time", time_of_day }, { "Load", load },
	{ "Temp", temperature }, { "Disk", disk },
};

/* The label gives way to the value, and a value that is still too long scrolls. */
static size_t spell_row(char *out, const char *label, const char *value, int columns)
{
	int width = strlen(value) - !!strstr(value, "°"), room = columns - width;

	if (room < 0)
		return sprintf(out, "\033[LM%s\n", value);
	if (room <= (int)strlen(label))
		return sprintf(out, "%-*.*s%s", room, room > 1 ? 1 : 0, label, value);

	memset(out, ' ', room);
	memcpy(out, label, strlen(label));

	return stpcpy(out + room, value) - out;
}

/* Return: the number of pages. */
static unsigned int show_status(struct display *display, unsigned int page)
{
	char values[ARRAY_SIZE(items)][VALUE_SIZE], bytes[2048], *at = bytes;
	unsigned int i, y, pages, count = 0, shown[ARRAY_SIZE(items)];

	memset(values, 0, sizeof(values));
	for (i = 0; i < ARRAY_SIZE(items); i++) {
		items[i].read(values[i]);
		if (*values[i])
			shown[count++] = i;
	}
	pages = (count + display->rows - 1) / display->rows;

	at += sprintf(at, "\f");
	for (y = 0, i = page % pages * display->rows; y < display->rows && i < count; y++, i++) {
		at += sprintf(at, "\033[%uH", y + 1);
		at += spell_row(at, items[shown[i]].label, values[shown[i]], display->columns);
	}
	if (!write_display(display, bytes))
		die("cannot write to /dev/%s: %m", display->name);

	return pages;
}

int status_main(const struct options *options)
{
	unsigned int period = parse_number(options->seconds ?: STATUS_SECONDS, 1, 86400,
					   "--seconds");
	unsigned int pages, page = 0, left = period;
	struct display display;
	struct timespec now;
	int key, keypad;

	take_display(&display, options);
	keypad = open_keypad(&display);
	if (keypad < 0 && *display.keypad)
		fprintf(stderr, "auxlcd: cannot open the keypad: %m; try \"auxlcd doctor\"\n");
	catch_signals();

	while (!stopping) {
		pages = show_status(&display, page);
		clock_gettime(CLOCK_REALTIME, &now);
		if (!wait_for_input(keypad, -1, 1000 - now.tv_nsec / 1000000) && !--left) {
			page = (page + 1) % pages;
			left = period;
		}

		while ((key = read_key(keypad))) {
			page = (page + (key == KEY_UP || key == KEY_LEFT ? pages - 1 : 1)) % pages;
			left = CHOSEN_SECONDS;
		}
	}

	/* A clock that stands still would look like a machine that hangs. */
	write_display(&display, "\f");

	return 0;
}
