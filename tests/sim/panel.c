// SPDX-License-Identifier: GPL-2.0-only
/* A simulator's folder in debugfs, through which tests look at it and meddle. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>

#include "panel.h"

static struct dentry *root;

static bool last_words;
module_param(last_words, bool, 0644);
MODULE_PARM_DESC(last_words, "Log every screen as the machine goes down");

struct snapshot {
	struct sim_screen screen;
	char text[SIM_TEXT_SIZE];
};

/* One at a time, in memory that no injected failure takes away. */
static struct snapshot snapshot;
static DEFINE_MUTEX(snapshot_lock);

static void take_snapshot(struct sim_panel *panel, sim_format_t *format)
{
	memset(&snapshot.screen, 0, sizeof(snapshot.screen));
	spin_lock_irq(&panel->lock);
	panel->look(panel, &snapshot.screen);
	spin_unlock_irq(&panel->lock);
	snapshot.text[format(&snapshot.screen, snapshot.text)] = 0;
}

static int show(struct seq_file *file, sim_format_t *format)
{
	mutex_lock(&snapshot_lock);
	take_snapshot(file->private, format);
	seq_puts(file, snapshot.text);
	mutex_unlock(&snapshot_lock);

	return 0;
}

static int going_down(struct notifier_block *notifier, unsigned long action, void *data)
{
	struct sim_panel *panel = container_of(notifier, struct sim_panel, reboot);

	if (!last_words)
		return NOTIFY_DONE;

	mutex_lock(&snapshot_lock);
	take_snapshot(panel, sim_format_text);
	strreplace(snapshot.text, '\n', '|');
	pr_emerg("last words of %s: %u faults, %u, %s light %u\n", panel->log->name,
		 panel->log->faults, *panel->vital_sign, snapshot.text, *panel->light);
	mutex_unlock(&snapshot_lock);

	return NOTIFY_DONE;
}

static int screen_show(struct seq_file *file, void *unused)
{
	return show(file, sim_format_text);
}
DEFINE_SHOW_ATTRIBUTE(screen);

static int cursor_show(struct seq_file *file, void *unused)
{
	return show(file, sim_format_cursor);
}
DEFINE_SHOW_ATTRIBUTE(cursor);

static int pixels_show(struct seq_file *file, void *unused)
{
	return show(file, sim_format_pixels);
}
DEFINE_SHOW_ATTRIBUTE(pixels);

/* Call with the lock held, after every byte and edge. Looking takes time, so it is opt-in. */
void sim_panel_glance(struct sim_panel *panel)
{
	if (!panel->observer.watching)
		return;

	memset(&panel->observed, 0, sizeof(panel->observed));
	panel->look(panel, &panel->observed);
	sim_observe(&panel->observer, &panel->observed);
}

static void watch(struct sim_panel *panel, bool on)
{
	spin_lock_irq(&panel->lock);
	panel->observer.watching = on;
	sim_panel_glance(panel);
	panel->observer.changes = 0;
	spin_unlock_irq(&panel->lock);
}

static ssize_t do_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct sim_panel *panel = file->private_data;
	char line[48] = "", verb[16];
	int a = 0, b = 0;

	if (count >= sizeof(line) || copy_from_user(line, from, count) ||
	    sscanf(line, "%15s %i %i", verb, &a, &b) < 1)
		return -EINVAL;

	if (!strcmp(verb, "watch")) {
		watch(panel, true);
		return count;
	}
	if (!strcmp(verb, "renew"))
		watch(panel, false);

	return panel->act(panel, verb, a, b) ?: (ssize_t)count;
}

static const struct file_operations do_fops = {
	.open = simple_open,
	.write = do_write,
};

int sim_panel_add(struct sim_panel *panel, struct device *dev, struct sim_log *log)
{
	int ret = device_property_read_string(dev, "label", &log->name);

	if (ret)
		return ret;

	spin_lock_init(&panel->lock);
	panel->folder = debugfs_create_dir(log->name, root);
	debugfs_create_file("screen", 0444, panel->folder, panel, &screen_fops);
	debugfs_create_file("cursor", 0444, panel->folder, panel, &cursor_fops);
	debugfs_create_file("pixels", 0444, panel->folder, panel, &pixels_fops);
	debugfs_create_file("do", 0200, panel->folder, panel, &do_fops);
	SIM_FILE(panel, &panel->observer, changes);
	SIM_FILE(panel, log, faults);
	SIM_FILE(panel, log, disturbed);

	panel->log = log;
	panel->reboot.notifier_call = going_down;
	panel->reboot.priority = -1;

	return register_reboot_notifier(&panel->reboot);
}

/* The hardware of a test machine is never taken away, so there is no exit. */
static int __init sim_init(void)
{
	root = debugfs_create_dir("sim", NULL);

	return sim_uart_init() ?: platform_driver_register(&sim_uart_driver) ?:
	       platform_driver_register(&sim_board_driver);
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated display modules, for tests");
MODULE_LICENSE("GPL");
