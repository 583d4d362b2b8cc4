// SPDX-License-Identifier: GPL-2.0-or-later
/* From ink codes to glass. Every refresh flashes, and reaches its inks. */
#include "colour.h"

#define CODES 16
#define NO_INK SIM_FLOATING
#define CDI_DDX BIT(4)
#define COOLEST_QUICK 0x5a
#define HOTTEST_QUICK 0x5d

static enum sim_ink ink_of(const struct sim_die *die, int code)
{
	static const u8 spectra[] = { SIM_BLACK, SIM_WHITE, SIM_YELLOW, SIM_RED,
				      NO_INK, SIM_BLUE, SIM_GREEN, NO_INK };
	/* The last code cleans the glass, and leaves it a dull white. */
	static const u8 acep[] = { SIM_BLACK, SIM_WHITE, SIM_GREEN, SIM_BLUE,
				   SIM_RED, SIM_YELLOW, SIM_ORANGE, SIM_LIGHT };
	const struct sim_model *model = die->model;

	if (code > (model->inks == SIM_FOUR_INKS ? 3 : 7))
		return NO_INK;
	if (sim_is(die, UC8159) && !(die->regs.value[CDI][0] & CDI_DDX))
		code ^= 3;
	if (model->inks == SIM_SEVEN_INKS)
		return acep[code];
	if (!sim_is(die, UC8159))
		return spectra[code];
	if (code <= SIM_WHITE)
		return code;
	return model->inks ? sim_third_ink(model) : NO_INK;
}

static enum sim_ink border(const struct sim_die *die)
{
	u8 cdi = die->regs.value[CDI][0];

	return cdi >> 5 == (cdi & CDI_DDX ? 7 : 4) ? SIM_FLOATING : ink_of(die, cdi >> 5);
}

/* The sources of a cascaded pair count inwards from both edges. */
static bool mirrored(const struct sim_die *die)
{
	u32 traits = die->model->traits;
	bool reversed = traits & SOURCES_REVERSED || (traits & SIM_CASCADED && die->area.x);

	return reversed == !!(die->regs.value[PSR][0] & PSR_SHL);
}

/* The RAM row behind a row of the glass. The HX8717 takes rows from top and bottom in turn. */
static int ram_row(const struct sim_die *die, int y)
{
	int last = die->area.h - 1;

	if (!!(die->regs.value[PSR][0] & PSR_UD) == sim_is(die, HX8717))
		y = last - y;
	if (sim_is(die, HX8717))
		return 2 * y < last ? 2 * y : 2 * (last - y) + 1;
	return y;
}

int colour_ram_pixel(const struct sim_die *die, int plane, int x, int y)
{
	int per_byte = colour_pixels_per_byte(die->model), bits = 8 / per_byte;
	int stride = colour_stride(die->model), at;

	if (mirrored(die))
		x = stride * per_byte - 1 - x;
	at = ram_row(die, y) * stride + x / per_byte;
	if (!die->ram_written[plane][at])
		return -1;
	return die->ram[plane][at] >> (8 - bits - x % per_byte * bits) & (BIT(bits) - 1);
}

static void check_resolution(struct sim_die *die)
{
	const struct sim_model *model = die->model;
	const u8 *bytes = die->regs.value[TRES];
	bool short_form = die->regs.length[TRES] == 3;
	int sources = short_form ? bytes[0] : colour_16_bits(bytes);
	int gates = colour_16_bits(bytes + 2 - short_form);
	int due_sources = colour_stride(model) * colour_pixels_per_byte(model);
	int due_gates = model->traits & TOLD_680 ? 680 : model->height;

	/* Each of its chips is told of the same pixels in another shape. */
	if (sim_is(die, EL133)) {
		due_sources *= 2;
		due_gates /= 2;
	}
	if (!die->regs.written[TRES])
		sim_blame(die, SIM_V_RESOLUTION, "no 61, which this panel's drivers all send");
	else if (sources != due_sources || gates != due_gates)
		sim_blame(die, SIM_V_RESOLUTION, "%dx%d, where this glass takes %dx%d", sources,
			  gates, due_sources, due_gates);
}

