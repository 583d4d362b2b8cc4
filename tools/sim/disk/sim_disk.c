// SPDX-License-Identifier: GPL-2.0-or-later
/* The guest's disks in memory, for 32-bit kernels, which have no pmem driver. */
#include <linux/blkdev.h>
#include <linux/io.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

/* A whole disk would not fit into the address space, so each request maps its own part. */
static blk_status_t copy_bio(struct bio *bio)
{
	const struct resource *memory = bio->bi_bdev->bd_disk->private_data;
	struct bvec_iter position;
	struct bio_vec segment;
	char *window, *next;

	window = memremap(memory->start + (bio->bi_iter.bi_sector << SECTOR_SHIFT),
			  bio->bi_iter.bi_size, MEMREMAP_WB);
	if (!window)
		return BLK_STS_RESOURCE;
	next = window;
	bio_for_each_segment(segment, bio, position) {
		if (op_is_write(bio_op(bio)))
			memcpy_from_bvec(next, &segment);
		else
			memcpy_to_bvec(&segment, next);
		next += segment.bv_len;
	}
	memunmap(window);
	return BLK_STS_OK;
}

static void sim_disk_submit(struct bio *bio)
{
	if (bio_has_data(bio))
		bio->bi_status = copy_bio(bio);
	bio_endio(bio);
}

static const struct block_device_operations sim_disk_ops = {
	.owner = THIS_MODULE,
	.submit_bio = sim_disk_submit,
};

static int sim_disk_probe(struct platform_device *pdev)
{
	struct resource *memory = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	struct gendisk *disk;
	int error;

	if (!memory)
		return -EINVAL;
#ifdef HAVE_DISK_LIMITS
	disk = blk_alloc_disk(NULL, NUMA_NO_NODE);
#else
	disk = blk_alloc_disk(NUMA_NO_NODE);
#endif
	if (IS_ERR_OR_NULL(disk))
		return -ENOMEM;
	disk->fops = &sim_disk_ops;
	disk->private_data = memory;
	snprintf(disk->disk_name, sizeof(disk->disk_name), "sim%llx", (u64)memory->start);
	set_capacity(disk, resource_size(memory) >> SECTOR_SHIFT);
	error = device_add_disk(&pdev->dev, disk, NULL);
	if (error)
		put_disk(disk);
	return error;
}

static const struct of_device_id sim_disk_ids[] = {
	{ .compatible = "pmem-region" },
	{ }
};

static struct platform_driver sim_disk_driver = {
	.probe = sim_disk_probe,
	.driver = {
		.name = "sim-disk",
		.of_match_table = sim_disk_ids,
		.suppress_bind_attrs = true,
	},
};

/* The root is on it, so it is never unloaded. */
builtin_platform_driver(sim_disk_driver);

MODULE_DESCRIPTION("Disks in memory for the test guest");
MODULE_LICENSE("GPL");
