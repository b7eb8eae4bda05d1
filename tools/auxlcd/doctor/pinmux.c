// SPDX-License-Identifier: GPL-2.0-only
/* Report GPIO lines of a display that another device tree node claims too. */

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

/* Add the lines of one property to w->pins. For a supply, add the line of its regulator. */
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

static bool is_same_line(const struct claim *a, const struct claim *b)
{
	return a->line == b->line && !strcmp(a->chip, b->chip);
}

/*
 * Return: the line's name for the user: "GPIO 9", or on a BeagleBone the header's pin, which is
 * taken from a line name such as "P8_11 [mmc2_dat1]".
 */
static const char *format_line(const struct claim *c)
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
 * Return: whether @c is another node's claim that could keep the display from using a line. The
 * pinmux may let a peripheral take a line from a display that has probed. gpiolib never does, and
 * hogs come first, so GPIO consumers and hogs matter only if the display was refused a pin.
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
		if (is_same_line(c, pin->claim) && !strcmp(c->node, owner) && is_a_rival(w, c))
			break;

	return c;
}

/*
 * Report, in one message, all the pins that the display shares with the node of @claim. To report
 * each node only once, do nothing unless @claim is its claim to the first shared pin.
 */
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

		lines = xasprintf("%s%s%s (%s)", lines, comma, format_line(rival),
				  pin->signal->name);
		parameters = xasprintf("%s%s%s", parameters, comma, pin->signal->parameter);
		comma = ", ";
	}
	if (!*lines)
		return;

	problem("%s shares %s with %s.", last_part(w->node), lines, format_node(claim->node));
	if (is_pi())
		fix("Switch that off in config.txt, or move each wire to another pin and give\n"
		    "         the overlay %s. Then reboot.", parameters);
	else
		fix("Switch that off, or choose another pin in the overlay, and reboot.");
}

/* Report a GPIO line that the display uses for two signals. */
static void examine_duplicates(const struct wiring *w)
{
	const struct pin *a, *b, *end = w->pins + w->count;

	for (a = w->pins; a < end; a++) {
		for (b = a + 1; b < end; b++) {
			/* One regulator may give both supplies. */
			if (a->claim == b->claim || !is_same_line(a->claim, b->claim))
				continue;

			problem("%s has %s for both %s and %s.", last_part(w->node),
				format_line(a->claim), a->signal->name, b->signal->name);
			fix("Choose another pin for one of them in the overlay, and reboot.");
		}
	}
}

/*
 * Report conflicts over the GPIO lines of @node. @was_refused: its probe failed to get a pin.
 * Return: whether a problem was reported.
 */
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
		examine_duplicates(&w);
	for (c = all_claims(); c; c = c->next)
		if (is_a_rival(&w, c))
			examine_owner(&w, c);

	return problems > problems_before;
}
