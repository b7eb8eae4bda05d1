// SPDX-License-Identifier: GPL-2.0-only
/* The pins of a display on GPIO lines that something else has too. */

#include "claims.h"

/* What a pin is called in the wiring pictures, and in a Pi's overlay. */
struct signal {
	const char *name, *parameter;
};

static const struct {
	const char *property;
	struct signal signals[8];
} properties[] = {
	{ "data-gpios", { { "DB0", "pin_d0" }, { "DB1", "pin_d1" }, { "DB2", "pin_d2" },
			  { "DB3", "pin_d3" }, { "DB4", "pin_d4" }, { "DB5", "pin_d5" },
			  { "DB6", "pin_d6" }, { "DB7", "pin_d7" } } },
	{ "rs-gpios", { { "RS", "pin_rs" } } },
	{ "rw-gpios", { { "R/W", "pin_rw" } } },
	{ "enable-gpios", { { "E", "pin_en" }, { "E2", "pin_en2" } } },
	{ "backlight-gpios", { { "backlight", "pin_bl" } } },
	{ "keypad-gpios", { { "KAP1", "pin_kap1" }, { "KAP2", "pin_kap2" },
			    { "KAP3", "pin_kap3" }, { "KAP4", "pin_kap4" } } },
	{ "led-gpios", { { "red LED", "pin_red" }, { "blue LED", "pin_blue" } } },
	{ "vdd-supply", { { "VDD", "pin_vdd" } } },
	{ "vpp-supply", { { "VPP", "pin_vpp" } } },
};

#define MAX_PINS	(ARRAY_SIZE(properties) * ARRAY_SIZE(properties[0].signals))

struct pin {
	const struct claim *claim;
	const struct signal *signal;
};

struct wiring {
	const char *node;
	bool was_refused;	/* its probe failed to get a pin */
	struct pin pins[MAX_PINS];
	unsigned int count;
};

/* A supply's pin is its regulator's. */
static void add_pins(struct wiring *w, const char *property, const struct signal *signals)
{
	const char *node = w->node;
	bool is_supply = strstr(property, "-supply");
	unsigned int i, room = ARRAY_SIZE(properties[0].signals);
	uint32_t cells[MAX_CELLS];
	const struct claim *c;

	if (!exists("%s/%s", node, property))
		return;
	if (is_supply)
		node = node_by_phandle(read_cell(node, property));

	/* Four data lines, of three cells each, are DB4 to DB7. */
	if (!strcmp(property, "data-gpios") && read_cells(cells, node, property) < 8 * 3) {
		signals += 4;
		room -= 4;
	}

	for (c = all_claims(), i = 0; node && c && i < room && signals[i].name; c = c->next)
		if (c->kind == CLAIM_GPIO && !strcmp(c->node, node) &&
		    (is_supply || !strcmp(c->property, property)))
			w->pins[w->count++] = (struct pin){ c, &signals[i++] };
}

static bool on_one_line(const struct claim *a, const struct claim *b)
{
	return a->line == b->line && !strcmp(a->chip, b->chip);
}

/* A BeagleBone's lines have the names of the header's pins, such as "P8_11 [mmc2_dat1]". */
static const char *spell_line(const struct claim *c)
{
	const char *name = read_string(c->chip, "gpio-line-names", c->line) ?: "";

	name = strstr(name, "P8_") ?: strstr(name, "P9_");

	return name ? xasprintf("%.*s", (int)strspn(name, "P_0123456789"), name) :
		      xasprintf("GPIO %u", c->line);
}

static bool is_ours(const struct wiring *w, const char *node)
{
	unsigned int i;

	for (i = 0; i < w->count; i++)
		if (!strcmp(w->pins[i].claim->node, node))
			return true;

	return false;
}

/*
 * The pinmux may let a peripheral take a line from a display that has probed. gpiolib never
 * does, and hogs come first, so those others matter only to a display that was refused a pin.
 */
static bool is_a_rival(const struct wiring *w, const struct claim *c)
{
	if ((c->kind != CLAIM_PINMUX && !w->was_refused) || is_ours(w, c->node))
		return false;

	return c->kind != CLAIM_GPIO || has_driver(c->node);
}

/* Return: the first of the owner's claims that is a rival for the pin, or NULL. */
static const struct claim *find_rival(const struct wiring *w, const struct pin *pin,
				      const char *owner)
{
	const struct claim *c;

	for (c = all_claims(); c; c = c->next)
		if (on_one_line(c, pin->claim) && !strcmp(c->node, owner) && is_a_rival(w, c))
			break;

	return c;
}

/* Tell of all the pins that the claim's node shares, when given its claim to the first. */
static void examine_owner(const struct wiring *w, const struct claim *claim)
{
	const char *lines = "", *parameters = "", *comma = "";
	const struct claim *rival;
	const struct pin *pin;

	for (pin = w->pins; pin < w->pins + w->count; pin++) {
		rival = find_rival(w, pin, claim->node);
		if (!rival)
			continue;
		if (!*lines && rival != claim)
			return;

		lines = xasprintf("%s%s%s (%s)", lines, comma, spell_line(rival),
				  pin->signal->name);
		parameters = xasprintf("%s%s%s", parameters, comma, pin->signal->parameter);
		comma = ", ";
	}
	if (!*lines)
		return;

	problem("%s shares %s with %s.", last_part(w->node), lines, spell_node(claim->node));
	if (is_pi())
		fix("Switch that off in config.txt, or move each wire to another pin and give\n"
		    "         the overlay %s. Then reboot.", parameters);
	else
		fix("Switch that off, or choose another pin in the overlay, and reboot.");
}

static void examine_doubles(const struct wiring *w)
{
	const struct pin *a, *b, *end = w->pins + w->count;

	for (a = w->pins; a < end; a++) {
		for (b = a + 1; b < end; b++) {
			/* One regulator may give both supplies. */
			if (a->claim == b->claim || !on_one_line(a->claim, b->claim))
				continue;

			problem("%s has %s for both %s and %s.", last_part(w->node),
				spell_line(a->claim), a->signal->name, b->signal->name);
			fix("Choose another pin for one of them in the overlay, and reboot.");
		}
	}
}

/* @was_refused: the node's probe failed to get a pin. Return: whether this told of a problem. */
bool examine_pins(const char *node, bool was_refused)
{
	struct wiring w = { .node = node, .was_refused = was_refused };
	unsigned int problems_before = problems;
	const struct claim *c;
	size_t i;

	if (!exists("%s/data-gpios", node))
		return false;

	for (i = 0; i < ARRAY_SIZE(properties); i++)
		add_pins(&w, properties[i].property, properties[i].signals);

	if (was_refused)
		examine_doubles(&w);
	for (c = all_claims(); c; c = c->next)
		if (is_a_rival(&w, c))
			examine_owner(&w, c);

	return problems > problems_before;
}
