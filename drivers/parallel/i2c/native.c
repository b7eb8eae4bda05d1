// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module whose controller speaks I2C itself ("native I2C"). The controller is never read,
 * because a read is said to hang some. It does not stretch the clock while it is busy, so
 * characters are kept apart by the control bytes between them, or by a write each (packet.c).
 */

#include "native.h"
#include "options.h"
#include "packet.h"

/* Bit times between the data bytes of two writes: a stop, a start, the address and two bytes. */
#define LEAD_BITS	(2 + 3 * BITS_PER_I2C_BYTE)

struct native {
	struct auxlcd_bus bus;
	struct auxlcd_client client;
	struct auxlcd_light light;
	struct auxlcd_packet packet;
	u32 busy_ns;		/* execution time of the packet's last byte */
	ktime_t ready_at;	/* when the last byte sent will have been executed */
};

static struct native *to_native(struct auxlcd_bus *bus)
{
	return container_of(bus, struct native, bus);
}

static void native_flush(struct native *native)
{
	u32 lead_ns = native->client.byte_ns / BITS_PER_I2C_BYTE * LEAD_BITS;

	if (!native->packet.length)
		return;

	auxlcd_wait_until(&native->bus, ktime_sub_ns(native->ready_at, lead_ns));
	auxlcd_client_send(&native->client, native->packet.bytes, native->packet.length);
	native->packet.length = 0;
	native->packet.capacity = min_t(unsigned int, native->packet.capacity,
					native->client.longest);
	native->bus.watched_at = ktime_get();
	native->ready_at = ktime_add_ns(native->bus.watched_at, native->busy_ns);
}

static void native_write(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, u32 busy_ns)
{
	struct native *native = to_native(bus);
	unsigned int stride = DIV_ROUND_UP(busy_ns, native->client.byte_ns);

	while (!auxlcd_packet_add(&native->packet, is_data, byte, stride))
		native_flush(native);
	native->busy_ns = busy_ns;
}

static void native_wait(struct auxlcd_bus *bus, u32 extra_ns)
{
	native_flush(to_native(bus));
	auxlcd_wait_until(bus, ktime_add_ns(to_native(bus)->ready_at, extra_ns));
}

static void native_end(struct auxlcd_bus *bus)
{
	native_flush(to_native(bus));
}

/*
 * Check that the module still acknowledges its address. This detects only a module that is absent
 * now; a shorter loss of power is left to the refresh.
 */
static void native_watch(struct auxlcd_bus *bus)
{
	auxlcd_client_ping(&to_native(bus)->client);
	bus->watched_at = ktime_get();
}

/*
 * Have the backlight chip set up again. If the module was absent and is back, report a loss of
 * power, so that the module gets its power-on time.
 */
static void native_rest(struct auxlcd_bus *bus)
{
	struct native *native = to_native(bus);

	native->light.is_awake = false;
	if (!native->client.is_absent || !bus->may_watch)
		return;

	native_watch(bus);
	if (!bus->error)
		bus->error = AUXLCD_POWER_LOST;
}

static void native_light(struct auxlcd_bus *bus, u32 colour)
{
	native_flush(to_native(bus));
	auxlcd_light_update(&to_native(bus)->light, colour);
}

/*
 * Check that the module answers, and only then start its backlight chip: if the module is absent,
 * the backlight's address may be some other chip's.
 */
static int native_prepare(struct auxlcd_bus *bus)
{
	struct native *native = to_native(bus);

	auxlcd_client_send(&native->client, (const u8[]){ 0 }, 1);
	if (bus->has_light)
		auxlcd_light_start(&native->light);

	return auxlcd_bus_finish(bus);
}

static const struct auxlcd_bus_ops native_ops = {
	.write = native_write,
	.wait = native_wait,
	.rest = native_rest,
	.light = native_light,
	.end = native_end,
	.prepare = native_prepare,
	.watch = native_watch,
};

struct auxlcd_bus *auxlcd_native_new(struct i2c_client *client, const struct auxlcd_times *times,
				     enum auxlcd_light_chip light, u8 light_address)
{
	struct device *dev = &client->dev;
	struct native *native;
	int ret;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);

	auxlcd_client_init(&native->client, &native->bus, client, "module", "most are at 0x3e");
	if (native->client.longest < 2)
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "this I2C adapter cannot write to the module\n"));
	if (native->client.rate > I2C_MAX_FAST_MODE_FREQ)
		dev_warn(dev, "the bus runs at %u kHz, but the module is rated for 400\n",
			 native->client.rate / 1000);

	ret = auxlcd_bus_init(&native->bus, dev, &native_ops, times) ?:
	      auxlcd_light_init(&native->light, &native->client, light, light_address);
	if (ret)
		return ERR_PTR(ret);

	native->bus.width = 8;
	native->bus.may_watch = !auxlcd_is_write_only(dev);
	native->packet.capacity = min_t(unsigned int, native->client.longest,
					times->longest_write ?: AUXLCD_PACKET_MAX);

	return &native->bus;
}
