// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd check: take the steps, and report what they showed. */

#include "../../lib/report_file.h"
#include "../../lib/trace.h"
#include "../commands.h"
#include "check.h"

#define DEFAULT_REPORT	"auxlcd-report.txt"

static struct {
	const char *display;
	const char *report;
} options;

static const struct command_option check_options[] = {
	{ "display", .value = &options.display },
	{ "report", .value = &options.report },
	{ }
};

static struct check check;
static char old_screen[1024];

static char *results, *wire;
static size_t results_size, wire_size;
static FILE *results_file, *wire_file, *report_file;
static const char *report_name;

static void print_report(FILE *out)
{
	const struct display *d = &check.display;

	fprintf(out, "auxlcd check: %s, set up as %ux%u, bus %s\n", d->model, d->columns, d->rows,
		d->bus);
	print_versions(out);
	fprintf(out, "%s\n", results);
	if (check.step->name)
		fprintf(out, "Stopped at %s.\n\n", check.step->name);
	print_settings(out, &check);
}

/* Add the bytes that were on the wire during the current step to the report. */
static void record_wire(void)
{
	fprintf(wire_file, "%s\n", check.step->name);
	print_trace(wire_file, &check.display);
	clear_trace();
}

/* Restore the settings and the screen, and write the report. This runs at any exit. */
static void finish_check(void)
{
	char bytes[2048] = "\f", *row, *rest = old_screen;
	unsigned int y = 0;

	if (check.step->name && !check.is_blank && !check.is_narrow)
		record_wire();
	put_back();
	while ((row = strsep(&rest, "\n")))
		sprintf(strchr(bytes, 0), "\033[%uH%s", ++y, row);
	write_display(&check.display, bytes);

	fclose(results_file);
	fclose(wire_file);
	putchar('\n');
	print_report(stdout);
	print_report(report_file);
	fprintf(report_file, "\nOn the wire in each step; the times are in seconds:\n%s", wire);
	fflush(stdout);
	close_report(report_file, report_name);
}

static unsigned int kind_of(const char *model)
{
	static const struct {
		const char *model;
		unsigned int kind;
	} models[] = {
		{ "gfoc1602d", OLED }, { "ws0010", WS_OLED }, { "aip31068", NATIVE_LCD },
		{ "st7032", NO_KNOB },
	};
	const struct auxlcd_serial_model *serial = auxlcd_find_model(model);
	size_t i;

	if (serial)
		return serial->caps.pixels ? GRAPHIC : TEXT;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(model, models[i].model))
			return models[i].kind;

	return LCD;
}

static int check_main(int argc, char **argv)
{
	static const char *const words[] = { "skipped", "holds", "FAILS" };
	struct display *d = &check.display;
	enum verdict verdict;
	bool failed = false;

	parse_options(&check_command, argc, argv);
	take_display(d, options.display);
	read_file(old_screen, sizeof(old_screen), "%s/screen", d->sys);
	check.kind = kind_of(d->model);
	check.columns = d->columns;
	check.rows = d->rows;
	check.step = steps;

	report_name = options.report ?: DEFAULT_REPORT;
	report_file = open_report(report_name);
	results_file = open_memstream(&results, &results_size);
	wire_file = open_memstream(&wire, &wire_size);
	if (!results_file || !wire_file)
		die("out of memory");

	catch_signals();
	start_trace();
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
		apply_contrast(&check);
		verdict = check.step->take(&check);
		record_wire();
		put_back();
		failed |= verdict == FAILS;
		fprintf(results_file, "%-3s %-7s %s%s%s\n", check.step->name, words[verdict],
			check.step->title, *check.remark ? ": " : "", check.remark);
		if (check.is_blank || check.is_narrow)
			break;
	}

	return failed;
}

const struct command check_command = {
	.name = "check",
	.main = check_main,
	.options = check_options,
	.usage = "[-d DISPLAY] [--report FILE]",
	.purpose = "Try a module with you, work out its settings, and write a report.",
};