static void choose_inks(struct sim_die *die, u8 *inks)
{
	bool unrested = colour_state(die)->unrested && die->model->inks == SIM_SIX_INKS;
	int code;

	if (unrested)
		sim_blame(die, SIM_V_BOOSTER, "no power-off since the last refresh");
	for (code = 0; code < CODES; code++) {
		inks[code] = ink_of(die, code);
		if (unrested && die->model->traits & NEEDS_REST && inks[code] == SIM_BLUE)
			inks[code] = SIM_WHITE;
		if (unrested && die->model->traits & NEEDS_REST && inks[code] == SIM_GREEN)
			inks[code] = SIM_YELLOW;
		if (inks[code] == NO_INK)
			inks[code] = SIM_DARK;
	}
}

/* @window is in bytes and rows of the RAM. */
static void draw(struct sim_die *die, const struct sim_rect *window)
{
	int per_byte = colour_pixels_per_byte(die->model), bits = 8 / per_byte;
	int stride = colour_stride(die->model), step = mirrored(die) ? -1 : 1;
	int first = step < 0 ? (stride - window->x) * per_byte - 1 : window->x * per_byte;
	unsigned int width = die->area.w, x, seen = 0;
	u8 inks[CODES], written = 0xff;
	int y, i, shift;

	choose_inks(die, inks);
	for (y = 0; y < die->area.h; y++) {
		int row = ram_row(die, y), at = row * stride + window->x;
		const u8 *ram = die->ram[0] + at, *valid = die->ram_written[0] + at;
		u8 *glass = sim_next_row(die, y);

		if (row < window->y || row >= window->y + window->h)
			continue;
		for (i = 0, x = first; i < window->w; i++) {
			written &= valid[i];
			for (shift = 8 - bits; shift >= 0; shift -= bits, x += step) {
				int code = ram[i] >> shift & (BIT(bits) - 1);

				if (x >= width)
					continue;
				glass[x] = inks[code];
				seen |= BIT(code);
			}
		}
	}
	if (!written)
		sim_blame(die, SIM_V_UNWRITTEN_RAM, "the picture is not all written");
	for (i = 0; written && i < CODES; i++)
		if (seen & BIT(i) && ink_of(die, i) == NO_INK)
			sim_blame(die, SIM_V_INK_MODE, "this glass has no ink %d", i);
}

/* 83 always decides where an image lands; its last byte, whether only that is refreshed. */
bool colour_windowed(const struct sim_die *die)
{
	if (sim_is(die, UC8159))
		return colour_state(die)->partial && die->regs.written[UC8159_PTL];
	return die->regs.value[PTL][8] & 1;
}

void colour_start_refresh(struct sim_die *die)
{
	const struct sim_model *model = die->model;
	struct colour_state *state = colour_state(die);
	int per_byte = colour_pixels_per_byte(model);
	bool quick = state->forced && model->quick_ms &&
		     state->forced_temperature >= COOLEST_QUICK &&
		     state->forced_temperature <= HOTTEST_QUICK;
	struct sim_rect all = { .w = die->area.w, .h = die->area.h }, pixels;
	struct sim_rect window = { .w = colour_stride(model), .h = all.h };

	/* GxEPD2 powers only the first of a cascaded pair. */
	if (!(model->traits & SIM_CASCADED ? die->chip->die : die)->booster) {
		sim_blame(die, SIM_V_NO_POWER, "refresh with the booster off");
		return;
	}
	if (die->flash_asleep) {
		sim_blame(die, SIM_V_UNWRITTEN_LUT, "the flash with the waveform is asleep");
		return;
	}
	check_resolution(die);
	colour_check_keys(die);
	if (colour_windowed(die))
		window = colour_window(die);
	pixels = (struct sim_rect){ window.x * per_byte, window.y, window.w * per_byte, window.h };
	pixels.w = sim_min(pixels.w, all.w - pixels.x);
	sim_begin_refresh(die, &(struct sim_refresh){
		.waveform = quick ? "otp-quick" : "otp",
		.window = pixels,
		.on_glass = all,
		.forced = state->forced,
		.forced_temperature = (signed char)state->forced_temperature,
		.border = border(die),
	}, (quick ? model->quick_ms : model->full_ms) * SIM_MS);
	draw(die, &window);
	state->unrested = true;
}
