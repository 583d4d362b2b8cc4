// SPDX-License-Identifier: GPL-2.0-or-later
/* Another device on the bus, which talks all the time and notes how long it had to wait. */
#include <linux/delay.h>
#include <linux/freezer.h>
#include <linux/kthread.h>
#include <linux/seq_file.h>

#include "board.h"

#define MESSAGE_SIZE 32
#define PAUSE_US 1000

static struct {
	struct spi_device *spi;
	struct task_struct *thread;
	u8 *message;
	u64 transfers, during_busy, errors, longest_wait;	/* under the board's lock */
} chatter;

static void count(int error, u64 wait)
{
	unsigned long flags = sim_enter();
	struct sim_panel *panel = NULL;
	bool busy = false;

	while ((panel = sim_next_panel(panel)))
		busy |= panel->wiring.bus == sim_board.chatter_bus &&
			sim_in_stage(panel->chip, SIM_REFRESH);
	chatter.errors += !!error;
	chatter.transfers += !error;
	chatter.during_busy += !error && busy;
	chatter.longest_wait = max(chatter.longest_wait, wait);
	sim_leave(flags);
}

static int talk(void *unused)
{
	set_freezable();
	while (!kthread_freezable_should_stop(NULL)) {
		u64 start = ktime_get_ns();
		int error = spi_write(chatter.spi, chatter.message, MESSAGE_SIZE);

		count(error, ktime_get_ns() - start);
		usleep_range(PAUSE_US, PAUSE_US + 100);
	}
	return 0;
}

int sim_chatter_show(struct seq_file *file, void *unused)
{
	unsigned long flags = sim_enter();

	seq_printf(file, "transfers=%llu\ntransfers_during_busy=%llu\n",
		   chatter.transfers, chatter.during_busy);
	seq_printf(file, "errors=%llu\nlongest_wait_ns=%llu\n",
		   chatter.errors, chatter.longest_wait);
	sim_leave(flags);
	return 0;
}

static void stop(void *unused)
{
	if (!IS_ERR(chatter.thread))
		kthread_stop(chatter.thread);
	spi_dev_put(chatter.spi);
}

int sim_chatter_start(struct device *owner, struct spi_controller *controller)
{
	struct device *device;
	char name[32];

	if (controller->bus_num != sim_board.chatter_bus)
		return 0;
	chatter.message = devm_kmalloc(owner, MESSAGE_SIZE, GFP_KERNEL);
	if (!chatter.message)
		return -ENOMEM;
	/* A panel that overheard this would take it for an OTP programming command. */
	memset(chatter.message, 0xa1, MESSAGE_SIZE);

	/* It speaks through the spidev node that every unused chip select has. */
	snprintf(name, sizeof(name), "spi%d.%d", sim_board.chatter_bus, sim_board.chatter_cs);
	device = device_find_child_by_name(&controller->dev, name);
	if (!device)
		return dev_err_probe(owner, -ENODEV, "no %s for the chatter\n", name);
	chatter.spi = to_spi_device(device);
	chatter.thread = kthread_run(talk, NULL, "sim-chatter");
	return devm_add_action_or_reset(owner, stop, NULL) ?: PTR_ERR_OR_ZERO(chatter.thread);
}
