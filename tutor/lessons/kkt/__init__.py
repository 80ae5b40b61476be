"""The task `kkt`: for each of some points, the student finds out whether it is a minimum.

The Karush-Kuhn-Tucker conditions come first, and then those of second order.
"""
