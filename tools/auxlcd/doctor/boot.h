/* SPDX-License-Identifier: GPL-2.0-only */
/* What the readers of config.txt and uEnv.txt share. */
#ifndef TOOLS_DOCTOR_BOOT_H
#define TOOLS_DOCTOR_BOOT_H

#include "doctor.h"

struct boot_line {
	const char *path;
	unsigned int number;
	const char *text;
};

struct boot_file {
	const char *path;
	bool is_only_hope;		/* the running system has no display, nor a node for one */
	unsigned int count;		/* of our overlays that it applies */
	struct boot_line first;		/* of the lines that apply them */
};

/* boot_line.c */
const char *after(const char *line, const char *prefix);
char *trim(char *text);
const char *quote(const struct boot_line *line);
const char *find_joined(const char *text, const char *key);
void tell_of_joined_lines(const struct boot_line *line, const char *second);
void tell_of_a_comment(const struct boot_line *line);

/* boot.c */
const char *overlay_at(const char *text);
const char *our_overlay(const char *value);
void count_overlay(struct boot_file *file, const struct boot_line *line);

/* config_syntax.c */
const char *overlay_value(const char *text);
const char *joined_overlay(const char *text);
void examine_overlay_syntax(const struct boot_line *line);
void examine_parameter_syntax(const struct boot_line *line, const char *dtbo);

void examine_config_txt(struct boot_file *file, const char *folder);
void examine_uenv_txt(struct boot_file *file);
bool examine_u_boot(const struct boot_file *file);

#endif
