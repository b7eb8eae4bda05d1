// SPDX-License-Identifier: GPL-2.0-only
/* Why a module does not answer on a serial line, in the same words for attach and doctor. */

#include "line.h"
#include "processes.h"

/*
 * Return: a phrase that names a process which has @port open, other than auxlcd and ldattach; or
 * NULL if there is none.
 */
const char *other_holder(const char *port)
{
	struct process holders[MAX_HOLDERS];
	unsigned int i, count = find_holders(holders, port);

	for (i = 0; i < count; i++)
		if (strncmp(holders[i].name, "auxlcd", strlen("auxlcd")) &&
		    strcmp(holders[i].name, "ldattach"))
			return xasprintf("\"%s\", process %d,", holders[i].command, holders[i].pid);

	return NULL;
}

/*
 * Return: why no module answers, and the fix. @name is the path of the port or the display, for the
 * message. @holder is from other_holder().
 */
struct line_fault explain_line(enum auxlcd_link_state state, bool is_loop, const char *name,
			       const char *holder)
{
	if (holder)
		return (struct line_fault){
			xasprintf("No module answers on %s, and %s has the port open", name,
				  holder),
			"Stop that program, and disable its service if it has one."
		};

	if (state == AUXLCD_FOREIGN && is_loop)
		return (struct line_fault){
			xasprintf("What is sent to %s comes back: the line is a loop", name),
			"Look for a loopback plug, a modem, or joined pins 2 and 3." };

	if (state == AUXLCD_FOREIGN)
		return (struct line_fault){
			xasprintf("Another device, such as a GPS receiver, keeps sending on %s",
				  name),
			"See that it is the module's port, and that its ground is wired."
		};

	if (state == AUXLCD_LOST)
		return (struct line_fault){
			xasprintf("The module on %s has answered before, but has stopped", name),
			"Check its power, and that no wire has come loose." };

	return (struct line_fault){
		xasprintf("No module answers on %s", name),
		"Check its power, and try swapping its pins 3 and 4. If text shows, it ignores\n"
		"         queries, or lacks the wire from pin 3, which the keys need." };
}
