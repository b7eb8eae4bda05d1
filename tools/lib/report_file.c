// SPDX-License-Identifier: GPL-2.0-only
/* The file that check and doctor write for a bug report. */

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "report_file.h"
#include "version.h"

/*
 * Open the report for writing, or exit. Refuse a symbolic or hard link: this may run as root, in a
 * folder where someone else has put a link to any file.
 */
FILE *open_report(const char *name)
{
	bool is_stream = !strcmp(name, "/dev/stdout") || !strcmp(name, "/dev/stderr");
	int fd = open(name, O_WRONLY | O_CREAT | O_CLOEXEC | (is_stream ? 0 : O_NOFOLLOW), 0666);
	struct stat status;
	bool is_file = fd >= 0 && !is_stream && !fstat(fd, &status) && S_ISREG(status.st_mode);
	FILE *file;

	if ((fd < 0 && errno == ELOOP) || (is_file && status.st_nlink > 1))
		die("%s is a link to another file; name a plain one with --report", name);

	file = fd < 0 || (is_file && ftruncate(fd, 0)) ? NULL : fdopen(fd, "w");
	if (!file)
		die("cannot write %s: %m; name another file with --report", name);

	return file;
}

/* Close the report, and print its name or the error. Return: whether it has been written. */
bool close_report(FILE *file, const char *name)
{
	if (ferror(file) | fclose(file)) {
		tell("cannot write %s: %m", name);
		return false;
	}
	printf("\nThis is in %s, with the bytes on the wire, to attach to a bug report.\n", name);

	return true;
}

void print_versions(FILE *out)
{
	char board[128], loaded[64];
	struct utsname kernel;

	uname(&kernel);
	if (read_file(board, sizeof(board), TREE "/model") <= 0)
		copy_string(board, sizeof(board), kernel.machine);
	read_file(loaded, sizeof(loaded), "/sys/module/auxlcd/version");

	fprintf(out, "auxlcd %s", auxlcd_version);
	if (!exists("/sys/module/auxlcd"))
		fputs(", with no module loaded", out);
	else if (strcmp(loaded, auxlcd_version))
		fprintf(out, ", with the modules of %s", *loaded ? loaded : "an older version");
	fprintf(out, "\nLinux %s on %s\n\n", kernel.release, board);
}
