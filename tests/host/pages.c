// SPDX-License-Identifier: GPL-2.0-only
/* The pages that the benchmarks send to every driver. */

#include <stdio.h>
#include <string.h>

#include "pages.h"

static void status(unsigned int frame, unsigned int y, char *text)
{
	if (y == 0)
		sprintf(text, "gateway     12:%02u:%02u", 34 + frame / 60, frame % 60);
	else if (y == 1)
		sprintf(text, "load 0.%02u", (42 + frame * 7) % 100);
	else
		sprintf(text, y == 2 ? "eth0 192.0.2.17" : "up 12 days");
}

static void unchanged(unsigned int frame, unsigned int y, char *text)
{
	status(0, y, text);
}

/* No cell is the same in any two frames less than 89 apart. */
static void everything(unsigned int frame, unsigned int y, char *text)
{
	unsigned int x;

	for (x = 0; x < PAGE_COLUMNS; x++) {
		text[x] = '!' + (frame * 37 + y * PAGE_COLUMNS + x) % 89;
		if (text[x] == '"' || text[x] == '\\')
			text[x] = text[x] == '"' ? 'z' : '|';
	}
	text[x] = 0;
}

static void menu(unsigned int frame, unsigned int y, char *text)
{
	static const char *const items[] = { "Network", "Storage", "Services", "Shut down" };

	sprintf(text, frame % PAGE_ROWS == y ? "> %-17s <" : "  %s", items[y]);
}

static void log_lines(unsigned int frame, unsigned int y, char *text)
{
	static const char *const events[] = { "link up", "lease renewed", "disk ok", "login", "" };

	sprintf(text, "%03u %s", frame + y, events[(frame + y) % 5]);
}

static void marquee(unsigned int frame, unsigned int y, char *text)
{
	static const char message[] = "Now playing: a title that is far too long for one row of it";

	if (y)
		unchanged(frame, y, text);
	else
		sprintf(text, "%.*s", PAGE_COLUMNS, message + frame);
}

const struct workload workloads[] = {
	{ "status", status },
	{ "unchanged", unchanged },
	{ "menu", menu },
	{ "marquee", marquee },
	{ "log", log_lines },
	{ "everything", everything },
	{ }
};

const struct workload *find_workload(const char *name)
{
	const struct workload *workload;

	for (workload = workloads; workload->name; workload++)
		if (!strcmp(workload->name, name))
			return workload;

	return NULL;
}

void make_page(const struct workload *workload, unsigned int frame, struct page *page)
{
	unsigned int y;
	char text[64];

	for (y = 0; y < PAGE_ROWS; y++) {
		workload->row(frame, y, text);
		sprintf(page->row[y], "%-*.*s", PAGE_COLUMNS, PAGE_COLUMNS, text);
	}
}
