// SPDX-License-Identifier: GPL-2.0-only
/* Determine the model of an RS232 module, from the command line and by querying the module. */

#include <ctype.h>

#include "attach.h"

/* Return: the models' names, as in "gfr2002pb or gfr128032ca". */
static const char *list_models(void)
{
	const struct auxlcd_serial_model *model = auxlcd_serial_models;
	const char *list = model->name;

	while ((++model)->name)
		list = xasprintf("%s%s%s", list, model[1].name ? ", " : " or ", model->name);

	return list;
}

/* Return: whether @model, or if that is NULL any model, has that rate. */
static bool has_rate(const struct auxlcd_serial_model *model, unsigned int baud)
{
	if (model)
		return auxlcd_find_rate(model, baud);

	for (model = auxlcd_serial_models; model->name; model++)
		if (auxlcd_find_rate(model, baud))
			return true;

	return false;
}

/* Set the port's model and size, or exit. @size is the value of --size, or NULL for @usual. */
static void take_model(struct port *port, const struct auxlcd_serial_model *model, const char *size,
		       const struct auxlcd_geometry *usual)
{
	char list[AUXLCD_LIST_SIZE];

	port->columns = usual->columns;
	port->rows = usual->rows;
	if (size)
		parse_size(size, &port->columns, &port->rows);

	if (!auxlcd_find_geometry(model, port->columns, port->rows))
		die("a %s cannot be %ux%u, but only %s", model->name, port->columns, port->rows,
		    auxlcd_list_geometries(model, list));
	if (!has_rate(model, port->speed))
		die("a %s cannot run at %u baud, but only at %s", model->name, port->speed,
		    auxlcd_list_rates(model, list));

	port->model = model;
}

/* Set the port's model and rate from the command line. An empty @name leaves the model open. */
void read_model(struct port *port, const char *name, const struct attach_options *options)
{
	const struct auxlcd_serial_model *model = auxlcd_find_model(name);

	if (*name && !model)
		die("the model must be %s, not '%s'", list_models(), name);

	port->speed = (model ?: auxlcd_serial_models)->rates[0].speed;
	if (options->speed)
		port->speed = parse_number(options->speed, 1, INT_MAX, "--speed");

	if (model)
		take_model(port, model, options->size, model->geometries);
	else if (!has_rate(NULL, port->speed))
		die("no module runs at %u baud; 19200 and 9600 are usual", port->speed);
}

/*
 * Explain why no module answers. Only warn if the user has named the model, as the module may lack
 * its receive wire. Otherwise exit, and also if the line echoes or another device is sending.
 */
static void tell_why_none_answers(const struct port *port, const struct auxlcd_machine *m)
{
	const char *holder = other_holder(port->stable);
	struct line_fault fault = explain_line(m->state, m->is_loop, port->given, holder);
	char *what = xasprintf("%s", fault.what);

	*what = tolower((unsigned char)*what);
	if (m->state == AUXLCD_FOREIGN || (holder && !port->model))
		die("%s.\n%s", what, fault.fix);
	if (!port->model)
		die("%s. Check its power, and try swapping its pins 3 and 4.\n"
		    "If it ignores queries or has no wire from pin 3, name the model:\n"
		    "%s", what, list_models());

	tell("%s, so look at the display to see whether text arrives", what);
}

/* A wrong rate puts garbage on the screen, so try only those that the module can have. */
static void add_rates(struct auxlcd_machine *m, const struct auxlcd_serial_model *named)
{
	const struct auxlcd_serial_model *model;
	const struct auxlcd_rate *rate;

	for (model = auxlcd_serial_models; model->name; model++)
		for (rate = model->rates; rate->speed && (!named || model == named); rate++)
			auxlcd_machine_add_speed(m, rate->speed);
}

/* Query the module for its model and rate. Its reply overrides the command line. */
void query_model(struct port *port, int fd, const struct attach_options *options)
{
	const struct auxlcd_serial_model *model;
	const struct auxlcd_geometry *usual;
	const char *size = options->size;
	struct auxlcd_machine machine;
	int reply;

	auxlcd_machine_init(&machine, port->speed);
	add_rates(&machine, port->model);
	search_port(&machine, fd, port);
	if (machine.state != AUXLCD_ANSWERING) {
		tell_why_none_answers(port, &machine);
		return;
	}

	/*
	 * If the reply is not in the table, assume a model whose reply is undocumented: the named
	 * model if that is one, or else the first in the table.
	 */
	reply = machine.identity[0] << 8 | machine.identity[1];
	model = auxlcd_identify_model(reply, &usual);
	if (!model) {
		model = port->model;
		if (!model || model->geometries[0].model_number)
			model = auxlcd_serial_models;
		usual = model->geometries;
	}

	if (port->model && port->model != model) {
		tell("the module says that it is a %s, and not a %s", model->name,
		     port->model->name);
		size = NULL;
	}
	if (usual->may_be_wider && !size)
		tell("the module answers %04x, so it may have %u columns or %u. It is set up\n"
		     "as %ux%u, which suits both. If it has room for more, add --size %ux%u.",
		     reply, usual->columns, usual->columns + 1, usual->columns, usual->rows,
		     usual->columns + 1, usual->rows);

	port->speed = machine.text_speed;
	take_model(port, model, size, usual);
}
