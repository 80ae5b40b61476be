"""The task `model`: from a story to its linear or integer program."""
