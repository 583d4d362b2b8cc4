// SPDX-License-Identifier: GPL-2.0-or-later
/* The two RAMs, as large as the chip has them, and the address counter that they share. */
#include "solomon.h"

#define X_RISES BIT(0)
#define Y_RISES BIT(1)
#define Y_FIRST BIT(2)

/* In bytes and rows */
struct sim_rect ssd_ram_size(const struct sim_model *model)
{
	static const struct {
		u16 chips, sources, gates;
	} sizes[] = {
		{ SSD1608, 240, 320 },
		{ SSD1673, 152, 250 },
		{ SSD1675A | SSD1675B, 160, 296 },
		/* The datasheet has 680 rows, but Waveshare's 7.5" HD drivers start at row 687. */
		{ SSD1677, 960, 688 },
		{ SSD1680, 176, 296 },
		{ SSD1681, 200, 200 },
		{ ANY_SSD, 400, 300 },
	};
	int i = 0;

	while (!(sizes[i].chips & model->controller))
		i++;
	return (struct sim_rect){ .w = sizes[i].sources / 8, .h = sizes[i].gates };
}

/* Address @index of a register. The SSD1677 counts pixels where the others count bytes. */
static int x_address(const struct sim_die *die, u8 code, long index)
{
	const u8 *bytes = die->regs.value[code];

	return sim_is(die, SSD1677) ? ssd_ten_bits(bytes + 2 * index) / 8 : bytes[index] & 0x3f;
}

static int y_address(const struct sim_die *die, u8 code, long index)
{
	const u8 *bytes = die->regs.value[code];

	return sim_is(die, SSD1673) ? bytes[index] : ssd_ten_bits(bytes + 2 * index);
}

void ssd_set_counter(struct sim_die *die, u8 code)
{
	struct ssd_axis *axis = code == X_COUNTER ? &ssd_state(die)->x : &ssd_state(die)->y;

	axis->at = code == X_COUNTER ? x_address(die, code, 0) : y_address(die, code, 0);
	axis->parked = axis->at;
}

static void park(struct ssd_axis *axis)
{
	int at = axis->at;

	axis->at = axis->parked;
	axis->parked = at;
}

static int span(const struct ssd_axis *axis)
{
	return (axis->last - axis->first) * axis->step + 1;
}

static void check_axis(struct sim_die *die, const char *name, const struct ssd_axis *axis)
{
	if (span(axis) < 1)
		sim_blame(die, SIM_V_WINDOW, "%s from %d to %d runs against the entry mode", name,
			  axis->first, axis->last);
	else if ((axis->at - axis->first) * axis->step < 0 ||
		 (axis->last - axis->at) * axis->step < 0)
		sim_blame(die, SIM_V_WINDOW, "the %s counter, %d, is not between %d and %d", name,
			  axis->at, axis->first, axis->last);
}

/* Takes the window and the entry mode as they are now. The counter stays where it is. */
void ssd_open_ram(struct sim_die *die, int plane)
{
	const struct sim_registers *regs = &die->regs;
	struct sim_rect size = ssd_ram_size(die->model);
	struct ssd_state *state = ssd_state(die);
	u8 mode = regs->value[ENTRY_MODE][0];

	/* Waveshare's 7.5" B HD fills part of a window in each RAM, from one 4E and 4F. */
	if (sim_is(die, SSD1677) && plane != state->plane) {
		park(&state->x);
		park(&state->y);
	}
	state->plane = plane;
	state->stride = size.w;
	state->rows = size.h;
	state->y_first = mode & Y_FIRST;
	state->x.first = x_address(die, X_WINDOW, 0);
	state->x.last = regs->written[X_WINDOW] ? x_address(die, X_WINDOW, 1) : size.w - 1;
	state->x.step = mode & X_RISES ? 1 : -1;
	state->y.first = y_address(die, Y_WINDOW, 0);
	state->y.last = regs->written[Y_WINDOW] ? y_address(die, Y_WINDOW, 1) :
			sim_is(die, SSD1677) ? 679 : size.h - 1;
	state->y.step = mode & Y_RISES ? 1 : -1;

	check_axis(die, "x", &state->x);
	/* Waveshare gives the SSD1673 a window of one row, and sets the counter for every row. */
	if (!sim_is(die, SSD1673))
		check_axis(die, "y", &state->y);
	if (sim_is(die, SSD1677) && mode & X_RISES &&
	    (regs->value[X_WINDOW][0] | regs->value[X_COUNTER][0]) & 7)
		sim_blame(die, SIM_V_WINDOW, "x is not aligned");
}

int ssd_window_size(const struct sim_die *die)
{
	const struct ssd_state *state = ssd_state(die);

	return sim_max(span(&state->x), 1) * sim_max(span(&state->y), 1);
}

/* Returns true if the axis has come round to its start. */
static inline bool step_axis(struct ssd_axis *axis)
{
	bool round = axis->at == axis->last;

	axis->at = round ? axis->first : (axis->at + axis->step) & 0x3ff;
	return round;
}

/* Returns the byte that the counter was at, or -1 outside the RAM. */
static inline int step(struct ssd_state *state)
{
	int x = state->x.at, y = state->y.at;

	if (step_axis(state->y_first ? &state->y : &state->x))
		step_axis(state->y_first ? &state->x : &state->y);
	return x < state->stride && y < state->rows ? y * state->stride + x : -1;
}

void ssd_image_byte(struct sim_die *die, u8 byte)
{
	struct ssd_state *state = ssd_state(die);
	int plane = state->plane, at = step(state);

	if (at < 0) {
		sim_blame(die, SIM_V_WINDOW, "%02x writes outside the RAM",
			  die->decoder.command->code);
		return;
	}
	die->ram[plane][at] = state->x.step < 0 ? sim_mirror(byte) : byte;
	die->ram_written[plane][at] = 0xff;
}

/* The same as @bytes steps, for a counter within its window */
static void jump(struct ssd_state *state, int bytes)
{
	struct ssd_axis *axis = state->y_first ? &state->y : &state->x;
	int i;

	for (i = 0; i < 2 && bytes > 0; i++) {
		int length = sim_max(span(axis), 1);

		bytes += sim_max((axis->at - axis->first) * axis->step, 0);
		axis->at = (axis->first + bytes % length * axis->step) & 0x3ff;
		bytes /= length;
		axis = axis == &state->x ? &state->y : &state->x;
	}
}

void ssd_skip_ram(struct sim_die *die, int bytes)
{
	jump(ssd_state(die), bytes);
}

u8 ssd_read_ram(const struct sim_die *die, int index)
{
	struct ssd_state state = *ssd_state(die);
	int plane = state.plane, at;

	jump(&state, index);
	at = step(&state);
	if (at < 0)
		return 0xff;
	return state.x.step < 0 ? sim_mirror(die->ram[plane][at]) : die->ram[plane][at];
}

/* A chequerboard, whose largest steps cover the whole RAM */
void ssd_fill_pattern(struct sim_die *die, int plane, u8 pattern)
{
	struct sim_rect size = ssd_ram_size(die->model);
	int x_shift = pattern & 7, y_shift = 3 + (pattern >> 4 & 7), x, y;
	u8 *ram = die->ram[plane];

	for (y = 0; y < size.h; y++)
		for (x = 0; x < size.w; x++)
			*ram++ = (pattern >> 7 ^ x >> x_shift ^ y >> y_shift) & 1 ? 0xff : 0;
	__builtin_memset(die->ram_written[plane], 0xff, (size_t)size.w * size.h);
}
