// SPDX-License-Identifier: GPL-2.0-only
/* Change a setting for a step, and put it back. */

#include <fcntl.h>

#include "check.h"

static struct saved {
	char path[PATH_MAX];
	char bytes[32];
	size_t count;
} saved[8];
static unsigned int saved_count;

/* Save @bytes for put_back() to write to @path, unless a value for @path is saved already. */
void save_bytes(const char *path, const void *bytes, size_t count)
{
	struct saved *entry = saved;

	while (entry < saved + saved_count && strcmp(entry->path, path))
		entry++;
	if (entry < saved + saved_count)
		return;

	copy_string(entry->path, sizeof(entry->path), path);
	memcpy(entry->bytes, bytes, count);
	entry->count = count;
	saved_count++;
}

void change(const char *value, const char *folder, const char *name)
{
	char path[PATH_MAX], old[sizeof(saved->bytes)];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	if (read_file(old, sizeof(old), "%s", path) <= 0 || !write_file(value, "%s", path))
		die("cannot set %s: %m; run it with sudo", path);
	save_bytes(path, old, strlen(old));
}

void put_back(void)
{
	const struct saved *entry;
	int fd;

	while (saved_count) {
		entry = &saved[--saved_count];
		fd = open(entry->path, O_WRONLY | O_CLOEXEC);
		if (write(fd, entry->bytes, entry->count) < 0)
			fprintf(stderr, "auxlcd: cannot put %s back: %m\n", entry->path);
		close(fd);
	}
}
