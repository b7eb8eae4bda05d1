// SPDX-License-Identifier: GPL-2.0-only
/*
 * Record the bytes between the drivers and their modules, by the drivers' tracepoints.
 * The record is an instance of its own in tracefs, so that no other tracing is disturbed.
 */

#include <fcntl.h>
#include <sys/stat.h>

#include "trace.h"

/* Consecutive events of one kind share a line, up to this length and this gap in time. */
#define LINE_LENGTH	72
#define LINE_GAP_S	0.02
/* The most lines to print. Sent bytes are predictable, so they get fewer than received ones. */
#define SENT_LINES	40
#define OTHER_LINES	200

struct trace_event {
	double time;
	char kind[48];		/* such as "send 19200" */
	const char *bytes;
	bool is_sent;
};

static const char *instance;
static const char *why_untraced = "it was not started";

static void stop_trace(void)
{
	rmdir(instance);
}

/* Start recording until the program exits. If that fails, print_trace() prints the reason. */
void start_trace(void)
{
	const char *tracefs = "/sys/kernel/tracing";
	const char *folder;

	if (!exists("%s/instances", tracefs))
		tracefs = "/sys/kernel/debug/tracing";

	folder = xasprintf("%s/instances/auxlcd-%d", tracefs, getpid());
	if (mkdir(folder, 0700)) {
		why_untraced = geteuid() ? "that needs sudo" : "this kernel offers no tracefs";
		return;
	}

	instance = folder;
	atexit(stop_trace);
	why_untraced = write_file("1", "%s/events/auxlcd/enable", instance) ?
		       NULL : "the loaded drivers have no tracepoints";
}

void clear_trace(void)
{
	if (!why_untraced)
		close(open(xasprintf("%s/trace", instance), O_WRONLY | O_TRUNC | O_CLOEXEC));
}

/* A line of the trace ends in "SECONDS: auxlcd_DRIVER_EVENT: DEVICE DETAIL BYTES". */
static bool parse_trace_event(struct trace_event *event, char *line, const char *device)
{
	char *text = strstr(line, ": auxlcd_"), name[16], its_device[64], detail[24];
	int used;

	if (!text || sscanf(text, ": auxlcd_%*[a-z]_%15[a-z]: %63s %23s %n", name, its_device,
			    detail, &used) != 3 || strcmp(its_device, device))
		return false;

	*strchrnul(text, '\n') = 0;
	event->bytes = text + used;
	event->is_sent = !strcmp(name, "send") || !strcmp(name, "write");
	snprintf(event->kind, sizeof(event->kind), "%s %s", name, detail);

	while (text > line && text[-1] != ' ')
		text--;
	event->time = strtod(text, NULL);

	return true;
}

static void print_trace_events(FILE *out, FILE *trace, const char *device)
{
	unsigned int sent_lines = 0, other_lines = 0, left_out = 0, length = 0;
	struct trace_event event, last = { };
	bool is_shown = false;
	char *line = NULL;
	size_t size;

	while (getline(&line, &size, trace) > 0) {
		if (!parse_trace_event(&event, line, device))
			continue;

		if (strcmp(event.kind, last.kind) || event.time - last.time > LINE_GAP_S ||
		    length + strlen(event.bytes) > LINE_LENGTH) {
			if (is_shown)
				fputc('\n', out);
			is_shown = event.is_sent ? sent_lines++ < SENT_LINES :
						   other_lines++ < OTHER_LINES;
			if (is_shown)
				fprintf(out, "  %.3f %s:", event.time, event.kind);
			else
				left_out++;
			length = 0;
		}
		if (is_shown)
			fprintf(out, " %s", event.bytes);
		length += strlen(event.bytes) + 1;
		last = event;
	}
	free(line);

	if (is_shown)
		fputc('\n', out);
	if (left_out)
		fprintf(out, "  (and %u more lines)\n", left_out);
	if (!*last.kind)
		fputs("  (none)\n", out);
}

/* Print the bytes sent to and received from the display since start_trace() or clear_trace(). */
void print_trace(FILE *out, const struct display *display)
{
	FILE *trace = why_untraced ? NULL : fopen(xasprintf("%s/trace", instance), "re");
	char device[64];

	if (!trace) {
		fprintf(out, "  (not recorded: %s)\n", why_untraced ?: strerror(errno));
		return;
	}

	link_name(device, sizeof(device), "%s/device", display->sys);
	print_trace_events(out, trace, device);
	fclose(trace);
}
