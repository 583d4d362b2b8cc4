// SPDX-License-Identifier: GPL-2.0-or-later
/* Plugs in a keyboard that never types, and leaves it there. */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <unistd.h>

int main(void)
{
	const struct uinput_setup setup = { .name = "idle keyboard", .id.bustype = BUS_VIRTUAL };
	int fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	int failed = ioctl(fd, UI_SET_EVBIT, EV_KEY);

	for (int key = KEY_ESC; key <= KEY_SPACE; key++)
		failed |= ioctl(fd, UI_SET_KEYBIT, key);
	if (failed || ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE) || daemon(0, 0))
		err(1, "/dev/uinput");

	return pause();
}
