// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd check: take the steps, and report what they showed. */

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "../commands.h"
#include "check.h"

#define DEFAULT_REPORT	"auxlcd-report.txt"

static struct check check;
static char old_screen[1024];

static char *results;
static size_t results_size;
static FILE *results_file, *report_file;
static const char *report_name;

static void print_report(FILE *out)
{
	const struct display *d = &check.display;
	char board[128], loaded[64];
	struct utsname kernel;

	uname(&kernel);
	if (read_file(board, sizeof(board), "/sys/firmware/devicetree/base/model") <= 0)
		copy_string(board, sizeof(board), kernel.machine);
	read_file(loaded, sizeof(loaded), "/sys/module/auxlcd/version");

	fprintf(out, "auxlcd check: %s, set up as %ux%u, bus %s\n", d->model, d->columns, d->rows,
		d->bus);
	fputs("auxlcd " AUXLCD_VERSION, out);
	if (strcmp(loaded, AUXLCD_VERSION))
		fprintf(out, ", with the modules of %s", *loaded ? loaded : "an older version");
	fprintf(out, "\nLinux %s on %s\n\n%s\n", kernel.release, board, results);
	if (check.step->name)
		fprintf(out, "Stopped at %s.\n\n", check.step->name);
	print_settings(out, &check);
}

/* However the program ends. */
static void finish_check(void)
{
	char bytes[2048] = "\f", *row, *rest = old_screen;
	unsigned int y = 0;

	put_back();
	while ((row = strsep(&rest, "\n")))
		sprintf(strchr(bytes, 0), "\033[%uH%s", ++y, row);
	write_display(&check.display, bytes);

	fclose(results_file);
	putchar('\n');
	print_report(stdout);
	print_report(report_file);
	if (fclose(report_file))
		fprintf(stderr, "auxlcd: cannot write %s: %m\n", report_name);
	else
		printf("\nThis is in %s, to paste into a bug report.\n", report_name);
}

/* As root, in a folder where someone else may have put a link to any file. */
static FILE *open_report(const char *name)
{
	bool is_stream = !strcmp(name, "/dev/stdout") || !strcmp(name, "/dev/stderr");
	int fd = open(name, O_WRONLY | O_CREAT | O_CLOEXEC | (is_stream ? 0 : O_NOFOLLOW), 0666);
	struct stat status;
	bool is_file;

	if (fd < 0 && errno != ELOOP)
		return NULL;

	is_file = !is_stream && !fstat(fd, &status) && S_ISREG(status.st_mode);
	if (fd < 0 || (is_file && status.st_nlink > 1))
		die("%s is a link to another file; name a plain one with --report", name);
	if (is_file && ftruncate(fd, 0))
		return NULL;

	return fdopen(fd, "w");
}

static unsigned int kind_of(const char *model)
{
	static const struct {
		const char *model;
		unsigned int kind;
	} models[] = {
		{ "gfr2002pb", TEXT }, { "gfr128032ca", GRAPHIC }, { "gfoc1602d", OLED },
		{ "ws0010", WS_OLED }, { "aip31068", NATIVE_LCD }, { "st7032", NO_KNOB },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(model, models[i].model))
			return models[i].kind;

	return LCD;
}

int check_main(const struct options *options)
{
	static const char *const words[] = { "skipped", "holds", "FAILS" };
	struct display *d = &check.display;
	enum verdict verdict;
	bool failed = false;

	take_display(d, options);
	read_file(old_screen, sizeof(old_screen), "%s/screen", d->sys);
	check.kind = kind_of(d->model);
	check.columns = d->columns;
	check.rows = d->rows;
	check.step = steps;

	report_name = options->report ?: DEFAULT_REPORT;
	report_file = open_report(report_name);
	results_file = open_memstream(&results, &results_size);
	if (!report_file || !results_file)
		die("cannot write %s: %m; name another file with --report", report_name);

	catch_signals();
	atexit(finish_check);
	printf("Look at the %s, /dev/%s, and answer y for yes, n for no or s to skip.\n"
	       "Stop other programs that write to it. Ctrl-C ends this, and puts everything back.\n",
	       d->model, d->name);

	for (; check.step->name; check.step++) {
		if (!(check.step->kinds & check.kind))
			continue;

		putchar('\n');
		topic = check.step->name;
		*check.remark = 0;
		keep_contrast(&check);
		verdict = check.step->take(&check);
		put_back();
		failed |= verdict == FAILS;
		fprintf(results_file, "%-3s %-7s %s%s%s\n", check.step->name, words[verdict],
			check.step->title, *check.remark ? ": " : "", check.remark);
		if (check.is_blank || check.is_narrow)
			break;
	}

	return failed;
}
