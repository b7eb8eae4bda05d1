// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd ask: yes or no, a number, or an IPv4 address. Each is one or more fields with a range. */

#include <arpa/inet.h>
#include <ctype.h>
#include <linux/input.h>

#include "../lib/dialog.h"
#include "commands.h"

#define MAX_FIELDS	4
#define MAX_NUMBER	999999999L
/* What the right key adds to a number. */
#define BIG_STEP	10

static struct {
	struct dialog_options dialog;
	const char *first_value;
	const char *range;
	bool is_ip;
} options;

static const struct command_option ask_options[] = {
	{ "default", .value = &options.first_value },
	{ "display", .value = &options.dialog.display },
	{ "input", .values = &options.dialog.inputs },
	{ "ip", .flag = &options.is_ip },
	{ "number", .value = &options.range },
	{ "seconds", .value = &options.dialog.seconds },
	{ "timeout-status", .value = &options.dialog.timeout_status },
	{ }
};

struct question {
	const char *text;
	bool is_yes_or_no;
	long min, max;		/* of each field */
	long values[MAX_FIELDS];
	int count;
	int current;		/* the field that the keys change */
};

/* Return: the end of the decimal number that @text begins with, or NULL if there is none. */
static const char *read_long(const char *text, long *value)
{
	char *end;

	if (!isdigit((unsigned char)text[*text == '-']))
		return NULL;
	*value = strtol(text, &end, 10);

	return *value >= -MAX_NUMBER && *value <= MAX_NUMBER ? end : NULL;
}

static void set_up_number(struct question *q, const char *range, const char *first)
{
	const char *end = read_long(range, &q->min);

	end = end && !strncmp(end, "..", 2) ? read_long(end + 2, &q->max) : NULL;
	if (!end || *end || q->min > q->max)
		die("--number takes a range such as 1..100 or -20..40, not '%s'", range);

	q->values[0] = q->min;
	end = first ? read_long(first, &q->values[0]) : "";
	if (!end || *end || q->values[0] < q->min || q->values[0] > q->max)
		die("--default must be a number from %ld to %ld, not '%s'", q->min, q->max, first);
}

static void set_up_address(struct question *q, const char *first)
{
	unsigned char bytes[MAX_FIELDS] = { 0 };
	int i;

	if (first && inet_pton(AF_INET, first, bytes) != 1)
		die("--default must be an address such as 192.168.1.10, not '%s'", first);

	q->count = MAX_FIELDS;
	q->max = 255;
	for (i = 0; i < q->count; i++)
		q->values[i] = bytes[i];
}

static void set_up_yes_or_no(struct question *q, const char *first)
{
	if (first && strcasecmp(first, "yes") && strcasecmp(first, "no"))
		die("--default must be yes or no, not '%s'", first);

	q->is_yes_or_no = true;
	q->max = 1;
	q->values[0] = first && !strcasecmp(first, "yes");
}

/* Return: the fields as a row of text, with brackets around the current one. */
static const char *answer_row(const struct question *q, unsigned int columns)
{
	static char row[MAX_COLUMNS];
	const char *yes_is_chosen = columns < 9 ? "No [Yes]" : " No [Yes]";
	unsigned int length = 0, current_end = 0;
	int i;

	if (q->is_yes_or_no)
		return q->values[0] ? yes_is_chosen : "[No] Yes";

	for (i = 0; i < q->count; i++) {
		length += sprintf(row + length, i == q->current ? "%s[%ld]" : "%s%ld", i ? "." : "",
				  q->values[i]);
		if (i == q->current)
			current_end = length;
	}

	/* A narrow display leaves out the first fields, so that the current one shows. */
	return current_end > columns ? row + current_end - columns : row;
}

/* The question scrolls if it is too long. On a display with one row it follows the answer. */
static void draw(struct dialog *dialog, const struct question *q)
{
	const char *row = answer_row(q, dialog->display.columns);
	char text[MARQUEE_CELLS * UTF8_MAX + 1], *bytes;

	put_text(text, q->text, MARQUEE_CELLS);
	if (dialog->display.rows == 1)
		bytes = xasprintf("\f%s \033[LM%s\033[H", row, text);
	else
		bytes = xasprintf("\f\033[LM%s\033[2H%s", text, row);
	show_dialog(dialog, bytes);
	free(bytes);
}

/* A field wraps round, so that a keypad without left and right reaches both ends soon. */
static void change_field(struct question *q, long by)
{
	long size = q->max - q->min + 1, *value = &q->values[q->current];

	*value += by % size;
	if (*value > q->max)
		*value -= size;
	if (*value < q->min)
		*value += size;
}

/* Return: ANSWERED or CANCELLED if the key ends the question, or else -1. */
static int handle_key(struct question *q, int key, bool is_from_knob)
{
	switch (key) {
	case KEY_UP:
	case KEY_DOWN:
		/* Clockwise goes down in a menu, but makes a number greater. */
		change_field(q, (key == KEY_UP) != is_from_knob ? 1 : -1);
		return -1;
	case KEY_RIGHT:
		change_field(q, q->max - q->min > BIG_STEP ? BIG_STEP : 1);
		return -1;
	case KEY_ENTER:
		return ++q->current == q->count ? ANSWERED : -1;
	case KEY_LEFT:
		return --q->current < 0 ? CANCELLED : -1;
	case KEY_ESC:
	case 0:
		return CANCELLED;
	default:
		return -1;
	}
}

static int ask_main(int argc, char **argv)
{
	struct words arguments = parse_options(&ask_command, argc, argv);
	struct question q = { .text = arguments.count ? arguments.list[0] : "", .count = 1 };
	struct dialog dialog;
	int i, key, status;

	if (options.range && options.is_ip)
		die("--number and --ip exclude each other");
	if (options.range)
		set_up_number(&q, options.range, options.first_value);
	else if (options.is_ip)
		set_up_address(&q, options.first_value);
	else if (arguments.count)
		set_up_yes_or_no(&q, options.first_value);
	else
		die("ask needs a question, or --number or --ip");

	open_dialog(&dialog, &options.dialog);
	do {
		draw(&dialog, &q);
		key = next_key(&dialog);
		status = handle_key(&q, key, dialog.inputs.is_from_knob);
	} while (status < 0);

	if (status == ANSWERED && q.is_yes_or_no)
		status = q.values[0] ? ANSWERED : CANCELLED;
	else if (status == ANSWERED)
		for (i = 0; i < q.count; i++)
			printf("%ld%c", q.values[i], i + 1 < q.count ? '.' : '\n');

	return close_dialog(&dialog, status);
}

const struct command ask_command = {
	.name = "ask",
	.main = ask_main,
	.options = ask_options,
	.max_arguments = 1,
	.usage = DIALOG_USAGE "\n"
		 "           [--number MIN..MAX | --ip] [--default VALUE] [--] QUESTION",
	.purpose =
	"Ask yes or no, and end with status 0 for yes. Or ask for a number or an IPv4 address,\n"
	"    and print it. Up and down change a field, and enter goes on.",
};
