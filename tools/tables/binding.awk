# SPDX-License-Identifier: GPL-2.0-or-later
# The binding's compatibles.
{ print "      - " vendor "," id | "sort" }
