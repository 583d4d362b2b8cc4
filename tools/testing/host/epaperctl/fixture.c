// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Writes the test pictures that ImageMagick cannot, to standard output.
 *
 *   bmp WIDTH HEIGHT BITS plain|top-down|rle   from raw RGB on standard input
 *   png-chunk TYPE                             from the chunk's data on standard input
 *   zeros COUNT                                as a zlib stream
 *   photo WIDTH HEIGHT GRAIN                   a PPM of waves and seeded noise
 *   cmyk-profile                               for a press whose cyan prints red
 *   decode                                     nothing; holds a whole JPEG, as a yardstick
 */
#include <err.h>
#include <lcms2.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include <jpeglib.h>

static uint8_t body[1 << 22];
static size_t body_size;
static uint32_t palette[256];
static int palette_size;

static void put_little(uint32_t value, int bytes)
{
	for (; bytes; bytes--, value >>= 8)
		putchar(value & 0xff);
}

static void add(int byte)
{
	if (body_size == sizeof(body))
		errx(1, "too large");
	body[body_size++] = byte;
}

static int index_of(const uint8_t *rgb, int bits)
{
	uint32_t colour = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
	int index = 0;

	while (index < palette_size && palette[index] != colour)
		index++;
	if (index == 1 << bits)
		errx(1, "too many colours");
	palette[index] = colour;
	palette_size += index == palette_size;
	return index;
}

static void add_runs(const uint8_t *row, int width, int bits)
{
	for (int x = 0, run; x < width; x += run) {
		int index = index_of(row + 3 * x, bits);

		run = 1;
		while (x + run < width && run < 255 && !memcmp(row + 3 * x, row + 3 * (x + run), 3))
			run++;
		add(run);
		add(bits == 4 ? index * 0x11 : index);
	}
	add(0);
	add(0);
}

static void add_plain(const uint8_t *row, int width, int bits)
{
	for (int x = 0; x < width; x++, row += 3) {
		if (bits > 8) {
			for (int channel = 2; channel > 2 - bits / 8; channel--)
				add(channel < 0 ? 0 : row[channel]);
			continue;
		}
		if (x * bits % 8 == 0)
			add(0);
		body[body_size - 1] |= index_of(row, bits) << (8 - bits - x * bits % 8);
	}
	while (body_size % 4)
		add(0);
}

static void write_bmp(int width, int height, int bits, const char *style)
{
	int top_down = !strcmp(style, "top-down"), rle = !strcmp(style, "rle"), start;
	static uint8_t rgb[sizeof(body)];

	if (fread(rgb, 1, sizeof(rgb), stdin) != (size_t)width * height * 3)
		errx(1, "wrong amount of input");
	for (int y = 0; y < height; y++) {
		const uint8_t *row = rgb + (size_t)(top_down ? y : height - 1 - y) * width * 3;

		(rle ? add_runs : add_plain)(row, width, bits);
	}
	if (rle)
		body[body_size - 1] = 1;	/* the last end of line is the end of the picture */

	start = 14 + 40 + 4 * palette_size;
	fputs("BM", stdout);
	put_little(start + body_size, 4);
	put_little(0, 4);
	put_little(start, 4);
	put_little(40, 4);
	put_little(width, 4);
	put_little(top_down ? -height : height, 4);
	put_little(1, 2);
	put_little(bits, 2);
	put_little(rle ? 1 + (bits == 4) : 0, 4);
	put_little(body_size, 4);
	put_little(0, 8);
	put_little(palette_size, 8);
	for (int i = 0; i < palette_size; i++)
		put_little(palette[i], 4);
	fwrite(body, 1, body_size, stdout);
}

static void write_png_chunk(const char *type)
{
	size_t size = fread(body + 4, 1, sizeof(body) - 4, stdin);

	memcpy(body, type, 4);
	put_little(__builtin_bswap32(size), 4);
	fwrite(body, 1, size + 4, stdout);
	put_little(__builtin_bswap32(crc32(0, body, size + 4)), 4);
}

static void write_zeros(size_t count)
{
	uint8_t *zeros = calloc(count, 1);
	uLongf size = sizeof(body);

	if (!zeros || compress(body, &size, zeros, count) != Z_OK)
		errx(1, "too large");
	fwrite(body, 1, size, stdout);
	free(zeros);
}

