/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the checks of a Raspberry Pi's config.txt and a BeagleBone's uEnv.txt. */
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
	bool system_has_no_display;	/* and no device tree node for one either */
	unsigned int count;		/* the number of lines that apply one of our overlays */
	struct boot_line first;		/* the first of those lines */
};

/* boot_line.c */
const char *skip_prefix(const char *line, const char *prefix);
char *trim(char *text);
const char *quote_line(const struct boot_line *line);
const char *find_joined(const char *text, const char *key);
void report_joined_lines(const struct boot_line *line, const char *second);
void report_trailing_comment(const struct boot_line *line);

/* boot.c */
const char *overlay_at_start(const char *text);
const char *our_overlay(const char *value);
void count_overlay(struct boot_file *file, const struct boot_line *line);

/* config_syntax.c */
const char *overlay_value(const char *text);
const char *joined_overlay(const char *text);
void examine_overlay_syntax(const struct boot_line *line);
void examine_parameter_syntax(const struct boot_line *line, const char *dtbo);

/* config_txt.c */
void examine_config_txt(struct boot_file *file, const char *folder);

/* uenv_txt.c */
void examine_uenv_txt(struct boot_file *file);
bool report_u_boot_ignored(const struct boot_file *file);

#endif
