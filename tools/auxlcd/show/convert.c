// SPDX-License-Identifier: GPL-2.0-only
/* Pictures in other formats than PBM, PGM and PPM, which netpbm's programs convert. */

#include <fcntl.h>
#include <sys/mman.h>

#include "../../lib/programs.h"
#include "convert.h"

/* The largest picture to convert, as the whole file is copied to memory for the converter. */
#define MAX_FILE_MB	64

static bool begins_with(const struct decoder *input, const char *text)
{
	return input->end >= strlen(text) && !memcmp(input->bytes, text, strlen(text));
}

static bool contains(const struct decoder *input, const char *text)
{
	return memmem(input->bytes, input->end, text, strlen(text));
}

/* Return: whether the input has a zero byte. Text has none, but may begin with GIF89a or BM. */
static bool is_binary(const struct decoder *input)
{
	return memchr(input->bytes, 0, input->end);
}

static bool is_png(const struct decoder *input)
{
	return begins_with(input, "\x89PNG");
}

static bool is_jpeg(const struct decoder *input)
{
	return begins_with(input, "\xff\xd8\xff");
}

static bool is_gif(const struct decoder *input)
{
	return (begins_with(input, "GIF87a") || begins_with(input, "GIF89a")) && is_binary(input);
}

static bool is_bmp(const struct decoder *input)
{
	return begins_with(input, "BM") && is_binary(input);
}

/* An XBM is C source, which may begin with a comment. */
static bool is_xbm(const struct decoder *input)
{
	return (begins_with(input, "#define ") || begins_with(input, "/*")) &&
	       contains(input, "_width ") && contains(input, "_height ") &&
	       contains(input, "_bits[]");
}

static bool is_pam(const struct decoder *input)
{
	return begins_with(input, "P7\n") && contains(input, "\nENDHDR");
}

static const struct format {
	const char *name;
	bool (*is_it)(const struct decoder *input);
	const char *converter[5];
} formats[] = {
	{ "PNG", is_png, { "pngtopnm", "-quiet", "-mix", "-background=#ffffff" } },
	{ "JPEG", is_jpeg, { "jpegtopnm", "-quiet" } },
	{ "GIF", is_gif, { "giftopnm", "-quiet" } },
	{ "BMP", is_bmp, { "bmptopnm", "-quiet" } },
	{ "XBM", is_xbm, { "xbmtopbm", "-quiet" } },
	{ "PAM", is_pam, { "pamtopnm", "-quiet" } },
};

/* Call before any input is consumed. Return: the format that the first bytes indicate, or NULL. */
const struct format *find_format(const struct decoder *input)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(formats); i++)
		if (formats[i].is_it(input))
			return &formats[i];

	return NULL;
}

/* Return: a memfd with all of the input, including the bytes already read from a pipe. */
static int copy_input(struct decoder *input)
{
	int copy = memfd_create("picture", MFD_CLOEXEC);
	size_t length, total = 0;

	while (has_bytes(input, 1)) {
		length = input->end - input->start;
		total += length;
		if (total > MAX_FILE_MB << 20)
			die("%s has more than %d MB; scale it down first", input->name,
			    MAX_FILE_MB);
		if (write(copy, input->bytes + input->start, length) != (ssize_t)length)
			die("cannot copy %s: %m", input->name);
		input->start = input->end;
	}
	lseek(copy, 0, SEEK_SET);

	return copy;
}

/* Start the converter on the input, and make @input read its output. Return: its process ID. */
pid_t start_converter(struct decoder *input, const struct format *format)
{
	int ends[2], copy = copy_input(input);
	pid_t converter;

	if (pipe2(ends, O_CLOEXEC))
		die("cannot make a pipe: %m");

	converter = start_program(format->converter, copy, ends[1]);
	if (converter < 0 && errno == ENOENT)
		die("%s is a %s picture. To show those, install the package netpbm, which has %s",
		    input->name, format->name, *format->converter);
	if (converter < 0)
		die("cannot run %s: %m", *format->converter);
	close(copy);
	close(ends[1]);

	*input = (struct decoder){ .name = input->name, .fd = ends[0] };
	if (!has_bytes(input, 1))
		die("%s is a %s picture that %s cannot read", input->name, format->name,
		    *format->converter);

	return converter;
}
