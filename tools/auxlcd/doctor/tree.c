// SPDX-License-Identifier: GPL-2.0-only
/* Read the running device tree. A node is given as the path of its folder in sysfs. */

#include <dirent.h>
#include <endian.h>

#include "tree.h"

struct handle {
	uint32_t phandle;
	const char *node;
	struct handle *next;
};

static struct handle *handles;

/*
 * Read a binary property. read_file() will not do, as it drops a final 0x0a as a newline.
 * Return: the number of bytes read.
 */
static size_t read_property(void *value, size_t size, const char *node, const char *property)
{
	FILE *file = fopen(xasprintf("%s/%s", node, property), "re");

	if (!file)
		return 0;

	size = fread(value, 1, size, file);
	fclose(file);

	return size;
}

/* Read a property's cells in host byte order. Return: their number, or 0 if it is missing. */
size_t read_cells(uint32_t cells[MAX_CELLS], const char *node, const char *property)
{
	size_t i, size = read_property(cells, MAX_CELLS * sizeof(*cells), node, property);

	for (i = 0; i < size / sizeof(*cells); i++)
		cells[i] = be32toh(cells[i]);

	return i;
}

/* Return: the first cell, or 0. */
uint32_t read_cell(const char *node, const char *property)
{
	uint32_t cells[MAX_CELLS];

	return read_cells(cells, node, property) ? cells[0] : 0;
}

/* Return: string number @index of a string-list property, or NULL. */
const char *read_string(const char *node, const char *property, unsigned int index)
{
	char list[4096] = "";
	size_t at = 0, size = read_property(list, sizeof(list) - 1, node, property);

	while (index-- && at < size)
		at += strlen(list + at) + 1;

	return at < size ? xasprintf("%s", list + at) : NULL;
}

/* Return: the node's parent, or NULL for the root. */
const char *parent_of(const char *node)
{
	return strcmp(node, TREE) ? xasprintf("%.*s", (int)(last_part(node) - node - 1), node) :
				    NULL;
}

/* Return: the nearest node above this one that has the property, or NULL. */
const char *ancestor_with(const char *node, const char *property)
{
	node = parent_of(node);
	while (node && !exists("%s/%s", node, property))
		node = parent_of(node);

	return node;
}

/* Call @visit for each property of @node and of all its descendants. */
void walk_properties(const char *node, void (*visit)(const char *node, const char *property))
{
	DIR *folder = opendir(node);
	struct dirent *entry;

	if (!folder)
		return;

	while ((entry = readdir(folder))) {
		if (entry->d_type != DT_DIR)
			visit(node, entry->d_name);
		else if (*entry->d_name != '.')
			walk_properties(xasprintf("%s/%s", node, entry->d_name), visit);
	}
	closedir(folder);
}

static void note_phandle(const char *node, const char *property)
{
	struct handle *handle;

	if (strcmp(property, "phandle"))
		return;

	handle = malloc(sizeof(*handle));
	if (!handle)
		die("out of memory");
	*handle = (struct handle){ read_cell(node, property), node, handles };
	handles = handle;
}

/* Return: the node that has @phandle, or NULL. */
const char *node_by_phandle(uint32_t phandle)
{
	const struct handle *handle;

	if (!handles)
		walk_properties(TREE, note_phandle);

	for (handle = handles; handle; handle = handle->next)
		if (handle->phandle == phandle)
			return handle->node;

	return NULL;
}

/* Return: "label (path)" with the shortest label of @node, or only its path if it has no label. */
const char *format_node(const char *node)
{
	const char *path = node + strlen(TREE), *label = NULL, *name;
	char target[PATH_MAX];
	glob_t symbols;
	size_t i, count = find_files(&symbols, TREE "/__symbols__/*");

	for (i = 0; i < count; i++) {
		name = last_part(symbols.gl_pathv[i]);
		read_file(target, sizeof(target), "%s", symbols.gl_pathv[i]);
		if (!strcmp(target, path) && (!label || strlen(name) < strlen(label)))
			label = xasprintf("%s", name);
	}
	globfree(&symbols);

	return label ? xasprintf("%s (%s)", label, path) : path;
}

bool is_okay(const char *node)
{
	char status[16];

	return read_file(status, sizeof(status), "%s/status", node) <= 0 ||
	       !strncmp(status, "ok", 2);
}

/* Return: whether neither the node nor one above it is disabled. */
bool is_available(const char *node)
{
	while (node && is_okay(node))
		node = parent_of(node);

	return !node;
}