static void write_photo(int width, int height, int grain)
{
	uint32_t noise = 1;

	printf("P6\n%d %d\n255\n", width, height);
	for (int y = 0; y < height; y++) {
		for (int i = 0; i < 3 * width; i++) {
			int wave = abs((i / 3 * (i % 3 + 1) + y * (3 - i % 3)) / 8 % 512 - 256);

			noise = noise * 1664525 + 1013904223;
			body[i] = (wave * (255 - grain) + (noise >> 24) * grain) / 256;
		}
		fwrite(body, 3, width, stdout);
	}
}

static int print_cmyk(const cmsUInt16Number *cmyk, cmsUInt16Number *lab, void *to_lab)
{
	uint8_t paper = cmyk[3] ? 0 : 255, rgb[3] = { paper, paper, paper };

	if (cmyk[0])
		memset(rgb + 1, 0, 2);
	cmsDoTransform(to_lab, rgb, lab, 1);
	return 1;
}

static void write_cmyk_profile(void)
{
	cmsHPROFILE press = cmsCreateProfilePlaceholder(NULL);
	cmsStage *table = cmsStageAllocCLut16bit(NULL, 2, 4, 3, NULL);
	cmsPipeline *pipeline = cmsPipelineAlloc(NULL, 4, 3);
	cmsUInt32Number size = sizeof(body);

	cmsStageSampleCLut16bit(table, print_cmyk,
				cmsCreateTransform(cmsCreate_sRGBProfile(), TYPE_RGB_8,
						   cmsCreateLab4Profile(NULL), TYPE_Lab_16,
						   INTENT_RELATIVE_COLORIMETRIC, 0), 0);
	cmsPipelineInsertStage(pipeline, cmsAT_END, cmsStageAllocToneCurves(NULL, 4, NULL));
	cmsPipelineInsertStage(pipeline, cmsAT_END, table);
	cmsPipelineInsertStage(pipeline, cmsAT_END, cmsStageAllocToneCurves(NULL, 3, NULL));
	cmsSetProfileVersion(press, 4.3);
	cmsSetDeviceClass(press, cmsSigInputClass);
	cmsSetColorSpace(press, cmsSigCmykData);
	cmsSetPCS(press, cmsSigLabData);
	if (!cmsWriteTag(press, cmsSigAToB0Tag, pipeline) ||
	    !cmsSaveProfileToMem(press, body, &size))
		errx(1, "cannot make the profile");
	fwrite(body, 1, size, stdout);
}

static void decode_whole(void)
{
	struct jpeg_error_mgr errors;
	struct jpeg_decompress_struct jpeg = { .err = jpeg_std_error(&errors) };
	JSAMPARRAY rows;

	jpeg_create_decompress(&jpeg);
	jpeg_stdio_src(&jpeg, stdin);
	jpeg_read_header(&jpeg, TRUE);
	jpeg_start_decompress(&jpeg);
	rows = jpeg.mem->alloc_sarray((void *)&jpeg, JPOOL_IMAGE,
				      jpeg.output_width * jpeg.output_components,
				      jpeg.output_height);
	while (jpeg.output_scanline < jpeg.output_height)
		jpeg_read_scanlines(&jpeg, rows + jpeg.output_scanline, 1);
	jpeg_destroy_decompress(&jpeg);
}

static int number(const char *text)
{
	return strtol(text, NULL, 10);
}

int main(int argc, char **argv)
{
	if (argc == 6 && !strcmp(argv[1], "bmp"))
		write_bmp(number(argv[2]), number(argv[3]), number(argv[4]), argv[5]);
	else if (argc == 3 && !strcmp(argv[1], "png-chunk"))
		write_png_chunk(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "zeros"))
		write_zeros(number(argv[2]));
	else if (argc == 5 && !strcmp(argv[1], "photo"))
		write_photo(number(argv[2]), number(argv[3]), number(argv[4]));
	else if (argc == 2 && !strcmp(argv[1], "cmyk-profile"))
		write_cmyk_profile();
	else if (argc == 2 && !strcmp(argv[1], "decode"))
		decode_whole();
	else
		errx(2, "unknown request");
	return 0;
}
