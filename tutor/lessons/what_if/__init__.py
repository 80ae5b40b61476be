"""The task `what-if`: after one change to a solved problem, the student mends its basis."""
