// SPDX-License-Identifier: GPL-2.0-only
/* Which RS232 module it is: by what was typed, and by asking it. */

#include <ctype.h>

#include "attach.h"

static const unsigned int rates[] = { 19200, 9600, 115200, 57600, 38400, 4800, 2400 };

static const struct model {
	const char *name;
	const char *sizes;	/* the default first */
	size_t rates;		/* so many of those above */
} models[] = {
	{ "gfr2002pb", " 20x2 8x2 12x2 16x2 20x4 ", 7 },
	{ "gfr128032ca", " 21x4 20x4 ", 2 },
};

static bool is_among_rates(unsigned int baud, size_t count)
{
	while (count--)
		if (rates[count] == baud)
			return true;

	return false;
}

/* @size may be NULL. */
static void take_model(struct port *port, const struct model *model, const char *size)
{
	char text[32];

	copy_string(text, sizeof(text), model->sizes + 1);
	*strchr(text, ' ') = 0;
	parse_size(size ?: text, &port->columns, &port->rows);
	snprintf(text, sizeof(text), " %ux%u ", port->columns, port->rows);
	if (!strstr(model->sizes, text))
		die("a %s cannot be%sbut only:%s", model->name, text, model->sizes);
	if (!is_among_rates(port->speed, model->rates))
		die("a %s cannot run at %u baud; 19200 and 9600 are usual", model->name,
		    port->speed);

	port->model = model->name;
}

/* @name is empty if the module is to be asked. */
void read_model(struct port *port, const char *name, const struct attach_options *options)
{
	const struct model *model = models;

	port->speed = parse_number(options->speed ?: "19200", 1, INT_MAX, "--speed");
	if (!*name) {
		if (!is_among_rates(port->speed, ARRAY_SIZE(rates)))
			die("no module runs at %u baud; 19200 and 9600 are usual", port->speed);
		return;
	}

	while (strcmp(model->name, name))
		if (++model == models + ARRAY_SIZE(models))
			die("the model must be gfr2002pb or gfr128032ca, not '%s'", name);
	take_model(port, model, options->size);
}

/* A module that is named may lack its receive wire, but no module echoes or chatters. */
static void tell_why_none_answers(const struct port *port, const struct auxlcd_machine *m)
{
	const char *holder = other_holder(port->stable);
	struct line_fault fault = explain_line(m->state, m->is_loop, port->given, holder);
	char *what = spell("%s", fault.what);

	*what = tolower((unsigned char)*what);
	if (m->state == AUXLCD_FOREIGN || (holder && !port->model))
		die("%s.\n%s", what, fault.fix);
	if (!port->model)
		die("%s. Check its power, and try swapping its pins 3 and 4.\n"
		    "If it ignores queries or has no wire from pin 3, name the model:\n"
		    "gfr2002pb or gfr128032ca",
		    what);

	tell("%s, so look at the display to see whether text arrives", what);
}

/* What the module says goes before what was typed. One without a receive wire says nothing. */
void ask_for_model(struct port *port, int fd, const struct attach_options *options)
{
	const struct model *model = models;
	const char *size = options->size;
	struct auxlcd_machine machine;
	long reply;
	size_t i;

	/* A wrong rate puts garbage on the glass, so try only those that it can have. */
	while (port->model && port->model != model->name)
		model++;
	auxlcd_machine_init(&machine, port->speed);
	for (i = 0; i < model->rates; i++)
		auxlcd_machine_add_speed(&machine, rates[i]);

	search_port(&machine, fd, port->given);
	if (machine.state != AUXLCD_ANSWERING) {
		tell_why_none_answers(port, &machine);
		return;
	}

	reply = machine.identity[0] << 8 | machine.identity[1];
	model = &models[is_graphic_reply(reply)];
	if (port->model && port->model != model->name) {
		tell("the module says that it is a %s, and not a %s", model->name, port->model);
		size = NULL;
	}
	if (reply == OLDER_REPLY && !size) {
		size = "20x4";
		tell("the module answers 7a20, so it may have 122 columns of pixels or 128. It is set up\n"
		     "as 20x4, which suits both. If it has room for a 21st character, add --size 21x4.");
	}

	port->speed = machine.text_speed;
	take_model(port, model, size);
}
