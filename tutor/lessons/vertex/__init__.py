"""The task `vertex`: for each of some points, the student finds out whether it is a vertex."""
