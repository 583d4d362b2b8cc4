// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * I2C bus 1 with a 24Cxx EEPROM at 0x50, as on Pimoroni's Inky boards. It is a module of its
 * own because the bus is off on a Raspberry Pi until someone switches it on.
 */
#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/module.h>

#define EEPROM_ADDRESS 0x50

static u8 cells[4096];
static u32 pointer, bytes_stored;
static bool present = true, one_address_byte;
static struct dentry *debugfs;

static unsigned int capacity(void)
{
	return one_address_byte ? 256 : sizeof(cells);
}

static u8 *next_cell(void)
{
	u8 *cell = &cells[pointer % capacity()];

	pointer = (pointer + 1) % capacity();
	return cell;
}

/* Whatever follows the address is stored: the worst that such a part may do. */
static void take_write(const struct i2c_msg *message)
{
	unsigned int i, address_bytes = one_address_byte ? 1 : 2;

	if (message->len >= address_bytes)
		pointer = one_address_byte ? message->buf[0] :
					     message->buf[0] << 8 | message->buf[1];
	for (i = address_bytes; i < message->len; i++) {
		*next_cell() = message->buf[i];
		bytes_stored++;
	}
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;
	unsigned int i;

	for (message = messages; message < messages + count; message++) {
		if (!present || message->addr != EEPROM_ADDRESS)
			return -EREMOTEIO;
		if (!(message->flags & I2C_M_RD)) {
			take_write(message);
			continue;
		}
		/* As in i2c-bcm2835 */
		if (message != &messages[count - 1])
			return -EOPNOTSUPP;
		for (i = 0; i < message->len; i++)
			message->buf[i] = *next_cell();
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static struct i2c_adapter adapter = {
	.owner = THIS_MODULE,
	.name = "epaper-sim",
	.algo = &algorithm,
	.nr = 1,
};

static ssize_t write_cells(struct file *file, const char __user *data, size_t size, loff_t *at)
{
	return simple_write_to_buffer(cells, sizeof(cells), at, data, size) ?: -ENOSPC;
}

static const struct file_operations cells_operations = {
	.owner = THIS_MODULE,
	.write = write_cells,
};

static int __init sim_eeprom_init(void)
{
	int error;

	memset(cells, 0xff, sizeof(cells));
	error = i2c_add_numbered_adapter(&adapter);
	if (error)
		return error;
	debugfs = debugfs_create_dir("epaper-sim-eeprom", NULL);
	debugfs_create_file("cells", 0200, debugfs, NULL, &cells_operations);
	debugfs_create_bool("present", 0600, debugfs, &present);
	debugfs_create_bool("one_address_byte", 0600, debugfs, &one_address_byte);
	debugfs_create_u32("pointer", 0600, debugfs, &pointer);
	debugfs_create_u32("bytes_stored", 0400, debugfs, &bytes_stored);
	return 0;
}
module_init(sim_eeprom_init);

static void __exit sim_eeprom_exit(void)
{
	debugfs_remove(debugfs);
	i2c_del_adapter(&adapter);
}
module_exit(sim_eeprom_exit);

MODULE_DESCRIPTION("Test board's I2C bus with an Inky's EEPROM");
MODULE_LICENSE("GPL");
