/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdtool: what the scenarios and the demo cannot do from a shell. */
#ifndef TOOL_TOOL_H
#define TOOL_TOOL_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../host/kernel.h"

#define SIMS		"/sys/kernel/debug/sim/"
#define TEXT_SIZE	16384
#define IMAGE_SIZE	512

__printf(1, 2) __noreturn void die(const char *format, ...);
int open_or_die(const char *path, int flags);
void write_all(int fd, const void *bytes, size_t count);
__printf(2, 3) void write_text(int fd, const char *format, ...);
void wait_for_text(int fd);
void wait_for_picture(int fd);

char *read_file(const char *folder, const char *name, char *text);
unsigned long read_number(const char *folder, const char *name);
__printf(3, 4) void write_file(const char *folder, const char *name, const char *format, ...);

int connect_to_lcdd(void);

void seed_random(const char *seed);
unsigned int below(unsigned int limit);
void random_bytes(void *bytes, size_t count);
u64 now_us(void);
void sleep_until_us(u64 us);

/* Each gets its arguments alone, and returns the exit status. */
int put_main(char **argv);
int hold_main(char **argv);
int picture_main(char **argv);
int blank_main(char **argv);
int pixel_main(char **argv);
int changes_main(char **argv);
int keys_main(char **argv);
int remap_main(char **argv);
int buttons_main(char **argv);
int differential_main(char **argv);
int mix_main(char **argv);
int heal_main(char **argv);
int noise_main(char **argv);
int crowd_main(char **argv);
int pester_main(char **argv);
int bench_parallel_main(char **argv);
int bench_frame_main(char **argv);
int bench_serial_main(char **argv);
int bench_pixels_main(char **argv);
int bench_lcdd_main(char **argv);
int bench_delay_main(char **argv);
int bench_menu_main(char **argv);
int bench_idle_main(char **argv);
int lock_main(char **argv);
int as_root_main(char **argv);
int terminal_main(char **argv);
int look_main(char **argv);
int power_main(char **argv);
int press_main(char **argv);
int view_main(char **argv);

#endif
