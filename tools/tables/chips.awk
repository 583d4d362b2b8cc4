# SPDX-License-Identifier: GPL-2.0-or-later
# What epaper-setup must know of a panel that the overlay does not say.
{ print id, chip, selects }
