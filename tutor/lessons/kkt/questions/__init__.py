"""The questions of the task `kkt`, on the conditions of first order and of second order."""
