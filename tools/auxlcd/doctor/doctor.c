// SPDX-License-Identifier: GPL-2.0-only
/*
 * auxlcd doctor: check each step from the kernel modules to the user's access, and change nothing.
 */

#include <sys/utsname.h>

#include "../../lib/version.h"
#include "../commands.h"
#include "doctor.h"

#define SECURE_BOOT	"/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c"

static struct {
	const char *report;
} options;

static const struct command_option doctor_options[] = {
	{ "report", .value = &options.report },
	{ }
};

static bool has_secure_boot(void)
{
	char value[8];

	/* Four bytes of attributes come first. */
	return read_file(value, sizeof(value), SECURE_BOOT) == 5 && value[4] == 1;
}

/* DKMS makes a certificate of its own, except on Ubuntu, where it uses shim's. */
static void tell_how_to_enroll(void)
{
	const char *certificate = "/var/lib/dkms/mok.pub";

	if (!exists("%s", certificate))
		certificate = "/var/lib/shim-signed/mok/MOK.der";

	if (exists("%s", certificate))
		fix("If \"sudo modprobe auxlcd\" says that the key was rejected, run\n"
		    "         \"sudo mokutil --import %s\", reboot, and confirm.", certificate);
	else
		fix("If \"sudo modprobe auxlcd\" says that the key was rejected, enroll DKMS's\n"
		    "         certificate with mokutil. It is in neither usual place: look for\n"
		    "         mok_certificate in /etc/dkms, or run \"sudo make install\" again.");
}

/* Return: whether the kernel modules are loaded, or seem able to load. */
static bool examine_modules(void)
{
	char path[PATH_MAX];
	struct utsname kernel;

	if (exists("/sys/module/auxlcd")) {
		read_file(path, sizeof(path), "/sys/module/auxlcd/version");
		if (strcmp(path, auxlcd_version))
			note("The loaded modules are not of version %s. After an upgrade, reboot.",
			     auxlcd_version);
		return true;
	}

	uname(&kernel);
	snprintf(path, sizeof(path), "/lib/modules/%s/modules.dep", kernel.release);
	if (strverscmp(kernel.release, "6.1") < 0) {
		problem("Linux %s is too old.", kernel.release);
		fix("Use a system with Linux 6.1 or later.");
	} else if (!has_string(path, "/auxlcd.ko")) {
		problem("There is no auxlcd driver for the running kernel, %s.", kernel.release);
		if (sizeof(long) == 4 && !strcmp(kernel.machine, "aarch64"))
			fix("Use the 64-bit system: this 32-bit one cannot build for its kernel.");
		else if (exists("/lib/modules/%s/build/Makefile", kernel.release))
			fix("Run \"sudo dkms autoinstall\", or \"sudo make install\" again.");
		else if (exists("/usr/bin/dnf") || exists("/usr/bin/pacman") ||
			 exists("/sbin/apk") || exists("/etc/armbian-release") ||
			 strchr(kernel.release, 0)[-1] == '+')
			fix("Run \"sudo make install\" again, which tells how to get its headers.");
		else
			fix("sudo apt install linux-headers-%s", kernel.release);
	} else if (has_secure_boot()) {
		problem("The driver is not loaded; Secure Boot must first trust its key.");
		tell_how_to_enroll();
	} else {
		return true;
	}

	return false;
}

static void examine_plain_files(void)
{
	glob_t found;
	size_t i, count = find_plain_files(&found);

	for (i = 0; i < count; i++) {
		problem("%s is a plain file, written by root before there was a display.",
			found.gl_pathv[i]);
		fix("\"sudo auxlcd attach\" removes it, and brings the display's node back.");
	}
	globfree(&found);
}

/* Advise a user whose machine has no display, and none set up. */
static void advise_first_setup(void)
{
	if (!examine_buses()) {
		problem("No display is set up: no overlay names one, and none is attached.");
		fix("For a backpack:     sudo auxlcd attach");
	}
	puts("         For a serial port:  sudo auxlcd attach /dev/ttyUSB0\n"
	     "         For GPIO lines, add a line such as dtoverlay=vc2041 to config.txt.");
}

/* Return: the exit status. */
static int examine_everything(void)
{
	struct display displays[MAX_DISPLAYS];
	unsigned int i, count = find_displays(displays);
	unsigned int nodes = examine_devices(examine_modules()), expected = nodes;

	expected += examine_clients();
	expected += examine_boot(nodes, count);
	expected += examine_kept();
	examine_plain_files();
	if (!expected && !count)
		advise_first_setup();

	for (i = 0; i < count; i++)
		examine_display(&displays[i]);
	if (problems)
		return 1;

	printf("Found %u display%s and no problem. What is left, software cannot see:\n", count,
	       count == 1 ? "" : "s");
	print_advice(displays, count);

	return 0;
}

static int doctor_main(int argc, char **argv)
{
	parse_options(&doctor_command, argc, argv);
	if (options.report)
		return write_report(options.report, examine_everything);

	return examine_everything();
}

const struct command doctor_command = {
	.name = "doctor",
	.main = doctor_main,
	.options = doctor_options,
	.usage = "[--report FILE]",
	.purpose =
	"Tell what keeps a display from working, and the fix. It changes nothing.\n"
	"    --report also writes that to a file, with the bytes on the wire.",
};
