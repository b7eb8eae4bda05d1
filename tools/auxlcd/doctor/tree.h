/* SPDX-License-Identifier: GPL-2.0-only */
/* Read the running device tree. A node is given as the path of its folder in sysfs. */
#ifndef TOOLS_DOCTOR_TREE_H
#define TOOLS_DOCTOR_TREE_H

#include <stdint.h>

#include "doctor.h"

#define MAX_CELLS	256

size_t read_cells(uint32_t cells[MAX_CELLS], const char *node, const char *property);
uint32_t read_cell(const char *node, const char *property);
const char *read_string(const char *node, const char *property, unsigned int index);
const char *parent_of(const char *node);
const char *ancestor_with(const char *node, const char *property);
const char *node_by_phandle(uint32_t phandle);
const char *format_node(const char *node);
bool is_okay(const char *node);
bool is_available(const char *node);
void walk_properties(const char *node, void (*visit)(const char *node, const char *property));

#endif
