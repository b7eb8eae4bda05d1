// SPDX-License-Identifier: GPL-2.0-only
/* What can be wrong with the serial line of a display. */

#include "../../lib/line.h"
#include "doctor.h"

/* Return: the state in the file "link". A driver from before an upgrade has no such file. */
static enum auxlcd_link_state read_link(const struct display *d, bool has_answered)
{
	enum auxlcd_link_state state;
	char text[16];

	read_file(text, sizeof(text), "%s/link", d->sys);
	for (state = AUXLCD_ANSWERING; state <= AUXLCD_FOREIGN; state++)
		if (!strcmp(text, auxlcd_link_state_names[state]))
			return state;

	return has_answered ? AUXLCD_ANSWERING : AUXLCD_SILENT;
}

static void examine_link(const struct display *d, bool has_answered)
{
	const char *holder = *d->port ? other_holder(xasprintf("/dev/%s", d->port)) : NULL;
	enum auxlcd_link_state state = read_link(d, has_answered);
	long losses = read_number("%s/link_losses", d->sys);
	long strays = read_number("%s/link_stray_bytes", d->sys);
	struct line_fault fault;

	if (state != AUXLCD_ANSWERING) {
		fault = explain_line(state, read_number("%s/link_echo", d->sys) > 0,
				     xasprintf("/dev/%s", d->name), holder);
		problem("%s.", fault.what);
		fix("%s", fault.fix);
		return;
	}

	if (holder)
		note("%s has the port of /dev/%s open, and may change its rate.", holder, d->name);
	if (losses > 0 || strays > 0)
		note("/dev/%s answers now. Times that it has stopped: %ld. Stray bytes: %ld.",
		     d->name, losses, strays);
}

static void examine_console(const struct display *d)
{
	char consoles[256];

	read_file(consoles, sizeof(consoles), "/sys/class/tty/console/active");
	if (*d->port && strstr(xasprintf(" %s ", consoles), xasprintf(" %s ", d->port))) {
		problem("%s is also a console.", d->port);
		fix("Take console=%s off the kernel's command line, and reboot.", d->port);
	}
}

void examine_port(const struct display *d)
{
	const struct auxlcd_serial_model *its_model;
	const struct auxlcd_geometry *size;
	char number[16];

	/* As root, this read queries the module, which updates the link's state. */
	if (read_file(number, sizeof(number), "%s/model_number", d->sys) < 0 && errno == ENOENT)
		return;

	examine_link(d, *number);
	its_model = auxlcd_identify_model(strtol(number, NULL, 16), &size);
	if (its_model && strcmp(d->model, its_model->name)) {
		problem("/dev/%s is set up as a %s, but it is a %s.", d->name, d->model,
			its_model->name);
		fix("Name that model in the overlay, or to \"auxlcd attach\".");
	}
	examine_console(d);
}
