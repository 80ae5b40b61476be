"""The task `read-tableau`: the student reads a tableau's solution, its value and its case."""
