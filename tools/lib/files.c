// SPDX-License-Identifier: GPL-2.0-only
/* Read and write small files, such as those in sysfs. Paths are given as printf() formats. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

#define MAKE_PATH(path) do {				\
	va_list args;					\
							\
	va_start(args, format);				\
	vsnprintf(path, PATH_MAX, format, args);	\
	va_end(args);					\
} while (0)

static void close_keeping_errno(int fd)
{
	int error = errno;

	close(fd);
	errno = error;
}

/*
 * Read a file into @text as a string, without its final newline. On failure @text is empty.
 * Return: the string's length, or -1.
 */
ssize_t read_file(char *text, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	MAKE_PATH(path);
	*text = 0;
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -1;

	length = read(fd, text, size - 1);
	close_keeping_errno(fd);
	if (length > 0 && text[length - 1] == '\n')
		length--;
	if (length >= 0)
		text[length] = 0;

	return length;
}

long read_number(const char *format, ...)
{
	char path[PATH_MAX], text[32];

	MAKE_PATH(path);

	/* Not strtol(), whose symbol would tie the LCDd driver to the newest libc. */
	return read_file(text, sizeof(text), "%s", path) > 0 ? (long)strtod(text, NULL) : -1;
}

bool write_file(const char *text, const char *format, ...)
{
	char path[PATH_MAX];
	bool done;
	int fd;

	MAKE_PATH(path);
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	done = write(fd, text, strlen(text)) >= 0;
	close_keeping_errno(fd);

	return done;
}

bool exists(const char *format, ...)
{
	char path[PATH_MAX];

	MAKE_PATH(path);

	return !access(path, F_OK);
}

/* Return: whether the file contains @part. It may be text, or a device tree string list. */
bool has_string(const char *path, const char *part)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char *line = NULL;
	ssize_t length;
	size_t size;

	while (file && !found && (length = getline(&line, &size, file)) > 0)
		found = memmem(line, length, part, strlen(part));
	free(line);
	if (file)
		fclose(file);

	return found;
}

/*
 * Find the paths that match a glob pattern. The caller frees @found with globfree().
 * Return: the number of paths.
 */
size_t find_files(glob_t *found, const char *format, ...)
{
	char path[PATH_MAX];

	MAKE_PATH(path);
	*found = (glob_t){ };

	return glob(path, 0, NULL, found) ? 0 : found->gl_pathc;
}

/* Set @name to the last component of the first path that matches the pattern, or to "". */
bool find_name(char *name, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	glob_t found;

	MAKE_PATH(path);
	copy_string(name, size, find_files(&found, "%s", path) ? last_part(found.gl_pathv[0]) : "");
	globfree(&found);

	return *name;
}

/* Set @name to the last component of the path after resolving its links, or to "". */
bool link_name(char *name, size_t size, const char *format, ...)
{
	char path[PATH_MAX], real[PATH_MAX];

	MAKE_PATH(path);
	copy_string(name, size, realpath(path, real) ? last_part(real) : "");

	return *name;
}

const char *last_part(const char *path)
{
	return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

/* Copy a string, truncated to fit into @size bytes. */
void copy_string(char *to, size_t size, const char *from)
{
	size_t length = strlen(from);

	if (length >= size)
		length = size - 1;
	memmove(to, from, length);
	to[length] = 0;
}
