/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulator's folder in debugfs, through which tests look at it and meddle. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include <linux/debugfs.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "screen.h"

struct sim_panel {
	spinlock_t lock;	/* guards the simulator */
	struct dentry *folder;
	struct sim_log *log;
	struct sim_observer observer;
	struct sim_screen observed;
	struct notifier_block reboot;
	const u32 *vital_sign;	/* these two are logged with the screen at shutdown */
	const u32 *light;
	void (*look)(struct sim_panel *panel, struct sim_screen *screen);
	/* A line written to "do": a verb and up to two numbers. Called unlocked. */
	int (*act)(struct sim_panel *panel, const char *verb, unsigned int a, unsigned int b);
};

/* Make a member of a simulator a file of the same name. */
#define SIM_FILE(panel, owner, member) \
	debugfs_create_u32(#member, 0644, (panel)->folder, &(*(owner)).member)

int sim_panel_add(struct sim_panel *panel, struct device *dev, struct sim_log *log);
void sim_panel_glance(struct sim_panel *panel);

extern struct platform_driver sim_board_driver;
extern struct platform_driver sim_uart_driver;

int sim_uart_init(void);

#endif
