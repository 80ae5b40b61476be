"""The task `bases`: the student counts the possible bases, and classifies each in turn."""
