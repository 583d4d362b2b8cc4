// SPDX-License-Identifier: GPL-2.0-or-later
/* A panel's memory, and what is in it after power-up. */
#include "family.h"

/* Eight pixels are driven at once, and some of them may lie before or after the glass. */
#define GLASS_MARGIN 8
/* A prime length of noise, repeated, costs an emulated CPU little and never lines up. */
#define NOISE_PERIOD 1021

u8 sim_noise(struct sim_chip *chip)
{
	chip->noise = chip->noise * 1664525 + 1013904223;
	return chip->noise >> 24;
}

void sim_lose_ram(struct sim_die *die)
{
	const struct sim_spec *spec = &die->chip->spec;
	int size = spec->plane_size, i;
	u32 plane;

	for (plane = 0; plane < spec->planes; plane++) {
		u8 *ram = die->ram[plane];

		for (i = 0; i < sim_min(size, NOISE_PERIOD); i++)
			ram[i] = sim_noise(die->chip);
		for (; i < size; i *= 2)
			__builtin_memcpy(ram + i, ram, sim_min(i, size - i));
		__builtin_memset(die->ram_written[plane], 0, size);
	}
}

void sim_default_registers(struct sim_die *die)
{
	const struct sim_default *row;

	__builtin_memset(&die->regs, 0, sizeof(die->regs));
	__builtin_memset(die->state, 0, die->chip->spec.state_size);
	for (row = die->chip->family->defaults; row->chips; row++) {
		if (!sim_is(die, row->chips))
			continue;
		__builtin_memcpy(die->regs.value[row->code], row->bytes, sizeof(row->bytes));
		die->regs.length[row->code] = row->length;
	}
}

static size_t aligned(size_t size)
{
	return (size + sizeof(u64) - 1) & ~(sizeof(u64) - 1);
}

static size_t glass_size(const struct sim_model *model)
{
	return aligned(model->width * model->height + 2 * GLASS_MARGIN);
}

size_t sim_size(const struct sim_model *model)
{
	struct sim_spec spec = sim_family_of(model)->spec(model);
	size_t die = aligned(spec.state_size) + 2 * aligned(spec.plane_size) * spec.planes;

	return sizeof(struct sim_chip) + glass_size(model) * (2 + sizeof(u16)) +
	       sim_count_dies(model) * die;
}

static void *take(u8 **memory, size_t size)
{
	*memory += aligned(size);
	return *memory - aligned(size);
}

static void init_die(struct sim_chip *chip, int index, u8 **memory)
{
	const struct sim_model *model = chip->model;
	struct sim_die *die = &chip->die[index];
	int width = model->width / chip->dies;
	bool right = model->traits & SIM_CASCADED ? !index : index;
	u32 plane;

	die->chip = chip;
	die->model = model;
	die->area = (struct sim_rect){ right ? width : 0, 0, width, model->height };
	die->state = take(memory, chip->spec.state_size);
	for (plane = 0; plane < chip->spec.planes; plane++) {
		die->ram[plane] = take(memory, chip->spec.plane_size);
		die->ram_written[plane] = take(memory, chip->spec.plane_size);
	}
	sim_default_registers(die);
	sim_lose_ram(die);
}

void sim_init(struct sim_chip *chip, const struct sim_model *model, u64 now)
{
	size_t size = glass_size(model);
	u8 *memory = (u8 *)chip->memory;
	int i;

	chip->model = model;
	chip->family = sim_family_of(model);
	chip->spec = chip->family->spec(model);
	chip->dies = sim_count_dies(model);
	chip->selected = BIT(0);
	chip->addressed = BIT(0);
	chip->now = now;
	chip->supplied = true;
	chip->knobs.speed = 1;
	chip->knobs.busy_in_sleep = SIM_HIGH;
	chip->knobs.temperature = 23000;
	chip->knobs.vcom_mv = -1500;
	chip->knobs.max_transfer = 65532;
	chip->serial.selected_afresh = true;
	chip->refresh.waveform = "none";
	chip->refresh.border = SIM_FLOATING;
	chip->border_ink = SIM_WHITE;
	sim_text_init(&chip->log, chip->log_buffer, sizeof(chip->log_buffer));

	__builtin_memset(memory, SIM_WHITE, 2 * size);
	chip->glass = (u8 *)take(&memory, size) + GLASS_MARGIN;
	chip->next_glass = (u8 *)take(&memory, size) + GLASS_MARGIN;
	chip->ghost = (u16 *)take(&memory, size * sizeof(u16)) + GLASS_MARGIN;
	for (i = 0; i < chip->dies; i++)
		init_die(chip, i, &memory);
}
