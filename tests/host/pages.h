/* SPDX-License-Identifier: GPL-2.0-only */
/* The pages that the benchmarks send to every driver. */
#ifndef HOST_PAGES_H
#define HOST_PAGES_H

#define PAGE_COLUMNS	21
#define PAGE_ROWS	4
#define PAGE_FRAMES	30

struct page {
	char row[PAGE_ROWS][PAGE_COLUMNS + 1];
};

struct workload {
	const char *name;
	/* Write row @y of @frame, which may be short or long, into 64 bytes. */
	void (*row)(unsigned int frame, unsigned int y, char *text);
};

/* Ends in an empty entry. */
extern const struct workload workloads[];

const struct workload *find_workload(const char *name);
void make_page(const struct workload *workload, unsigned int frame, struct page *page);

#endif
