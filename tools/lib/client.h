/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's client for an address on an I2C bus. */
#ifndef TOOLS_CLIENT_H
#define TOOLS_CLIENT_H

#include "buses.h"
#include "names.h"

struct place {
	int bus, address;
};

bool parse_bus(const char *word, int *bus);
int parse_address(const char *word);
bool parse_client(const char *client, struct place *place);
const char *format_place(struct place place);

bool read_client_name(char *name, struct place place);
const struct kind *kind_at(struct place place);
bool is_in_the_tree(struct place place);
bool find_display_at(struct display *display, struct place place);
bool add_client(struct place place, const char *name);
void remove_client(struct place place);
bool client_logged(char *line, size_t size, struct place place);

bool is_write_only(struct place place);
void set_write_only(struct place place, bool on);
const char *get_pins(struct place place);
void set_pins(struct place place, const char *pins);

#endif
