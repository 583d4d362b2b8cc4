// SPDX-License-Identifier: GPL-2.0-or-later
/* Embedded ICC profiles, through Little CMS: phones write Display P3, print shops CMYK. */
#include <lcms2.h>
#include <stdlib.h>

#include "picture.h"

static const struct {
	cmsColorSpaceSignature space;
	cmsUInt32Number pixel;
} models[] = {
	[MODEL_GREY] = { cmsSigGrayData, TYPE_GRAY_8 | EXTRA_SH(3) },
	[MODEL_RGB] = { cmsSigRgbData, TYPE_RGBA_8 },
	[MODEL_CMYK] = { cmsSigCmykData, TYPE_CMYK_8 },
};

/* The many editions of sRGB differ by rounding, which must not change a picture. */
static bool changes_nothing(cmsHTRANSFORM transform, enum colour_model model)
{
	for (int probe = 0; probe < 6 * 6 * 6; probe++) {
		uint8_t in[4] = { probe % 6 * 51, probe / 6 % 6 * 51, probe / 36 * 51 }, out[4];

		cmsDoTransform(transform, in, out, 1);
		for (int channel = 0; channel < 3; channel++) {
			const uint16_t *light = srgb_light_table();
			uint8_t code = in[model == MODEL_GREY ? 0 : channel];

			if (abs(light[out[channel]] - light[code]) > FULL_LIGHT / 100)
				return false;
		}
	}
	return true;
}

void *profile_open(const void *icc, size_t size, enum colour_model model)
{
	cmsHPROFILE source = cmsOpenProfileFromMem(icc, size);
	cmsHTRANSFORM transform = NULL;
	cmsHPROFILE srgb;

	if (!source)
		return NULL;
	srgb = cmsCreate_sRGBProfile();
	if (srgb && cmsGetColorSpace(source) == models[model].space)
		transform = cmsCreateTransform(source, models[model].pixel, srgb, TYPE_RGBA_8,
					       INTENT_RELATIVE_COLORIMETRIC,
					       cmsFLAGS_BLACKPOINTCOMPENSATION);
	cmsCloseProfile(srgb);
	cmsCloseProfile(source);

	if (transform && model != MODEL_CMYK && changes_nothing(transform, model)) {
		cmsDeleteTransform(transform);
		return NULL;
	}
	return transform;
}

void profile_apply(void *profile, uint8_t *pixels, uint32_t count)
{
	if (profile)
		cmsDoTransform(profile, pixels, pixels, count);
}

void profile_close(void *profile)
{
	if (profile)
		cmsDeleteTransform(profile);
}
