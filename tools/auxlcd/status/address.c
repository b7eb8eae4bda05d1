// SPDX-License-Identifier: GPL-2.0-only
/* Choose the IP address at which this machine is most likely to be reached. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <net/route.h>

#include "items.h"

/* Return: the metric of the best default route through @interface, or -1 if there is none. */
static long long default_metric(const char *interface, int family)
{
	FILE *routes = fopen(family == AF_INET ? "/proc/net/route" : "/proc/net/ipv6_route", "re");
	unsigned int flags, metric, mask;
	char line[256], name[32];
	long long best = -1;
	int fields;

	while (routes && fgets(line, sizeof(line), routes)) {
		if (family == AF_INET)
			fields = sscanf(line, "%31s %*x %*x %x %*d %*d %u %x", name, &flags,
					&metric, &mask);
		else
			fields = sscanf(line, "%*s %x %*s %*x %*s %x %*x %*x %x %31s", &mask,
					&metric, &flags, name);
		if (fields == 4 && !mask && (flags & (RTF_UP | RTF_REJECT)) == RTF_UP &&
		    !strcmp(name, interface) && (best < 0 || metric < best))
			best = metric;
	}
	if (routes)
		fclose(routes);

	return best;
}

/*
 * Return: whether the interface has hardware, or is stacked on one that has, as a VLAN is. Docker's
 * bridge and a VPN's tunnel have none.
 */
static bool has_hardware(const char *interface)
{
	static const char *const below[] = { "", "/lower_*", "/lower_*/lower_*" };
	char name[32];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(below); i++)
		if (find_name(name, sizeof(name), "/sys/class/net/%s%s/device", interface,
			      below[i]))
			return true;

	return false;
}

/* Return: the rank of an address, where the lowest is shown; or -1 if it must not be shown. */
static long long rank_of(const struct ifaddrs *entry)
{
	const struct sockaddr_in6 *ipv6 = (const struct sockaddr_in6 *)entry->ifa_addr;
	int family = ipv6 ? ipv6->sin6_family : AF_UNSPEC;
	char interface[IF_NAMESIZE];
	long long metric;

	if ((entry->ifa_flags & (IFF_LOOPBACK | IFF_RUNNING)) != IFF_RUNNING ||
	    (family != AF_INET && (family != AF_INET6 || ipv6->sin6_scope_id)))
		return -1;

	/* Cut an alias such as eth0:1 down to its interface. */
	copy_string(interface, sizeof(interface), entry->ifa_name);
	interface[strcspn(interface, ":")] = 0;
	metric = default_metric(interface, family);
	if (metric < 0 && !has_hardware(interface))
		return -1;

	/* A default route comes first, then IPv4, and then the lower metric. */
	return (2LL * (metric < 0) + (family == AF_INET6)) << 32 | (metric < 0 ? 0 : metric);
}

void own_address(char *value)
{
	struct ifaddrs *list, *at;
	long long rank, best = -1;

	copy_string(value, VALUE_SIZE, "offline");
	if (getifaddrs(&list))
		return;

	for (at = list; at; at = at->ifa_next) {
		rank = rank_of(at);
		if (rank < 0 || (best >= 0 && rank >= best))
			continue;

		best = rank;
		if (at->ifa_addr->sa_family == AF_INET)
			inet_ntop(AF_INET, &((struct sockaddr_in *)at->ifa_addr)->sin_addr, value,
				  VALUE_SIZE);
		else
			inet_ntop(AF_INET6, &((struct sockaddr_in6 *)at->ifa_addr)->sin6_addr,
				  value, VALUE_SIZE);
	}
	freeifaddrs(list);
}
