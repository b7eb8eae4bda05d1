// SPDX-License-Identifier: GPL-2.0-only
/* Draw through the framebuffer, and wait for the screen. */

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "tool.h"

/* A plain (P1) PBM of 128 by 32 pixels, with comments on lines of their own. */
static void read_pbm(const char *path, u8 *image)
{
	char text[TEXT_SIZE], *at = strstr(read_file("", path, text), "\n128 32\n");
	unsigned int i = 0;

	if (!at || strncmp(text, "P1", 2))
		die("%s is not a plain PBM of 128 by 32 pixels", path);

	for (at += strlen("\n128 32\n"); *at && i < IMAGE_SIZE * 8; at++) {
		if (*at == '1')
			image[i / 8] |= 0x80 >> i % 8;
		i += *at == '0' || *at == '1';
	}
}

int picture_main(char **argv)
{
	int fd = open_or_die(argv[0], O_RDWR);
	u8 image[IMAGE_SIZE] = { };

	if (!strcmp(argv[1], "random")) {
		seed_random(argv[2] ?: "1");
		random_bytes(image, sizeof(image));
	} else if (strcmp(argv[1], "wait")) {
		read_pbm(argv[1], image);
	}

	if (strcmp(argv[1], "wait"))
		write_all(fd, image, sizeof(image));
	wait_for_picture(fd);

	return 0;
}

/* Print the width in pixels and the flags for their order, after FBIOBLANK with that mode. */
int blank_main(char **argv)
{
	int fd = open_or_die(argv[0], O_RDWR);
	struct fb_var_screeninfo screen;

	if (ioctl(fd, FBIOBLANK, atoi(argv[1])) || ioctl(fd, FBIOGET_VSCREENINFO, &screen))
		die("ioctl: %m");
	wait_for_picture(fd);
	printf("%u %u\n", screen.xres, screen.nonstd);

	return 0;
}

int pixel_main(char **argv)
{
	unsigned int x = atoi(argv[2]), offset = atoi(argv[3]) * 16 + x / 8;
	int fd = open_or_die(argv[0], O_RDWR);
	u8 byte, *map;

	if (pread(fd, &byte, 1, offset) != 1)
		die("read: %m");
	byte = (byte & ~(0x80 >> x % 8)) | (atoi(argv[4]) ? 0x80 >> x % 8 : 0);

	if (!strcmp(argv[1], "write")) {
		if (pwrite(fd, &byte, 1, offset) != 1)
			die("write: %m");
		wait_for_picture(fd);
		return 0;
	}

	/* No call tells the driver of this. */
	map = mmap(NULL, IMAGE_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (map == MAP_FAILED)
		die("mmap: %m");
	map[offset] = byte;
	usleep(300000);

	return 0;
}
