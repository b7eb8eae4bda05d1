// SPDX-License-Identifier: GPL-2.0-only
/* Report each change of the line's state to the trace and sysfs pollers; log the notable ones. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "serial.h"
#include "trace.h"

/* Limit the log, because a device that chatters now and then changes the state without end. */
#define LOG_LINES	10
#define LOG_PERIOD	(10 * 60 * HZ)

static void status_log(struct auxlcd_serial *serial)
{
	const struct auxlcd_machine *m = serial->link.machine;
	struct auxlcd_status *status = &serial->status;
	bool is_first = status->logged == AUXLCD_SEARCHING;
	struct device *dev = serial->dev;

	/* Do not log the usual case, a module that answers at the stated rate from the start. */
	if (is_first && m->state == AUXLCD_ANSWERING && m->text_speed == serial->first_speed)
		return;
	if (!__ratelimit(&status->log_limit))
		return;

	if (m->state == AUXLCD_ANSWERING)
		dev_info(dev, "found the module at %u baud\n", m->text_speed);
	else if (m->state == AUXLCD_SILENT)
		dev_info(dev, "no reply at any rate; sending at %u baud\n", m->text_speed);
	else if (m->state == AUXLCD_LOST)
		dev_warn(dev, "the module has stopped answering\n");
	else if (m->is_loop)
		dev_warn(dev, "what is sent comes back; ignoring keys\n");
	else
		dev_warn(dev, "bytes that no keypad sends keep coming; ignoring keys\n");
}

/* Call after each event of the machine, with its lock held. */
void auxlcd_status_update(struct auxlcd_serial *serial)
{
	const struct auxlcd_machine *m = serial->link.machine;
	struct auxlcd_status *status = &serial->status;

	if (m->state == status->announced)
		return;

	status->announced = m->state;
	trace_auxlcd_serial_state(serial->dev, m->text_speed, auxlcd_link_state_names[m->state]);
	if (status->file)
		sysfs_notify_dirent(status->file);

	if (m->state != AUXLCD_SEARCHING && m->state != status->logged) {
		status_log(serial);
		status->logged = m->state;
	}
}

/* Look up the sysfs file "link", for notifying its pollers. Call once the display is registered. */
void auxlcd_status_find_file(struct auxlcd_serial *serial)
{
	mutex_lock(&serial->link.machine_lock);
	serial->status.file = auxlcd_get_sysfs_file(serial->lcd, "link");
	/* A poller may have missed a change since the file appeared. */
	if (serial->status.file)
		sysfs_notify_dirent(serial->status.file);
	mutex_unlock(&serial->link.machine_lock);
}

/* Wake the pollers of the removed file, which sysfs itself would leave waiting for ever. */
static void status_put_file(void *data)
{
	struct auxlcd_status *status = data;

	if (status->file)
		sysfs_notify_dirent(status->file);
	sysfs_put(status->file);
}

/* Call before auxlcd_query_init(), so that devres puts the file after the machine's last event. */
int auxlcd_status_init(struct auxlcd_serial *serial)
{
	struct auxlcd_status *status = &serial->status;

	ratelimit_state_init(&status->log_limit, LOG_PERIOD, LOG_LINES);
	ratelimit_set_flags(&status->log_limit, RATELIMIT_MSG_ON_RELEASE);

	return devm_add_action_or_reset(serial->dev, status_put_file, status);
}
