// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO lines that the enabled nodes of the running tree ask for. */

#include <fnmatch.h>

#include "claims.h"

/* The size in bytes of a pinctrl-single pad register on an AM335x. */
#define PAD_SIZE	4

static struct claim *claims, **last = &claims;

/* The template for the claims of the pin group that is being read. */
static struct claim group_claim;

/* The pads of the group being read, as pin numbers, and the phandle of their pin controller. */
static uint32_t pads[MAX_CELLS], pad_controller;
static size_t pad_count;

static void add_claim(struct claim claim, const char *chip, unsigned int line)
{
	if (!chip)
		return;

	*last = malloc(sizeof(claim));
	if (!*last)
		die("out of memory");

	claim.chip = chip;
	claim.line = line;
	**last = claim;
	last = &(*last)->next;
}

/*
 * Claim each line of @chip that its gpio-ranges maps to one of pads[]. A range has four cells: the
 * pin controller, the first line, the first pin and the number of pins.
 */
static void claim_pads_in_ranges(const char *chip, const char *property)
{
	uint32_t cells[MAX_CELLS], *range;
	size_t i, count;

	if (strcmp(property, "gpio-ranges"))
		return;

	count = read_cells(cells, chip, property);
	for (range = cells; range + 4 <= cells + count; range += 4)
		for (i = 0; i < pad_count; i++)
			if (range[0] == pad_controller && pads[i] - range[2] < range[3])
				add_claim(group_claim, chip, range[1] + pads[i] - range[2]);
}

/* Claim the lines of a BeagleBone's pin group. It names pads, which gpio-ranges maps to lines. */
static void claim_pads(const char *group, const char *property)
{
	const char *rule = ancestor_with(group, "#pinctrl-cells");
	const char *controller = ancestor_with(group, "pinctrl-single,register-width");
	uint32_t cells[MAX_CELLS];
	size_t i, step, count = read_cells(cells, group, property);

	if (!rule || !controller)
		return;

	step = 1 + (uint8_t)read_cell(rule, "#pinctrl-cells");
	pad_controller = read_cell(controller, "phandle");
	for (pad_count = 0, i = 0; i < count; i += step)
		pads[pad_count++] = cells[i] / PAD_SIZE;
	walk_properties(TREE, claim_pads_in_ranges);
}

/*
 * Claim the lines that one property of a pin group names. A Pi's groups are below its GPIO
 * controller, and name lines by number or as "gpio9".
 */
static void claim_group_property(const char *group, const char *property)
{
	const char *chip = ancestor_with(group, "gpio-controller"), *pin;
	uint32_t cells[MAX_CELLS];
	unsigned int i, line;
	size_t count;

	if (!strcmp(property, "brcm,pins")) {
		count = read_cells(cells, group, property);
		for (i = 0; i < count; i++)
			add_claim(group_claim, chip, cells[i]);
	} else if (!strcmp(property, "pins")) {
		for (i = 0; (pin = read_string(group, property, i)); i++)
			if (sscanf(pin, "gpio%u", &line) == 1)
				add_claim(group_claim, chip, line);
	} else if (!strcmp(property, "pinctrl-single,pins")) {
		claim_pads(group, property);
	}
}

static void claim_pin_state(const char *node)
{
	uint32_t groups[MAX_CELLS];
	size_t i, count = read_cells(groups, node, "pinctrl-0");
	const char *group;

	for (i = 0; i < count; i++) {
		group = node_by_phandle(groups[i]);
		if (!group)
			continue;

		group_claim = (struct claim){ CLAIM_PINMUX, node, "pinctrl-0" };
		if (!strcmp(parent_of(group) ?: "", node))
			group_claim.kind = CLAIM_HOG;
		walk_properties(group, claim_group_property);
	}
}

static void claim_gpios(const char *node, const char *property)
{
	struct claim claim = { CLAIM_GPIO, node, xasprintf("%s", property) };
	uint32_t cells[MAX_CELLS];
	size_t i, count = read_cells(cells, node, property);
	const char *chip;

	/* A phandle of 0 is a gap in the list, and has no arguments. */
	for (i = 0; i + 1 < count; i++) {
		chip = node_by_phandle(cells[i]);
		if (!chip)
			continue;

		add_claim(claim, chip, cells[i + 1]);
		i += (uint8_t)read_cell(chip, "#gpio-cells");
	}
}

static void claim_hogged_gpios(const char *node)
{
	const char *chip = parent_of(node) ?: node;
	uint32_t cells[MAX_CELLS];
	size_t i, count = read_cells(cells, node, "gpios");
	size_t step = (uint8_t)read_cell(chip, "#gpio-cells") ?: 2;

	for (i = 0; i < count; i += step)
		add_claim((struct claim){ CLAIM_HOG, node, "gpios" }, chip, cells[i]);
}

static bool names_gpios(const char *property)
{
	return !strcmp(property, "gpio") || !strcmp(property, "gpios") ||
	       !fnmatch("*-gpio", property, 0) || !fnmatch("*-gpios", property, 0);
}

static void claim_property(const char *node, const char *property)
{
	bool is_pin_state = !strcmp(property, "pinctrl-0");

	/* The properties of /__symbols__ and its like are named after other things. */
	if ((!is_pin_state && !names_gpios(property)) || strstr(node, "/__") || !is_available(node))
		return;

	if (is_pin_state)
		claim_pin_state(node);
	else if (exists("%s/gpio-hog", node))
		claim_hogged_gpios(node);
	else
		claim_gpios(node, property);
}

const struct claim *all_claims(void)
{
	if (!claims)
		walk_properties(TREE, claim_property);

	return claims;
}
