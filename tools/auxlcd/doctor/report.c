// SPDX-License-Identifier: GPL-2.0-only
/* doctor --report: its findings, each display's files in sysfs, and the bytes on the wire. */

#include <sys/mman.h>

#include "../../lib/report_file.h"
#include "../../lib/trace.h"
#include "doctor.h"

/* How long to trace the wire: enough to hear a device that sends once a second. */
#define REPORT_LISTEN_MS	2000

static void report_display(FILE *out, const struct display *d)
{
	static const char *const files[] = {
		"link", "link_echo", "link_losses", "link_stray_bytes", "speed", "model_number",
		"firmware_version", "answered", "repairs", "rom", "encoding", "refresh_ms",
	};
	char value[64];
	size_t i;

	fprintf(out, "\n/dev/%s: %s, set up as %ux%u, bus %s\n", d->name, d->model, d->columns,
		d->rows, d->bus);
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		if (read_file(value, sizeof(value), "%s/%s", d->sys, files[i]) >= 0)
			fprintf(out, "  %s: %s\n", files[i], value);
		else if (errno != ENOENT)
			fprintf(out, "  %s: %m\n", files[i]);
	}

	fputs("On the wire:\n", out);
	print_trace(out, d);
}

/* Run @examine, and copy what it prints to @out as well. Return: its status. */
static int run_and_copy(int (*examine)(void), FILE *out)
{
	int status, c, terminal = dup(STDOUT_FILENO);
	FILE *findings = fdopen(memfd_create("findings", MFD_CLOEXEC), "r");

	if (!findings || terminal < 0 || dup2(fileno(findings), STDOUT_FILENO) < 0)
		die("cannot collect the findings: %m");
	status = examine();
	fflush(stdout);
	dup2(terminal, STDOUT_FILENO);

	rewind(findings);
	while ((c = getc(findings)) != EOF) {
		putchar(c);
		putc(c, out);
	}

	return status;
}

/* Return: the exit status, which is that of @examine if the report could be written. */
int write_report(const char *name, int (*examine)(void))
{
	struct display displays[MAX_DISPLAYS];
	FILE *out = open_report(name);
	unsigned int i, count;
	int status;

	catch_signals();
	start_trace();
	pause_ms(REPORT_LISTEN_MS);

	fputs("auxlcd doctor\n", out);
	print_versions(out);
	status = run_and_copy(examine, out);

	count = find_displays(displays);
	for (i = 0; i < count; i++)
		report_display(out, &displays[i]);
	fflush(stdout);

	return close_report(out, name) ? status : 2;
}
