// SPDX-License-Identifier: GPL-2.0-only
/* What auxlcd status can show. */

#include <fcntl.h>
#include <sys/statvfs.h>
#include <time.h>

#include "items.h"

/*
 * Each reader fills in @value, of VALUE_SIZE bytes, or leaves it empty if there is nothing to show.
 */

static void host_name(char *value)
{
	gethostname(value, VALUE_SIZE - 1);
	for (; *value; value++)
		if (*value < ' ' || *value > '~')
			*value = '?';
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

/* The percentage of the root file system that is in use, computed as df does. */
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

static struct item known_items[] = {
	{ "Host", host_name }, { "IP", own_address }, { "Time", time_of_day }, { "Load", load },
	{ "Temp", temperature }, { "Disk", disk },
};

static struct item parse_item(const char *word)
{
	const char *equals = strchr(word, '=');
	size_t i;

	if (equals && equals[1])
		return (struct item){ xasprintf("%.*s", (int)(equals - word), word), NULL,
				      equals + 1 };

	for (i = 0; i < ARRAY_SIZE(known_items); i++)
		if (!strcasecmp(word, known_items[i].label))
			return known_items[i];

	die("an item is host, ip, time, load, temp, disk or Label=FILE, not '%s'", word);
}

/* Return: the items that @words name, or all built-in items if there are no words. */
struct item *parse_items(const struct words *words, unsigned int *count)
{
	struct item *items;
	int i;

	*count = words->count ?: (int)ARRAY_SIZE(known_items);
	if (!words->count)
		return known_items;

	items = calloc(*count, sizeof(*items));
	if (!items)
		die("out of memory");
	for (i = 0; i < words->count; i++)
		items[i] = parse_item(words->list[i]);

	return items;
}

/* Read the first line of @file, or "-" if it is missing or empty. Never block, as on a FIFO. */
static void first_line(const char *file, char *value)
{
	int fd = open(file, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	ssize_t size = read(fd, value, VALUE_SIZE - 1);

	close(fd);
	value[size > 0 ? size : 0] = 0;
	value[strcspn(value, "\r\n")] = 0;
	if (!*value)
		copy_string(value, VALUE_SIZE, "-");
}

void read_item(const struct item *item, char *value)
{
	memset(value, 0, VALUE_SIZE);
	if (item->read)
		item->read(value);
	else
		first_line(item->file, value);
}
